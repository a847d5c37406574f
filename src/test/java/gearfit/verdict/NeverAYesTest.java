package gearfit.verdict;

import static gearfit.mesh.Soup.box;
import static gearfit.sizing.Sizings.BUILT_IN;
import static org.assertj.core.api.Assertions.assertThat;

import gearfit.input.Problems;
import gearfit.layout.Layout;
import gearfit.layout.MachineFile;
import gearfit.layout.PlacedDrive;
import gearfit.layout.Placement;
import gearfit.mesh.Soup;
import gearfit.sizing.Sizer;
import gearfit.sizing.Sizings;
import gearfit.sizing.Status;
import gearfit.sizing.duty.Duty;
import gearfit.sizing.table.Traces;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded: a passing duty, trace or layout is made truly worse and then spoilt as people spoil files. It never passes. */
class NeverAYesTest {
    private static final String DRIVE = "P422_0160 LM402U";

    @TempDir
    Path folder;

    static IntStream seeds() {
        return IntStream.range(0, 120);
    }

    /** The drive carries the test cycle, whose peak is 100 Nm of 120, at 120 rpm of 187. */
    @ParameterizedTest
    @MethodSource("seeds")
    void aTrace(int seed) {
        Random random = new Random(seed * 7919L);
        Map<String, String> columns = new LinkedHashMap<>();
        String time = pick(random, "time [s]", "Zeit [s]", "t_s", "time");
        String speed = pick(random, "speed [rpm]", "ActVelo", "Drehzahl", "n_ist [1/min]");
        String torque = pick(random, "torque [Nm]", "ActTorque", "Istmoment", "M_ist");
        columns.putAll(Map.of(time, "t", speed, "n", torque, "M"));
        assertThat(passes(() -> trace(columns, "", random))).isTrue();

        double more = 1.3 + 3 * random.nextDouble();
        String settings = "";
        switch (seed % 6) {
            case 0 -> {
                columns.put(torque, "M*" + more);
                columns.put(
                        pick(
                                random,
                                "SetTorque [Nm]",
                                "Torque limit",
                                "M_soll",
                                "TorqueOffset",
                                "Torque",
                                "torque_filtered",
                                "Friction torque"),
                        "M");
            }
            case 1 -> {
                columns.remove(torque);
                String heading = pick(
                        random,
                        "Motor torque [Nm]",
                        "Torque current",
                        "Motormoment",
                        "torque [%]",
                        "torque_pct",
                        "Iq",
                        "torque [kNm]",
                        "SetTorque");
                columns.put(heading, "M*" + more / (heading.contains("kNm") ? 1000 : 10));
                settings = heading.equals("Iq") ? "torque_column=Iq" : "";
            }
            case 2 -> {
                columns.remove(speed);
                String heading = pick(
                        random, "omega", "angular velocity", "speed [rad/s]", "joint velocity", "VeloRad", "velocity");
                columns.put(heading, "n*" + 2 * more * Math.PI / 30);
                columns.put("position", "p*" + 2 * more * 2 * Math.PI);
                settings = heading.equals("omega") ? "speed_column=omega" : "";
            }
            case 3 -> {
                columns.remove(torque);
                columns.put(time, "t*" + pick(random, "1000", "1000000", "10000000"));
                settings = "load_torque_Nm=20 load_inertia_kgm2=" + 2 * more;
            }
            case 4 -> {
                columns.put(speed, "M*" + more);
                columns.put(torque, "n*0.2");
            }
            default -> {
                // The option torque_is=load-only is dropped.
                columns.put(torque, pick(random, "20", "M*0.2"));
                settings = "load_inertia_kgm2=" + 2 * more;
            }
        }
        String options = settings;
        assertThat(passes(() -> trace(columns, options, random)))
                .as("%s %s", columns, settings)
                .isFalse();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aDuty(int seed) {
        Random random = new Random(seed * 104729L);
        double more = 1.2 + 3 * random.nextDouble();
        String hoist =
                "mechanism: {type: hoist, mass_kg: %s, drum_diameter_mm: 100, holding: %s, support: own-bearings}, moves: [{distance_mm: 300, time_s: 3, dwell_s: 20}, {distance_mm: -300, time_s: 3, dwell_s: 20}]";
        String table =
                "mechanism: {type: rotary-table, mass_kg: 10, table_inertia_kgm2: %s, eccentricity_mm: %s}, moves: [{angle_deg: 90, time_s: 0.3, dwell_s: 2}]";
        String steps =
                "segments: [{time_s: %s, speed_rpm: 150, torque_Nm: 10}, {time_s: %<s, speed_rpm: -150, torque_Nm: -10}]";
        String shifts =
                "segments: [{time_s: %s, speed_rpm: 20, torque_Nm: %s}, {time_s: 40000, speed_rpm: 20, torque_Nm: 5}]";
        List<String> pair = switch (seed % 4) {
            case 0 ->
                List.of(
                        hoist.formatted(100, "motor"),
                        hoist.formatted(150 + 10 * more, pick(random, "brake", "motor")));
            case 1 -> List.of(table.formatted(0.5, 100), table.formatted(0.5 / more, 400 * more));
            case 2 -> List.of(steps.formatted(1), steps.formatted(0.04 / more));
            default -> List.of(shifts.formatted(7200, 50), shifts.formatted(600 * more, 70 + 10 * more));
        };

        assertThat(passes(() -> Sizings.duty(pair.get(0)))).isTrue();
        assertThat(passes(() -> Sizings.duty(pair.get(1)))).as(pair.get(1)).isFalse();
    }

    @ParameterizedTest
    @MethodSource("fewSeeds")
    void aLayout(int seed) throws IOException {
        Random random = new Random(seed * 15485863L);
        AffineTransformMatrix3D pose = Soup.anyPose(random, 3000);
        Soup plate = Soup.drilled(70, 4, 5, 85, 45);
        Soup wall = box(-400, -400, -300, 400, 400, -290);
        assertThat(isOk(pose, plate, wall, 1, "P431SPSS0100 EZ402U")).isTrue();

        double off = 0.15 + random.nextDouble();
        boolean spoilt = switch (seed % 6) {
            case 0 -> isOk(pose, Soup.drilled(70 - off, 4, 5, 85, 45), wall, 1, "P431SPSS0100 EZ402U");
            case 1 -> isOk(pose, Soup.drilled(70, 4, 5, 86 + 9 * off, 45 + 40 * off), wall, 1, "P431SPSS0100 EZ402U");
            case 2 -> isOk(pose, plate.moved(off, 0, 0), wall, 1, "P431SPSS0100 EZ402U");
            case 3 ->
                isOk(
                        pose,
                        plate,
                        wall.moved(0, 0, 100 + 50 * off),
                        new double[] {10, 25.4, 1000}[seed / 6 % 3],
                        "P431SPSS0100 EZ402U");
            case 4 -> isOk(pose, Soup.of(plate, box(11.2 + off, -5, 35, 90, 5, 40)), wall, 1, "P431SPSS0100 EZ402U");
            default -> isOk(pose, plate, wall, 1, pick(random, "P331SGSS0100 EZ302U", "PE412 LM402U", "PHA321 EZ302U"));
        };
        assertThat(spoilt).isFalse();
    }

    static IntStream fewSeeds() {
        return IntStream.range(0, 18);
    }

    /** The wall is written in a unit of so many mm, and the layout does not say so. */
    private boolean isOk(AffineTransformMatrix3D pose, Soup plate, Soup wall, double wallUnit, String code)
            throws IOException {
        Path plateFile =
                Files.write(folder.resolve("plate.stl"), plate.transformed(pose).binaryStl(""));
        Path wallFile = Files.write(
                folder.resolve("wall.stl"),
                wall.transformed(pose.scale(1 / wallUnit)).binaryStl(""));
        Placement place = new Placement(
                pose.apply(Vector3D.ZERO),
                pose.applyVector(Vector3D.Unit.PLUS_Z),
                pose.applyVector(Vector3D.Unit.PLUS_Y));
        return Layout.empty()
                .plus(MachineFile.withoutUnit(plateFile, ""))
                .plus(MachineFile.withoutUnit(wallFile, ""))
                .plus(PlacedDrive.of("A", BUILT_IN.drive(code), place))
                .check(BUILT_IN)
                .isOk();
    }

    /** With its columns in any order. */
    private Duty trace(Map<String, String> columns, String settings, Random random) {
        List<String> headings = new ArrayList<>(new TreeSet<>(columns.keySet()));
        Collections.shuffle(headings, random);
        return Traces.read(
                folder,
                Traces.table(
                        String.join(pick(random, ",", ";"), headings),
                        headings.stream().map(columns::get).collect(Collectors.joining(" "))),
                settings);
    }

    private static boolean passes(Supplier<Duty> reading) {
        return new Problems()
                .attempt(reading)
                .filter(duty ->
                        Sizer.of(BUILT_IN, duty).check(BUILT_IN.drive(DRIVE)).verdict() == Status.PASS)
                .isPresent();
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
