package gearfit.shape;

import gearfit.catalogue.Dimension;
import gearfit.catalogue.Drive;
import gearfit.solid.Profile;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.twod.Vector2D;

/**
 * Holes evenly spaced on a bolt circle about the output axis.
 *
 * @param hole the through hole or thread
 * @param firstAngle in degrees from +X toward +Y
 */
public record HolePattern(Dimension circle, Dimension hole, Dimension count, Dimension firstAngle) {

    /** The holes by which the drive is screwed to the machine. */
    public static HolePattern mounting(Drive drive) {
        return of(drive, "e1", drive.has("c1") ? "s1" : "s4");
    }

    /** The threads of an output flange. Where the drive has a dowel hole, it takes the place of the first. */
    public static HolePattern output(Drive drive) {
        return of(drive, "ef", "sf");
    }

    public List<Vector2D> centres() {
        List<Vector2D> centres = new ArrayList<>();
        for (int index = 0; index < count.value(); index++) {
            double angle = Math.toRadians(firstAngle.value() + 360 * index / count.value());
            centres.add(Vector2D.of(Math.cos(angle), Math.sin(angle)).multiply(circle.value() / 2));
        }
        return List.copyOf(centres);
    }

    /** Whether the number or the position of the holes is assumed. */
    public boolean isAssumed() {
        return count.isAssumed() || firstAngle.isAssumed();
    }

    /** The holes from this one on. */
    Profile profile(int first) {
        List<Vector2D> centres = centres();
        Profile holes = Profile.empty();
        for (Vector2D centre : centres.subList(first, centres.size())) {
            holes = holes.union(Profile.circle(hole.value()).at(centre.getX(), centre.getY()));
        }
        return holes;
    }

    private static HolePattern of(Drive drive, String circle, String hole) {
        return new HolePattern(
                drive.dimension(circle).orElseThrow(),
                drive.dimension(hole).orElseThrow(),
                drive.dimension(circle + "_holes").orElseThrow(),
                drive.dimension(circle + "_angle").orElseThrow());
    }
}
