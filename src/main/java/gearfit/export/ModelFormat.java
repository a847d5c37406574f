package gearfit.export;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.base.OutputFile;
import gearfit.base.Wording;
import gearfit.solid.Assembly;
import gearfit.solid.Part;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The file formats for solids. The work is done when a content is written, and the stream is left open. */
public enum ModelFormat {
    STEP("step stp"),
    STL("stl"),
    OBJ("obj"),
    GLB("glb"),
    THREE_MF("3mf");

    private final String endings;

    ModelFormat(String endings) {
        this.endings = endings;
    }

    /** The format that a file's ending stands for; a BadInputException if there is none. */
    public static ModelFormat of(Path file) {
        Optional<ModelFormat> format = find(OutputFile.ending(file));
        if (format.isEmpty()) {
            throw new BadInputException(Messages.text("export.cannotTellFormatLet", file, knownEndings()));
        }
        return format.get();
    }

    /** The format with this ending, with or without its dot and in any letter case. */
    public static Optional<ModelFormat> find(String name) {
        String ending = name.strip().toLowerCase(Locale.ROOT);
        for (ModelFormat format : values()) {
            if (format.endings().contains(ending.startsWith(".") ? ending.substring(1) : ending)) {
                return Optional.of(format);
            }
        }
        return Optional.empty();
    }

    private static String knownEndings() {
        List<String> all = new ArrayList<>();
        for (ModelFormat format : values()) {
            for (String ending : format.endings()) {
                all.add("." + ending);
            }
        }
        return Wording.or(all);
    }

    /** The usual ending, without a dot. */
    public String ending() {
        return endings().get(0);
    }

    public List<String> endings() {
        return List.of(endings.split(" ", -1));
    }

    /** One self-contained file. An OBJ then has its colours at the vertices, which fewer programs read. */
    public OutputFile.Content content(Part part, ExportOptions options) {
        return new Export(this, Scene.of(part), options);
    }

    /** As {@link #content(Part, ExportOptions)}. STEP leaves out the assembly's context meshes. */
    public OutputFile.Content content(Assembly assembly, ExportOptions options) {
        return new Export(this, Scene.of(assembly), options);
    }

    /** The file and what belongs beside it, for {@link OutputFile#writeAll}: an OBJ has its colours in an MTL file. */
    public Map<Path, OutputFile.Content> files(Path file, Part part, ExportOptions options) {
        return files(file, Scene.of(part), options);
    }

    /** As {@link #files(Path, Part, ExportOptions)}. */
    public Map<Path, OutputFile.Content> files(Path file, Assembly assembly, ExportOptions options) {
        return files(file, Scene.of(assembly), options);
    }

    private Map<Path, OutputFile.Content> files(Path file, Scene scene, ExportOptions options) {
        return this == OBJ ? ObjWriter.files(file, scene, options) : Map.of(file, new Export(this, scene, options));
    }

    private record Export(ModelFormat format, Scene scene, ExportOptions options) implements OutputFile.Content {
        @Override
        public void writeTo(OutputStream out) throws IOException {
            switch (format) {
                case STEP -> StepWriter.write(scene, options, out);
                case STL -> StlWriter.write(scene, options, out);
                case OBJ -> ObjWriter.write(scene, options, null, out);
                case GLB -> GlbWriter.write(scene, options, out);
                case THREE_MF -> ThreeMfWriter.write(scene, options, out);
            }
        }
    }
}
