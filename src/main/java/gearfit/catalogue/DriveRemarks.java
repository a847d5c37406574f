package gearfit.catalogue;

import gearfit.base.Decimals;
import gearfit.base.Messages;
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
                Messages.phrase("catalogue.planetaryGearUnit", drive.series().name())));
        parts.add(new CodePart(Integer.toString(unit.size()), Messages.phrase("catalogue.ofSize", unit.size())));
        parts.add(new CodePart(
                Integer.toString(unit.generation()), Messages.phrase("catalogue.generation", unit.generation())));
        parts.add(new CodePart(stages, Messages.phrase("catalogue.stage", stages)));
        drive.letters().forEach(letter -> parts.add(new CodePart(letter.letter(), letter.meaning())));
        if (!code.ratio().isEmpty()) {
            parts.add(new CodePart(code.ratio(), Messages.phrase("catalogue.ratioI", tenths(code.ratio()))));
        }
        if (unit.isRightAngle()) {
            parts.add(
                    new CodePart(code.input() + code.inputSuffix(), Messages.phrase("catalogue.rightAngleInputStage")));
        }
        if (!code.inputRatio().isEmpty()) {
            parts.add(new CodePart(
                    code.inputRatio(), Messages.phrase("catalogue.itsRatioAboutRounded", tenths(code.inputRatio()))));
        }
        parts.add(new CodePart(code.motor(), Messages.phrase("catalogue.motorSize", code.motorSize())));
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
                    Messages.phrase(
                            "catalogue.tablesHoldNoRatings", drive.series().id())));
        }

        Optional<String> runOutBearing = drive.series().property("run_out_bearing");
        if (drive.has("r") && runOutBearing.isPresent()) {
            notes.add(Remark.of(Topic.SOURCE, Messages.phrase("catalogue.runOutRHolds", runOutBearing.get())));
        }
        if (drive.options().connector() != DriveOptions.STANDARD_CONNECTOR) {
            notes.add(Remark.of(Topic.CONNECTOR_ANGLE, Messages.phrase("catalogue.connectorAngleAssumedGrow")));
        }
        if (drive.gearUnit().isRightAngle()) {
            notes.add(Remark.of(Topic.OUTPUT_SIDE, Messages.phrase("catalogue.outputSideDirectionOffset")));
        }
        if (drive.series().property("w1_differs_with").isPresent()) {
            notes.add(Remark.of(
                            Topic.SOURCE,
                            Messages.phrase(
                                    "catalogue.connectorHeightW1Differs",
                                    drive.series().property("w1_differs_with").get()))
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
                    Topic.CONDITION, Messages.phrase("catalogue.limitsNeedScrewsClass", screws.get(), bore.get())));
        }
        if (series.property("output_centring").filter("yes"::equalsIgnoreCase).isPresent() && drive.has("bf")) {
            conditions.add(Remark.of(
                    Topic.CONDITION,
                    Messages.phrase("catalogue.limitsNeedDrivenPart", drive.value("bf"), drive.value("df"))));
        }
        series.property("max_surface_C")
                .ifPresent(most -> conditions.add(Remark.of(
                        Topic.CONDITION, Messages.phrase("catalogue.gearUnitSurfaceMust", Phrase.number(most)))));
        if (series.property("atex").filter("no"::equalsIgnoreCase).isPresent()) {
            conditions.add(Remark.of(Topic.CONDITION, Messages.phrase("catalogue.notExplosiveAtmospheresNo")));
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
                            Messages.phrase("catalogue.holeCountHolesPositions", String.join(", ", counts)))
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
                                Messages.phrase("catalogue.holesPositionsAssumedConfirm", String.join(", ", positions)))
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
                        Messages.phrase(
                                "catalogue.tablesDoNotList",
                                drive.typeCode().nominalRatio(),
                                drive.gearUnit().type(),
                                drive.motor(),
                                listed.isEmpty() ? Messages.phrase("catalogue.none") : listed))
                .with("ratio", drive.typeCode().nominalRatio(), ""));
    }

    private static double tenths(String digits) {
        return Integer.parseInt(digits) / 10.0;
    }

    /** The word for a letter's position or an encoder; one that only the user's tables know stays as it is. */
    static Phrase nameOf(String id) {
        return switch (id) {
            case "housing" -> Messages.phrase("catalogue.housingInText");
            case "shaft" -> Messages.phrase("catalogue.shaftInText");
            case "bearing" -> Messages.phrase("catalogue.bearingInText");
            case "backlash" -> Messages.phrase("catalogue.backlashInText");
            case "optical" -> Messages.phrase("catalogue.optical");
            case "inductive" -> Messages.phrase("catalogue.inductive");
            default -> Phrase.verbatim(id);
        };
    }
}
