package gearfit.cli.options;

import gearfit.export.ExportOptions;
import gearfit.input.number.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the model formats, as a mixin. */
public final class MeshFlags {
    @Option(
            names = {"--chord-error", "--tolerance"},
            paramLabel = "MM")
    private @Nullable String chordError;

    @Option(names = "--text-stl")
    private boolean textStl;

    @Option(names = "--step-components")
    private boolean stepComponents;

    public ExportOptions options() {
        ExportOptions options = ExportOptions.DEFAULT.withTextStl(textStl).withStepComponents(stepComponents);
        return chordError == null ? options : options.withChordError(Numbers.parse(chordError));
    }
}
