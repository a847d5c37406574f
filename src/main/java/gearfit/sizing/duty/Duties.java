package gearfit.sizing.duty;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.base.Problem;
import gearfit.base.Wording;
import gearfit.input.Documents;
import gearfit.input.Node;
import gearfit.input.Problems;
import gearfit.input.text.UserFile;
import gearfit.sizing.cycle.Holding;
import gearfit.sizing.cycle.Load;
import gearfit.sizing.form.Key;
import gearfit.sizing.form.Values;
import gearfit.sizing.mechanism.Axis;
import gearfit.sizing.table.DutyTable;
import gearfit.sizing.table.TableKeys;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** Reads duties. All errors of a file come together, each with its place. */
public final class Duties {
    private static final List<String> SOURCES = List.of("segments", "mechanism", "table");
    private static final List<String> NESTED = List.of("format", "segments", "mechanism", "moves", "table");

    private final Problems problems = new Problems();
    private final Path folder;
    private final Values overrides;

    private Duties(Path folder, Map<String, String> settings) {
        this.folder = folder;
        List<Key> keys = new ArrayList<>();
        if (!settings.isEmpty()) {
            keys.addAll(DutyKeys.SETTINGS);
            keys.addAll(TableKeys.SETTINGS);
        }
        this.overrides = Values.read(Node.of(settings, "options"), keys, List.of(), problems);
    }

    /** Reads a duty file (JSON or YAML), or a table of segments or a trace (CSV or XLSX). */
    public static Duty read(Path file) {
        return read(file, Map.of());
    }

    /** As {@link #read(Path)}, with settings over the file's own: keys of {@link DutyKeys} or {@link TableKeys}. */
    public static Duty read(Path file, Map<String, String> settings) {
        UserFile opened = UserFile.open(file);
        Path name = file.getFileName();
        String shownName = name == null ? opened.name() : name.toString();
        Duties reader = new Duties(file.resolveSibling(""), settings);
        if (Documents.isDocument(opened)) {
            return reader.document(Documents.read(opened), shownName);
        }
        Values none = Values.read(Node.of(Map.of(), opened.name()), List.of(), List.of(), reader.problems);
        Values merged = reader.settings(none);
        Optional<Load> load = reader.problems.attempt(() -> reader.table(opened, none, merged));
        return reader.duty(shownName, opened.name(), merged, load);
    }

    /**
     * Reads a duty file's content. Each error begins with the {@link Node#place} of what is wrong.
     *
     * @param folder where a table that the duty names is looked for
     */
    public static Duty read(Node document, Path folder) {
        return new Duties(folder, Map.of()).document(document, document.source());
    }

    private Duty document(Node document, String name) {
        Documents.requireFormat(document, DutyKeys.FORMAT);
        Values settings = settings(Values.read(document, DutyKeys.SETTINGS, NESTED, problems));
        return duty(
                name,
                document.source(),
                settings,
                problems.attempt(() -> load(document, settings)).flatMap(load -> load));
    }

    private Values settings(Values own) {
        Values settings = own.overriddenBy(overrides, DutyKeys.SETTINGS);
        if (settings.has(DutyKeys.EMERGENCY_TORQUE) && settings.has(DutyKeys.EMERGENCY_STOP)) {
            problems.add(settings.error(DutyKeys.EMERGENCY_STOP, Messages.text("sizing.emergencyStopSEmergency")));
        }
        return settings;
    }

    private Optional<Load> load(Node document, Values settings) {
        List<String> given =
                SOURCES.stream().filter(key -> document.find(key).isPresent()).toList();
        if (given.size() != 1) {
            throw document.error(
                    given.isEmpty()
                            ? Messages.text("sizing.dutyNoCycleAdd")
                            : Messages.text("sizing.eachGiveCycleKeep", Wording.and(given)));
        }
        String source = given.get(0);
        if (!source.equals("mechanism")) {
            document.find("moves")
                    .ifPresent(moves -> problems.add(moves.error(Messages.text("sizing.movesNeedMechanismAdd"))));
        }
        if (source.equals("table")) {
            return namedTable(document.get(source), settings);
        }
        refuseTableSettings(document);
        OptionalDouble inertia = settings.findNumber(DutyKeys.LOAD_INERTIA);
        if (source.equals("mechanism")) {
            return Optional.of(Axis.load(document.get(source), document.get("moves"), inertia.orElse(0)));
        }
        SegmentList segments = SegmentList.read(document.get(source), problems);
        return problems.isEmpty()
                ? Optional.of(segments.load(inertia, List.of(), cycle -> List.of()))
                : Optional.empty();
    }

    private void refuseTableSettings(Node document) {
        for (Key key : overrides.isEmpty() ? List.<Key>of() : TableKeys.SETTINGS) {
            if (overrides.has(key)) {
                problems.add(Messages.text("sizing.noTableOneLeave", document.source(), key.name()));
            }
        }
    }

    private Optional<Load> namedTable(Node table, Values settings) {
        Node name = table.isObject() ? table.get(TableKeys.FILE.name()) : table;
        Node keys = table.isObject() ? table : Node.of(Map.of(), table.source());
        long before = problems.count();
        Values own = Values.read(keys, TableKeys.SETTINGS, List.of(TableKeys.FILE.name()), problems);
        Path path = name.fileIn(folder);
        UserFile file;
        try {
            file = UserFile.open(path);
        } catch (BadInputException e) {
            throw name.error(e.problems().get(0));
        }
        return problems.count() == before ? Optional.of(table(file, own, settings)) : Optional.empty();
    }

    private Load table(UserFile file, Values own, Values settings) {
        DutyTable table =
                new DutyTable(file, own.overriddenBy(overrides, TableKeys.SETTINGS), DutyKeys.SETTINGS, settings);
        OptionalDouble inertia = settings.findNumber(DutyKeys.LOAD_INERTIA);
        if (table.isTrace()) {
            return table.trace(inertia);
        }
        Problems faults = new Problems();
        SegmentList segments = SegmentList.read(table, faults);
        faults.throwIfAny();
        return segments.load(inertia, table.defaults(), table::remarks);
    }

    private Duty duty(String name, String place, Values settings, Optional<Load> load) {
        if (load.isPresent() && load.get().cycle().busySeconds() == 0) {
            problems.add(Problem.at(place, Messages.text("sizing.wholeCycleRestNothing"))
                    .exception());
        }
        double weight = load.map(Load::holding)
                .filter(Holding::isWeight)
                .map(Holding::torque)
                .orElse(0.0);
        if (Math.abs(settings.findNumber(DutyKeys.EMERGENCY_TORQUE).orElse(weight)) < weight) {
            problems.add(settings.error(
                    DutyKeys.EMERGENCY_TORQUE, Messages.text("sizing.emergencyTorqueCannotStop", weight)));
        }
        problems.throwIfAny();
        return DutyAssembly.of(name, settings, load.orElseThrow());
    }
}
