package gearfit.catalogue;

import gearfit.base.BadInputException;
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
                    && series.find(TableKind.GEAR_UNITS, "type", code.gearUnit())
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
                            ? code.planetary() + " comes with the right-angle stage "
                                    + Wording.or(samePlanetary.stream()
                                            .map(GearUnit::input)
                                            .toList())
                                    + ". Write it as " + samePlanetary.get(0).type() + "_ and the motor."
                            : code.planetary() + " has no right-angle stage. Leave out " + code.input() + ".");
        }
        List<String> nearest = Wording.nearest(
                code.gearUnit(), units.stream().map(GearUnit::type).toList(), SUGGESTIONS);
        throw Problem.of(
                        "The tables hold no gear unit " + code.gearUnit() + ". The nearest are " + Wording.and(nearest))
                .option("; 'gearfit list' shows them all")
                .then(".")
                .exception();
    }

    static Drive resolve(Series series, TypeCode code, DriveOptions options) {
        CatalogueRow unitRow = series.find(TableKind.GEAR_UNITS, "type", code.gearUnit())
                .orElseThrow(() -> new BadInputException(series + " has no gear unit " + code.gearUnit() + "."));
        GearUnit unit = GearUnit.from(unitRow);
        Optional<CatalogueRow> motor = series.find(TableKind.MOTORS, "motor", code.motor());
        Optional<CatalogueRow> pairing =
                series.find(TableKind.PAIRINGS, "type", unit.type(), "motor_size", code.motorSize());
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
        String takes = unit.type() + " takes " + Wording.and(series.motorSizes(unit)) + " motors";
        if (code.motor().isEmpty()) {
            return "The code names no motor. " + takes + ": " + Wording.or(motors) + ".";
        }
        String convection = code.motor().substring(0, code.motor().length() - 1) + "U";
        if (code.motor().endsWith("B") && motors.contains(convection)) {
            return code.motor() + " is force-ventilated, and the tables do not hold its dimensions. Use the"
                    + " convection-cooled " + convection + ", or add the motor with --tables.";
        }
        return takes + ", and " + code.motor() + " is not among them. The nearest are "
                + Wording.and(Wording.nearest(code.motor(), motors, SUGGESTIONS)) + ".";
    }

    private static void checkRatios(TypeCode code) {
        if (code.ratio().compareTo("0010") < 0 && !code.ratio().isEmpty()) {
            throw new BadInputException(
                    code.ratio() + " is no ratio of a gear unit. Write ratio × 10 in four digits: 0100 is i = 10.");
        }
        if (code.inputRatio().compareTo("0010") < 0 && !code.inputRatio().isEmpty()) {
            throw new BadInputException(code.inputRatio() + " is no ratio of " + code.input()
                    + ". Write ratio × 10 in four digits: 0115 is i = 11.5.");
        }
    }

    private static void checkOptions(Series series, GearUnit unit, TypeCode code, DriveOptions options) {
        if (options.get("side").isPresent() && !unit.isRightAngle()) {
            throw new BadInputException(
                    unit.type() + " is an inline drive and has no output side. Leave out the side.");
        }
        Optional<String> encoder = options.encoder();
        if (encoder.isPresent() && !series.encoders(code.motor()).contains(encoder.get())) {
            throw new BadInputException(code.motor() + " has no " + encoder.get() + " encoder. Leave out the encoder.");
        }
        if (options.clearance() > 0 && !options.envelope()) {
            throw new BadInputException("A clearance grows the envelope, not the standard model. Choose the detail"
                    + " 'envelope', or leave out the clearance.");
        }
    }

    private static String inputSuffix(Series series, TypeCode code) {
        String suffix =
                code.input().isEmpty() ? "" : series.property("input_suffix").orElse("");
        if (!code.inputSuffix().isEmpty() && !code.inputSuffix().equals(suffix)) {
            throw new BadInputException("The tables hold no " + code.input() + code.inputSuffix() + ". Write "
                    + code.input() + suffix + ".");
        }
        return suffix;
    }

    private static List<Letter> letters(Series series, GearUnit unit, TypeCode code, DriveOptions options) {
        List<String> positions = series.letterPositions();
        if (code.letters().length() > positions.size()) {
            throw new BadInputException(
                    code.planetary() + code.letters() + " has too many letters. " + standardDesign(series, unit));
        }
        if (options.get("bearing").isPresent() && !positions.contains("bearing")) {
            throw new BadInputException(unit.type() + " has one bearing design and no letter for it. Leave it out.");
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
            throw new BadInputException("The code says " + position + " " + inCode + ", but the option says "
                    + Wording.quote(wanted) + ". Change one of the two.");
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
        throw new BadInputException(unit.type() + " has no " + position + " " + Wording.quote(wanted) + ". Use "
                + Wording.or(choices) + "." + (inCode.isEmpty() ? "" : " " + standardDesign(series, unit)));
    }

    private static String standardDesign(Series series, GearUnit unit) {
        StringBuilder standard = new StringBuilder(unit.planetary());
        for (String position : series.letterPositions()) {
            series.letters(position, unit).stream().findFirst().ifPresent(letter -> standard.append(letter.letter()));
        }
        return "Its letters stand for " + Wording.and(series.letterPositions()) + ", as in " + standard + ".";
    }
}
