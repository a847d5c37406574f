package gearfit.drawing;

import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The directions of a drive's frame, by their everyday names. */
final class Axes {
    static final Vector3D ACROSS = Vector3D.Unit.PLUS_X;
    static final Vector3D UP = Vector3D.Unit.PLUS_Y;
    static final Vector3D DOWN = Vector3D.Unit.MINUS_Y;

    /** Along the output shaft, into the machine. */
    static final Vector3D FORWARD = Vector3D.Unit.PLUS_Z;

    static final Vector3D BACKWARD = Vector3D.Unit.MINUS_Z;

    private Axes() {}

    /** The point of the output axis at this height over the mounting face. */
    static Vector3D onAxis(double z) {
        return Vector3D.of(0, 0, z);
    }
}
