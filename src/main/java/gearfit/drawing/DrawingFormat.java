package gearfit.drawing;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.base.OutputFile;
import gearfit.sheet.DxfWriter;
import gearfit.sheet.PdfWriter;
import gearfit.sheet.SvgWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The kinds of file that a drawing can be written as. */
public enum DrawingFormat {
    DXF,
    SVG,
    PDF;

    /** The format that a file's ending names. */
    public static DrawingFormat of(Path file) {
        return find(OutputFile.ending(file))
                .orElseThrow(() -> new BadInputException(Messages.text("drawing.drawingCannotWrittenKind", file)));
    }

    /** The format with this ending, in any letter case. */
    public static Optional<DrawingFormat> find(String name) {
        return Stream.of(values())
                .filter(format -> format.name().equalsIgnoreCase(name.strip()))
                .findFirst();
    }

    /** In lower case, without the dot. */
    public String ending() {
        return name().toLowerCase(Locale.ROOT);
    }

    public OutputFile.Content content(Drawing drawing) {
        return switch (this) {
            case DXF -> DxfWriter.of(drawing.page());
            case SVG -> SvgWriter.of(drawing.name(), drawing.page());
            case PDF -> PdfWriter.of(drawing.name(), List.of(drawing.page()));
        };
    }
}
