package gearfit.cli.options;

import gearfit.export.ExportOptions;
import gearfit.input.number.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the model formats, as a mixin. */
public final class MeshFlags {
    @Option(
            names = {"--chord-error", "--tolerance"},
            paramLabel = "MM",
            description = "How far a mesh may stray from the solid (default 0.05).")
    private @Nullable String chordError;

    @Option(names = "--text-stl", description = "Write STL as text rather than binary.")
    private boolean textStl;

    @Option(names = "--step-components", description = "Write each body as a component, so that FreeCAD names it.")
    private boolean stepComponents;

    public ExportOptions options() {
        ExportOptions options = ExportOptions.DEFAULT.withTextStl(textStl).withStepComponents(stepComponents);
        return chordError == null ? options : options.withChordError(Numbers.parse(chordError));
    }
}
