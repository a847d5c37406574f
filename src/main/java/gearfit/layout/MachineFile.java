package gearfit.layout;

import gearfit.base.Lazy;
import gearfit.input.text.UserFile;
import gearfit.mesh.MeshFile;
import gearfit.mesh.Triangles;
import java.nio.file.Path;

/** A mesh of the machine. It is read when first needed, and once for all layouts that share this object. */
public final class MachineFile {
    private final Path file;
    private final LengthUnit unit;
    private final boolean statesUnit;
    private final String name;
    private final Lazy<MeshFile> content;

    private MachineFile(Path file, LengthUnit unit, boolean statesUnit, String name) {
        this.statesUnit = statesUnit;
        this.file = file;
        this.unit = unit;
        this.name = name.isBlank() ? String.valueOf(file.getFileName()) : name;
        this.content = new Lazy<>(() -> MeshFile.read(UserFile.open(file), unit.millimetres()));
    }

    /** Results call it by its file's name. */
    public static MachineFile of(Path file, LengthUnit unit) {
        return of(file, unit, "");
    }

    public static MachineFile of(Path file, LengthUnit unit, String name) {
        return new MachineFile(file, unit, true, name);
    }

    /** A mesh whose unit nobody has stated. It is read in mm, and gives no ok if its size speaks against that. */
    public static MachineFile withoutUnit(Path file, String name) {
        return new MachineFile(file, LengthUnit.MM, false, name);
    }

    public boolean statesUnit() {
        return statesUnit;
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

    MeshFile content() {
        return content.get();
    }
}
