package gearfit.solid;

/**
 * Where two faces meet.
 *
 * @param index its place in {@link Solid#edges()}
 * @param startVertex a place in {@link Solid#vertices()}, as is {@code endVertex}
 */
public record Edge(int index, int startVertex, int endVertex, Curve curve, Kind kind) {
    /** How the faces meet, which decides whether a drawing shows the edge. */
    public enum Kind {
        /** At an angle. */
        SHARP,
        /** Smoothly, as a rounded corner runs into a flat side. */
        TANGENT,
        /** Not a real edge: the cut that lets a closed cylinder be unrolled. */
        SEAM
    }
}
