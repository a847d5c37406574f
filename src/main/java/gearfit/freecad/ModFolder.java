package gearfit.freecad;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the folder from which FreeCAD loads a user's add-ons. It need not exist yet. */
public final class ModFolder {
    /** From 1.1 on, FreeCAD keeps each release's data apart, in folders such as v1-1. */
    private static final Pattern RELEASE = Pattern.compile("v\\d{1,3}-\\d{1,3}");

    private ModFolder() {}

    public static Path ofThisUser() {
        return of(System.getProperty("os.name"), System.getenv(), Path.of(System.getProperty("user.home")));
    }

    static Path of(String system, Map<String, String> environment, Path accountHome) {
        // FreeCAD ignores these two where they name no folder.
        Path data = Stream.of("FREECAD_USER_DATA", "FREECAD_USER_HOME")
                .flatMap(name -> path(environment, name).stream())
                .filter(Files::isDirectory)
                .findFirst()
                .orElseGet(() -> standardData(system, environment, accountHome));
        return newestRelease(data).resolve("Mod");
    }

    private static Path standardData(String system, Map<String, String> environment, Path accountHome) {
        if (system.startsWith("Windows")) {
            return path(environment, "APPDATA")
                    .orElse(accountHome.resolve("AppData/Roaming"))
                    .resolve("FreeCAD");
        }
        Path home = path(environment, "HOME").orElse(accountHome);
        if (system.startsWith("Mac")) {
            return home.resolve("Library/Application Support/FreeCAD");
        }
        Path current = path(environment, "XDG_DATA_HOME")
                .filter(Path::isAbsolute)
                .orElse(home.resolve(".local/share"))
                .resolve("FreeCAD");
        // FreeCAD makes the new folder at its first start, unless it is told to keep to the old one.
        Path old = home.resolve(".FreeCAD");
        return !Files.isDirectory(current) && Files.isDirectory(old) ? old : current;
    }

    private static Path newestRelease(Path data) {
        return Stream.of(Objects.requireNonNullElse(data.toFile().listFiles(File::isDirectory), new File[0]))
                .map(File::getName)
                .filter(RELEASE.asMatchPredicate())
                .max(Comparator.comparingInt(ModFolder::releaseNumber))
                .map(data::resolve)
                .orElse(data);
    }

    private static int releaseNumber(String folder) {
        int dash = folder.indexOf('-');
        return 1000 * Integer.parseInt(folder.substring(1, dash)) + Integer.parseInt(folder.substring(dash + 1));
    }

    private static Optional<Path> path(Map<String, String> environment, String name) {
        return Optional.ofNullable(environment.get(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);
    }
}
