package gearfit.sizing;

import static gearfit.sizing.CheckKind.EQUIVALENT_TILTING_MOMENT;
import static gearfit.sizing.CheckKind.MOTOR_PEAK_TORQUE;
import static gearfit.sizing.CheckKind.MOTOR_RMS_TORQUE;
import static gearfit.sizing.CheckKind.TILTING_MOMENT;
import static gearfit.sizing.Sizings.BUILT_IN;
import static gearfit.sizing.Sizings.P422;
import static gearfit.sizing.Sizings.actual;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gearfit.catalogue.DriveOptions;
import gearfit.catalogue.Rating;
import gearfit.input.Inputs;
import gearfit.input.Node;
import gearfit.sizing.cycle.Segment;
import gearfit.sizing.duty.Duties;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Laws that hold for any cycle, on seeded ones that last from seconds to hours. */
class SizingPropertiesTest {
    private static final List<Rating> ROWS = BUILT_IN.ratings();

    static IntStream seeds() {
        return IntStream.range(0, 60);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void splittingRepeatingAndShiftingChangeNothing(int seed) {
        Random random = new Random(seed * 7919L);
        List<Segment> cycle = cycle(random);
        List<Segment> split = new ArrayList<>();
        for (Segment each : cycle) {
            double share = (1 + random.nextInt(7)) / 8.0;
            double middle = each.startSpeed() + share * (each.endSpeed() - each.startSpeed());
            split.add(part(each, share, each.startSpeed(), middle));
            split.add(part(each, 1 - share, middle, each.endSpeed()));
        }
        List<Segment> repeated = Collections.nCopies(2 + random.nextInt(40), cycle).stream()
                .flatMap(List::stream)
                .toList();
        List<Segment> shifted = new ArrayList<>(cycle);
        Collections.rotate(shifted, 1 + random.nextInt(cycle.size()));
        Sizer original = sizer(cycle, 1, 1);
        for (List<Segment> same : List.of(split, repeated, shifted)) {
            Sizer other = sizer(same, 1, 1);
            assertThat(other.duty().mode()).isEqualTo(original.duty().mode());
            assertThat(other.duty().loadChangesPerHour())
                    .isCloseTo(original.duty().loadChangesPerHour(), within(1e-4));
            for (int row = seed % 31; row < ROWS.size(); row += 31) {
                assertSame(check(other, row), check(original, row));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void moreTorqueOrForceNeverHelps(int seed) {
        Random random = new Random(seed * 104729L);
        List<Segment> cycle = cycle(random);
        Sizer light = sizer(cycle, 1, 1);
        for (Sizer heavy :
                List.of(sizer(cycle, 1 + random.nextDouble(), 1), sizer(cycle, 1, 1 + random.nextDouble()))) {
            for (int row = seed % 13; row < ROWS.size(); row += 13) {
                assertThat(check(heavy, row).verdict())
                        .isGreaterThanOrEqualTo(check(light, row).verdict());
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void condensedFiguresAgreeWithTheSumOverSegments(int seed) {
        List<Segment> cycle = cycle(new Random(seed * 15485863L));
        Sizing sizing = sizer(cycle, 1, 1).check(BUILT_IN.drive(P422));
        double peak = 0;
        double squares = 0;
        double tilt = 0;
        double cubes = 0;
        double turns = 0;
        double time = 0;
        for (Segment each : cycle) {
            double rate = (each.endSpeed() - each.startSpeed()) / (9.55 * each.seconds());
            double motor = (each.torque() + 0.25 * rate) / (16 * 0.95) + 1.8e-4 * 16 * rate;
            double moment = (2 * each.axial() * 20 + each.radial() * (25 + 22)) / 1000;
            peak = Math.max(peak, Math.abs(motor));
            squares += motor * motor * each.seconds();
            tilt = Math.max(tilt, moment);
            cubes += each.meanSpeed() * each.seconds() * Math.pow(moment, 3);
            turns += each.meanSpeed() * each.seconds();
            time += each.seconds();
        }
        assertThat(actual(sizing, MOTOR_PEAK_TORQUE)).isCloseTo(peak, within(1e-9));
        assertThat(actual(sizing, MOTOR_RMS_TORQUE)).isCloseTo(Math.sqrt(squares / time), within(1e-9));
        assertThat(actual(sizing, TILTING_MOMENT)).isCloseTo(tilt, within(1e-9));
        assertThat(actual(sizing, EQUIVALENT_TILTING_MOMENT)).isCloseTo(Math.cbrt(cubes / turns), within(1e-9));
    }

    private static void assertSame(Sizing one, Sizing other) {
        for (Check check : one.checks()) {
            Check twin = other.check(check.kind()).orElseThrow();
            assertThat(check.status()).as("%s", check).isEqualTo(twin.status());
            assertThat(check.actual().orElse(0)).isCloseTo(twin.actual().orElse(0), within(1e-5));
            assertThat(check.limit().orElse(0)).isCloseTo(twin.limit().orElse(0), within(1e-5));
        }
    }

    private static Sizing check(Sizer sizer, int row) {
        return sizer.check(ROWS.get(row).drive(DriveOptions.standard()), ROWS.get(row));
    }

    private static Segment part(Segment whole, double share, double from, double to) {
        return Segment.ramp(whole.seconds() * share, from, to, whole.torque(), whole.radial(), whole.axial());
    }

    /** Without jumps, with some rests. */
    private static List<Segment> cycle(Random random) {
        double unit = new double[] {0.125, 8, 64}[random.nextInt(3)];
        List<Segment> cycle = new ArrayList<>();
        double speed = 0;
        for (int left = 2 + random.nextInt(8); left >= 0; left--) {
            boolean stops = left == 0 || (!cycle.isEmpty() && random.nextInt(3) == 0);
            double next = stops ? 0 : (1 + random.nextInt(200)) * (random.nextBoolean() ? 1 : -1);
            cycle.add(Segment.ramp(
                    unit * (1 + random.nextInt(8)),
                    speed,
                    next,
                    random.nextInt(161) - 80,
                    random.nextInt(3000),
                    random.nextInt(900)));
            if (stops) {
                cycle.add(Segment.ramp(unit * (1 + random.nextInt(30)), 0, 0, 0, 0, 0));
            }
            speed = next;
        }
        return cycle;
    }

    private static Sizer sizer(List<Segment> cycle, double torque, double force) {
        List<Map<String, Object>> segments = cycle.stream()
                .map(each -> Inputs.object(
                        "time_s",
                        each.seconds(),
                        "speed_rpm",
                        each.startSpeed(),
                        "end_speed_rpm",
                        each.endSpeed(),
                        "torque_Nm",
                        each.torque() * torque,
                        "radial_N",
                        each.radial() * force,
                        "axial_N",
                        each.axial() * force))
                .toList();
        Object tree = Inputs.object("segments", segments, "load_inertia_kgm2", 0.25 * torque, "x2_mm", 25, "y2_mm", 20);
        return Sizer.of(BUILT_IN, Duties.read(Node.of(tree, "seeded"), Path.of("")));
    }
}
