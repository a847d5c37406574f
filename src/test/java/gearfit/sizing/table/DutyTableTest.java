package gearfit.sizing.table;

import static gearfit.sizing.Sizings.BUILT_IN;
import static gearfit.sizing.Sizings.GANTRY;
import static gearfit.sizing.Sizings.P422;
import static gearfit.sizing.Sizings.actual;
import static gearfit.sizing.Sizings.finding;
import static gearfit.sizing.Sizings.refusal;
import static gearfit.sizing.Sizings.status;
import static gearfit.sizing.Sizings.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import gearfit.sizing.Check;
import gearfit.sizing.Sizer;
import gearfit.sizing.Sizing;
import gearfit.sizing.cycle.Cycle;
import gearfit.sizing.cycle.Segment;
import gearfit.sizing.duty.Duties;
import gearfit.sizing.duty.Duty;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DutyTableTest {
    private static final Path SCOPE = Path.of("examples/duties/scope-export.csv");
    private static final String GANTRY_SETTINGS =
            "hours_per_day=16 ambient_C=30 x2_mm=25 y2_mm=20 emergency_torque_Nm=160 load_inertia_kgm2=0.6";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"\t", ";", " ", ":", ","})
    void aScopeExportWithAnySeparator(String separator) throws IOException {
        String text = Files.readString(SCOPE);
        Cycle cycle = read((separator.equals(",") ? text.replace(',', '.') : text).replace("\t", separator), "")
                .cycle();
        assertThat(cycle.whole().meanSpeed()).isCloseTo(102, within(1e-9));
        assertThat(cycle.peakTorque()).isEqualTo(67.2);
        assertThat(cycle.allSpeeds().worst(0, 1).acceleration()).isCloseTo(720, within(1e-6));
    }

    @Test
    void aScopeExportWithChannelsBehindOneTimeColumn() throws IOException {
        Duty duty = read("""
                Name;Scope Project
                Name;SetVelo;ActVelo;ActTorque
                SampleTime[ms];0.5;0.5;0.5
                Offset;100;100;100
                ScaleFactor;2;2;2
                Unit;°/s;°/s;(None)
                0;0;600;1,5
                0,5;0;600;1,5
                1;0;600;2,5
                EOF
                """, "");
        assertThat(duty.cycle().peakSpeed()).isCloseTo(100, within(1e-9));
        assertThat(duty.cycle().peakTorque()).isEqualTo(2.5);
        assertThat(duty.cycle().seconds()).isCloseTo(0.001, within(1e-12));
        assertThat(duty.defaults()).anyMatch(each -> each.key().equals("table.torque_unit"));
        assertThat(text(duty.notes())).contains("not read: 'SetVelo'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # each is 60 rpm and 20 Nm for 2 s
            time,speed,torque/0,60,20/1,60,20/2,60,20                      |
            t [ms];n [rev~s];M [kNm]/0;1;0,02/1000;1;0,02/2000;1;0,02      |
            Zeit;Drehzahl;Moment/s;1~min;Nm/0;60;20/1;60;20/2;60;20        |
            t (s),T (Nm),w (deg~s)/0,20,360/1,20,360/2,20,360              |
            a,b,c/0,360,2000/1,360,2000/2,360,2000  | time_column=a speed_column=B torque_column=3 speed_unit=deg/s torque_unit=Ncm
            speed [mm~s],torque [%]/600,50/600,50/600,50                   | sample_time_s=1 speed_scale=0.1 torque_scale=0.4
            60;20/60;20/60;20                                              | sample_time_s=1 speed_column=1 torque_column=2
            Samples;3;1/time;speed;torque;a;b;c/0;60;20;x;x;x/1;60;20;x;x;x/2;60;20;x;x;x |
            time,speed,torque/0,60,20/1,60,/2,60,20                        |
            time,speed,torque/1700000000,60,20/1700000001,60,20/1700000002,60,20 | kind=trace
            time,speed/0,60/1,60/2,60                                      | load_torque_Nm=20 load_inertia_kgm2=1
            time_s,speed_rpm,torque_Nm/0.5,60,20/1.5,60,20                 |
            Name;Dauer [ms];Drehzahl;Enddrehzahl;Drehmoment/a;500;60;60;20/b;1500;60;;20 |
            """)
    void waysToWriteTheSameCycle(String table, String settings) throws IOException {
        Cycle cycle = read(table.replace('/', '\n').replace('~', '/'), settings).cycle();
        assertThat(cycle.seconds()).isCloseTo(2, within(1e-9));
        assertThat(cycle.whole().meanSpeed()).isCloseTo(60, within(1e-9));
        assertThat(cycle.whole().rmsTorque()).isCloseTo(20, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time,speed,torque/0,1,1/2,1,1/1,1,1/3,1,1         |  | line 4: the time runs backwards
            time,speed,torque/0,1,1/1,1,1/1,1,1               |  | line 4: the time stands still
            time,speed,torque/9,1,1/8,1,1/7,1,1/6,1,1/5,1,1/4,1,1/3,1,1/2,1,1 |  | runs backwards
            time,speed,torque/0,1,1/1,NaN,1/2,1,1             |  | 'NaN' is not a number
            time,speed,torque/0,NaN,NaN/1,1,1/2,1,1/3,1,1     |  | line 2
            time,speed,torque/x,1,1/1,1,1/2,1,1/3,1,1/4,1,1   |  | 'x' is not a number
            time_s,speed,torque/1 s,1,1/2 s,1,1/3 s,1,1/4 s,1,1 |  | durations or time stamps
            time,speed,torque/0,1,1/1,1,1e300/2,1,1           |  | beyond any machine
            time,speed,torque/0,1,1/1,1,1,5/2,1,1             |  | 4 cells
            time,speed/0,1/1,1/2,1                            |  | no column holds the torque
            time,speed/0,1/1,1/2,1                            | load_torque_Nm=5 | Set load_inertia_kgm2
            speed,torque/1,1/1,1                              |  | --sample-time
            time,speed,torque/0,1,1/1,1,1/2,1,1               | sample_time_s=1 | has a time column
            time,speed,torque [%]/0,1,1/1,1,1/2,1,1           |  | --scale torque=N
            time,speed [rpm],torque/0,1,1/1,1,1/2,1,1         | speed_unit=rad/s | Remove one of the two
            time,speed x,speed y,torque/0,1,1,1/1,1,1,1       |  | could each be the speed
            time,speed,torque/0,1,1/1,1,1/2,1,1               | speed_column=v | no column is called 'v'
            time,speed,torque/0,0,0/1,0,0/2,0,0               |  | the whole cycle is a rest
            time,speed,torque/0,1,1/1,1,1/2,1,/3,1,/4,1,/5,1, |  | begin or end 4 s apart
            time,speed,torque/1,1,1/2,1,1/3,1,1/4,1,1         |  | durations or time stamps
            time,speed,torque/-1,1,1/2,1,1                    |  | line 2: the time must be above 0
            time,speed,torque/1,1,1/0,1,1                     |  | line 3: the time must be above 0
            time,speed,torque/1,1,/1,1,1                      |  | 'torque_Nm' is missing
            duration,speed,torque,radail/1,1,1,900            |  | Did you mean 'radial'
            duration,speed,torque/1,1,1                       | radial_N=5 | is for a trace
            time,speed,torque                                 |  | no rows of numbers
            """)
    void faultsAreNamed(String table, String settings, String message) {
        assertThat(String.join("\n", refusal(() -> read(table.replace('/', '\n'), settings))))
                .contains("t.csv", message);
    }

    @Test
    void segmentsInAWorkbook() throws IOException {
        Path file = folder.resolve("cycle.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "test", "1.0")) {
            Worksheet sheet = book.newWorksheet("Zyklus");
            sheet.value(0, 0, "Achse X");
            String[] headings = {"Zeit [s]", "Drehzahl [1/min]", "Enddrehzahl", "Moment [Nm]", "Radialkraft [kN]"};
            double[][] rows = {{0.5, 0, 95.5, 10, 1.5}, {0.5, 95.5, 0, 10, 0.5}};
            for (int column = 0; column < headings.length; column++) {
                sheet.value(2, column, headings[column]);
                sheet.value(3, column, rows[0][column]);
                sheet.value(4, column, rows[1][column]);
            }
        }
        Cycle cycle = Duties.read(file, Map.of("load_inertia_kgm2", "2")).cycle();
        assertThat(cycle.peakTorque()).isCloseTo(50, within(1e-9));
        assertThat(cycle.forces().peakRadial()).isEqualTo(1500);
    }

    @ParameterizedTest
    @CsvSource({"0.01, 0, 1e-6", "0.001, 0, 0.2", "0.00073, 0, 0.5", "0.001, 1, 1.5"})
    void aTraceAgreesWithTheSegmentsThatItWasSampledFrom(double step, double noise, double percent) throws IOException {
        Sizing expected = size(Duties.read(GANTRY));
        Duty trace = read(sampled(step, noise), GANTRY_SETTINGS);
        Sizing sizing = size(trace);
        for (Check check : expected.checks()) {
            assertThat(actual(sizing, check.kind()))
                    .as("%s", check.kind())
                    .isCloseTo(check.actual().orElseThrow(), withinPercentage(percent + 1.5 * noise));
            assertThat(status(sizing, check.kind())).isEqualTo(check.status());
        }
        assertThat(trace.loadChangesPerHour()).isCloseTo(2400, withinPercentage(0.1));
        assertThat(finding(sizing, "duty_cycle_percent")).isCloseTo(73.33, within(1.0));
    }

    @Test
    void noiseOnTheSpeedIsNoAcceleration() throws IOException {
        String noisy = sampled(0.001, 1);
        Duty smoothed = read(noisy, "");
        assertThat(smoothed.cycle().allSpeeds().worst(0, 1).acceleration()).isCloseTo(720, withinPercentage(6));
        assertThat(text(smoothed.notes())).containsPattern("smoothed over [\\d.]+ ms, against (0\\.9|1)");
        assertThat(read(noisy, "smoothing_s=0").cycle().allSpeeds().worst(0, 1).acceleration())
                .isGreaterThan(3000);
    }

    @Test
    void measuredTorqueIsNotAcceleratedTwice() {
        Duty measured = Duties.read(Path.of("examples/duties/measured.yaml"));
        assertThat(measured.cycle().peakTorque()).isEqualTo(67.2);
        assertThat(measured.ambient()).isEqualTo(30);
        assertThat(text(measured.notes())).contains("is not added");
        Duty added = Duties.read(Path.of("examples/duties/measured.yaml"), Map.of("torque_is", "load-only"));
        assertThat(added.cycle().peakTorque()).isCloseTo(67.2 + 0.6 * 720 / 9.55, within(1e-6));
    }

    private static Sizing size(Duty duty) {
        return Sizer.of(BUILT_IN, duty).check(BUILT_IN.drive(P422));
    }

    /** The gantry's cycle, with white noise of so many rpm on its speed. */
    private static String sampled(double step, double noise) {
        Random random = new Random(11);
        StringBuilder table = new StringBuilder("time_s,speed_rpm,torque_Nm,radial_N,axial_N\n");
        double start = 0;
        int sample = 0;
        for (Segment each : Duties.read(GANTRY).cycle().segments()) {
            for (; sample * step < start + each.seconds() - 1e-9; sample++) {
                double speed = each.startSpeed()
                        + each.acceleration() * (sample * step - start)
                        + noise * random.nextGaussian();
                table.append(sample * step + "," + speed + "," + each.torque() + "," + each.radial() + ","
                        + each.axial() + "\n");
            }
            start += each.seconds();
        }
        return table + (sample * step + ",0,0,0,0\n");
    }

    private Duty read(String table, String settings) throws IOException {
        Map<String, String> keys = new LinkedHashMap<>();
        for (String pair : settings == null || settings.isEmpty() ? new String[0] : settings.split(" ", -1)) {
            keys.put(pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1));
        }
        return Duties.read(Files.writeString(folder.resolve("t.csv"), table), keys);
    }
}
