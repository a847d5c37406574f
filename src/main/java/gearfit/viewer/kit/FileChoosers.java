package gearfit.viewer.kit;

import java.nio.file.Path;
import java.util.Optional;

/** Asks the user for a file. */
public interface FileChoosers {
    Optional<Path> toOpen(FileKind kind);

    Optional<Path> toSave(FileKind kind, String suggestedName);
}
