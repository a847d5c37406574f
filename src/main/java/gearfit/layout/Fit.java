package gearfit.layout;

import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.shape.BodyRole;
import gearfit.verdict.Remark;
import gearfit.verdict.Severity;
import gearfit.verdict.Topic;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * How one drive fits at its place. Points are in the machine's coordinates.
 *
 * @param gap the least distance to what lies behind the mounting plane; none if nothing does
 * @param collisions one for each mesh, box or drive that it runs into
 * @param inCableSpace what is in the space over the connector
 * @param remarks all that was found, from which the status follows
 */
public record Fit(
        Optional<Gap> gap, List<Collision> collisions, Optional<Intruder> inCableSpace, List<Remark> remarks) {
    private static final List<Topic> MEASURED = List.of(Topic.COLLISION, Topic.TOO_CLOSE, Topic.DISTANCE);

    public Fit {
        collisions = List.copyOf(collisions);
        remarks = List.copyOf(remarks);
    }

    /** A fit whose status is given. Its doubts count as notes. */
    public Fit(
            Status status,
            Optional<Gap> gap,
            List<Collision> collisions,
            Optional<Intruder> inCableSpace,
            List<Phrase> doubts) {
        this(
                gap,
                collisions,
                inCableSpace,
                Stream.concat(
                                FitRemarks.measured(gap, collisions, inCableSpace, 0).stream()
                                        .map(found -> Remark.of(topicOf(status), found.text())),
                                doubts.stream().map(doubt -> Remark.of(Topic.MESH_READING, doubt)))
                        .toList());
    }

    private static Topic topicOf(Status status) {
        return switch (status) {
            case OK -> Topic.DISTANCE;
            case UNVERIFIED -> Topic.SEAT_UNCLEAR;
            case TOO_CLOSE -> Topic.TOO_CLOSE;
            case MISFIT -> Topic.SEAT_DIFFERS;
            case COLLISION -> Topic.COLLISION;
        };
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
            return onConnector ? Messages.phrase("layout.connector") : body.label();
        }
    }

    /** The shortest line from the drive to an obstacle. Its length is rounded to 0.01 mm. */
    public record Gap(double millimetres, Spot from, Vector3D to, String obstacle, Kind kind) {}

    /** A point that the drive and an obstacle share; for a box or a drive, also the volume. */
    public record Collision(String obstacle, Kind kind, Spot spot, OptionalDouble overlapMm3) {}

    /** An obstacle, and a point of it that lies where it should not. */
    public record Intruder(String obstacle, Vector3D point) {}

    public Status status() {
        return Status.of(remarks);
    }

    public boolean isOk() {
        return status() == Status.OK;
    }

    /** Where an open mesh leaves unclear what is material. */
    public List<Phrase> doubts() {
        return texts(remark -> remark.topic() == Topic.MESH_OPEN || remark.topic() == Topic.MESH_READING);
    }

    /** The least distance in mm. */
    public OptionalDouble distance() {
        return gap.isPresent() ? OptionalDouble.of(gap.get().millimetres()) : OptionalDouble.empty();
    }

    /** Whether nothing is in the drive's way, whatever else is in doubt or does not fit. */
    boolean isClear() {
        return remarks.stream()
                .noneMatch(remark -> remark.severity() == Severity.FAIL && remark.topic() != Topic.SEAT_DIFFERS);
    }

    Fit plus(Collection<Remark> more) {
        return new Fit(
                gap,
                collisions,
                inCableSpace,
                Stream.concat(remarks.stream(), more.stream()).toList());
    }

    /** A sentence for each collision, for the least distance and for the cable space. */
    List<Phrase> findings() {
        return texts(remark -> MEASURED.contains(remark.topic()));
    }

    /** What else decides the status, and what to do about it. */
    List<Phrase> hints() {
        return texts(remark -> !MEASURED.contains(remark.topic())
                && (remark.severity().compareTo(Severity.UNVERIFIED) >= 0
                        || remark.topic() == Topic.ADVICE
                        || remark.topic() == Topic.MESH_READING));
    }

    private List<Phrase> texts(Predicate<Remark> wanted) {
        return Remark.texts(remarks.stream().filter(wanted).toList());
    }
}
