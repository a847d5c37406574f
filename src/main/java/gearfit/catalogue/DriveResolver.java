package gearfit.catalogue;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.base.Problem;
import gearfit.base.Wording;
import gearfit.catalogue.table.CatalogueRow;
import gearfit.catalogue.table.TableKind;
import gearfit.catalogue.table.TypeCode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Looks a type code up in the tables. What does not exist gets the reason and the nearest that does. */
final class DriveResolver {
    private static final int SUGGESTIONS = 3;

    private DriveResolver() {}

    static Series seriesOf(List<Series> all, TypeCode code) {
        for (Series series : all) {
            if (series.prefix().equals(code.prefix())
                    && series.tables()
                            .find(TableKind.GEAR_UNITS, code.gearUnit())
                            .isPresent()) {
                return series;
            }
        }
        List<GearUnit> units =
                all.stream().flatMap(series -> series.gearUnits().stream()).toList();
        List<GearUnit> samePlanetary = units.stream()
                .filter(unit -> unit.planetary().equals(code.planetary()))
                .toList();
        if (!samePlanetary.isEmpty()) {
            throw new BadInputException(
                    samePlanetary.get(0).isRightAngle()
                            ? Messages.text(
                                    "catalogue.comesRightAngleStage",
                                    code.planetary(),
                                    Wording.or(samePlanetary.stream()
                                            .map(GearUnit::input)
                                            .toList()),
                                    samePlanetary.get(0).type())
                            : Messages.text("catalogue.noRightAngleStage", code.planetary(), code.input()));
        }
        List<String> nearest = Wording.nearest(
                code.gearUnit(), units.stream().map(GearUnit::type).toList(), SUGGESTIONS);
        throw Problem.of(Messages.text("catalogue.tablesHoldNoGear", code.gearUnit(), Wording.and(nearest)))
                .option(Messages.text("catalogue.gearfitListShowsThem"))
                .then(".")
                .exception();
    }

    static Drive resolve(Series series, TypeCode code, DriveOptions options) {
        CatalogueRow unitRow = series.tables()
                .find(TableKind.GEAR_UNITS, code.gearUnit())
                .orElseThrow(
                        () -> new BadInputException(Messages.text("catalogue.hasNoGearUnit", series, code.gearUnit())));
        GearUnit unit = GearUnit.from(unitRow);
        Optional<CatalogueRow> motor = series.tables().find(TableKind.MOTORS, code.motor());
        Optional<CatalogueRow> pairing = series.tables().find(TableKind.PAIRINGS, unit.type(), code.motorSize());
        if (motor.isEmpty() || pairing.isEmpty()) {
            throw new BadInputException(whyNotThisMotor(series, unit, code));
        }
        checkRatios(code);
        checkOptions(series, unit, code, options);
        List<Letter> letters = letters(series, unit, code, options);
        StringBuilder design = new StringBuilder();
        letters.forEach(letter -> design.append(letter.letter()));
        TypeCode full = code.withDesign(design.toString(), inputSuffix(series, code));
        return new Drive(series, unit, full, letters, options, List.of(unitRow, pairing.get(), motor.get()));
    }

    private static String whyNotThisMotor(Series series, GearUnit unit, TypeCode code) {
        List<String> motors = series.motors(unit);
        String sizes = Wording.and(series.motorSizes(unit));
        if (code.motor().isEmpty()) {
            return Messages.text("catalogue.codeNamesNoMotor", unit.type(), sizes, Wording.or(motors));
        }
        String convection = code.motor().substring(0, code.motor().length() - 1) + "U";
        if (code.motor().endsWith("B") && motors.contains(convection)) {
            return Messages.text("catalogue.forceVentilatedTablesDo", code.motor(), convection);
        }
        return Messages.text(
                "catalogue.takesMotorsNotAmong",
                unit.type(),
                sizes,
                code.motor(),
                Wording.and(Wording.nearest(code.motor(), motors, SUGGESTIONS)));
    }

    private static void checkRatios(TypeCode code) {
        if (code.ratio().compareTo("0010") < 0 && !code.ratio().isEmpty()) {
            throw new BadInputException(Messages.text("catalogue.noRatioGearUnit", code.ratio()));
        }
        if (code.inputRatio().compareTo("0010") < 0 && !code.inputRatio().isEmpty()) {
            throw new BadInputException(Messages.text("catalogue.noRatioWriteRatio", code.inputRatio(), code.input()));
        }
    }

    private static void checkOptions(Series series, GearUnit unit, TypeCode code, DriveOptions options) {
        if (options.get("side").isPresent() && !unit.isRightAngle()) {
            throw new BadInputException(Messages.text("catalogue.inlineDriveNoOutput", unit.type()));
        }
        Optional<String> encoder = options.encoder();
        if (encoder.isPresent() && !series.encoders(code.motor()).contains(encoder.get())) {
            throw new BadInputException(
                    Messages.text("catalogue.noEncoderLeaveOut", code.motor(), DriveRemarks.nameOf(encoder.get())));
        }
        if (options.clearance() > 0 && !options.envelope()) {
            throw new BadInputException(Messages.text("catalogue.clearanceGrowsEnvelopeNot"));
        }
    }

    private static String inputSuffix(Series series, TypeCode code) {
        String suffix =
                code.input().isEmpty() ? "" : series.property("input_suffix").orElse("");
        if (!code.inputSuffix().isEmpty() && !code.inputSuffix().equals(suffix)) {
            throw new BadInputException(Messages.text(
                    "catalogue.tablesHoldNoWrite", code.input(), code.inputSuffix(), code.input(), suffix));
        }
        return suffix;
    }

    private static List<Letter> letters(Series series, GearUnit unit, TypeCode code, DriveOptions options) {
        List<String> positions = series.letterPositions();
        if (code.letters().length() > positions.size()) {
            throw new BadInputException(Messages.text(
                    "catalogue.hasTooManyLetters", code.planetary(), code.letters(), standardDesign(series, unit)));
        }
        if (options.get("bearing").isPresent() && !positions.contains("bearing")) {
            throw new BadInputException(Messages.text("catalogue.oneBearingDesignNo", unit.type()));
        }
        List<Letter> letters = new ArrayList<>();
        for (String position : positions) {
            int index = letters.size();
            String inCode = index < code.letters().length() ? code.letters().substring(index, index + 1) : "";
            letters.add(
                    letter(series, unit, position, inCode, options.get(position).orElse(inCode)));
        }
        return List.copyOf(letters);
    }

    private static Letter letter(Series series, GearUnit unit, String position, String inCode, String wanted) {
        if (!inCode.isEmpty() && !inCode.equals(wanted)) {
            throw new BadInputException(Messages.text(
                    "catalogue.codeSaysButOption", DriveRemarks.nameOf(position), inCode, Wording.quote(wanted)));
        }
        List<Letter> offered = series.letters(position, unit);
        for (Letter letter : offered) {
            if (wanted.isEmpty() || letter.letter().equals(wanted)) {
                return letter;
            }
        }
        List<String> choices = offered.stream()
                .map(letter -> letter.letter() + " (" + letter.meaning() + ")")
                .toList();
        String refusal = Messages.text(
                "catalogue.hasNoUse",
                unit.type(),
                DriveRemarks.nameOf(position),
                Wording.quote(wanted),
                Wording.or(choices));
        throw new BadInputException(inCode.isEmpty() ? refusal : refusal + " " + standardDesign(series, unit));
    }

    private static String standardDesign(Series series, GearUnit unit) {
        StringBuilder standard = new StringBuilder(unit.planetary());
        for (String position : series.letterPositions()) {
            series.letters(position, unit).stream().findFirst().ifPresent(letter -> standard.append(letter.letter()));
        }
        return Messages.text(
                "catalogue.lettersStand",
                Wording.and(series.letterPositions().stream()
                        .map(DriveRemarks::nameOf)
                        .toList()),
                standard);
    }
}
