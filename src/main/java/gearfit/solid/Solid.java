package gearfit.solid;

import gearfit.base.Messages;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** An immutable, closed 2-manifold of planes and cylinders. A {@link Stack} makes one. */
public final class Solid {
    private final LooseSurface boundary;
    private final Topology topology;

    /** One connected piece of material: its outer shell, and the shells of the closed cavities in it. */
    public record Lump(List<Face> outside, List<List<Face>> cavities) {}

    private Solid(LooseSurface boundary, Topology topology) {
        this.boundary = boundary;
        this.topology = topology;
    }

    static Solid within(LooseSurface boundary) {
        Topology topology = Sewing.sew(boundary);
        topology.requireManifold();
        return new Solid(boundary, topology);
    }

    /** This solid, rotated, moved or mirrored. A transform that scales or shears is an IllegalArgumentException. */
    public Solid transformed(AffineTransformMatrix3D transform) {
        RigidMotion motion = new RigidMotion(transform);
        return new Solid(boundary.placed(motion), motion.topology(topology));
    }

    /** Whether a flat face of this solid lies against one of the other, over an area. */
    public boolean touches(Solid other) {
        return boundary.liesAgainst(other.boundary);
    }

    /**
     * Fuses two solids where flat faces of them lie against each other. The caller sees to it that they meet nowhere
     * else: an overlap is noticed where an edge passes through a face or flat faces coincide, but a graze may not be.
     *
     * @throws IllegalArgumentException if they do not touch, overlap, or also meet in a mere edge or point
     */
    public Solid join(Solid other) {
        if (!touches(other)) {
            throw new IllegalArgumentException(Messages.text("solid.solidsCannotJoinedNo", bounds(), other.bounds()));
        }
        JoinOverlapCheck.refusePiercing(edges(), other.boundary, other.bounds());
        JoinOverlapCheck.refusePiercing(other.edges(), boundary, bounds());
        return within(boundary.plus(other.boundary));
    }

    /** The exact volume in mm³. */
    public double volume() {
        return Topology.volume(faces());
    }

    /** The smallest axis-parallel box around the solid. */
    public Bounds3D bounds() {
        return Topology.bounds(faces());
    }

    public List<Vector3D> vertices() {
        return topology.vertices();
    }

    public List<Edge> edges() {
        return topology.edges();
    }

    public List<Face> faces() {
        return topology.faces();
    }

    /** The faces, sorted into connected pieces. Most solids are one lump without cavities. */
    public List<Lump> lumps() {
        return topology.lumps();
    }

    /** A closed mesh with the same bounds, which strays from the solid by no more than the chord error. */
    public Mesh mesh(double chordErrorMm) {
        if (!Double.isFinite(chordErrorMm) || chordErrorMm <= 0) {
            throw new IllegalArgumentException("The chord error must be positive, not " + chordErrorMm + ".");
        }
        return Mesher.mesh(topology, chordErrorMm);
    }
}
