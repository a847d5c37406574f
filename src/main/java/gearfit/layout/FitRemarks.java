package gearfit.layout;

import gearfit.base.Decimals;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.catalogue.Dimension;
import gearfit.catalogue.Drive;
import gearfit.catalogue.DriveOptions;
import gearfit.mesh.Enclosure;
import gearfit.shape.BodyRole;
import gearfit.shape.SweptModel;
import gearfit.verdict.Remark;
import gearfit.verdict.Topic;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Words the results of a fit check: what was measured, what it rests on, and what to do about it. */
final class FitRemarks {
    private FitRemarks() {}

    /** What was measured. The clearance is in mm. */
    static List<Remark> measured(
            Optional<Fit.Gap> least,
            List<Fit.Collision> collisions,
            Optional<Fit.Intruder> inCableSpace,
            double clearance) {
        List<Remark> remarks = new ArrayList<>();
        collisions.forEach(collision ->
                remarks.add(Remark.of(Topic.COLLISION, collision(collision)).at(collision.obstacle())));
        if (least.isEmpty()) {
            remarks.add(Remark.of(Topic.DISTANCE, Messages.phrase("layout.nothingLiesBehindMounting")));
        } else if (collisions.isEmpty() || least.get().millimetres() > 0) {
            Fit.Gap gap = least.get();
            remarks.add(Remark.of(
                            gap.millimetres() < clearance ? Topic.TOO_CLOSE : Topic.DISTANCE,
                            Messages.phrase(
                                    "layout.mm",
                                    gap.from().label(),
                                    millimetres(gap.millimetres()),
                                    gap.obstacle(),
                                    point(gap.to())))
                    .at(gap.obstacle())
                    .with("distance", gap.millimetres(), "mm")
                    .with("clearance", clearance, "mm"));
        }
        inCableSpace.ifPresent(intruder -> remarks.add(Remark.of(
                        Topic.TOO_CLOSE,
                        Messages.phrase("layout.cableSpaceOverConnector", intruder.obstacle(), point(intruder.point())))
                .at(intruder.obstacle())));
        return remarks;
    }

    /** Collisions with the machine at or before the mounting face have their own usual causes. */
    static List<Phrase> mountingHints(PlacedDrive placed, Fit fit) {
        Set<Phrase> hints = new LinkedHashSet<>();
        Drive drive = placed.drive();
        for (Fit.Collision collision : fit.collisions()) {
            Vector3D at = placed.placement()
                    .transform()
                    .inverse()
                    .apply(collision.spot().point());
            double diameter = 2 * Math.hypot(at.getX(), at.getY());
            if (collision.kind() != Fit.Kind.MACHINE || collision.spot().body() == BodyRole.MOTOR) {
                continue;
            }
            if (collision.spot().body() == BodyRole.KEY) {
                hints.add(Messages.phrase("layout.keySweepsCircleMm", SweptModel.keyDiameter(drive)));
            } else if (at.getZ() > drive.value("i3") && diameter < drive.value("b1")) {
                hints.add(Messages.phrase("layout.outputReachesMmInto", drive.value("i2")));
            } else if (at.getZ() > Site.BEHIND_MM && diameter < drive.value("b1")) {
                hints.add(Messages.phrase("layout.pilotNeedsBoreMm", drive.value("b1")));
            } else if (at.getZ() < 0
                    && at.getZ() > -drive.dimension("c1").map(Dimension::value).orElse(10.0)) {
                hints.add(Messages.phrase("layout.checkOriginLiesFace"));
            }
        }
        return List.copyOf(hints);
    }

    /** Names the alternatives that are ok; failing those, the ones that at least do not collide. */
    static List<Phrase> waysOut(Drive drive, List<DriveReport.Alternative> bestFirst) {
        if (bestFirst.isEmpty()) {
            return List.of(
                    drive.gearUnit().isRightAngle()
                            ? Messages.phrase("layout.noOtherConnectorPosition")
                            : Messages.phrase("layout.noOtherConnectorPositionClears"));
        }
        return bestFirst.stream()
                .filter(each -> each.fit().status() == bestFirst.get(0).fit().status()
                        && each.fit().isClear() == bestFirst.get(0).fit().isClear())
                .map(each -> wayOut(drive, each))
                .toList();
    }

    static Optional<Remark> openMesh(Enclosure enclosure, String obstacle) {
        return switch (enclosure) {
            case INSIDE_OPEN_SHELL ->
                Optional.of(Remark.of(Topic.MESH_READING, Messages.phrase("layout.openMeshSurroundsDrive", obstacle))
                        .at(obstacle));
            case AMONG_SHEETS ->
                Optional.of(Remark.of(Topic.MESH_OPEN, Messages.phrase("layout.openSurfacesLieAround", obstacle))
                        .at(obstacle));
            case INSIDE, OUTSIDE -> Optional.empty();
        };
    }

    static Remark envelope(Fit fit) {
        Phrase outcome = fit.collisions().isEmpty()
                ? Messages.phrase(
                        "layout.leavesOnlyMm", millimetres(fit.distance().orElse(0)))
                : Messages.phrase("layout.collidesWith", fit.collisions().get(0).obstacle());
        return Remark.of(Topic.ASSUMED_SHAPE, Messages.phrase("layout.fitRestsAssumedShapes", outcome));
    }

    static Remark crowdsAnother() {
        return Remark.of(Topic.CROWDS_ANOTHER, Messages.phrase("layout.leavesAnotherDriveToo"));
    }

    /** Nothing where the connector is as printed, and far from everything. */
    static Optional<Remark> connector(Drive drive, Fit fit) {
        double height = drive.value("w1");
        Optional<Phrase> cable = drive.series()
                .property("w1_differs_with")
                .filter(unused -> fit.gap().isPresent())
                .map(option -> Messages.phrase("layout.fitRestsConnectorHeight", height, option));
        Optional<Phrase> nearest = fit.gap()
                .filter(gap -> gap.from().onConnector())
                .map(gap -> Messages.phrase("layout.leastDistanceConnectorWhose"));
        return Stream.concat(cable.stream(), nearest.stream())
                .reduce((first, second) -> Messages.untranslated("{} {}", first, second))
                .map(text -> Remark.of(Topic.CONNECTOR_SIZE, text).at("w1").with("w1", height, "mm"));
    }

    static Remark encoder(String kind, double added) {
        return Remark.of(
                        Topic.ENCODER_LENGTH,
                        Messages.phrase(
                                "layout.encoderMotorMmLonger",
                                switch (kind) {
                                    case "optical" -> Messages.phrase("layout.optical");
                                    case "inductive" -> Messages.phrase("layout.inductive");
                                    default -> Phrase.verbatim(kind);
                                },
                                added))
                .at("encoder")
                .with("added_length", added, "mm");
    }

    private static Phrase collision(Fit.Collision collision) {
        Phrase volume = collision.overlapMm3().isPresent()
                ? Messages.phrase("layout.theyShareMm", collision.overlapMm3().getAsDouble())
                : Phrase.verbatim("");
        return Messages.phrase(
                "layout.theCollidesWithAt",
                collision.spot().label(),
                collision.obstacle(),
                point(collision.spot().point()),
                volume);
    }

    private static Phrase wayOut(Drive present, DriveReport.Alternative alternative) {
        DriveOptions options = alternative.drive().options();
        Phrase change = options.side() == present.options().side()
                ? Messages.phrase("layout.connectorAtAngle", options.connector())
                : Messages.phrase("layout.sideAndConnector", options.side(), options.connector());
        OptionalDouble distance = alternative.fit().distance();
        Phrase room = distance.isPresent()
                ? Messages.phrase("layout.mmLeft", millimetres(distance.getAsDouble()))
                : Phrase.verbatim("");
        if (alternative.fit().isOk()) {
            return Messages.phrase("layout.withItFits", change, room);
        }
        return alternative.fit().isClear()
                ? Messages.phrase(
                        "layout.nothingWayButResult",
                        change,
                        room,
                        alternative.fit().status().label())
                : Messages.phrase("layout.nothingCollidesButToo", change, room);
    }

    private static Phrase millimetres(double value) {
        return Phrase.number(Decimals.upTo(value, 2));
    }

    private static Phrase point(Vector3D point) {
        return Messages.phrase(
                "layout.point", coordinate(point.getX()), coordinate(point.getY()), coordinate(point.getZ()));
    }

    private static Phrase coordinate(double value) {
        return Phrase.number(Decimals.upTo(value, 1));
    }
}
