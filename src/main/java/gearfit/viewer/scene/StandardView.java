package gearfit.viewer.scene;

import gearfit.base.Messages;
import gearfit.base.Phrase;

/** The directions to look from. The front of a drive is its shaft's end. */
public enum StandardView {
    ISOMETRIC(Messages.phrase("viewer.oblique"), 52, 24),
    FRONT(Messages.phrase("viewer.front"), 0, 0),
    BACK(Messages.phrase("viewer.back"), 180, 0),
    RIGHT(Messages.phrase("viewer.right"), 90, 0),
    LEFT(Messages.phrase("viewer.left"), -90, 0),
    TOP(Messages.phrase("viewer.top"), 0, 90),
    BOTTOM(Messages.phrase("viewer.bottom"), 0, -90);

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
