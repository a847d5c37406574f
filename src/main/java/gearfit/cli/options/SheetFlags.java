package gearfit.cli.options;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.drawing.DrawingOptions;
import gearfit.drawing.Projection;
import gearfit.sheet.Paper;
import picocli.CommandLine.Option;

/** The options of a drawing's sheet, as a mixin. */
public final class SheetFlags {
    @Option(names = "--projection", paramLabel = "first|third")
    private String projection = "";

    @Option(names = "--third-angle")
    private boolean thirdAngle;

    @Option(names = "--paper", paramLabel = "a4|a3")
    private String paper = "";

    public DrawingOptions options() {
        Projection named = thirdAngle ? Projection.THIRD_ANGLE : Projection.FIRST_ANGLE;
        Projection chosen = projection.isEmpty() ? named : Projection.parse(projection);
        if (thirdAngle && chosen != named) {
            throw new BadInputException(Messages.text("cli.thirdAngleContradictsProjection"));
        }
        DrawingOptions options = DrawingOptions.DEFAULT.withProjection(chosen).withLanguage(Messages.language());
        return paper.isEmpty() ? options : options.withPaper(Paper.parse(paper));
    }
}
