package gearfit.layout;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import gearfit.catalogue.DriveOptions;
import gearfit.input.Json;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Writes a layout as {@link LayoutReader} reads it. What is standard is left out. */
final class LayoutWriter {
    private LayoutWriter() {}

    record LayoutEntry(
            int format,
            @JsonInclude(Include.NON_EMPTY) String name,
            List<MeshEntry> machine,
            @JsonInclude(Include.NON_EMPTY) List<BoxEntry> boxes,
            double clearanceMm,
            List<DriveEntry> drives) {}

    @JsonInclude(Include.NON_EMPTY)
    record MeshEntry(String file, String unit, String name) {}

    record BoxEntry(
            String name,
            List<Double> min,
            List<Double> max,
            @JsonUnwrapped @Nullable PlacementEntry placement) {}

    record PlacementEntry(List<Double> origin, List<Double> axis, List<Double> up) {
        static PlacementEntry of(Placement placement) {
            return new PlacementEntry(
                    Json.point(placement.origin()), Json.point(placement.axis()), Json.point(placement.up()));
        }
    }

    record OptionsEntry(@JsonAnyGetter Map<String, Object> options) {}

    record DriveEntry(
            String name,
            String code,
            @JsonUnwrapped OptionsEntry options,
            @JsonUnwrapped PlacementEntry placement,
            @JsonInclude(Include.NON_EMPTY) OptionalDouble cableSpaceMm,
            @JsonInclude(Include.NON_EMPTY) Optional<String> duty,
            @JsonInclude(Include.NON_EMPTY) OptionalDouble windingRpm) {}

    static String json(Layout layout, Path folder) {
        return Json.write(new LayoutEntry(
                        LayoutReader.FORMAT,
                        layout.name(),
                        layout.machine().stream()
                                .map(mesh -> mesh(mesh, folder))
                                .toList(),
                        layout.boxes().stream().map(LayoutWriter::box).toList(),
                        layout.clearanceMm(),
                        layout.drives().stream()
                                .map(drive -> drive(drive, folder))
                                .toList()))
                + "\n";
    }

    private static MeshEntry mesh(MachineFile mesh, Path folder) {
        boolean namedByItsFile =
                mesh.name().equals(MachineFile.of(mesh.file(), mesh.unit()).name());
        return new MeshEntry(
                LayoutPaths.write(mesh.file(), folder),
                mesh.statesUnit() ? mesh.unit().toString() : "",
                namedByItsFile ? "" : mesh.name());
    }

    private static BoxEntry box(KeepOut box) {
        return new BoxEntry(
                box.name(),
                Json.point(box.box().getMin()),
                Json.point(box.box().getMax()),
                box.placement().equals(Placement.ORIGIN) ? null : PlacementEntry.of(box.placement()));
    }

    private static DriveEntry drive(PlacedDrive placed, Path folder) {
        Map<String, Object> options = new LinkedHashMap<>();
        for (String name : DriveOptions.NAMES) {
            placed.drive().options().get(name).ifPresent(text -> options.put(name, typed(name, text)));
        }
        return new DriveEntry(
                placed.name(),
                placed.drive().code(),
                new OptionsEntry(options),
                PlacementEntry.of(placed.placement()),
                placed.cableSpaceMm() > 0 ? OptionalDouble.of(placed.cableSpaceMm()) : OptionalDouble.empty(),
                placed.duty().map(file -> LayoutPaths.write(file, folder)),
                placed.windingRpm());
    }

    private static Object typed(String option, String text) {
        return switch (option) {
            case "brake" -> text.equals("yes");
            case "connector", "side", "clearance" -> Double.valueOf(text);
            default -> text;
        };
    }
}
