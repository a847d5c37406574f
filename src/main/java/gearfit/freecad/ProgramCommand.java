package gearfit.freecad;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The command line with which the add-on can start the program that is running now. */
final class ProgramCommand {
    private ProgramCommand() {}

    static List<String> of(Properties system) {
        String launcher = system.getProperty("gearfit.launcher", "");
        boolean windows = system.getProperty("os.name", "").startsWith("Windows");
        // Windows would run its launcher, a batch file, through a shell.
        if (!launcher.isEmpty() && !windows) {
            return List.of(absolute(launcher));
        }
        String classPath = Stream.of(system.getProperty("java.class.path", "").split(File.pathSeparator))
                .map(ProgramCommand::absolute)
                .collect(Collectors.joining(File.pathSeparator));
        Path java = Path.of(system.getProperty("java.home", ""), "bin", windows ? "java.exe" : "java");
        return List.of(java.toString(), "-XX:TieredStopAtLevel=1", "-cp", classPath, "gearfit.cli.Main");
    }

    private static String absolute(String path) {
        return new File(path).getAbsolutePath();
    }
}
