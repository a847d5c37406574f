package gearfit.layout;

import gearfit.catalogue.DriveOptions;
import gearfit.input.Json;
import java.nio.file.Path;
import java.util.Map;

/** Writes a layout as {@link LayoutReader} reads it. What is standard is left out. */
final class LayoutWriter {
    private LayoutWriter() {}

    static String json(Layout layout, Path folder) {
        Map<String, Object> top = Json.object("format", LayoutReader.FORMAT);
        if (!layout.name().isEmpty()) {
            top.put("name", layout.name());
        }
        top.put(
                "machine",
                layout.machine().stream().map(mesh -> mesh(mesh, folder)).toList());
        if (!layout.boxes().isEmpty()) {
            top.put("boxes", layout.boxes().stream().map(LayoutWriter::box).toList());
        }
        top.put("clearance_mm", layout.clearanceMm());
        top.put(
                "drives",
                layout.drives().stream().map(drive -> drive(drive, folder)).toList());
        return Json.write(top) + "\n";
    }

    private static Map<String, Object> mesh(MachineFile mesh, Path folder) {
        Map<String, Object> entry = Json.object("file", LayoutPaths.write(mesh.file(), folder));
        if (mesh.statesUnit()) {
            entry.put("unit", mesh.unit());
        }
        if (!mesh.name().equals(MachineFile.of(mesh.file(), mesh.unit()).name())) {
            entry.put("name", mesh.name());
        }
        return entry;
    }

    private static Map<String, Object> box(KeepOut box) {
        Map<String, Object> entry = Json.object(
                "name",
                box.name(),
                "min",
                box.box().getMin().toArray(),
                "max",
                box.box().getMax().toArray());
        if (!box.placement().equals(Placement.ORIGIN)) {
            put(box.placement(), entry);
        }
        return entry;
    }

    private static Map<String, Object> drive(PlacedDrive placed, Path folder) {
        Map<String, Object> entry =
                Json.object("name", placed.name(), "code", placed.drive().code());
        for (String name : DriveOptions.NAMES) {
            placed.drive().options().get(name).ifPresent(text -> entry.put(name, typed(name, text)));
        }
        put(placed.placement(), entry);
        if (placed.cableSpaceMm() > 0) {
            entry.put("cable_space_mm", placed.cableSpaceMm());
        }
        placed.duty().ifPresent(file -> entry.put("duty", LayoutPaths.write(file, folder)));
        placed.windingRpm().ifPresent(rpm -> entry.put("winding_rpm", rpm));
        return entry;
    }

    private static Object typed(String option, String text) {
        return switch (option) {
            case "brake" -> text.equals("yes");
            case "connector", "side", "clearance" -> Double.valueOf(text);
            default -> text;
        };
    }

    private static void put(Placement placement, Map<String, Object> entry) {
        entry.put("origin", placement.origin().toArray());
        entry.put("axis", placement.axis().toArray());
        entry.put("up", placement.up().toArray());
    }
}
