package gearfit.layout;

import gearfit.base.Decimals;
import gearfit.base.Phrase;
import gearfit.catalogue.Dimension;
import gearfit.catalogue.Drive;
import gearfit.catalogue.DriveOptions;
import gearfit.mesh.Enclosure;
import gearfit.shape.BodyRole;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The check's findings and hints in words. */
final class Remarks {
    private Remarks() {}

    static List<Phrase> findings(Fit fit) {
        List<Phrase> findings = new ArrayList<>();
        fit.collisions().forEach(collision -> findings.add(collision(collision)));
        if (fit.gap().isEmpty()) {
            findings.add(new Phrase("Nothing lies behind the mounting plane.", "Hinter der Anlageebene liegt nichts."));
        } else if (fit.collisions().isEmpty() || fit.gap().get().millimetres() > 0) {
            Fit.Gap gap = fit.gap().get();
            findings.add(Phrase.of(
                    "The {} is {} mm from {}, at {}.",
                    "{}: {} mm Abstand zu {}, bei {}.",
                    gap.from().label(),
                    millimetres(gap.millimetres()),
                    gap.obstacle(),
                    point(gap.to())));
        }
        fit.inCableSpace()
                .ifPresent(intruder -> findings.add(Phrase.of(
                        "The cable space over the connector is blocked by {}, at {}.",
                        "Der Kabelraum über dem Stecker ist durch {} versperrt, bei {}.",
                        intruder.obstacle(),
                        point(intruder.point()))));
        return findings;
    }

    /** Collisions with the machine at or before the mounting face have their own usual causes. */
    static List<Phrase> mounting(PlacedDrive placed, Fit fit) {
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
            if (at.getZ() > drive.value("i3") && diameter < drive.value("b1")) {
                hints.add(Phrase.of(
                        "The output reaches {} mm into the machine. Leave its hub, pinion or coupling out of the mesh.",
                        "Der Abtrieb ragt {} mm in die Maschine. Nabe, Ritzel oder Kupplung im Netz weglassen.",
                        drive.value("i2")));
            } else if (at.getZ() > Site.BEHIND_MM && diameter < drive.value("b1")) {
                hints.add(Phrase.of(
                        "The pilot needs a bore of Ø{} mm, centred on the origin.",
                        "Der Passrand braucht eine Bohrung Ø{} mm, mittig zum Ursprung.",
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
                .filter(each -> each.fit().status() == bestFirst.get(0).fit().status())
                .map(each -> wayOut(drive, each))
                .toList();
    }

    static Optional<Phrase> doubt(Enclosure enclosure, String obstacle) {
        return switch (enclosure) {
            case INSIDE_OPEN_SHELL ->
                Optional.of(Phrase.of(
                        "The open mesh {} surrounds the drive and counts as material. If it is a cover, give it a wall"
                                + " thickness.",
                        "Das offene Netz {} umschließt den Antrieb und gilt als Material. Einer Haube eine Wandstärke"
                                + " geben.",
                        obstacle));
            case AMONG_SHEETS ->
                Optional.of(Phrase.of(
                        "Open surfaces of {} lie around the drive and count as thin sheets. If they bound material,"
                                + " export it as a closed solid.",
                        "Offene Flächen von {} umgeben den Antrieb und gelten als dünne Bleche. Begrenzen sie Material,"
                                + " dieses als geschlossenen Körper exportieren.",
                        obstacle));
            case INSIDE, OUTSIDE -> Optional.empty();
        };
    }

    static Phrase envelope(Fit fit) {
        Phrase outcome = fit.collisions().isEmpty()
                ? Phrase.of(
                        "leaves only {} mm",
                        "lässt nur {} mm",
                        millimetres(fit.distance().orElse(0)))
                : Phrase.of(
                        "collides with {}",
                        "kollidiert mit {}",
                        fit.collisions().get(0).obstacle());
        return Phrase.of(
                "The fit rests on assumed shapes, such as the housing's waist and the motor's corners: the drive's"
                        + " envelope {}. Confirm it with the manufacturer's model.",
                "Das Ergebnis beruht auf angenommenen Formen wie Gehäusetaille und Motorkanten: Der Hüllkörper {}."
                        + " Mit dem Modell des Herstellers bestätigen.",
                outcome);
    }

    static Phrase crowdsAnother() {
        return new Phrase(
                "It leaves another drive too little clearance or cable space.",
                "Er lässt einem anderen Antrieb zu wenig Abstand oder Kabelraum.");
    }

    static Phrase adrift() {
        return new Phrase(
                "The drive touches no mesh of the machine. If it should, check its origin and the meshes' units.",
                "Der Antrieb berührt kein Netz der Maschine. Falls er das soll, Ursprung und Einheiten prüfen.");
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
        return alternative.fit().isOk()
                ? Phrase.of("With {} it fits{}.", "Mit {} passt der Antrieb{}.", change, room)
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
