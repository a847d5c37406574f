package gearfit.catalogue;

import gearfit.base.Decimals;
import gearfit.base.Phrase;
import gearfit.catalogue.Drive.CodePart;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** What there is to say about a drive in words: its code explained, warnings and notes. */
final class DriveRemarks {
    private DriveRemarks() {}

    static List<CodePart> explanation(Drive drive) {
        TypeCode code = drive.typeCode();
        GearUnit unit = drive.gearUnit();
        String stages = code.digits().substring(code.digits().length() - 1);
        List<CodePart> parts = new ArrayList<>();
        parts.add(part(
                code.prefix(),
                "planetary gear unit {}",
                "Planetengetriebe {}",
                drive.series().name()));
        parts.add(part(Integer.toString(unit.size()), "size {}", "Größe {}", unit.size()));
        parts.add(part(Integer.toString(unit.generation()), "generation {}", "Generation {}", unit.generation()));
        parts.add(part(stages, "{}-stage", "{}-stufig", stages));
        drive.letters().forEach(letter -> parts.add(new CodePart(letter.letter(), letter.meaning())));
        if (!code.ratio().isEmpty()) {
            parts.add(part(code.ratio(), "ratio i = {}", "Übersetzung i = {}", tenths(code.ratio())));
        }
        if (unit.isRightAngle()) {
            parts.add(part(code.input() + code.inputSuffix(), "right-angle input stage", "Winkelstufe am Eintrieb"));
        }
        if (!code.inputRatio().isEmpty()) {
            parts.add(part(
                    code.inputRatio(),
                    "its ratio, about {} (rounded)",
                    "deren Übersetzung, etwa {} (gerundet)",
                    tenths(code.inputRatio())));
        }
        parts.add(part(code.motor(), "motor, size {}", "Motor, Größe {}", code.motorSize()));
        return List.copyOf(parts);
    }

    static List<Phrase> warnings(Drive drive) {
        List<Phrase> warnings = new ArrayList<>();
        assumedHoles(drive).ifPresent(warnings::add);
        unlistedRatio(drive).ifPresent(warnings::add);
        drive.dimensionRows().forEach(row -> row.note().ifPresent(warnings::add));
        return List.copyOf(warnings);
    }

    static List<Phrase> notes(Drive drive) {
        List<Phrase> notes = new ArrayList<>();
        if (drive.series().ratingsByType().isEmpty()) {
            notes.add(Phrase.of(
                    "The tables hold no ratings for {}, so its ratios, torques and masses are unverified.",
                    "Die Tabellen enthalten keine Auswahldaten für {}; Übersetzungen, Momente und Massen sind ungeprüft.",
                    drive.series().id()));
        }
        drive.letters()
                .forEach(letter ->
                        drive.letterRow(letter).flatMap(CatalogueRow::note).ifPresent(notes::add));
        Optional<String> runOutBearing = drive.series().property("run_out_bearing");
        if (drive.has("r") && runOutBearing.isPresent()) {
            notes.add(Phrase.of(
                    "The run-out r holds only with bearing {}.",
                    "Der Rundlauf r gilt nur mit Lagerung {}.",
                    runOutBearing.get()));
        }
        if (drive.options().connector() != DriveOptions.STANDARD_CONNECTOR) {
            notes.add(Phrase.of(
                    "The connector angle is assumed to grow counter-clockwise, seen from the gear unit.",
                    "Angenommen ist, dass der Steckerwinkel vom Getriebe aus gesehen gegen den Uhrzeigersinn zählt."));
        }
        if (drive.gearUnit().isRightAngle()) {
            notes.add(Phrase.of(
                    "Which output side is 3 and which is 4, and the direction of the offset n, are assumed.",
                    "Die Zuordnung der Abtriebsseiten 3 und 4 und die Richtung des Versatzes n sind angenommen."));
        }
        return List.copyOf(notes);
    }

    private static Optional<Phrase> assumedHoles(Drive drive) {
        List<String> counts = new ArrayList<>();
        List<String> positions = new ArrayList<>();
        for (String circle : List.of("e1", "ef")) {
            drive.dimension(circle + "_holes")
                    .filter(Dimension::isAssumed)
                    .ifPresent(count -> counts.add(circle + ": " + count.size()));
            drive.dimension(circle + "_angle").filter(Dimension::isAssumed).ifPresent(angle -> positions.add(circle));
        }
        if (!counts.isEmpty()) {
            return Optional.of(Phrase.of(
                    "The hole count ({}) and the holes' positions are assumed. Confirm them before drilling.",
                    "Lochzahl ({}) und Lage der Bohrungen sind angenommen. Vor dem Bohren bestätigen lassen.",
                    String.join(", ", counts)));
        }
        return positions.isEmpty()
                ? Optional.empty()
                : Optional.of(Phrase.of(
                        "The holes' positions on {} are assumed. Confirm them before drilling.",
                        "Die Lage der Bohrungen auf {} ist angenommen. Vor dem Bohren bestätigen lassen.",
                        String.join(", ", positions)));
    }

    private static Optional<Phrase> unlistedRatio(Drive drive) {
        if (!drive.typeCode().hasRatio()
                || drive.series().ratingsByType().isEmpty()
                || !drive.ratings().isEmpty()) {
            return Optional.empty();
        }
        String listed = drive.ratedRatios().stream()
                .map(ratio -> Decimals.significant(ratio, 4))
                .collect(Collectors.joining(", "));
        return Optional.of(Phrase.of(
                "The tables do not list ratio {} for {} with {} (listed: {}). Confirm that it can be ordered.",
                "Die Tabellen führen Übersetzung {} für {} mit {} nicht (geführt: {}). Bestellbarkeit bestätigen lassen.",
                drive.typeCode().nominalRatio(),
                drive.gearUnit().type(),
                drive.motor(),
                listed.isEmpty() ? Phrase.of("none", "keine") : listed));
    }

    private static double tenths(String digits) {
        return Integer.parseInt(digits) / 10.0;
    }

    private static CodePart part(String text, String english, String german, Object... arguments) {
        return new CodePart(text, Phrase.of(english, german, arguments));
    }
}
