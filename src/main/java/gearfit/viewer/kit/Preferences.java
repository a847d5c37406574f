package gearfit.viewer.kit;

import gearfit.base.EnvironmentException;
import gearfit.base.Language;
import gearfit.base.OutputFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** What the application remembers between starts. A file that cannot be read or written only means the defaults. */
public final class Preferences {
    private static final int MOST_RECENT = 8;

    private final Path file;
    private final Properties stored = new Properties();
    private final ObjectProperty<Language> language = new SimpleObjectProperty<>();
    private final BooleanProperty dark = new SimpleBooleanProperty();
    private final ObjectProperty<List<Path>> recent = new SimpleObjectProperty<>();

    public Preferences(Path folder) {
        this(folder, Optional.empty());
    }

    /** A language that is asked for holds for this start, and is not remembered. */
    public Preferences(Path folder, Optional<Language> asked) {
        file = folder.resolve("desktop.properties");
        try (InputStream in = Files.newInputStream(file)) {
            stored.load(in);
        } catch (IOException | IllegalArgumentException e) {
            stored.clear();
        }
        String tag = stored.getProperty("language", Locale.getDefault().getLanguage());
        language.set(asked.or(() -> Stream.of(Language.values())
                        .filter(each -> each.tag().equals(tag))
                        .findFirst())
                .orElse(Language.ENGLISH));
        dark.set(stored.getProperty("theme", "").equals("dark"));
        recent.set(IntStream.range(0, MOST_RECENT)
                .boxed()
                .flatMap(index -> path("recent." + index).stream())
                .toList());
        language.addListener((property, before, now) -> store("language", now.tag()));
        dark.addListener((property, before, now) -> store("theme", now ? "dark" : "light"));
    }

    /** The folder for this user's settings, by the convention of the platform. */
    public static Path userFolder(Map<String, String> environment) {
        for (String variable : List.of("XDG_CONFIG_HOME", "APPDATA")) {
            String folder = environment.getOrDefault(variable, "");
            if (!folder.isBlank()) {
                return Path.of(folder, "gearfit");
            }
        }
        return Path.of(environment.getOrDefault("HOME", System.getProperty("user.home")), ".config", "gearfit");
    }

    public ObjectProperty<Language> language() {
        return language;
    }

    public BooleanProperty dark() {
        return dark;
    }

    /** The newest first. */
    public ObservableValue<List<Path>> recent() {
        return recent;
    }

    public void addRecent(Path opened) {
        List<Path> files = Stream.concat(Stream.of(opened.toAbsolutePath().normalize()), recent.get().stream())
                .distinct()
                .limit(MOST_RECENT)
                .toList();
        recent.set(files);
        for (int index = 1; index < files.size(); index++) {
            stored.setProperty("recent." + index, files.get(index).toString());
        }
        store("recent.0", files.get(0).toString());
    }

    Optional<Path> folder() {
        return path("folder");
    }

    void setFolder(Path folder) {
        store("folder", folder.toString());
    }

    private Optional<Path> path(String key) {
        try {
            return Optional.ofNullable(stored.getProperty(key)).map(Path::of);
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    private void store(String key, String value) {
        stored.setProperty(key, value);
        try {
            OutputFile.createFolder(file.resolveSibling(""));
            OutputFile.write(file, out -> stored.store(out, "gearfit"));
        } catch (EnvironmentException e) {
            Logger.getLogger("gearfit").fine(e.getMessage());
        }
    }
}
