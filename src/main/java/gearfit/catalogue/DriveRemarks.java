package gearfit.catalogue;

import gearfit.base.Decimals;
import gearfit.base.Phrase;
import gearfit.catalogue.Drive.CodePart;
import gearfit.catalogue.table.CatalogueRow;
import gearfit.catalogue.table.TypeCode;
import gearfit.verdict.Remark;
import gearfit.verdict.Topic;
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
        parts.add(new CodePart(
                code.prefix(),
                Phrase.of(
                        "planetary gear unit {}",
                        "Planetengetriebe {}",
                        drive.series().name())));
        parts.add(new CodePart(Integer.toString(unit.size()), Phrase.of("size {}", "Größe {}", unit.size())));
        parts.add(new CodePart(
                Integer.toString(unit.generation()), Phrase.of("generation {}", "Generation {}", unit.generation())));
        parts.add(new CodePart(stages, Phrase.of("{}-stage", "{}-stufig", stages)));
        drive.letters().forEach(letter -> parts.add(new CodePart(letter.letter(), letter.meaning())));
        if (!code.ratio().isEmpty()) {
            parts.add(
                    new CodePart(code.ratio(), Phrase.of("ratio i = {}", "Übersetzung i = {}", tenths(code.ratio()))));
        }
        if (unit.isRightAngle()) {
            parts.add(new CodePart(
                    code.input() + code.inputSuffix(),
                    Phrase.of("right-angle input stage", "Winkelstufe am Eintrieb")));
        }
        if (!code.inputRatio().isEmpty()) {
            parts.add(new CodePart(
                    code.inputRatio(),
                    Phrase.of(
                            "its ratio, about {} (rounded)",
                            "deren Übersetzung, etwa {} (gerundet)",
                            tenths(code.inputRatio()))));
        }
        parts.add(new CodePart(code.motor(), Phrase.of("motor, size {}", "Motor, Größe {}", code.motorSize())));
        return List.copyOf(parts);
    }

    static List<Remark> warnings(Drive drive) {
        List<Remark> warnings = new ArrayList<>();
        assumedHoles(drive).ifPresent(warnings::add);
        unlistedRatio(drive).ifPresent(warnings::add);
        drive.dimensionRows()
                .forEach(row -> row.note().ifPresent(note -> warnings.add(Remark.of(Topic.TABLE_FOOTNOTE, note))));
        drive.letters()
                .forEach(letter -> drive.letterRow(letter)
                        .flatMap(CatalogueRow::note)
                        .ifPresent(note -> warnings.add(Remark.of(Topic.TABLE_FOOTNOTE, note))));
        return List.copyOf(warnings);
    }

    static List<Remark> notes(Drive drive) {
        List<Remark> notes = new ArrayList<>();
        if (!drive.series().hasRatings()) {
            notes.add(Remark.of(
                    Topic.SOURCE,
                    "The tables hold no ratings for {}, so its ratios, torques and masses are unverified.",
                    "Die Tabellen enthalten keine Auswahldaten für {}; Übersetzungen, Momente und Massen sind ungeprüft.",
                    drive.series().id()));
        }

        Optional<String> runOutBearing = drive.series().property("run_out_bearing");
        if (drive.has("r") && runOutBearing.isPresent()) {
            notes.add(Remark.of(
                    Topic.SOURCE,
                    "The run-out r holds only with bearing {}.",
                    "Der Rundlauf r gilt nur mit Lagerung {}.",
                    runOutBearing.get()));
        }
        if (drive.options().connector() != DriveOptions.STANDARD_CONNECTOR) {
            notes.add(Remark.of(
                    Topic.CONNECTOR_ANGLE,
                    "The connector angle is assumed to grow counter-clockwise, seen from the gear unit.",
                    "Angenommen ist, dass der Steckerwinkel vom Getriebe aus gesehen gegen den Uhrzeigersinn zählt."));
        }
        if (drive.gearUnit().isRightAngle()) {
            notes.add(Remark.of(
                    Topic.OUTPUT_SIDE,
                    "Which output side is 3 and which is 4, and the direction of the offset n, are assumed.",
                    "Die Zuordnung der Abtriebsseiten 3 und 4 und die Richtung des Versatzes n sind angenommen."));
        }
        if (drive.series().property("w1_differs_with").isPresent()) {
            notes.add(Remark.of(
                            Topic.SOURCE,
                            "The connector's height w1 differs with the {}.",
                            "Die Steckerhöhe w1 weicht bei der {} ab.",
                            drive.series().property("w1_differs_with").get())
                    .at("w1"));
        }
        return List.copyOf(notes);
    }

    /** What the chapter demands of the drive's surroundings. */
    static List<Remark> conditions(Drive drive) {
        Series series = drive.series();
        List<Remark> conditions = new ArrayList<>();
        Optional<String> screws = series.property("screw_class");
        Optional<String> bore = series.property("pilot_bore_fit");
        if (screws.isPresent() && bore.isPresent()) {
            conditions.add(Remark.of(
                    Topic.CONDITION,
                    "The limits need screws of class {}, and the pilot seated in a bore of fit {}.",
                    "Die Grenzwerte setzen Schrauben der Klasse {} und einen Passrand in einer Bohrung {} voraus.",
                    screws.get(),
                    bore.get()));
        }
        if (series.property("output_centring").filter("yes"::equalsIgnoreCase).isPresent() && drive.has("bf")) {
            conditions.add(Remark.of(
                    Topic.CONDITION,
                    "The limits need the driven part centred on the output flange, at bf (Ø{}) or df (Ø{}).",
                    "Die Grenzwerte setzen voraus, dass das Anbauteil am Abtriebsflansch zentriert ist, an bf (Ø{}) oder df (Ø{}).",
                    drive.value("bf"),
                    drive.value("df")));
        }
        series.property("max_surface_C")
                .ifPresent(most -> conditions.add(Remark.of(
                        Topic.CONDITION,
                        "The gear unit's surface must stay at or below {} °C.",
                        "Die Oberfläche des Getriebes darf höchstens {} °C warm werden.",
                        Phrase.number(most))));
        if (series.property("atex").filter("no"::equalsIgnoreCase).isPresent()) {
            conditions.add(Remark.of(
                    Topic.CONDITION,
                    "It is not for explosive atmospheres (no ATEX design).",
                    "Nicht für explosionsgefährdete Bereiche (keine ATEX-Ausführung)."));
        }
        return List.copyOf(conditions);
    }

    private static Optional<Remark> assumedHoles(Drive drive) {
        List<String> counts = new ArrayList<>();
        List<String> positions = new ArrayList<>();
        for (String circle : List.of("e1", "ef")) {
            drive.dimension(circle + "_holes")
                    .filter(Dimension::isAssumed)
                    .ifPresent(count -> counts.add(circle + ": " + count.size()));
            drive.dimension(circle + "_angle").filter(Dimension::isAssumed).ifPresent(angle -> positions.add(circle));
        }
        if (!counts.isEmpty()) {
            return Optional.of(Remark.of(
                            Topic.ASSUMED_HOLES,
                            "The hole count ({}) and the holes' positions are assumed. Confirm them before drilling.",
                            "Lochzahl ({}) und Lage der Bohrungen sind angenommen. Vor dem Bohren bestätigen lassen.",
                            String.join(", ", counts))
                    .with(
                            "holes",
                            drive.value(
                                    drive.dimension("e1_holes").orElseThrow().isAssumed() ? "e1_holes" : "ef_holes"),
                            ""));
        }
        return positions.isEmpty()
                ? Optional.empty()
                : Optional.of(Remark.of(
                                Topic.ASSUMED_HOLES,
                                "The holes' positions on {} are assumed. Confirm them before drilling.",
                                "Die Lage der Bohrungen auf {} ist angenommen. Vor dem Bohren bestätigen lassen.",
                                String.join(", ", positions))
                        .with("first_hole", drive.value(positions.get(0) + "_angle"), "°"));
    }

    private static Optional<Remark> unlistedRatio(Drive drive) {
        if (!drive.typeCode().hasRatio()
                || !drive.series().hasRatings()
                || !drive.ratings().isEmpty()) {
            return Optional.empty();
        }
        String listed = drive.ratedRatios().stream()
                .map(ratio -> Decimals.significant(ratio, 4))
                .collect(Collectors.joining(", "));
        return Optional.of(Remark.of(
                        Topic.UNLISTED_RATIO,
                        "The tables do not list ratio {} for {} with {} (listed: {}). Confirm that it can be ordered.",
                        "Die Tabellen führen Übersetzung {} für {} mit {} nicht (geführt: {}). Bestellbarkeit bestätigen lassen.",
                        drive.typeCode().nominalRatio(),
                        drive.gearUnit().type(),
                        drive.motor(),
                        listed.isEmpty() ? Phrase.of("none", "keine") : listed)
                .with("ratio", drive.typeCode().nominalRatio(), ""));
    }

    private static double tenths(String digits) {
        return Integer.parseInt(digits) / 10.0;
    }

    /** The word for a letter's position or an encoder; one that only the user's tables know stays as it is. */
    static Phrase nameOf(String id) {
        return switch (id) {
            case "housing" -> new Phrase("housing", "Gehäuse");
            case "shaft" -> new Phrase("shaft", "Welle");
            case "bearing" -> new Phrase("bearing", "Lagerung");
            case "backlash" -> new Phrase("backlash", "Drehspiel");
            case "optical" -> new Phrase("optical", "optisch");
            case "inductive" -> new Phrase("inductive", "induktiv");
            default -> Phrase.verbatim(id);
        };
    }
}
