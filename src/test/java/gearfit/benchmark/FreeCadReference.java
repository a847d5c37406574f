package gearfit.benchmark;

import gearfit.catalogue.Dimension;
import gearfit.catalogue.Drive;
import gearfit.input.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The FreeCAD script that builds the same drives as we do, and the file of dimensions that it reads. */
final class FreeCadReference {
    static final Path SCRIPT =
            Path.of("src/test/resources/gearfit/benchmark/build_in_freecad.py").toAbsolutePath();

    private FreeCadReference() {}

    /** Writes the dimensions, and returns the environment in which the script builds these drives into the folder. */
    static Map<String, String> prepare(List<Drive> drives, Path folder) throws IOException {
        Files.createDirectories(folder);
        Path file = Files.writeString(
                folder.resolve("drives.json"),
                Json.write(drives.stream().map(FreeCadReference::sizes).toList()));
        return new LinkedHashMap<>(Map.of("GEARFIT_DRIVES", file.toString(), "GEARFIT_OUT", folder.toString()));
    }

    private static Map<String, Object> sizes(Drive drive) {
        Map<String, Object> sizes = new LinkedHashMap<>();
        drive.dimensions().forEach(each -> sizes.put(each.symbol(), each.value()));
        sizes.put(
                "squares",
                drive.dimensions().stream()
                        .filter(each -> each.form() == Dimension.Form.SQUARE)
                        .map(Dimension::symbol)
                        .toList());
        return sizes;
    }
}
