package gearfit.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Another program that reads our files. Without it a test is visibly skipped, except in CI, where it fails. */
public record ForeignTool(Path program) {
    private static final int PATIENCE_MINUTES = 10;

    /** Finds a program on the PATH, or by its absolute path. */
    public static ForeignTool named(String name) {
        Optional<Path> found = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> Path.of(folder).resolve(name))
                .filter(Files::isExecutable)
                .findFirst();
        require(found.isPresent(), name);
        return new ForeignTool(found.orElseThrow());
    }

    /** The system's Python, if it has these modules. */
    public static ForeignTool pythonWith(String... modules) {
        ForeignTool python = named("/usr/bin/python3");
        for (String module : modules) {
            String found = python.run("-c", "import importlib.util as u; print(bool(u.find_spec('" + module + "')))");
            require(found.contains("True"), "the Python module " + module);
        }
        return python;
    }

    /** Skips the test when something is missing; in CI, fails it. */
    public static void require(boolean present, String what) {
        if (System.getenv("CI") != null) {
            assertThat(present).as("%s must be present in CI", what).isTrue();
        }
        assumeTrue(present, "Skipped: " + what + " is missing");
    }

    /** Runs the program, demands exit code 0, and returns standard output and error together. */
    public String run(Object... arguments) {
        return runWith(Map.of(), arguments);
    }

    /** As {@link #run}, with more environment variables. */
    public String runWith(Map<String, String> environment, Object... arguments) {
        List<String> command = new ArrayList<>(List.of(program.toString()));
        Stream.of(arguments).map(Object::toString).forEach(command::add);
        try {
            Path log = Files.createTempFile("gearfit-tool", ".log");
            ProcessBuilder builder =
                    new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
            builder.environment().putAll(environment);
            Process process = builder.start();
            process.getOutputStream().close();
            if (!process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
                process.destroyForcibly().waitFor();
            }
            String output = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
            Files.delete(log);
            assertThat(process.exitValue())
                    .as("%s printed:%n%s", command, output)
                    .isZero();
            return output;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
