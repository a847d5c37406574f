package gearfit.drawing.view;

import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The directions of a drive's frame, by their everyday names. */
public final class Axes {
    public static final Vector3D ACROSS = Vector3D.Unit.PLUS_X;
    public static final Vector3D UP = Vector3D.Unit.PLUS_Y;
    public static final Vector3D DOWN = Vector3D.Unit.MINUS_Y;

    /** Along the output shaft, into the machine. */
    public static final Vector3D FORWARD = Vector3D.Unit.PLUS_Z;

    public static final Vector3D BACKWARD = Vector3D.Unit.MINUS_Z;

    private Axes() {}

    /** The point of the output axis at this height over the mounting face. */
    public static Vector3D onAxis(double z) {
        return Vector3D.of(0, 0, z);
    }
}
