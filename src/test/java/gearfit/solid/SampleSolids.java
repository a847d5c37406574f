package gearfit.solid;

import static gearfit.solid.Profile.circle;
import static gearfit.solid.Profile.rectangle;
import static java.lang.Math.PI;

import java.util.List;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.threed.rotation.QuaternionRotation;

/** The awkward meetings of sections that drives contain, each with its volume in closed form, and one whole drive. */
public final class SampleSolids {
    /** Turns a stack along Z into one along X. */
    public static final AffineTransformMatrix3D Z_TO_X = turn(Vector3D.Unit.PLUS_Y, 90);

    /** Turns a stack along Z into one along Y; its own y then runs along −Z. */
    public static final AffineTransformMatrix3D Z_TO_Y = turn(Vector3D.Unit.PLUS_X, -90);

    private SampleSolids() {}

    /** A solid, and the volume and number of faces that it must have. */
    public record Sample(String name, Solid solid, double volume, int faces) {
        @Override
        public String toString() {
            return name;
        }
    }

    public static AffineTransformMatrix3D turn(Vector3D axis, double degrees) {
        return AffineTransformMatrix3D.createRotation(
                Vector3D.ZERO, QuaternionRotation.fromAxisAngle(axis, Math.toRadians(degrees)));
    }

    public static List<Sample> stacks() {
        Profile square = rectangle(100, 100);
        Profile hole = circle(10).at(40, 0);
        double segment = 100 * Math.acos(0.6) - 6 * 8;
        return List.of(
                stack("cylinder", 3, 250 * PI, circle(10)),
                stack("equal sections", 6, 300_000, square, square, square),
                stack("circle inscribed in a square", 11, 100_000 + 25_000 * PI, square, circle(100)),
                stack("circle crossing a square", 15, 100_000 + 36_000 * PI, square, circle(120)),
                stack("circle through the corners", 11, 48_000 + 25_000 * PI, rectangle(60, 80), circle(100)),
                stack("circle barely crossing", 15, 100_000 + 2.5 * PI * 100.01 * 100.01, square, circle(100.01)),
                stack(
                        "circle inside and tangent",
                        5,
                        (2500 + 2401) * 10 * PI,
                        circle(100),
                        circle(98).at(0.6, 0.8)),
                stack(
                        "thin wall",
                        4,
                        (2500 - 25) * 10 * PI,
                        circle(100).minus(circle(10).at(44.99, 0).rotated(7))),
                stack("hole tangent to the housing", 9, 100_000 + 12_000 * PI, square.minus(hole), circle(70)),
                stack("hole half covered", 10, 100_000 + 15_750 * PI, square.minus(hole), circle(80)),
                stack("blind hole", 8, 200_000 - 250 * PI, square.minus(hole), square),
                stack("cavity", 9, 300_000 - 250 * PI, square, square.minus(hole), square),
                stack("two pins", 6, 500 * PI, hole.union(hole.mirroredX())),
                stack("flat at the end", 5, 2000 * PI - 10 * segment, circle(20), flattened(0)),
                stack("flat in the middle", 6, 3000 * PI - 10 * segment, circle(20), flattened(0), circle(20)),
                stack(
                        "flats all around",
                        15,
                        9000 * PI - 40 * segment,
                        circle(20),
                        flattened(0),
                        circle(20),
                        flattened(90),
                        circle(20),
                        flattened(180),
                        circle(20),
                        flattened(270),
                        circle(20)),
                stack("slot", 6, 10 * (200 + 25 * PI), Profile.slot(30, 10)));
    }

    public static List<Sample> joins() {
        Solid housing = Stack.from(0).to(-60, rectangle(40, 40)).build();
        Solid wide = Stack.from(20).to(50, rectangle(80, 80).at(30, 0)).build().transformed(Z_TO_X);
        Solid tangent = Stack.from(20).to(50, circle(40).at(30, 0)).build().transformed(Z_TO_X);
        Solid flush = Stack.from(20).to(50, rectangle(60, 40).at(30, 0)).build().transformed(Z_TO_X);
        Solid ribbed = Stack.from(0)
                .to(-20, rectangle(40, 40))
                .to(-40, rectangle(30, 40))
                .to(-60, rectangle(40, 40))
                .build();
        Solid bridge =
                Stack.from(20).to(30, rectangle(50, 10).at(30, 0)).build().transformed(Z_TO_X);
        Solid rod = Stack.from(0).to(10, circle(10)).build();
        Solid turnedOver = rod.transformed(turn(Vector3D.of(1, 2, 0), 180));
        return List.of(
                new Sample("motor larger than its housing", housing.join(wide), 96_000 + 192_000, 11),
                new Sample("round motor as wide as its housing", housing.join(tangent), 96_000 + 12_000 * PI, 9),
                new Sample("flush motor", housing.join(flush), 96_000 + 72_000, 6),
                new Sample("bridge over two faces", ribbed.join(bridge), 88_000 + 5_000, 20),
                new Sample("rods end to end", rod.join(turnedOver), 500 * PI, 3));
    }

    /** Fifteen layers and thirty holes, from z = −203.5 to 56, x = ±72.5 and y = −72.5 to 91. */
    public static Part drive() {
        Profile bolts = ring(12, 6.6, 135);
        Profile threads = ring(12, 6, 63);
        Profile bore = circle(22);
        Solid gearUnit = Stack.from(12)
                .to(6, circle(109).minus(threads).minus(circle(30)))
                .to(2, circle(110).minus(threads).minus(circle(30)))
                .to(0, circle(110))
                .to(-8, circle(145).minus(bolts))
                .to(-40, circle(110))
                .to(-70, rectangle(98, 98).intersect(circle(120)))
                .build();
        Profile notch = rectangle(-3, 7.5, 3, 12);
        Solid shaft = Stack.from(2)
                .to(24, bore)
                .to(37, bore.minus(notch))
                .to(52, bore.minus(notch).minus(circle(8)))
                .to(56, bore.minus(circle(8)))
                .build();
        Solid key = Stack.from(7.5)
                .to(13.5, Profile.slot(28, 6).rotated(90).at(0, -38))
                .build()
                .transformed(Z_TO_Y);
        Profile section = Profile.chamferedSquare(98, 10);
        Solid body = Stack.from(-70)
                .to(-80, rectangle(98, 98))
                .to(-170, section)
                .to(-172, Profile.roundedRectangle(94, 94, 20))
                .to(-200, section)
                .to(-203.5, section.minus(ring(6, 4, 80)))
                .build();
        Solid connector = Stack.from(49)
                .to(60, rectangle(40, 40).at(0, 140))
                .to(91, circle(40).at(0, 140))
                .build()
                .transformed(Z_TO_Y);
        Solid motor = body.join(connector)
                .join(Stack.from(-160).to(-165, circle(8).at(12, 54.5)).build());
        return new Part(
                "D1",
                "A drive",
                List.of(
                        new Body("D1 gear unit", Colour.of(0x33363B), gearUnit),
                        new Body("D1 shaft", Colour.of(0xC8CCD2), shaft),
                        new Body("D1 key", Colour.of(0xB08D57), key),
                        new Body("D1 motor", Colour.of(0x204080), motor)),
                () -> List.of(gearUnit.join(shaft).join(motor), key));
    }

    private static Profile ring(int count, double diameter, double boltCircle) {
        Profile ring = Profile.empty();
        for (int i = 0; i < count; i++) {
            ring = ring.union(circle(diameter).at(boltCircle / 2, 0).rotated(360.0 * i / count));
        }
        return ring;
    }

    private static Profile flattened(double degrees) {
        return circle(20).minus(rectangle(6, -20, 20, 20)).rotated(degrees);
    }

    /** Layers that are each 10 thick. */
    private static Sample stack(String name, int faces, double volume, Profile... layers) {
        Stack stack = Stack.from(0);
        for (Profile layer : layers) {
            stack.to(stack.level() + 10, layer);
        }
        return new Sample(name, stack.build(), volume, faces);
    }
}
