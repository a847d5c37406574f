package gearfit.viewer.scene;

import gearfit.base.Phrase;

/** The directions to look from. The front of a drive is its shaft's end. */
public enum StandardView {
    ISOMETRIC(new Phrase("Oblique", "Schräg"), 52, 24),
    FRONT(new Phrase("Front", "Vorne"), 0, 0),
    BACK(new Phrase("Back", "Hinten"), 180, 0),
    RIGHT(new Phrase("Right", "Rechts"), 90, 0),
    LEFT(new Phrase("Left", "Links"), -90, 0),
    TOP(new Phrase("Top", "Oben"), 0, 90),
    BOTTOM(new Phrase("Bottom", "Unten"), 0, -90);

    private final Phrase label;
    private final double yaw;
    private final double pitch;

    StandardView(Phrase label, double yaw, double pitch) {
        this.label = label;
        this.yaw = yaw;
        this.pitch = pitch;
    }

    public Phrase label() {
        return label;
    }

    double yaw() {
        return yaw;
    }

    double pitch() {
        return pitch;
    }
}
