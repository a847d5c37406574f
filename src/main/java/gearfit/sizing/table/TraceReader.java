package gearfit.sizing.table;

import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.base.Problem;
import gearfit.input.grid.Grid;
import gearfit.sizing.cycle.Cycle;
import gearfit.sizing.cycle.Load;
import gearfit.sizing.cycle.OmittedLoads;
import gearfit.sizing.cycle.Segment;
import gearfit.sizing.form.Default;
import gearfit.sizing.form.Key;
import gearfit.sizing.form.Values;
import gearfit.verdict.Remark;
import gearfit.verdict.Topic;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;

/** Turns a measured trace into a load, and says how. */
final class TraceReader {
    /** A signal is at rest within five sigma of its noise, but within these shares of its peak at least and at most. */
    private static final double LEAST_REST = 0.005;

    private static final double MOST_REST = 0.05;

    private final Grid grid;
    private final TableStructure structure;
    private final Columns columns;
    private final Values settings;
    private final OptionalDouble inertia;
    private final List<Remark> remarks = new ArrayList<>();

    TraceReader(Grid grid, TableStructure structure, Columns columns, Values settings, OptionalDouble inertia) {
        this.grid = grid;
        this.structure = structure;
        this.columns = columns;
        this.settings = settings;
        this.inertia = inertia;
    }

    Load load(List<Remark> aboutTheFile) {
        refuseLimits();
        checkSettings();
        Cycle cycle = cycle(
                SignalReader.read(grid, structure, columns, settings.findNumber(TableKeys.SAMPLE_TIME), remarks::add));
        List<Segment> samples = cycle.segments();
        remarks.add(
                0,
                Remark.of(
                        Topic.READING,
                        Messages.phrase(
                                "sizing.readTraceSamplesOver",
                                samples.size() + 1,
                                cycle.seconds(),
                                columns.description())));
        remarks.addAll(aboutTheFile);
        remarks.addAll(TraceDoubts.ofColumns(structure, columns));
        columns.unitsToConfirm(cycle).ifPresent(remarks::add);
        if (!columns.has(Channel.RADIAL)
                && !columns.has(Channel.AXIAL)
                && !settings.has(TableKeys.RADIAL)
                && !settings.has(TableKeys.AXIAL)) {
            remarks.add(OmittedLoads.noShaftForces());
        }
        double loadTorque = inertia.isPresent() ? loadTorque(samples, inertia.getAsDouble()) : cycle.peakTorque();
        List<Default> defaults = new ArrayList<>(columns.defaults());
        settings.defaults().forEach(each -> defaults.add(each.under("table")));
        return Load.of(cycle, inertia, loadTorque, defaults, remarks);
    }

    private static double loadTorque(List<Segment> samples, double inertia) {
        double largest = 0;
        for (Segment sample : samples) {
            largest = Math.max(largest, Math.abs(sample.accelerating(-inertia).torque()));
        }
        return largest;
    }

    /** Refuses a column such as "max speed": in a trace it is a recorded parameter, and not the load. */
    private void refuseLimits() {
        for (Channel channel : SignalReader.CHANNELS) {
            if (columns.has(channel)
                    && !columns.isNamed(channel)
                    && structure.words(columns.indexOf(channel)).role() == HeadingWords.Role.OTHER) {
                Problem problem = grid.problem(Messages.text(
                        "sizing.columnLooksLikeLimit", structure.quoted(columns.indexOf(channel)), channel.noun()));
                throw UnreadColumns.orIgnore(channel.withColumnOption(problem), columns.indexOf(channel));
            }
        }
    }

    private void checkSettings() {
        if (columns.has(Channel.TIME) == settings.has(TableKeys.SAMPLE_TIME)) {
            throw columns.has(Channel.TIME)
                    ? grid.error(Messages.text("sizing.tableTimeColumnLeave"))
                    : columns.missing(
                            Channel.TIME,
                            problem -> problem.then(Messages.text("sizing.giveSampleTime"))
                                    .option(
                                            Messages.text("sizing.sampleTimeSampleTime"),
                                            Problem.Setting.open(TableKeys.SAMPLE_TIME.name())));
        }
        if (!columns.has(Channel.TORQUE) && !settings.has(TableKeys.LOAD_TORQUE)) {
            throw columns.missing(Channel.TORQUE, problem -> problem.then(Messages.text("sizing.setLoadTorqueNm")));
        }
        refuseColumnAndConstant(Channel.TORQUE, TableKeys.LOAD_TORQUE);
        refuseColumnAndConstant(Channel.RADIAL, TableKeys.RADIAL);
        refuseColumnAndConstant(Channel.AXIAL, TableKeys.AXIAL);
        if (addsInertia() && inertia.isEmpty()) {
            throw grid.error(Messages.text("sizing.torqueAcceleratesLoadNot"));
        }
    }

    private void refuseColumnAndConstant(Channel channel, Key constant) {
        if (columns.has(channel) && settings.has(constant)) {
            throw grid.error(Messages.text("sizing.tableColumnLeaveOut", channel.id(), constant.name()));
        }
    }

    private boolean addsInertia() {
        return !columns.has(Channel.TORQUE)
                || settings.findText(TableKeys.TORQUE_IS).orElse("").equals(TableKeys.LOAD_ONLY);
    }

    private Cycle cycle(Map<Channel, Signal> signals) {
        Signal measured = Optional.ofNullable(signals.get(Channel.SPEED)).orElseThrow();
        Optional<Signal> measuredTorque = Optional.ofNullable(signals.get(Channel.TORQUE));
        TimeBase base = TimeBase.of(grid, measured, signals);
        SmoothedAcceleration smoothed = SmoothedAcceleration.of(measured, settings.findNumber(TableKeys.SMOOTHING));
        new TimeGuard(grid, structure, columns)
                .requirePlausible(measured, smoothed.slopes().peak());
        remarks.addAll(TraceDoubts.ofSpeed(measured));
        measuredTorque
                .filter(unused -> !addsInertia())
                .ifPresent(torque -> doubtWholeTorque(torque, measured, smoothed));
        double restSpeed = restLevel(measured);
        double restTorque = measuredTorque.map(TraceReader::restLevel).orElse(0.0);
        describe(smoothed, restSpeed, restTorque);
        Signal speed = base.joined(measured);
        IntToDoubleFunction load = measuredTorque.isPresent()
                ? base.held(measuredTorque.get())::value
                : constantLoadAgainstMotion(speed, restSpeed);
        double perAcceleration = addsInertia() ? inertia.orElseThrow() / Segment.RPM_PER_RAD_S : 0;
        Function<Signal, SampledSegments> withSlopes = slopes -> {
            Signal acceleration = base.held(slopes);
            // What smoothing leaves of the noise must not turn a rest into holding.
            double noiseTorque = perAcceleration * MOST_REST * smoothed.slopes().peak();
            return new SampledSegments(
                    speed,
                    acceleration,
                    index -> load.applyAsDouble(index) + perAcceleration * acceleration.value(index),
                    force(base, signals, Channel.RADIAL, TableKeys.RADIAL),
                    force(base, signals, Channel.AXIAL, TableKeys.AXIAL),
                    new SampledSegments.Rest(restSpeed, restTorque + noiseTorque));
        };
        Optional<Signal> restored = smoothed.restored();
        return restored.isPresent() && settings.has(TableKeys.SMOOTHING)
                ? Cycle.sampled(withSlopes.apply(smoothed.slopes()), withSlopes.apply(restored.get()))
                : Cycle.sampled(withSlopes.apply(restored.orElse(smoothed.slopes())));
    }

    private void doubtWholeTorque(Signal torque, Signal speed, SmoothedAcceleration smoothed) {
        boolean ramps = !speed.isSteady();
        TraceDoubts.ofWholeTorque(torque, smoothed.slopes(), ramps ? inertia.orElse(0) : 0)
                .ifPresent(remarks::add);
        if (inertia.isEmpty() && ramps && torque.isSteady()) {
            remarks.add(OmittedLoads.noLoadInertia(torque.peak(), "load_inertia_kgm2, torque_is: load-only"));
        }
    }

    private IntToDoubleFunction constantLoadAgainstMotion(Signal speed, double restSpeed) {
        double torque = settings.number(TableKeys.LOAD_TORQUE);
        return index -> {
            double mean = (speed.value(index) + speed.value(index + 1)) / 2;
            return Math.abs(mean) > restSpeed ? Math.copySign(torque, mean) : 0;
        };
    }

    private IntToDoubleFunction force(TimeBase base, Map<Channel, Signal> signals, Channel channel, Key constant) {
        Signal signal = signals.get(channel);
        if (signal != null) {
            return base.held(signal)::value;
        }
        double force = settings.number(constant);
        return index -> force;
    }

    private static double restLevel(Signal signal) {
        double peak = signal.peak();
        return Math.max(LEAST_REST * peak, Math.min(MOST_REST * peak, 5 * Noise.of(signal)));
    }

    private void describe(SmoothedAcceleration smoothed, double restSpeed, double restTorque) {
        note(
                smoothed.window() == 0
                        ? Messages.phrase("sizing.accelerationSpeedSlopeSample")
                        : Messages.phrase(
                                "sizing.accelerationSmoothedOverMs",
                                smoothed.window() * 1000,
                                Math.rint(smoothed.noise() * 1000) / 1000));
        double steepest = smoothed.restored().map(Signal::peak).orElse(0.0);
        if (steepest > smoothed.slopes().peak() && !settings.has(TableKeys.SMOOTHING)) {
            note(Messages.phrase(
                    "sizing.rampsShorterKeepTheir", steepest, smoothed.slopes().peak()));
        }
        note(Messages.phrase("sizing.samplesWithinRpmNm", restSpeed, restTorque));
        if (addsInertia()) {
            note(Messages.phrase("sizing.torqueLoadTorquePlus"));
        } else if (inertia.isPresent()) {
            note(Messages.phrase("sizing.measuredTorqueAlreadyAccelerates"));
        }
    }

    private void note(Phrase text) {
        remarks.add(Remark.of(Topic.READING, text));
    }
}
