package gearfit.sizing.duty;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.base.Problem;
import gearfit.input.Node;
import gearfit.input.Problems;
import gearfit.sizing.cycle.Cycle;
import gearfit.sizing.cycle.Load;
import gearfit.sizing.cycle.OmittedLoads;
import gearfit.sizing.cycle.Segment;
import gearfit.sizing.form.Default;
import gearfit.sizing.form.Key;
import gearfit.sizing.form.Values;
import gearfit.sizing.table.Channel;
import gearfit.sizing.table.DutyTable;
import gearfit.verdict.Remark;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Collects segments as users write them, in a duty file or in the rows of a table. */
final class SegmentList {
    private static final List<Key> ZERO_IF_ABSENT = List.of(DutyKeys.TORQUE, DutyKeys.RADIAL, DutyKeys.AXIAL);

    private final List<Segment> segments = new ArrayList<>();
    private final int[] absent = new int[ZERO_IF_ABSENT.size()];

    static SegmentList read(Node list, Problems problems) {
        SegmentList segments = new SegmentList();
        if (list.items().isEmpty()) {
            problems.add(list.error(Messages.text("sizing.cycleEmptyAddSegment")));
        }
        for (Node item : list.items()) {
            Problems own = new Problems();
            Values values = Values.read(item, DutyKeys.SEGMENT, List.of(), own);
            problems.check(own::throwIfAny);
            if (own.isEmpty()) {
                segments.add(values::findNumber, (key, what) -> problems.add(missing(item, key, what)));
            }
        }
        return segments;
    }

    static SegmentList read(DutyTable table, Problems problems) {
        SegmentList segments = new SegmentList();
        table.segments(problems, (row, cells) -> {
            Map<String, Double> given = new HashMap<>();
            cells.forEach((channel, value) -> {
                Key key = keyOf(channel);
                key.objection(value).ifPresent(why -> problems.add(row.error(channel.noun() + " " + why)));
                given.put(key.name(), value);
            });
            if (!cells.containsKey(Channel.TIME)) {
                problems.add(row.error(Messages.text("sizing.timeEmptyFillRemove")));
                return;
            }
            segments.add(
                    key -> given.containsKey(key.name())
                            ? OptionalDouble.of(given.get(key.name()))
                            : OptionalDouble.empty(),
                    (key, what) -> problems.add(row.error(what)));
        });
        return segments;
    }

    private static BadInputException missing(Node segment, Key key, String what) {
        return Problem.at(segment.place(), what)
                .as(Problem.Kind.MISSING_KEY)
                .ofKey(segment.path() + "." + key.name())
                .exception();
    }

    private static Key keyOf(Channel channel) {
        return switch (channel) {
            case TIME -> DutyKeys.TIME;
            case SPEED -> DutyKeys.SPEED;
            case END_SPEED -> DutyKeys.END_SPEED;
            case TORQUE -> DutyKeys.TORQUE;
            case RADIAL -> DutyKeys.RADIAL;
            case AXIAL -> DutyKeys.AXIAL;
        };
    }

    /** Adds a segment whose values lie in their keys' ranges. */
    private void add(Function<Key, OptionalDouble> given, BiConsumer<Key, String> missing) {
        OptionalDouble speed = given.apply(DutyKeys.SPEED);
        OptionalDouble endSpeed = given.apply(DutyKeys.END_SPEED);
        OptionalDouble torque = given.apply(DutyKeys.TORQUE);
        double from = speed.orElse(0);
        double to = endSpeed.orElse(from);
        if (speed.isEmpty() && (endSpeed.isPresent() || torque.orElse(0) != 0)) {
            missing.accept(DutyKeys.SPEED, Messages.text("sizing.speedRpmMissingAdd"));
        }
        if (torque.isEmpty() && (from != 0 || to != 0)) {
            missing.accept(DutyKeys.TORQUE, Messages.text("sizing.torqueNmMissingAdd"));
        }
        Segment segment = Segment.ramp(
                given.apply(DutyKeys.TIME).orElseThrow(),
                from,
                to,
                torque.orElse(0),
                given.apply(DutyKeys.RADIAL).orElse(0),
                given.apply(DutyKeys.AXIAL).orElse(0));
        segments.add(segment);
        for (int index = 0; index < absent.length; index++) {
            absent[index] += given.apply(ZERO_IF_ABSENT.get(index)).isEmpty() ? 1 : 0;
        }
    }

    Load load(OptionalDouble inertia, List<Default> otherDefaults, Function<Cycle, List<Remark>> otherRemarks) {
        List<Default> defaults = new ArrayList<>(otherDefaults);
        for (int index = 0; index < absent.length; index++) {
            Key key = ZERO_IF_ABSENT.get(index);
            if (absent[index] > 0) {
                defaults.add(Default.of(
                        key, Messages.phrase("sizing.inOfSegments", key.unit(), absent[index], segments.size())));
            }
        }
        double loadTorque = 0;
        List<Segment> accelerated = new ArrayList<>();
        for (Segment segment : segments) {
            loadTorque = Math.max(loadTorque, Math.abs(segment.torque()));
            accelerated.add(segment.accelerating(inertia.orElse(0)));
        }
        Cycle cycle = Cycle.of(accelerated);
        List<Remark> remarks = new ArrayList<>(otherRemarks.apply(cycle));
        if (Stream.of(DutyKeys.RADIAL, DutyKeys.AXIAL)
                .allMatch(key -> absent[ZERO_IF_ABSENT.indexOf(key)] == segments.size())) {
            remarks.add(OmittedLoads.noShaftForces());
        }
        if (inertia.isEmpty()
                && (cycle.rhythm().speedJump() > 0 || cycle.whole().rms(0, 1) > 0)) {
            remarks.add(OmittedLoads.noLoadInertia(cycle.peakTorque(), DutyKeys.LOAD_INERTIA.name()));
        }
        return Load.of(cycle, inertia, loadTorque, defaults, remarks);
    }
}
