package gearfit.parts;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.base.OutputFile;
import gearfit.base.Wording;
import gearfit.drawing.Drawing;
import gearfit.drawing.DrawingFormat;
import gearfit.drawing.DrawingOptions;
import gearfit.export.ExportOptions;
import gearfit.export.ModelFormat;
import gearfit.shape.DriveModel;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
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

    /** The format with this ending, in any letter case. A drawing has the position's name as its title. */
    public static BatchFormat named(String name, ExportOptions export, DrawingOptions drawing) {
        String ending = name.strip().toLowerCase(Locale.ROOT).replaceFirst("^\\.", "");
        Optional<ModelFormat> solid = ModelFormat.find(ending);
        if (solid.isPresent()) {
            return new BatchFormat(
                    ending, (file, model, position) -> solid.get().files(file, model.part(), export));
        }
        DrawingFormat sheet = DrawingFormat.find(ending)
                .orElseThrow(() -> new BadInputException(
                        Messages.text("parts.noFormatUse", Wording.quote(name), Wording.or(endings()))));
        return new BatchFormat(
                ending,
                (file, model, position) ->
                        Map.of(file, sheet.content(Drawing.of(model, drawing.withTitle(position.name())))));
    }

    Map<Path, OutputFile.Content> files(Path folder, String stem, DriveModel model, Position position) {
        return files.of(folder.resolve(stem + "." + ending), model, position);
    }

    private static List<String> endings() {
        return Stream.concat(
                        Stream.of(ModelFormat.values()).map(ModelFormat::ending),
                        Stream.of(DrawingFormat.values()).map(DrawingFormat::ending))
                .toList();
    }
}
