package gearfit.sizing.table;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.base.Problem;
import gearfit.base.Wording;
import gearfit.input.grid.Grid;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Refuses to read a column's numbers as they stand where its heading, or the file around it, suggests another scale:
 * values at the motor, a factor in the name, or a unit that is not the standard one.
 */
record ScaleGuard(Grid grid, TableStructure structure) {
    private static final Pattern RELATIVE = Pattern.compile(
            "pct|percent(age)?|prozent|permille?|promille|pu|norm(alized|alised|iert)?|raw|roh.*|inc|incr|counts?|cts|ticks?|digits?");
    private static final Pattern OTHER_TIME =
            Pattern.compile("ms|msec|milli.*|[uµμ]s|micro.*|ns|nano.*|minutes?|minuten|hours?|stunden|days?");
    private static final Pattern OTHER_SPEED = Pattern.compile(
            "rad(s|ps|ians?)?|deg(s|rees?)?|grad|dps|mms?|mps|inch|rps|hz|krpm|linear|omega|ω|w|qd|der|angular|winkel.*");
    private static final Pattern OTHER_LOAD =
            Pattern.compile("k|knm?|kgf.*|kpm?|da|lbf?s?|lb(ft|in)|(ft|in)lbf?s?|ft|oz.*");
    private static final Pattern SAYS_RPM = Pattern.compile("rpm|upm|.*drehzahl.*");

    /** Words of ROS, robot controllers and simulation tools, which all work in SI units. */
    private static final Pattern OF_SI_TOOLS = Pattern.compile("effort\\d*|tau\\d*|joints?\\d*|omega|rad|radians?");

    private static final Pattern SI_REMARK = Pattern.compile("\\bSI\\b|(?i:\\brad(/s|ians?)\\b)");

    private static final Pattern AT_MOTOR = Pattern.compile(
            "(?i)\\b(values?|torques?|measured|werte|momente?|gemessen)\\b.{0,20}\\b(at (the )?motor|am motor|an der motorwelle|motor.?side|motorseitig)");
    private static final Pattern FACTOR = Pattern.compile("[/*×]\\s*10+\\b|\\b0[.,]0*1\\b");

    /** A torque is the motor's too if the speed is, since both come from one controller, or if the preamble says so. */
    void requireAtOutput(Channel channel, int column, int speedColumn) {
        HeadingWords words = structure.words(column);
        boolean implied = !words.isAtOutput()
                && ((channel == Channel.TORQUE && structure.words(speedColumn).isAtMotor())
                        || inPreamble(AT_MOTOR).isPresent());
        boolean turns = channel.units() == Units.SPEED || channel == Channel.TORQUE;
        if (turns && (words.isAtMotor() || implied)) {
            Problem problem = grid.problem(
                    words.isAtMotor()
                            ? Messages.text("sizing.columnMotorNotOutput", structure.quoted(column))
                            : Messages.text("sizing.columnMayMotorNot", structure.quoted(column)));
            throw channel.withScaleOption(problem)
                    .then(
                            channel == Channel.TORQUE
                                    ? Messages.text("sizing.ratioIIfValues")
                                    : Messages.text("sizing.scaleOfMotorSpeed"))
                    .exception();
        }
    }

    /** A heading such as "Torque*10" or "Speed 0.1" does not say whether to multiply or to divide. */
    void requireNoFactorInName(Channel channel, int column) {
        if (FACTOR.matcher(structure.heading(column).name()).find()) {
            throw channel.withScaleOption(grid.problem(Messages.text(
                            "sizing.columnFactorNameSay",
                            structure.quoted(column),
                            channel.units().standard())))
                    .then(".")
                    .exception();
        }
    }

    /** For a column without a unit, which would be read in the channel's standard one. */
    void requireStandardUnit(Channel channel, int column) {
        HeadingWords words = structure.words(column);
        if (channel == Channel.TORQUE && words.isCurrent()) {
            Problem scale = channel.withScaleOption(
                    grid.problem(Messages.text("sizing.columnNoUnitCurrent", structure.quoted(column))));
            throw channel.withUnitOption(scale.then(Messages.text("sizing.giveUnitIfTorque")))
                    .then(".")
                    .exception();
        }
        Pattern others = switch (channel.units()) {
            case TIME -> OTHER_TIME;
            case SPEED -> OTHER_SPEED;
            case TORQUE, FORCE -> OTHER_LOAD;
        };
        boolean saysRpm = channel.units() == Units.SPEED && words.has(SAYS_RPM);
        Optional<String> hint = words.first(RELATIVE)
                .or(() -> saysRpm ? Optional.empty() : words.first(others))
                .or(() -> channel == Channel.SPEED && !saysRpm ? signOfSiUnits() : Optional.empty());
        if (hint.isPresent()) {
            throw unitNeeded(
                    channel,
                    grid.problem(Messages.text(
                            "sizing.columnStatesNoUnitSuggests",
                            structure.quoted(column),
                            Wording.quote(hint.get()),
                            channel.units().standard())));
        }
    }

    /** Ends a message that asks for a unit with the ways to give one. */
    static BadInputException unitNeeded(Channel channel, Problem problem) {
        Problem unit = channel.withUnitOption(problem);
        return channel.withScaleOption(unit.then(Messages.text("sizing.whatValueOutput")))
                .then(".")
                .exception();
    }

    private Optional<String> signOfSiUnits() {
        for (int column = 0; column < structure.headings().size(); column++) {
            if (structure.words(column).has(OF_SI_TOOLS)
                    || structure.heading(column).unit().matches("(?i)rad([^a-z].*)?")) {
                return Optional.of(structure.name(column));
            }
        }
        return inPreamble(SI_REMARK);
    }

    private Optional<String> inPreamble(Pattern words) {
        return structure.rowsAboveData(grid).stream()
                .flatMap(row -> row.texts().stream())
                .filter(words.asPredicate())
                .findFirst();
    }
}
