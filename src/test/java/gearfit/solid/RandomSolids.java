package gearfit.solid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Seeded shapes on a coarse grid, on which tangents, shared corners and coincident edges are common. */
public final class RandomSolids {
    private final Random random;

    /** A solid, and the sum of area times thickness over its layers. */
    public record Specimen(int seed, Solid solid, double volume) {}

    public RandomSolids(int seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
    }

    /** The solids of the seeds below the limit, but for those that the kernel refuses as touching themselves. */
    public static List<Specimen> specimens(int seeds) {
        List<Specimen> specimens = new ArrayList<>();
        for (int seed = 0; seed < seeds; seed++) {
            specimen(seed).ifPresent(specimens::add);
        }
        return specimens;
    }

    public static Optional<Specimen> specimen(int seed) {
        try {
            return Optional.of(new RandomSolids(seed).build(seed));
        } catch (IllegalArgumentException e) {
            if (e.getMessage().contains("touches itself") || e.getMessage().contains("more than two faces")) {
                return Optional.empty();
            }
            throw new AssertionError("seed " + seed, e);
        }
    }

    private Specimen build(int seed) {
        Stack stack = Stack.from(0);
        int direction = random.nextBoolean() ? 1 : -1;
        double volume = 0;
        Profile layer = profile();
        for (int layers = 2 + random.nextInt(4); layers > 0; layers--) {
            double thickness = 1 + random.nextInt(20);
            stack.to(stack.level() + direction * thickness, layer);
            volume += layer.area() * thickness;
            layer = random.nextInt(3) == 0 ? profile() : changed(layer);
        }
        return new Specimen(seed, stack.build().transformed(placement()), volume);
    }

    private AffineTransformMatrix3D placement() {
        Vector3D axis = Vector3D.of(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
        return switch (random.nextInt(4)) {
            case 0 -> AffineTransformMatrix3D.identity();
            case 1 -> SampleSolids.Z_TO_X.translate(120, -35.5, 400);
            case 2 -> SampleSolids.Z_TO_Y.scale(-1, 1, 1);
            default -> SampleSolids.turn(axis, random.nextDouble(360)).translate(axis.multiply(100));
        };
    }

    public Profile profile() {
        Profile profile = shape(40 + 10 * random.nextInt(7));
        for (int changes = random.nextInt(4); changes > 0; changes--) {
            profile = changed(profile);
        }
        return profile;
    }

    private Profile changed(Profile profile) {
        Profile small = shape(10 + 10 * random.nextInt(4)).at(10 * random.nextInt(-3, 4), 5 * random.nextInt(-6, 7));
        Profile changed = switch (random.nextInt(5)) {
            case 0, 1 -> profile.union(small);
            case 2, 3 -> profile.minus(small);
            default -> profile.intersect(shape(50 + 10 * random.nextInt(6)));
        };
        return changed.isEmpty() ? profile : changed;
    }

    private Profile shape(double size) {
        Profile shape = switch (random.nextInt(8)) {
            case 0, 1, 2 -> Profile.circle(size);
            case 3, 4 -> Profile.rectangle(size, size + 10 * random.nextInt(2));
            case 5 -> Profile.chamferedSquare(size, 5);
            case 6 -> Profile.roundedRectangle(size, size, 5);
            default -> Profile.slot(size + 20, size);
        };
        return shape.rotated(List.of(0, 0, 0, 90, 45, 30).get(random.nextInt(6)));
    }
}
