package gearfit.shape;

import gearfit.solid.Profile;
import gearfit.solid.Solid;

/** The gear unit's housing, from the nose back to the motor flange. */
final class GearUnitShape {
    private GearUnitShape() {}

    /** All that lies along the output axis. */
    static Prisms housing(DriveSizes size) {
        Prisms housing = nose(size);
        double housingEnd = size.isRightAngle() ? size.nearSideOfK() : -size.of("front_length");
        Profile holes = HolePattern.mounting(size.drive()).profile(0);
        if (size.has("c1")) {
            housing.add(0, -size.of("c1"), size.section("a1").minus(holes));
            housing.add(-size.of("c1"), housingEnd, size.section("housing_diameter"));
        } else {
            housing.add(0, housingEnd, size.section("a1")).cut(0, -size.of("t4"), holes);
        }
        return size.isRightAngle()
                ? housing.add(housingEnd, -size.of("k1"), sectionOfK(size))
                : housing.add(housingEnd, -size.of("mp"), size.section(size.adapter()));
    }

    /** The solid of a housing, with the adapter that a right-angle drive has at its side. */
    static Solid solid(DriveSizes size, Prisms housing) {
        if (!size.isRightAngle()) {
            return housing.solid();
        }
        Solid adapter = new Prisms()
                .add(0, size.of("adapter_length"), size.section("a"))
                .solid();
        return housing.solid().join(adapter.transformed(MotorFrame.of(size)));
    }

    /** What lies in front of the mounting face: pilot, nose and any second pilot. */
    static Prisms nose(DriveSizes size) {
        Prisms nose = new Prisms()
                .add(0, size.of("f1"), size.section("b1"))
                .add(size.of("f1"), size.of("i3"), size.section("nose_diameter"));
        if (size.has("b")) {
            nose.add(size.of("f4"), size.of("f4") + size.of("f3"), size.section("b"));
        }
        return nose;
    }

    private static Profile sectionOfK(DriveSizes size) {
        double motorEnd = size.of("m") - size.of("adapter_length");
        Profile section =
                Profile.rectangle(-size.of("k_overhang"), -size.of("h"), motorEnd, size.of("H") - size.of("h"));
        return size.motorSide() > 0 ? section : section.mirroredX();
    }
}
