package gearfit.layout;

import gearfit.base.BadInputException;
import gearfit.base.Decimals;
import gearfit.base.Messages;
import gearfit.catalogue.Catalogue;
import gearfit.catalogue.Drive;
import gearfit.catalogue.DriveOptions;
import gearfit.input.Limits;
import gearfit.input.Node;
import gearfit.input.Problems;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Reads a layout document, and reports all of its errors together. */
final class LayoutReader {
    static final int FORMAT = 1;

    private static final List<String> TOP_KEYS =
            List.of("format", "name", "machine", "boxes", "clearance_mm", "drives");
    private static final List<String> MESH_KEYS = List.of("file", "unit", "name");
    private static final List<String> BOX_KEYS = List.of("name", "min", "max", "origin", "axis", "up");
    private static final List<String> DRIVE_KEYS = Stream.concat(
                    Stream.of("name", "code", "origin", "axis", "up", "cable_space_mm", "duty", "winding_rpm"),
                    DriveOptions.NAMES.stream())
            .toList();

    private final Path folder;
    private final Catalogue catalogue;
    private final Problems problems = new Problems();
    private final Set<String> driveNames = new HashSet<>();

    LayoutReader(Path folder, Catalogue catalogue) {
        this.folder = folder;
        this.catalogue = catalogue;
    }

    Layout read(Node top) {
        top.find("format").ifPresent(LayoutReader::requireKnownFormat);
        top.allowOnly(TOP_KEYS, problems);
        problems.check(() -> top.get("drives"));
        String name = optional(top, "name", Node::text).orElse("");
        List<MachineFile> machine = entries(top, "machine", Layout.MOST_OBSTACLES, (node, number) -> mesh(node));
        List<KeepOut> boxes = entries(top, "boxes", Layout.MOST_OBSTACLES, this::box);
        double clearance = length(top, "clearance_mm");
        List<PlacedDrive> drives = entries(top, "drives", Layout.MOST_DRIVES, this::drive);
        problems.throwIfAny();
        return new Layout(name, machine, boxes, clearance, drives);
    }

    private static void requireKnownFormat(Node format) {
        if (format.integer() > FORMAT) {
            throw format.error(Messages.text("layout.layoutFormatGearfitReads", format.integer(), FORMAT));
        }
        if (format.integer() < 1) {
            throw format.error(Messages.text("layout.noFormatWrite", format.integer(), FORMAT));
        }
    }

    /** A single entry may stand without the brackets of a list. */
    private <T> List<T> entries(Node top, String key, int most, BiFunction<Node, Integer, Optional<T>> reader) {
        List<Node> nodes = optional(top, key, node -> node.isList() ? node.items() : List.of(node))
                .orElse(List.of());
        if (nodes.size() > most) {
            throw Limits.exceeded(top.get(key).place(), most, "layout.entries", "layout.splitTheLayout");
        }
        List<T> entries = new ArrayList<>();
        for (int i = 0; i < nodes.size(); i++) {
            int index = i;
            problems.check(() -> reader.apply(nodes.get(index), index + 1).ifPresent(entries::add));
        }
        return entries;
    }

    private Optional<MachineFile> mesh(Node node) {
        if (node.isText()) {
            return Optional.of(MachineFile.withoutUnit(LayoutPaths.read(node, folder), ""));
        }
        node.allowOnly(MESH_KEYS, problems);
        Optional<LengthUnit> unit = optional(node, "unit", value -> parsed(value, value.text(), LengthUnit::parse));
        String name = optional(node, "name", Node::text).orElse("");
        Path file = LayoutPaths.read(node.get("file"), folder);
        return Optional.of(
                unit.isPresent() ? MachineFile.of(file, unit.get(), name) : MachineFile.withoutUnit(file, name));
    }

    private Optional<KeepOut> box(Node node, int number) {
        node.allowOnly(BOX_KEYS, problems);
        String name = name(node, "box " + number);
        Placement placement = placement(node);
        Optional<Vector3D> min = problems.attempt(() -> vector(node.get("min")));
        Vector3D max = vector(node.get("max"));
        return min.map(corner -> parsed(node, Bounds3D.from(corner, max), box -> new KeepOut(name, box, placement)));
    }

    private Optional<PlacedDrive> drive(Node node, int number) {
        node.allowOnly(DRIVE_KEYS, problems);
        String name = name(node, "drive " + number);
        try {
            Layout.requireNewName(name, driveNames);
        } catch (BadInputException e) {
            problems.add(node.error(e.problems().get(0)));
        }
        DriveOptions options = options(node);
        Optional<Drive> drive = problems.attempt(
                () -> parsed(node.get("code"), node.get("code").text(), code -> catalogue.drive(code, options)));
        Placement placement = placement(node);
        double cableSpace = length(node, "cable_space_mm");
        Optional<Path> duty = optional(node, "duty", value -> LayoutPaths.read(value, folder));
        OptionalDouble winding = optional(node, "winding_rpm", value -> OptionalDouble.of(value.number()))
                .orElse(OptionalDouble.empty());
        return drive.map(found -> new PlacedDrive(name, found, placement, cableSpace, duty, winding));
    }

    private DriveOptions options(Node node) {
        DriveOptions options = DriveOptions.standard();
        for (String option : DriveOptions.NAMES) {
            DriveOptions before = options;
            options = optional(node, option, value -> parsed(value, text(option, value), to -> before.with(option, to)))
                    .orElse(before);
        }
        return options;
    }

    private static String text(String option, Node value) {
        return switch (option) {
            case "brake" -> value.flag() ? "yes" : "no";
            case "clearance" -> Decimals.plain(value.number());
            default -> value.isFlag() && !value.flag() ? "no" : value.text();
        };
    }

    /** After an error, which is collected, any placement will do. */
    private Placement placement(Node node) {
        long before = problems.count();
        Vector3D origin = optional(node, "origin", LayoutReader::vector).orElse(Placement.ORIGIN.origin());
        Vector3D axis = optional(node, "axis", LayoutReader::vector).orElse(Placement.ORIGIN.axis());
        Optional<Vector3D> up = optional(node, "up", LayoutReader::vector);
        if (problems.count() > before) {
            return Placement.ORIGIN;
        }
        return problems.attempt(() -> parsed(
                        node,
                        axis,
                        to -> up.isPresent() ? new Placement(origin, to, up.get()) : Placement.of(origin, to)))
                .orElse(Placement.ORIGIN);
    }

    private static Vector3D vector(Node node) {
        if (!node.isList() || node.items().size() != 3) {
            throw node.error(Messages.text("layout.expectedThreeCoordinates"));
        }
        return Vector3D.of(node.items().stream().mapToDouble(Node::number).toArray());
    }

    private String name(Node node, String fallback) {
        return optional(node, "name", Node::text)
                .filter(name -> !name.isBlank())
                .orElse(fallback);
    }

    private double length(Node node, String key) {
        return optional(node, key, value -> parsed(value, value.number(), mm -> Layout.requireLength(key, mm)))
                .orElse(0.0);
    }

    private <T> Optional<T> optional(Node node, String key, Function<Node, T> reader) {
        return problems.attempt(() -> node.find(key).map(reader)).flatMap(value -> value);
    }

    /** Gives the node's place to the errors of a step that does not know it. */
    private static <V, T> T parsed(Node node, V value, Function<V, T> step) {
        try {
            return step.apply(value);
        } catch (BadInputException e) {
            throw node.error(String.join(" ", e.problems()));
        }
    }
}
