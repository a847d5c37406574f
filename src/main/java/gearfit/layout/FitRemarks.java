package gearfit.layout;

import gearfit.base.Decimals;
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
import java.util.Arrays;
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
            remarks.add(Remark.of(
                    Topic.DISTANCE, "Nothing lies behind the mounting plane.", "Hinter der Anlageebene liegt nichts."));
        } else if (collisions.isEmpty() || least.get().millimetres() > 0) {
            Fit.Gap gap = least.get();
            remarks.add(Remark.of(
                            gap.millimetres() < clearance ? Topic.TOO_CLOSE : Topic.DISTANCE,
                            "The {} is {} mm from {}, at {}.",
                            "{}: {} mm Abstand zu {}, bei {}.",
                            gap.from().label(),
                            millimetres(gap.millimetres()),
                            gap.obstacle(),
                            point(gap.to()))
                    .at(gap.obstacle())
                    .with("distance", gap.millimetres(), "mm")
                    .with("clearance", clearance, "mm"));
        }
        inCableSpace.ifPresent(intruder -> remarks.add(Remark.of(
                        Topic.TOO_CLOSE,
                        "The cable space over the connector is blocked by {}, at {}.",
                        "Der Kabelraum über dem Stecker ist durch {} versperrt, bei {}.",
                        intruder.obstacle(),
                        point(intruder.point()))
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
                hints.add(Phrase.of(
                        "The key sweeps a circle of Ø{} mm as it turns. Leave a hub that turns with it out of the mesh.",
                        "Die Passfeder überstreicht beim Drehen Ø{} mm. Eine mitdrehende Nabe im Netz weglassen.",
                        SweptModel.keyDiameter(drive)));
            } else if (at.getZ() > drive.value("i3") && diameter < drive.value("b1")) {
                hints.add(Phrase.of(
                        "The output reaches {} mm into the machine. Leave its hub, pinion or coupling out of the mesh.",
                        "Der Abtrieb ragt {} mm in die Maschine. Nabe, Ritzel oder Kupplung im Netz weglassen.",
                        drive.value("i2")));
            } else if (at.getZ() > Site.BEHIND_MM && diameter < drive.value("b1")) {
                hints.add(Phrase.of(
                        "The pilot needs a bore of Ø{} mm, centred on the origin and meshed with 12 corners or more.",
                        "Der Passrand braucht eine Bohrung Ø{} mm, mittig zum Ursprung und mit mindestens 12 Ecken vernetzt.",
                        drive.value("b1")));
            } else if (at.getZ() < 0
                    && at.getZ() > -drive.dimension("c1").map(Dimension::value).orElse(10.0)) {
                hints.add(new Phrase(
                        "Check that the origin lies in the face that the drive is screwed to.",
                        "Prüfen, ob der Ursprung in der Fläche liegt, an die der Antrieb geschraubt wird."));
            }
        }
        return List.copyOf(hints);
    }

    /** Names the alternatives that are ok; failing those, the ones that at least do not collide. */
    static List<Phrase> waysOut(Drive drive, List<DriveReport.Alternative> bestFirst) {
        if (bestFirst.isEmpty()) {
            return List.of(
                    drive.gearUnit().isRightAngle()
                            ? new Phrase(
                                    "No other connector position or output side clears it.",
                                    "Keine andere Steckerlage oder Abtriebsseite schafft Abhilfe.")
                            : new Phrase(
                                    "No other connector position clears it.",
                                    "Keine andere Steckerlage schafft Abhilfe."));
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
                Optional.of(Remark.of(
                                Topic.MESH_READING,
                                "The open mesh {} surrounds the drive and counts as material. If it is a cover, give it a wall thickness.",
                                "Das offene Netz {} umschließt den Antrieb und gilt als Material. Einer Haube eine Wandstärke geben.",
                                obstacle)
                        .at(obstacle));
            case AMONG_SHEETS ->
                Optional.of(Remark.of(
                                Topic.MESH_OPEN,
                                "Open surfaces of {} lie around the drive and count as thin sheets. If they bound material, export it as a closed solid.",
                                "Offene Flächen von {} umgeben den Antrieb und gelten als dünne Bleche. Begrenzen sie Material, dieses als geschlossenen Körper exportieren.",
                                obstacle)
                        .at(obstacle));
            case INSIDE, OUTSIDE -> Optional.empty();
        };
    }

    static Remark envelope(Fit fit) {
        Phrase outcome = fit.collisions().isEmpty()
                ? Phrase.of(
                        "leaves only {} mm",
                        "lässt nur {} mm",
                        millimetres(fit.distance().orElse(0)))
                : Phrase.of(
                        "collides with {}",
                        "kollidiert mit {}",
                        fit.collisions().get(0).obstacle());
        return Remark.of(
                Topic.ASSUMED_SHAPE,
                "The fit rests on assumed shapes, such as the housing's waist and the motor's corners: the drive's envelope {}. Leave more room, or check it with the manufacturer's model.",
                "Das Ergebnis beruht auf angenommenen Formen wie Gehäusetaille und Motorkanten: Der Hüllkörper {}. Mehr Platz lassen oder mit dem Modell des Herstellers prüfen.",
                outcome);
    }

    static Remark crowdsAnother() {
        return Remark.of(
                Topic.CROWDS_ANOTHER,
                "It leaves another drive too little clearance or cable space.",
                "Er lässt einem anderen Antrieb zu wenig Abstand oder Kabelraum.");
    }

    /** Nothing where the connector is as printed, and far from everything. */
    static Optional<Remark> connector(Drive drive, Fit fit) {
        double height = drive.value("w1");
        Optional<Phrase> cable = drive.series()
                .property("w1_differs_with")
                .filter(unused -> fit.gap().isPresent())
                .map(option -> Phrase.of(
                        "The fit rests on the connector's height w1 of {} mm, which differs with the {}.",
                        "Das Ergebnis beruht auf der Steckerhöhe w1 von {} mm, die bei der {} abweicht.",
                        height,
                        option));
        Optional<Phrase> nearest = fit.gap()
                .filter(gap -> gap.from().onConnector())
                .map(gap -> new Phrase(
                        "The least distance is at the connector, whose length and width are assumed.",
                        "Der kleinste Abstand liegt am Stecker, dessen Länge und Breite angenommen sind."));
        return Stream.concat(cable.stream(), nearest.stream())
                .reduce((first, second) -> Phrase.of("{} {}", "{} {}", first, second))
                .map(text -> Remark.of(Topic.CONNECTOR_SIZE, text).at("w1").with("w1", height, "mm"));
    }

    static Remark encoder(String kind, double added) {
        return Remark.of(
                        Topic.ENCODER_LENGTH,
                        "With an {} encoder the motor is {} mm longer, and does not fit. State the encoder.",
                        "Mit {} Encoder ist der Motor {} mm länger und passt nicht. Den Encoder angeben.",
                        switch (kind) {
                            case "optical" -> new Phrase("optical", "optischem");
                            case "inductive" -> new Phrase("inductive", "induktivem");
                            default -> Phrase.verbatim(kind);
                        },
                        added)
                .at("encoder")
                .with("added_length", added, "mm");
    }

    private static Phrase collision(Fit.Collision collision) {
        Phrase volume = collision.overlapMm3().isPresent()
                ? Phrase.of(
                        "; they share {} mm³",
                        "; Überschneidung {} mm³",
                        collision.overlapMm3().getAsDouble())
                : Phrase.verbatim("");
        return Phrase.of(
                "The {} collides with {}, at {}{}.",
                "{} kollidiert mit {}, bei {}{}.",
                collision.spot().label(),
                collision.obstacle(),
                point(collision.spot().point()),
                volume);
    }

    private static Phrase wayOut(Drive present, DriveReport.Alternative alternative) {
        DriveOptions options = alternative.drive().options();
        Phrase change = options.side() == present.options().side()
                ? Phrase.of("connector {}", "Steckerlage {}°", options.connector())
                : Phrase.of(
                        "side {} and connector {}",
                        "Abtriebsseite {} und Steckerlage {}°",
                        options.side(),
                        options.connector());
        OptionalDouble distance = alternative.fit().distance();
        Phrase room = distance.isPresent()
                ? Phrase.of(" ({} mm left)", " ({} mm Abstand)", millimetres(distance.getAsDouble()))
                : Phrase.verbatim("");
        if (alternative.fit().isOk()) {
            return Phrase.of("With {} it fits{}.", "Mit {} passt der Antrieb{}.", change, room);
        }
        return alternative.fit().isClear()
                ? Phrase.of(
                        "With {} nothing is in the way{}, but the result is still: {}.",
                        "Mit {} ist nichts im Weg{}, das Ergebnis bleibt aber: {}.",
                        change,
                        room,
                        alternative.fit().status().label())
                : Phrase.of(
                        "With {} nothing collides{}, but it is too close.",
                        "Mit {} kollidiert nichts{}, aber der Platz reicht nicht.",
                        change,
                        room);
    }

    private static Phrase millimetres(double value) {
        return Phrase.number(Decimals.upTo(value, 2));
    }

    private static Phrase point(Vector3D point) {
        Object[] coordinates = Arrays.stream(point.toArray())
                .mapToObj(value -> Phrase.number(Decimals.upTo(value, 1)))
                .toArray();
        return Phrase.of("({}, {}, {})", "({}; {}; {})", coordinates);
    }
}
