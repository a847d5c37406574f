package gearfit.sizing.table;

import gearfit.sizing.cycle.Segment;
import java.util.AbstractList;
import java.util.RandomAccess;
import java.util.function.IntToDoubleFunction;

/** Signals on one time base as segments, made on demand, since millions of objects would not fit the heap. */
final class SampledSegments extends AbstractList<Segment> implements RandomAccess {
    private final Signal speed;
    private final Signal acceleration;
    private final IntToDoubleFunction torque;
    private final IntToDoubleFunction radial;
    private final IntToDoubleFunction axial;
    private final Rest rest;

    /** The speed in rpm and the torque in Nm up to which a sample is noise at rest. */
    record Rest(double speed, double torque) {}

    SampledSegments(
            Signal speed,
            Signal acceleration,
            IntToDoubleFunction torque,
            IntToDoubleFunction radial,
            IntToDoubleFunction axial,
            Rest rest) {
        this.speed = speed;
        this.acceleration = acceleration;
        this.torque = torque;
        this.radial = radial;
        this.axial = axial;
        this.rest = rest;
    }

    @Override
    public int size() {
        return speed.size() - 1;
    }

    @Override
    public Segment get(int index) {
        double from = speed.value(index);
        double to = speed.value(index + 1);
        double load = torque.applyAsDouble(index);
        boolean moves = Math.abs(from) > rest.speed || Math.abs(to) > rest.speed || Math.abs(load) > rest.torque;
        return new Segment(
                speed.time(index + 1) - speed.time(index),
                moves ? from : 0,
                moves ? to : 0,
                acceleration.value(index),
                moves ? load : 0,
                radial.applyAsDouble(index),
                axial.applyAsDouble(index));
    }
}
