package gearfit.sizing.table;

import static gearfit.sizing.Sizings.BUILT_IN;
import static gearfit.sizing.Sizings.refusal;
import static gearfit.sizing.Sizings.topics;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gearfit.sizing.Sizer;
import gearfit.sizing.Sizing;
import gearfit.sizing.Sizings;
import gearfit.sizing.Status;
import gearfit.sizing.duty.Duties;
import gearfit.sizing.duty.Duty;
import gearfit.verdict.Topic;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No column, unit or time base is taken on a guess that could be too mild. */
class TraceGuessesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time,speed,torque                                   | t n M       | ''
            time,speed,Torque setpoint,Torque actual            | t n M*0.2 M | ''
            time,speed,torque_cmd,torque                        | t n M*0.2 M | ''
            Zeit;n_soll;n_ist;M_soll;M_ist                      | t n*0.5 n M*0.2 M | ''
            Zeit;Drehzahlistwert;Momentengrenze;Momentenistwert | t n 500 M   | ''
            time,speed,TorqueOffset,ActTorque,TorqueLimit       | t n 2 M 400 | ''
            time,speed,Torque filtered,Torque                   | t n M*0.5 M | ''
            time,Motor speed,Output speed,Motor torque,Load torque | t n*16 n M*0.07 M | ''
            time,speed,torque,Friction torque                   | t n M 3     | ''
            time,speed,torque,Max torque [%] | t n M M*3 | ''
            Zeit;Drehzahl;Planetengetriebemotor Moment | t n M | ''
            time,speed,torque,Max torque | t n M 400 | ''
            time,speed,torque,Torque setpoint | t n M M*1.2 | ''
            time,Motor1.OutputSpeed,Motor1.OutputTorque         | t n M       | ''
            time,speed,Current torque [Nm]                      | t n M       | ''
            time,angle,speed,torque                             | t p*360 n M | ''
            time,SpeedRpm,TorqueNm,effort                       | t n M 0     | ''
            time,velocity,effort                                | t n*0.104719755 M | speed_unit=rad/s torque_column=effort
            time,Motor speed,torque                             | t n*4 M*0.25 | speed_scale=0.25 torque_scale=4
            time,speed,torque                                   | t*1000 n M  | time_unit=ms
            time,speed,torque,Fan speed                         | t n M 900   | speed_column=speed
            Sample time;50 ms~time [ms];speed;torque            | t*1000 n M  | ''
            Sampling rate [Hz];20~time;speed;torque             | t n M       | ''
            time,speed,Feed torque,Fan speed                    | t n M 900   | ''
            time,Geared motor output speed,torque               | t n M       | ''
            time,speed,torque,comment                            | t n M       | ''
            time Lag error speed torque                         | t 0.1 n M   | time_column=1 speed_column=3 torque_column=4
            """)
    void theActualValuesAtTheOutputAreRead(String header, String columns, String settings) {
        Duty duty = Traces.read(folder, Traces.table(header, columns), settings);

        assertThat(duty.cycle().peakSpeed()).isCloseTo(120, within(1e-3));
        assertThat(duty.cycle().peakTorque()).isCloseTo(100, within(1e-9));
        assertThat(duty.cycle().seconds()).isCloseTo(1, within(1e-9));
        assertThat(check(duty).verdict()).isEqualTo(Status.PASS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time Lag error speed torque on         | t 0.1 n M 1 | '' | 6 names over 5 columns
            time,Lag, filtered,speed,torque,on     | t 0.1 n M 1 | '' | 6 names over 5 columns
            Name ActVelo Name Lag error Name Trq~Unit rpm Unit mm Unit Nm | t*1000 n t*1000 1 t*1000 M | speed_column=2 | 7 names over 6
            time,speed,TorqueLimit                 | t n 20      | '' | looks like a limit
            time,MaxSpeed,torque                   | t 50 M      | '' | looks like a limit
            time,speed,torque,M_ist [Nm]           | t n M*0.2 M | '' | the second has the larger values
            time,speed,torque,Torque 2 [kNm]       | t n M*0.2 M*0.001 | '' | the second has the larger values
            time,SetVelo [rpm],Fan [rpm],torque    | t n 10 M    | '' | could each be the speed
            time,speed,TorqueCurrent               | t n M*0.05  | '' | a current is no torque
            Zeit;Drehzahl;Momentenstrom            | t n M*0.05  | '' | a current is no torque
            time,speed,Iq                          | t n M*0.05  | torque_column=Iq | a current is no torque
            time,speed,torque_pct                  | t n M*0.5   | '' | 'pct' suggests another than Nm
            time,speed,TorqueLbFt                  | t n M*0.74  | '' | suggests another than Nm
            Zeit;Drehzahl;Motormoment [Nm]         | t n M*0.2   | '' | is the motor's
            time,speed,M1 [Nm]                     | t n M*0.2   | '' | is the motor's
            time,speed,Motor.Torque                | t n M*0.2   | torque_column=3 torque_unit=Nm | is the motor's
            time,Motor speed,torque                | t n*5 M*0.2 | speed_scale=0.2 | may be the motor's
            time,angular velocity,torque           | t n*0.1 M   | '' | suggests another than rpm
            time,velocity,effort                   | t n*0.1 M   | torque_column=effort | 'effort' suggests
            time,load.w,load.tau                   | t n*0.1 M   | speed_column=2 torque_column=3 | suggests another than rpm
            time,position [rad],velocity,torque    | t 0 n*0.1 M | '' | 'position [rad]' suggests
            All in SI units~time,speed,torque      | t n*0.1 M   | '' | suggests another than rpm
            time,position,velocity,torque          | t p*6.283 n*0.1047 M | '' | the pace of 'position'
            time,ActPos,ActVelo,ActTorque          | t p*20 n*0.3333 M | '' | it is not in rpm
            time,position [deg],velocity,torque    | t p*360 n*0.1047 M | '' | it is not in rpm
            Zeit;Abtriebsdrehzahl;Antriebsmoment   | t n M*0.2   | '' | is the motor's
            Torques measured at the motor~time,speed,torque | t n M*0.2 | '' | may be the motor's
            time,speed,Friction torque             | t n 9       | '' | a share
            time speed Lag error torque marker | t n 0.1 M 1 | '' | 6 names over 5 columns
            time,speed,torque,Max torque [Nm] | t n M*0.3 M | '' | the second has the larger values
            time,speed,torque,Peak torque [Nm] | t n M 300 | '' | the second has the larger values
            time,speed,Servomotor torque [Nm] | t n M*0.2 | '' | is the motor's
            time,speed,MAXTORQUE | t n 20 | '' | looks like a limit
            time,speed,Torque/10 [Nm]              | t n M*0.1   | '' | has a factor in its name
            time,speed,torque,radial,axial,belt force | t n M 9 9 9000 | '' | 'belt force' looks like a load
            time,speed,torque,Ambient temperature  | t n M 65    | '' | --set ambient_C=VALUE
            Radialkraft;9000 N~time;speed;torque   | t n M       | '' | --set radial_N=VALUE
            Not-Aus-Moment;900 Nm~time;speed;torque | t n M      | '' | --set emergency_torque_Nm=VALUE
            torque_unit;kNm~time;speed;torque      | t n M       | '' | --set torque_unit=VALUE
            Name;ActVelo;ActTorque~SymbolComment;;in % of rated | t*1000 n M | '' | is in '%'
            Name;ActVelo;Trq~SymbolName;X.ActVelo;X.TorqueLimit | t*1000 n M | '' | looks like a limit
            time,speed,torque                      | t*1000 n M  | '' | the quickest ramp takes 200 s
            time [s],speed,torque                  | t*1000 n M  | '' | --scale time=N
            time [ms],speed,torque                 | t n M       | '' | the whole cycle takes 0.001 s
            TimeMs,speed,torque                    | t*10 n M    | '' | 'ms' suggests
            Sample Period:,50 ms~time,speed,torque | t*20 n M    | '' | states a sample time of 0.05 s
            Abtastzeit [ms];50~Drehzahl;Moment     | n M         | sample_time_s=0.5 | states a sample time of 0.05 s
            Name;ActVelo;ActTorque~SampleTime[ms];50;50 | t*1000000 n M | '' | states a sample time of 0.05 s
            """)
    void aGuessIsRefusedWithItsCause(String header, String columns, String settings, String message) {
        assertThat(String.join("\n", refusal(() -> Traces.read(folder, Traces.table(header, columns), settings))))
                .contains("t.csv", message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time,speed,torque,Torque limit | t n M 100 | ''                 | IMPLAUSIBLE_TORQUE
            time,speed,SetTorque     | t n M     | ''                    | INDIRECT_CHANNEL
            time,speed,torque,Max torque | t n M M | '' | IMPLAUSIBLE_TORQUE
            time,speed,torque,Servomotor torque | t n M*0.7 M | '' | IMPLAUSIBLE_TORQUE
            time,speed,torquecmd | t n M | '' | INDIRECT_CHANNEL
            time,speed,Torque setpoint,torque | t n M*3 M | '' | IMPLAUSIBLE_TORQUE
            time,speed,torque,Motor torque [Nm] | t n M*0.2 M | '' | IMPLAUSIBLE_TORQUE
            time,speed,Torque avg    | t n M     | ''                    | INDIRECT_CHANNEL
            time,speed,torque        | t n 0     | ''                    | IMPLAUSIBLE_TORQUE
            time,speed,torque        | t n M*0.1 | load_inertia_kgm2=1   | IMPLAUSIBLE_TORQUE
            time,speed,torque        | t n 50    | load_inertia_kgm2=0.5 | IMPLAUSIBLE_TORQUE
            time,speed,torque        | t M n*0.1 | ''                    | PARTIAL_CYCLE
            """)
    void whatATraceShowsOfItselfIsNoPass(String header, String columns, String settings, Topic topic) {
        Sizing sizing = check(Traces.read(folder, Traces.table(header, columns), settings));

        assertThat(sizing.verdict()).isEqualTo(Status.UNVERIFIED);
        assertThat(topics(sizing)).contains(topic);
    }

    @Test
    void aRampBetweenTwoSamplesIsNoPassButACornerOfAProfileIs() {
        String sampled = IntStream.rangeClosed(0, 30)
                .mapToObj(step -> step / 10.0 + "," + (step > 5 && step < 20 ? "100,9" : "0,0"))
                .collect(Collectors.joining("\n"));

        assertThat(topics(check(Traces.read(folder, "time,speed,torque\n" + sampled, ""))))
                .contains(Topic.COARSE_SAMPLES);
        assertThat(check(Traces.read(folder, "time,speed,torque\n0,0,9\n0.2,100,9\n0.6,100,9\n0.8,0,0\n1,0,0", ""))
                        .verdict())
                .isEqualTo(Status.PASS);
    }

    @Test
    void plainHeadingsKeepTheirDefaultsBesideTheVerdict() {
        Sizing plain = check(Traces.read(folder, Traces.table("time,speed,torque", "t n M"), ""));
        Sizing stated = check(Traces.read(folder, Traces.table("time_s,speed_rpm,torque_Nm", "t n M"), ""));

        assertThat(Sizings.toConfirm(plain))
                .contains("'time' in s, 'speed' in rpm, 'torque' in Nm", "120 rpm, 100 Nm and a cycle of 1 s");
        assertThat(topics(stated)).doesNotContain(Topic.TABLE_UNITS);
    }

    @Test
    void fullTimeStampsKeepTheirLastDigits() {
        String rows = IntStream.rangeClosed(0, 400)
                .mapToObj(step ->
                        (133_000_000_000_000_003L + 625L * step) + ";" + Math.min(step, 400 - step) / 10.0 + ";5")
                .collect(Collectors.joining("\n"));
        Duty duty =
                Traces.read(folder, "Name;ActVelo;ActTorque\nSampleTime[ms];0.0625;0.0625\n" + rows, "smoothing_s=0");

        assertThat(duty.cycle().allSpeeds().worst(0, 1).acceleration()).isCloseTo(0.1 / 62.5e-6, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            End time,speed,end speed,torque~1,0,0,0~1.05,0,99,5        | may hold clock times
            Dauer;Drehzahl;Moment;Wiederholungen~1;50;5;2000           | 'Wiederholungen' looks like a load
            duration,speed,torque,service factor~1,50,5,2.5            | 'service factor' looks like a load
            duration,speed,Motor torque~1,50,2                         | is the motor's
            duration,speed,end speed,torque~250,0,99,5~250,99,0,5      | the quickest ramp takes 250 s
            duration step name speed torque radial~1 7 50 90 5         | 6 names over 5 columns
            duration,speed,Lag, filtered,torque,radial~1,50,0.1,500,5 | 6 names over 5 columns
            """)
    void segmentsAreHeldToTheSameRules(String table, String message) {
        assertThat(String.join("\n", refusal(() -> Traces.read(folder, table.replace('~', '\n'), ""))))
                .contains(message);
    }

    @Test
    void aRowBehindAHashIsNotDroppedInANote() {
        assertThat(topics(check(Traces.read(folder, "step,duration,speed,torque\nrun,1,50,5\n# 2,1,50,500", ""))))
                .contains(Topic.ROWS_NOT_READ);
    }

    @Test
    void aSecondSheetWithACycleIsNoPass() throws IOException {
        Path file = folder.resolve("axes.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "test", "1.0")) {
            for (String name : List.of("empty", "loaded")) {
                Worksheet sheet = book.newWorksheet(name);
                for (int column = 0; column < 3; column++) {
                    sheet.value(
                            0, column, List.of("duration", "speed", "torque").get(column));
                    sheet.value(1, column, 5);
                }
            }
        }

        assertThat(check(Duties.read(file)).verdict()).isEqualTo(Status.UNVERIFIED);
    }

    private static Sizing check(Duty duty) {
        return Sizer.of(BUILT_IN, duty).check(BUILT_IN.drive("P422_0160 LM402U"));
    }

    @ParameterizedTest
    @CsvSource({"1, UNVERIFIED", "12, PASS"})
    void aPartOfACycleCountsOnlyBesideFewWholeOnes(int cycles, Status verdict) {
        String rows = IntStream.rangeClosed(0, 10 * cycles + 4)
                .mapToObj(step -> step / 10.0 + "," + 25 * Math.min(4, Math.min(step % 10, 10 - step % 10)) + ",9")
                .collect(Collectors.joining("\n"));

        assertThat(check(Traces.read(folder, "time,speed,torque\n" + rows, "")).verdict())
                .isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time,speed,end speed,torque~1,0,9,5~2,9,9,5~2.1,9,0,5~4,0,0,0     | UNVERIFIED
            duration,speed,end speed,torque~1,0,9,5~2,9,9,5~2.1,9,0,5~4,0,0,0 | PASS
            duration,speed,Friction torque~1,50,5~1,0,0                       | UNVERIFIED
            duration,speed,RMS torque~1,50,5~1,0,0                            | UNVERIFIED
            duration,speed,Max torque~1,50,5~1,0,0                            | PASS
            duration,speed,torque,radial~1,50,5~1,0,0                         | PASS
            duration,step,speed,torque,radial~1,1,50,5~1,2,0,0 | PASS
            """)
    void segmentsThatMayMeanSomethingHarderOpenButDoNotPass(String table, Status verdict) {
        assertThat(check(Traces.read(folder, table.replace('~', '\n'), "")).verdict())
                .isEqualTo(verdict);
    }
}
