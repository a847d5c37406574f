package gearfit.export;

import gearfit.base.BadInputException;
import gearfit.base.Decimals;
import gearfit.base.Messages;
import gearfit.base.Phrase;

/**
 * How a model is written.
 *
 * @param chordErrorMm how far a mesh may stray from the solid
 * @param textStl whether STL is text rather than binary
 * @param stepComponents whether STEP makes each body a component of its own. The part then opens as an assembly,
 *     but programs that ignore the names of bodies, as FreeCAD does, show these names
 */
public record ExportOptions(double chordErrorMm, boolean textStl, boolean stepComponents) {
    public static final ExportOptions DEFAULT = new ExportOptions(0.05, false, false);

    /** Finer triangles would not survive the single precision of STL and GLB. */
    private static final double FINEST_MM = 0.001;

    public ExportOptions {
        if (!Double.isFinite(chordErrorMm) || chordErrorMm < FINEST_MM) {
            throw new BadInputException(Messages.text(
                    "export.chordErrorMmChoose",
                    Phrase.number(Decimals.upTo(chordErrorMm, 12)),
                    Phrase.number(Decimals.plain(FINEST_MM))));
        }
    }

    public ExportOptions withStepComponents(boolean components) {
        return new ExportOptions(chordErrorMm, textStl, components);
    }

    public ExportOptions withChordError(double millimetres) {
        return new ExportOptions(millimetres, textStl, stepComponents);
    }

    public ExportOptions withTextStl(boolean text) {
        return new ExportOptions(chordErrorMm, text, stepComponents);
    }
}
