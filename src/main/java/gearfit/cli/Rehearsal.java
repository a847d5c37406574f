package gearfit.cli;

import gearfit.cli.command.ExitCode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs the usual commands once in a scratch folder, so that the launcher learns which classes to archive. */
final class Rehearsal {
    private static final String DUTY = """
            {"load_inertia_kgm2": 0.1, "emergency_torque_Nm": 50, "segments": [
              {"time_s": 0.5, "speed_rpm": 0, "end_speed_rpm": 100, "torque_Nm": 20, "radial_N": 500},
              {"time_s": 0.5, "speed_rpm": 100, "end_speed_rpm": 0, "torque_Nm": 20},
              {"time_s": 0.5, "speed_rpm": 0, "torque_Nm": 0}]}
            """;
    private static final String MECHANISM = """
            {"mechanism": {"type": "rack-and-pinion", "mass_kg": 100, "pinion_diameter_mm": 60},
             "moves": [{"distance_mm": 1000, "time_s": 2, "dwell_s": 1}]}
            """;

    private Rehearsal() {}

    public static void main(String[] args) throws IOException {
        Main.trimStartUp();
        HeadStart.begin(List.of("select"));
        Path folder = Path.of(args[0]);
        System.exit(run(folder, new PrintWriter(Writer.nullWriter())) ? ExitCode.YES : ExitCode.ENVIRONMENT);
    }

    /** Whether every command did its job. */
    static boolean run(Path folder, PrintWriter err) throws IOException {
        String duty = Files.writeString(folder.resolve("duty.json"), DUTY).toString();
        String axis = Files.writeString(folder.resolve("axis.json"), MECHANISM).toString();
        String list = Files.writeString(folder.resolve("list.csv"), "code;brake\nPHQ731_K202 EZ401U;x\n")
                .toString();
        String step = folder.resolve("drive.step").toString();
        List<List<String>> commands = List.of(
                List.of("model", "P431SPSS0100 EZ402U", "--brake", "--encoder", "optical", "-o", step),
                List.of("model", "PHA522F0250 EZ401U", "--clearance", "5", "-o", step),
                List.of("info", "P421_0040 LM403U", "--json"),
                List.of("info", "PE412_0120 LM403U"),
                List.of("list"),
                List.of("check", "P522_0160 LM403U", duty),
                List.of("check", "P522_0160 LM403U", duty, "--json"),
                List.of("select", duty),
                List.of("select", axis, "--json"),
                List.of("batch", list, "--out", folder.toString(), "--format", "step,stl,dxf,pdf"));
        PrintWriter out = new PrintWriter(Writer.nullWriter());
        return commands.stream().allMatch(command -> Main.run(command, out, err) <= ExitCode.NO);
    }
}
