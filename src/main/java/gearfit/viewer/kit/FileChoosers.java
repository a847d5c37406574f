package gearfit.viewer.kit;

import gearfit.base.Phrase;
import java.nio.file.Path;
import java.util.Optional;

/** Asks the user for a file or a folder. */
public interface FileChoosers {
    Optional<Path> toOpen(FileFilter kind);

    Optional<Path> folder(Phrase title);

    Optional<Path> toSave(FileFilter kind, String suggestedName);
}
