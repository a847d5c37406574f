package gearfit.layout;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.base.OutputFile;
import gearfit.base.Wording;
import gearfit.catalogue.Catalogue;
import gearfit.export.ExportOptions;
import gearfit.input.Documents;
import gearfit.input.Node;
import gearfit.solid.Assembly;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Drives placed in a machine. Immutable; a changed copy shares the meshes that are already read.
 *
 * @param name empty if it has none
 * @param clearanceMm the least distance that each drive must keep
 */
public record Layout(
        String name, List<MachineFile> machine, List<KeepOut> boxes, double clearanceMm, List<PlacedDrive> drives) {

    static final int MOST_DRIVES = 500;
    static final int MOST_OBSTACLES = 5000;

    private static final int LONGEST_LENGTH_MM = 100_000;

    public Layout {
        machine = List.copyOf(machine);
        boxes = List.copyOf(boxes);
        drives = List.copyOf(drives);
        requireLength("clearance_mm", clearanceMm);
        Set<String> names = new HashSet<>();
        for (PlacedDrive drive : drives) {
            requireNewName(drive.name(), names);
        }
    }

    public static Layout empty() {
        return new Layout("", List.of(), List.of(), 0, List.of());
    }

    /** Reads a layout file, JSON or YAML, but not yet the meshes and duties that it names. */
    public static Layout read(Path file, Catalogue catalogue) {
        return read(Documents.read(file), LayoutPaths.folderOf(file), catalogue);
    }

    /** As {@link #read(Path, Catalogue)}, with paths relative to the folder. */
    public static Layout read(Node document, Path folder, Catalogue catalogue) {
        return new LayoutReader(folder, catalogue).read(document);
    }

    /** The drive of this name, in any letter case; a BadInputException if there is none. */
    public PlacedDrive drive(String wanted) {
        return drives.stream()
                .filter(drive -> key(drive.name()).equals(key(wanted)))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        drives.isEmpty()
                                ? Messages.text("layout.layoutNoDriveAdd", Wording.quote(wanted))
                                : Messages.text(
                                        "layout.layoutNoDriveUse", Wording.quote(wanted), Wording.or(quotedNames()))));
    }

    /** Adds a drive, whose name must be new. */
    public Layout plus(PlacedDrive drive) {
        return withDrives(appended(drives, drive));
    }

    public Layout plus(MachineFile mesh) {
        return withMachine(appended(machine, mesh));
    }

    public Layout plus(KeepOut box) {
        return withBoxes(appended(boxes, box));
    }

    /** Puts a moved, renamed or otherwise changed drive in the place of the one with this name. */
    public Layout replacing(String driveName, PlacedDrive changed) {
        List<PlacedDrive> all = new ArrayList<>(drives);
        all.set(all.indexOf(drive(driveName)), changed);
        return withDrives(all);
    }

    public Layout withoutDrive(String driveName) {
        List<PlacedDrive> all = new ArrayList<>(drives);
        all.remove(drive(driveName));
        return withDrives(all);
    }

    public Layout withDrives(List<PlacedDrive> changed) {
        return new Layout(name, machine, boxes, clearanceMm, changed);
    }

    public Layout withMachine(List<MachineFile> changed) {
        return new Layout(name, changed, boxes, clearanceMm, drives);
    }

    public Layout withBoxes(List<KeepOut> changed) {
        return new Layout(name, machine, changed, clearanceMm, drives);
    }

    public Layout withClearance(double millimetres) {
        return new Layout(name, machine, boxes, millimetres, drives);
    }

    /**
     * Checks each drive's fit and duty, and reads the files for that. If the thread is interrupted, this ends with a
     * CancellationException.
     */
    public LayoutReport check(Catalogue catalogue) {
        return LayoutCheck.of(in(catalogue), catalogue);
    }

    /** The drives in the machine's coordinates, for {@code ModelFormat}; if asked, with the meshes and the boxes. */
    public Assembly assembly(boolean withMachine) {
        return LayoutExport.assembly(this, withMachine);
    }

    /** Writes the {@link #assembly} in the format of each file's ending, all or none. Returns the files written. */
    public List<Path> export(List<Path> files, ExportOptions options, boolean withMachine) {
        return LayoutExport.write(this, files, options, withMachine);
    }

    /** The text of a layout file that lies in this folder. */
    public String toJson(Path folder) {
        return LayoutWriter.json(this, folder);
    }

    /** Writes a layout file, with paths relative to it. */
    public void save(Path file) {
        byte[] json = toJson(LayoutPaths.folderOf(file)).getBytes(StandardCharsets.UTF_8);
        OutputFile.write(file, out -> out.write(json));
    }

    /** With the figures of these tables for every drive. */
    Layout in(Catalogue catalogue) {
        return withDrives(drives.stream()
                .map(placed -> placed.withDrive(catalogue.own(placed.drive())))
                .toList());
    }

    static double requireLength(String key, double millimetres) {
        if (!(millimetres >= 0 && millimetres <= LONGEST_LENGTH_MM)) {
            throw new BadInputException(Messages.text("layout.cannotGiveMm", key, millimetres, LONGEST_LENGTH_MM));
        }
        return millimetres;
    }

    static void requireNewName(String driveName, Set<String> taken) {
        if (!taken.add(key(driveName))) {
            throw new BadInputException(Messages.text("layout.twoDrivesNamedGive", Wording.quote(driveName)));
        }
    }

    private static String key(String driveName) {
        return driveName.strip().toLowerCase(Locale.ROOT);
    }

    private List<String> quotedNames() {
        return drives.stream().map(drive -> Wording.quote(drive.name())).toList();
    }

    private static <T> List<T> appended(List<T> items, T item) {
        return Stream.concat(items.stream(), Stream.of(item)).toList();
    }
}
