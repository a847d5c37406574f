package gearfit.layout;

import gearfit.input.UserFile;
import gearfit.mesh.MeshFile;
import gearfit.mesh.Triangles;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A mesh of the machine. It is read when first needed, and once for all layouts that share this object. */
public final class MachineFile {
    private final Path file;
    private final LengthUnit unit;
    private final String name;
    private @Nullable MeshFile content;

    private MachineFile(Path file, LengthUnit unit, String name) {
        this.file = file;
        this.unit = unit;
        this.name = name;
    }

    /** Results call it by its file's name. */
    public static MachineFile of(Path file, LengthUnit unit) {
        return new MachineFile(file, unit, String.valueOf(file.getFileName()));
    }

    public static MachineFile of(Path file, LengthUnit unit, String name) {
        return name.isBlank() ? of(file, unit) : new MachineFile(file, unit, name);
    }

    public Path file() {
        return file;
    }

    public LengthUnit unit() {
        return unit;
    }

    public String name() {
        return name;
    }

    /** In millimetres. A BadInputException if the file cannot be read. */
    public Triangles triangles() {
        return content().triangles();
    }

    synchronized MeshFile content() {
        if (content == null) {
            content = MeshFile.read(UserFile.open(file), unit.millimetres());
        }
        return content;
    }
}
