package gearfit.offer;

import gearfit.base.Phrase;
import gearfit.catalogue.Drive;
import gearfit.catalogue.DriveOptions;
import gearfit.catalogue.Rating;
import gearfit.parts.Position;
import gearfit.sizing.Sizing;
import gearfit.verdict.Remark;
import gearfit.verdict.Topic;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * One position of an offer, checked and with its order details settled.
 *
 * @param number counted from 1
 * @param seals "NBR" or "FKM"; empty if none is chosen or the series names none
 * @param mountingPosition "EL1" to "EL6"; empty if none is chosen or any will do
 * @param orderPoints what must be confirmed or stated before drilling or ordering, whatever the duty
 */
public record Item(
        int number,
        Position position,
        String seals,
        String mountingPosition,
        List<Remark> orderPoints,
        Optional<Sizing> sizing) {

    public Item {
        orderPoints = List.copyOf(orderPoints);
    }

    /** With the order's open points as plain sentences. */
    public Item(
            int number,
            Position position,
            String seals,
            String mountingPosition,
            Optional<Sizing> sizing,
            List<Phrase> warnings) {
        this(
                number,
                position,
                seals,
                mountingPosition,
                warnings.stream()
                        .map(warning -> Remark.of(Topic.ORDER_DETAIL, warning))
                        .toList(),
                sizing);
    }

    /** The order's open points in words. */
    public List<Phrase> warnings() {
        return Remark.texts(orderPoints);
    }

    /** The order's open points, and those of the duty. Seals that are chosen as the duty asks are settled. */
    public List<Remark> toConfirm() {
        return Stream.concat(orderPoints.stream(), sizing.stream().flatMap(checked -> checked.toConfirm().stream()))
                .filter(remark -> remark.topic() != Topic.SEALS || !seals.equals("FKM"))
                .distinct()
                .toList();
    }

    /** The drive as it is ordered, whatever detail was asked of its model. */
    public Drive drive() {
        Drive drive = position.drive();
        return drive.options().envelope()
                ? drive.with(DriveOptions.standard().withEnvelope(false).withClearance(0))
                : drive;
    }

    /** Of one piece without a brake, in kg; nothing if the tables lack it. */
    public OptionalDouble mass() {
        return ratings().stream().mapToDouble(Rating::mass).max();
    }

    /** The row that was checked against the duty, or that of the stated winding, or else one for each winding. */
    List<Rating> ratings() {
        return sizing.flatMap(Sizing::rating)
                .or(() -> statedWinding(position))
                .map(List::of)
                .orElse(position.drive().ratings());
    }

    static Optional<Rating> statedWinding(Position position) {
        OptionalDouble rpm = position.windingRpm();
        return rpm.isPresent() ? position.drive().rating(rpm.getAsDouble()) : Optional.empty();
    }

    /** The user's name for it, or else its code. */
    String title() {
        return position.name().isBlank() ? position.drive().code() : position.name();
    }
}
