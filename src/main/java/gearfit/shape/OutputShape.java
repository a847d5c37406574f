package gearfit.shape;

import gearfit.catalogue.Drive.OutputEnd;
import gearfit.solid.Profile;
import gearfit.solid.Solid;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;

/** What turns: the solid shaft with its key, or the output flange. */
final class OutputShape {
    private static final double WALL_BEHIND_HOLES = 2;

    private OutputShape() {}

    /** The shaft or flange. With {@code swept}, which models the room that a turning key takes, it has no keyway. */
    static Prisms of(DriveSizes size, boolean swept) {
        return size.drive().outputEnd() == OutputEnd.FLANGE ? flange(size) : shaft(size, swept);
    }

    /** An output flange reaches into the nose, so that each of its holes lies whole in one body. */
    static double flangeBack(DriveSizes size) {
        double deepest = Math.max(Math.max(size.of("lh"), size.of("tf")), size.has("sf1") ? size.of("tf1") : 0);
        double floor = size.of("i2") - deepest;
        return Math.min(size.of("i3"), Math.max(floor - WALL_BEHIND_HOLES, floor / 2));
    }

    static Solid key(DriveSizes size) {
        Vector3D centreOfBack = Vector3D.of(0, size.keyTop(), size.keyEnd() - size.of("u_length") / 2);
        AffineTransformMatrix3D alongShaft = AffineTransformMatrix3D.fromColumnVectors(
                Vector3D.Unit.PLUS_Z, Vector3D.Unit.PLUS_X, Vector3D.Unit.PLUS_Y, centreOfBack);
        return new Prisms()
                .add(0, -size.of("u_height"), Profile.slot(size.of("u_length"), size.of("u")))
                .solid()
                .transformed(alongShaft);
    }

    /** The circle that the key's corners describe. */
    static Profile keyCircle(DriveSizes size) {
        return Profile.circle(SweptModel.keyDiameter(size.drive()));
    }

    /** The ring that the key sweeps around the shaft. */
    static Prisms keySweep(DriveSizes size) {
        return new Prisms()
                .add(
                        size.keyEnd(),
                        size.keyEnd() - size.of("u_length"),
                        keyCircle(size).minus(size.section("d")));
    }

    private static Prisms shaft(DriveSizes size, boolean swept) {
        double end = size.of("i2");
        double shoulder = end - size.of("l");
        Prisms shaft = new Prisms()
                .add(size.of("i3"), shoulder, size.section("collar_diameter"))
                .add(shoulder, end, size.section("d"))
                .cut(end, end - size.of("s2_depth"), size.section("s2"));
        if (size.drive().outputEnd() == OutputEnd.KEYED && !swept) {
            double half = size.of("u") / 2;
            Profile keyway = Profile.rectangle(-half, size.keyTop() - size.of("u_height"), half, size.keyTop());
            shaft.cut(size.keyEnd(), size.keyEnd() - size.of("u_length"), keyway);
        }
        return shaft;
    }

    private static Prisms flange(DriveSizes size) {
        double face = size.of("i2");
        HolePattern threads = HolePattern.output(size.drive());
        Prisms flange = new Prisms()
                .add(flangeBack(size), face, size.section("bf"))
                .cut(face, face - size.of("lh"), size.section("df"))
                .cut(face, face - size.of("tf"), threads.profile(size.has("sf1") ? 1 : 0));
        if (size.has("sf1")) {
            Vector2D dowel = threads.centres().get(0);
            flange.cut(face, face - size.of("tf1"), size.section("sf1").at(dowel.getX(), dowel.getY()));
        }
        return flange;
    }
}
