package gearfit.viewer.kit;

import gearfit.base.OutputFile;
import gearfit.base.Phrase;
import java.nio.file.Path;
import java.util.List;

/** A kind of file that a chooser offers; the first ending is the usual one. */
public record FileKind(Phrase label, List<String> endings) {
    public static FileKind of(Phrase label, String... endings) {
        return new FileKind(label, List.of(endings));
    }

    public boolean includes(Path file) {
        return endings.contains(OutputFile.ending(file));
    }
}
