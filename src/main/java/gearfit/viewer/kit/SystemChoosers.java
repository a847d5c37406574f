package gearfit.viewer.kit;

import gearfit.base.Messages;
import gearfit.base.Phrase;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** The system's own file dialogs, which start in the folder that was last used. */
public final class SystemChoosers implements FileChoosers {
    private final Window owner;
    private final Preferences preferences;

    public SystemChoosers(Window owner, Preferences preferences) {
        this.owner = owner;
        this.preferences = preferences;
    }

    @Override
    public Optional<Path> toOpen(FileFilter kind) {
        FileChooser chooser = chooser(kind);
        String all =
                Messages.phrase("viewer.allFiles").in(preferences.language().get());
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter(all, "*"));
        return remembered(chooser.showOpenDialog(owner));
    }

    @Override
    public Optional<Path> toSave(FileFilter kind, String suggestedName) {
        FileChooser chooser = chooser(kind);
        chooser.setInitialFileName(suggestedName);
        return remembered(chooser.showSaveDialog(owner));
    }

    @Override
    public Optional<Path> folder(Phrase title) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title.in(preferences.language().get()));
        chooser.setInitialDirectory(lastFolder());
        return remembered(chooser.showDialog(owner));
    }

    private FileChooser chooser(FileFilter kind) {
        FileChooser chooser = new FileChooser();
        String label = kind.label().in(preferences.language().get());
        chooser.setTitle(label);
        // Patterns are case-sensitive on Linux, and CAD systems write .STL.
        List<String> patterns = kind.endings().stream()
                .flatMap(ending -> Stream.of("*." + ending, "*." + ending.toUpperCase(Locale.ROOT)))
                .toList();
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter(label, patterns));
        chooser.setInitialDirectory(lastFolder());
        return chooser;
    }

    private File lastFolder() {
        return preferences
                .folder()
                .filter(Files::isDirectory)
                .orElse(Path.of("").toAbsolutePath())
                .toFile();
    }

    private Optional<Path> remembered(@Nullable File chosen) {
        Optional<Path> file = Optional.ofNullable(chosen).map(File::toPath);
        file.map(Path::getParent).ifPresent(preferences::setFolder);
        return file;
    }
}
