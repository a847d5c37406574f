package gearfit.sizing.table;

import gearfit.base.BadInputException;
import gearfit.base.Decimals;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.base.Problem;
import gearfit.input.grid.Grid;
import gearfit.input.grid.Row;
import gearfit.sizing.cycle.Cycle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Refuses times that the file itself contradicts, or that no axis has. Milliseconds read as seconds would make every
 * ramp gentle, and let too small a drive pass.
 */
record TimeGuard(Grid grid, TableStructure structure, Columns columns) {
    /** The quickest ramp from which times are doubted, in s: without a unit, in typed segments, and with a unit. */
    private static final double SLOW_RAMP = 10;

    private static final double SLOW_SEGMENT_RAMP = 60;
    private static final double ABSURD_RAMP = 100;
    private static final double SHORTEST_CYCLE = 0.01;

    /** So many samples a second or more apart are numbered, or in ms. */
    private static final int MANY_SAMPLES = 100;

    private static final double SAME_STEP = 1.5;
    private static final Pattern STATEMENT = Pattern.compile(
            "(?i)#?\\s*(?:sampl(?:e|ing)[ _]?(?:time|period|interval|rate|frequency)|abtast(?:zeit|periode|intervall|rate|frequenz))"
                    + "[\\s_]*[\\[(]?([a-zµμ]*)[\\])]?\\s*[:=]?\\s*(.*)");
    private static final Pattern AMOUNT = Pattern.compile("(\\d+(?:[.,]\\d+)?)\\s*([a-zA-Zµμ]*)");

    /** For a trace; the acceleration is its peak, in rpm/s. */
    void requirePlausible(Signal speed, double acceleration) {
        if (columns.isScaled(Channel.TIME)) {
            return;
        }
        double step = speed.usualStep();
        List<Double> stated = statedSteps();
        if (!stated.isEmpty()
                && stated.stream().noneMatch(each -> step < SAME_STEP * each && each < SAME_STEP * step)) {
            throw contradiction(stated.get(0), step);
        }
        if (!columns.has(Channel.TIME) || !stated.isEmpty() || speed.isSteady() || acceleration == 0) {
            return;
        }
        double ramp = speed.peak() / acceleration;
        boolean unitless = columns.lacksUnit(Channel.TIME);
        if (ramp >= (unitless ? SLOW_RAMP : ABSURD_RAMP)) {
            throw slowRamp(ramp);
        }
        if (unitless && step >= 1 && speed.size() > MANY_SAMPLES) {
            throw implausible(Messages.text("sizing.timesSamplesLieApart", timeUnit(), seconds(step)));
        }
        if (speed.end() - speed.start() < SHORTEST_CYCLE) {
            throw implausible(
                    Messages.text("sizing.timesWholeCycleTakes", timeUnit(), seconds(speed.end() - speed.start())));
        }
    }

    /** For segments. */
    void requirePlausibleRamps(Cycle cycle) {
        double acceleration = cycle.allSpeeds().worst(0, 1).acceleration();
        if (columns.lacksUnit(Channel.TIME)
                && acceleration > 0
                && cycle.peakSpeed() / acceleration >= SLOW_SEGMENT_RAMP) {
            throw slowRamp(cycle.peakSpeed() / acceleration);
        }
    }

    private BadInputException slowRamp(double ramp) {
        return implausible(Messages.text("sizing.timesQuickestRampTakes", timeUnit(), seconds(ramp)));
    }

    private String writtenUnit() {
        return structure.heading(columns.indexOf(Channel.TIME)).unit();
    }

    private String timeUnit() {
        return writtenUnit().isEmpty() ? "s" : writtenUnit();
    }

    private BadInputException implausible(String finding) {
        Problem problem = grid.problem(finding);
        return (writtenUnit().isEmpty()
                        ? Channel.TIME.withUnitOption(problem.then(Messages.text("sizing.giveTheirUnit")))
                        : Channel.TIME.withScaleOption(problem.then(Messages.text("sizing.sayHowManyS"))))
                .then(".")
                .exception();
    }

    private BadInputException contradiction(double stated, double step) {
        Problem problem = grid.problem(Messages.text("sizing.fileStatesSampleTime", seconds(stated), seconds(step)));
        return (columns.has(Channel.TIME)
                        ? Channel.TIME
                                .withScaleOption(problem.then(Messages.text("sizing.sayHowManySValue")))
                                .then(".")
                        : problem.then(Messages.text("sizing.correctSampleTimeLine")))
                .exception();
    }

    /** The sample times above the header, in s; a scope has one for each channel. */
    private List<Double> statedSteps() {
        List<Double> steps = new ArrayList<>();
        for (Row row : structure.rowsAboveData(grid)) {
            Matcher statement = STATEMENT.matcher(String.join(" ", row.texts()).strip());
            if (statement.matches()) {
                AMOUNT.matcher(statement.group(2))
                        .results()
                        .forEach(amount -> inSeconds(
                                        Double.parseDouble(amount.group(1).replace(',', '.')),
                                        statement.group(1).isEmpty() ? amount.group(2) : statement.group(1))
                                .ifPresent(steps::add));
            }
        }
        return steps.stream().filter(step -> step > 0 && Double.isFinite(step)).toList();
    }

    private static OptionalDouble inSeconds(double amount, String unit) {
        return switch (unit.toLowerCase(Locale.ROOT)) {
            case "hz" -> OptionalDouble.of(1 / amount);
            case "khz" -> OptionalDouble.of(1e-3 / amount);
            default ->
                Units.TIME.factor(unit).stream().map(factor -> factor * amount).findFirst();
        };
    }

    private static Phrase seconds(double value) {
        return Phrase.number(Decimals.significant(value, 3) + " s");
    }
}
