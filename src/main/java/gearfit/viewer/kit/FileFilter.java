package gearfit.viewer.kit;

import gearfit.base.OutputFile;
import gearfit.base.Phrase;
import java.nio.file.Path;
import java.util.List;

/** The files that a file dialog offers, by their endings. The first ending is the usual one. */
public record FileFilter(Phrase label, List<String> endings) {
    public static FileFilter of(Phrase label, String... endings) {
        return new FileFilter(label, List.of(endings));
    }

    public boolean includes(Path file) {
        return endings.contains(OutputFile.ending(file));
    }
}
