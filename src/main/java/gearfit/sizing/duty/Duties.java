package gearfit.sizing.duty;

import gearfit.input.Documents;
import gearfit.input.Node;
import gearfit.input.Problems;
import gearfit.sizing.cycle.Load;
import gearfit.sizing.form.Values;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Reads duties. All errors of a file come together, each with its place. */
public final class Duties {
    private Duties() {}

    /** Reads a duty file, a table of segments or a trace. */
    public static Duty read(Path file) {
        return read(Documents.read(file), file.toAbsolutePath().resolveSibling(""));
    }

    /** Reads a duty file's content; a table that it names is looked for in the folder. */
    public static Duty read(Node document, Path folder) {
        Problems problems = new Problems();
        Values settings = Values.read(document, DutyKeys.SETTINGS, List.of("format", "segments"), problems);
        Optional<SegmentList> segments = problems.attempt(() -> SegmentList.read(document.get("segments"), problems));
        problems.throwIfAny();
        Load load = segments.orElseThrow().load(settings.findNumber(DutyKeys.LOAD_INERTIA), List.of(), List.of());
        return DutyAssembly.of(document.source(), settings, load);
    }
}
