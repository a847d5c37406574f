package gearfit.cli.options;

import gearfit.base.BadInputException;
import gearfit.base.Language;
import gearfit.drawing.DrawingOptions;
import gearfit.drawing.Projection;
import gearfit.sheet.Paper;
import picocli.CommandLine.Option;

/** The options of a drawing's sheet, as a mixin. */
public final class SheetFlags {
    @Option(names = "--projection", paramLabel = "first|third", description = "First-angle (default) or third-angle.")
    private String projection = "";

    @Option(names = "--third-angle", description = "The same as --projection third.")
    private boolean thirdAngle;

    @Option(names = "--paper", paramLabel = "a4|a3", description = "Default: A4, unless A3 allows a larger scale.")
    private String paper = "";

    @Option(names = "--lang", paramLabel = "en|de", description = "The sheet's language (default en).")
    private String language = "en";

    public Language language() {
        return Language.parse(language);
    }

    public DrawingOptions options() {
        Projection named = thirdAngle ? Projection.THIRD_ANGLE : Projection.FIRST_ANGLE;
        Projection chosen = projection.isEmpty() ? named : Projection.parse(projection);
        if (thirdAngle && chosen != named) {
            throw new BadInputException("--third-angle contradicts --projection first. Give only one of them.");
        }
        DrawingOptions options = DrawingOptions.DEFAULT.withProjection(chosen).withLanguage(language());
        return paper.isEmpty() ? options : options.withPaper(Paper.parse(paper));
    }
}
