package gearfit.parts;

import gearfit.base.BadInputException;
import gearfit.base.OutputFile;
import gearfit.base.Wording;
import gearfit.export.ExportOptions;
import gearfit.export.ModelFormat;
import gearfit.shape.DriveModel;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** One kind of file that a batch writes for each drive. */
public final class BatchFormat {
    @FunctionalInterface
    private interface Files {
        Map<Path, OutputFile.Content> of(Path file, DriveModel model, Position position);
    }

    private final String ending;
    private final Files files;

    private BatchFormat(String ending, Files files) {
        this.ending = ending;
        this.files = files;
    }

    /** The format with this ending, in any letter case. */
    public static BatchFormat named(String name, ExportOptions export) {
        String ending = name.strip().toLowerCase(Locale.ROOT).replaceFirst("^\\.", "");
        ModelFormat format = ModelFormat.find(ending)
                .orElseThrow(() -> new BadInputException(
                        "There is no format " + Wording.quote(name) + ". Use " + Wording.or(endings()) + "."));
        return new BatchFormat(ending, (file, model, position) -> format.files(file, model.part(), export));
    }

    Map<Path, OutputFile.Content> files(Path folder, String stem, DriveModel model, Position position) {
        return files.of(folder.resolve(stem + "." + ending), model, position);
    }

    private static List<String> endings() {
        return Stream.of(ModelFormat.values()).map(ModelFormat::ending).toList();
    }
}
