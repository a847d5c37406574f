package gearfit.sizing;

import static gearfit.sizing.CheckKind.ACCELERATION_TORQUE;
import static gearfit.sizing.CheckKind.MOTOR_PEAK_TORQUE;
import static gearfit.sizing.Sizings.BUILT_IN;
import static gearfit.sizing.Sizings.actual;
import static gearfit.sizing.Sizings.reason;
import static gearfit.sizing.Sizings.refusal;
import static gearfit.sizing.Sizings.size;
import static gearfit.sizing.Sizings.status;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gearfit.sizing.duty.Duties;
import gearfit.sizing.duty.Duty;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No load gets lost on its way from the file to the checks. */
class HiddenLoadsTest {
    /** M2acc is 120 Nm. */
    private static final String DRIVE = "P422_0160 LM402U";

    private static final String SPEED_ONLY = "load_inertia_kgm2=0.25 load_torque_Nm=5";

    @TempDir
    Path folder;

    @Test
    void theGearUnitCarriesWhatTheBrakeHolds() {
        Sizing sizing = size(
                DRIVE,
                "mechanism: {type: hoist, mass_kg: 100, drum_diameter_mm: 100, holding: brake}, moves: ["
                        + "{distance_mm: 300, time_s: 1.5}, {dwell_s: 5, payload_kg: 300}, {distance_mm: -300, time_s: 1.5}]");
        assertThat(actual(sizing, ACCELERATION_TORQUE)).isCloseTo(400 * 9.81 * 0.05, within(0.1));
        assertThat(status(sizing, ACCELERATION_TORQUE)).isEqualTo(Status.FAIL);
        assertThat(actual(sizing, MOTOR_PEAK_TORQUE)).isLessThan(5);
        assertThat(Sizings.finding(sizing, "duty_cycle_percent")).isCloseTo(37.5, within(0.1));
    }

    @ParameterizedTest
    @CsvSource({
        "0.004, 0.03, 3, 1.3",
        "0.004, 0.05, 3, 1.3",
        "0.004, 0.012, 5, 1.3",
        "0.001, 0.02, 3, 1.35",
        "0.001, 0.001, 0, 1.01",
        "0.05, 0.05, 0, 1.01",
        "0.05, 0.05, 0.5, 1.05",
        "0.05, 0.1, 0, 1.01",
        "0.001, 0.15, 1, 1.07"
    })
    void aRampKeepsItsSlopeAndNoiseAddsLittle(double step, double ramp, double noise, double most) throws IOException {
        for (int seed = 0; seed < 5; seed++) {
            Duty duty = read(trace(step, ramp, noise, seed), SPEED_ONLY);
            assertThat(duty.cycle().peakTorque() / (5 + 0.25 * 160 / ramp / 9.55))
                    .isBetween(0.99, most);
        }
    }

    @Test
    void aLongNoisyTraceShowsNoPeakOfItsOwn() throws IOException {
        Duty duty = read(trace(0.00002, 0.15, 1, 0), SPEED_ONLY);
        assertThat(duty.cycle().peakTorque() / (5 + 0.25 * 160 / 0.15 / 9.55)).isBetween(0.99, 1.07);
    }

    @Test
    void theCornersOfACoarseTraceAreNoNoise() throws IOException {
        int[] speeds = {0, 0, 180, 180, 180, 0, 0, 0, 90, 90, 0, 0};
        StringBuilder table = new StringBuilder("time_ms,speed_rpm");
        for (int index = 0; index <= 10 * speeds.length; index++) {
            table.append("/" + 50 * index + "," + speeds[index % speeds.length]);
        }
        Duty duty = read(table.toString(), "load_inertia_kgm2=0.4 load_torque_Nm=5");
        assertThat(duty.cycle().peakTorque()).isCloseTo(5 + 0.4 * 3600 / 9.55, within(1e-6));
    }

    @Test
    void aStatedSmoothingThatHidesAPeakIsNoPass() throws IOException {
        Duty duty = read(trace(0.004, 0.03, 0, 0), SPEED_ONLY + " smoothing_s=0.15");
        Sizing sizing = Sizer.of(BUILT_IN, duty).check(BUILT_IN.drive(DRIVE));
        assertThat(status(sizing, ACCELERATION_TORQUE)).isEqualTo(Status.UNVERIFIED);
        assertThat(status(sizing, MOTOR_PEAK_TORQUE)).isEqualTo(Status.UNVERIFIED);
        assertThat(reason(sizing, ACCELERATION_TORQUE)).contains("smoothing_s", "takes 14");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            duration,speed,torque,thrust_N/5,100,20,9000           | 'thrust_N' looks like a load
            duration,speed,torque,belt force/5,100,20,9000         | ignore_columns=4
            duration,speed,torque,J [kgm2]/5,100,20,3              | 'J [kgm2]' looks like a load
            duration,speed,torque,n_to [rpm]/5,100,20,900          | --column CHANNEL=4
            duration,speed,torque,ambient_C/5,100,20,45            | --set ambient_C=VALUE
            duration,speed,torque,emergency_radial_N/5,100,20,45   | --set emergency_radial_N=VALUE
            ambient_C,50//duration,speed,torque/5,100,20           | line 1: 'ambient_C' above the header
            load_inertia_kgm2 = 5/duration,speed,torque/5,100,20   | --set load_inertia_kgm2=VALUE
            time,speed,torque,F [kN]/0,1,1,9/1,1,1,9/2,1,1,9       | radial or axial
            duration,speed,torque [MNM]/5,100,20                   | is in 'MNM'
            """)
    void whatWouldBeLostIsRefused(String table, String message) {
        assertThat(String.join("\n", refusal(() -> read(table, "")))).contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            step,mode,duration,speed,torque,comment/1,run,5,100,20,2 parts | ''                   | 0
            duration,speed,torque,Querkraft [N]/5,100,20,900               | ''                   | 900
            duration,speed,torque [MNm]/5,100,0.00002                      | ''                   | 0
            duration,speed,torque [mNm]/5,100,20000                        | ''                   | 0
            duration,speed,torque,a_N,b_N/5,100,20,9,9                     | ignore_columns=a_N,5 | 0
            ambient_C,30/duration,speed,torque/5,100,20                    | ambient_C=30         | 0
            time,speed,torque,F [kN]/0,1,20,9/1,1,20,9/2,1,20,9            | radial_column=F      | 9000
            time,speed,torque,F [kN]/0,1,20,9/1,1,20,9/2,1,20,9            | ignore_columns=F     | 0
            """)
    void whatIsClearIsRead(String table, String settings, double radial) throws IOException {
        Duty duty = read(table, settings);
        assertThat(duty.cycle().peakTorque()).isCloseTo(20, within(1e-9));
        assertThat(duty.cycle().forces().peakRadial()).isEqualTo(radial);
    }

    /** Four moves at 160 rpm, one in each 0.6 s. */
    private static String trace(double step, double ramp, double noise, int seed) {
        Random random = new Random(seed);
        StringBuilder table = new StringBuilder("time_s,speed_rpm");
        for (int index = 0; index * step <= 2.4; index++) {
            double time = index * step % 0.6;
            double share = Math.max(0, Math.min(1, Math.min(time - 0.1, 0.4 + ramp - time) / ramp));
            table.append("/" + index * step + "," + (160 * share + noise * random.nextGaussian()));
        }
        return table.toString();
    }

    private Duty read(String table, String settings) throws IOException {
        Map<String, String> keys = new HashMap<>();
        for (String pair : settings.isEmpty() ? new String[0] : settings.split(" ", -1)) {
            keys.put(pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1));
        }
        return Duties.read(Files.writeString(folder.resolve("t.csv"), table.replace('/', '\n')), keys);
    }
}
