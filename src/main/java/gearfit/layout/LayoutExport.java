package gearfit.layout;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.base.OutputFile;
import gearfit.export.ExportOptions;
import gearfit.export.ModelFormat;
import gearfit.shape.DriveModel;
import gearfit.solid.Assembly;
import gearfit.solid.Colour;
import gearfit.solid.Instance;
import gearfit.solid.Part;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A layout as an assembly in the machine's coordinates. */
final class LayoutExport {
    private static final Colour MACHINE_COLOUR = Colour.of(0xB9C0C9);
    private static final Colour BOX_COLOUR = Colour.of(0xE0A030);

    private LayoutExport() {}

    static Assembly assembly(Layout layout, boolean withMachine) {
        Map<String, Part> parts = new HashMap<>();
        List<Instance> instances = new ArrayList<>();
        for (PlacedDrive placed : layout.drives()) {
            Part part = parts.computeIfAbsent(
                    placed.drive().label(),
                    label -> DriveModel.of(placed.drive()).part());
            instances.add(new Instance(placed.name(), part, placed.placement().transform()));
        }
        List<Assembly.Context> context = new ArrayList<>();
        if (withMachine) {
            layout.machine()
                    .forEach(mesh -> context.add(new Assembly.Context(
                            mesh.name(), MACHINE_COLOUR, mesh.triangles().toMesh())));
            layout.boxes().forEach(box -> context.add(new Assembly.Context(box.name(), BOX_COLOUR, box.mesh())));
        }
        return new Assembly(layout.name().isEmpty() ? "layout" : layout.name(), instances, context);
    }

    static List<Path> write(Layout layout, List<Path> files, ExportOptions options, boolean withMachine) {
        if (files.isEmpty()) {
            return List.of();
        }
        Assembly assembly = assembly(layout, withMachine);
        Map<Path, OutputFile.Content> contents = new LinkedHashMap<>();
        for (Path file : files) {
            requireNotAMesh(file, layout);
            contents.putAll(ModelFormat.of(file).files(file, assembly, options));
        }
        OutputFile.writeAll(contents);
        return List.copyOf(contents.keySet());
    }

    private static void requireNotAMesh(Path file, Layout layout) {
        if (layout.machine().stream().anyMatch(mesh -> isSameFile(file, mesh.file()))) {
            throw new BadInputException(Messages.text("layout.meshMachineWouldOverwritten", file));
        }
    }

    private static boolean isSameFile(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException e) {
            return false;
        }
    }
}
