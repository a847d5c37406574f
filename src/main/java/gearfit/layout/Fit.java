package gearfit.layout;

import gearfit.base.Phrase;
import gearfit.shape.BodyRole;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * How one drive fits at its place. Points are in the machine's coordinates.
 *
 * @param gap the least distance to what lies behind the mounting plane; none if nothing does
 * @param collisions one for each mesh, box or drive that it runs into
 * @param inCableSpace what is in the space over the connector
 * @param doubts where an open mesh leaves unclear what is material
 */
public record Fit(
        Status status,
        Optional<Gap> gap,
        List<Collision> collisions,
        Optional<Intruder> inCableSpace,
        List<Phrase> doubts) {

    public Fit {
        collisions = List.copyOf(collisions);
        doubts = List.copyOf(doubts);
    }

    /** What kind of thing is in the way. */
    public enum Kind {
        MACHINE,
        BOX,
        DRIVE
    }

    /** A point on or in the drive. */
    public record Spot(Vector3D point, BodyRole body, boolean onConnector) {
        public Phrase label() {
            return onConnector ? new Phrase("connector", "Stecker") : body.label();
        }
    }

    /** The shortest line from the drive to an obstacle. Its length is rounded to 0.01 mm. */
    public record Gap(double millimetres, Spot from, Vector3D to, String obstacle, Kind kind) {}

    /** A point that the drive and an obstacle share; for a box or a drive, also the volume. */
    public record Collision(String obstacle, Kind kind, Spot spot, OptionalDouble overlapMm3) {}

    /** An obstacle, and a point of it that lies where it should not. */
    public record Intruder(String obstacle, Vector3D point) {}

    public boolean isOk() {
        return status == Status.OK;
    }

    /** The least distance in mm. */
    public OptionalDouble distance() {
        return gap.isPresent() ? OptionalDouble.of(gap.get().millimetres()) : OptionalDouble.empty();
    }
}
