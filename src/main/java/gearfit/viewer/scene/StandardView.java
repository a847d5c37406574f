package gearfit.viewer.scene;

import gearfit.base.Phrase;

/** The directions to look from. The front of a drive is its shaft's end. */
public enum StandardView {
    ISOMETRIC("Oblique", "Schräg", 52, 24),
    FRONT("Front", "Vorne", 0, 0),
    BACK("Back", "Hinten", 180, 0),
    RIGHT("Right", "Rechts", 90, 0),
    LEFT("Left", "Links", -90, 0),
    TOP("Top", "Oben", 0, 90),
    BOTTOM("Bottom", "Unten", 0, -90);

    private final String english;
    private final String german;
    private final double yaw;
    private final double pitch;

    StandardView(String english, String german, double yaw, double pitch) {
        this.english = english;
        this.german = german;
        this.yaw = yaw;
        this.pitch = pitch;
    }

    public Phrase label() {
        return new Phrase(english, german);
    }

    double yaw() {
        return yaw;
    }

    double pitch() {
        return pitch;
    }
}
