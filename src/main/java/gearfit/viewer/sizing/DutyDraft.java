package gearfit.viewer.sizing;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.input.Documents;
import gearfit.input.Node;
import gearfit.input.Problems;
import gearfit.input.text.UserFile;
import gearfit.sizing.duty.Duties;
import gearfit.sizing.duty.DutyKeys;
import gearfit.sizing.form.Key;
import gearfit.sizing.form.Values;
import gearfit.sizing.mechanism.Mechanism;
import gearfit.sizing.table.TableKeys;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A duty file as it is being edited. It keeps every key that it was opened with. */
public final class DutyDraft {
    /** Where the cycle comes from. */
    enum Source {
        SEGMENTS(Messages.phrase("viewer.segments"), "segments"),
        MECHANISM(Messages.phrase("viewer.mechanism"), "mechanism"),
        TABLE(Messages.phrase("viewer.traceOrTable"), "table");

        final Phrase label;
        final String key;

        Source(Phrase label, String key) {
            this.label = label;
            this.key = key;
        }
    }

    static final String MOVES = "moves";

    private static final String EXAMPLE = """
            {"format": 1, "load_inertia_kgm2": 0.4, "segments": [
              {"time_s": 0.3, "speed_rpm": 0, "end_speed_rpm": 150, "torque_Nm": 20},
              {"time_s": 1, "speed_rpm": 150, "torque_Nm": 20},
              {"time_s": 0.3, "speed_rpm": 150, "end_speed_rpm": 0, "torque_Nm": 20},
              {"time_s": 0.8, "speed_rpm": 0, "torque_Nm": 0}]}""";

    private final DraftObject top;
    private final Path folder;

    /** What other sources and mechanisms held, so that a look at one of them loses nothing. */
    private final Map<String, Object> shelf = new HashMap<>();

    private DutyDraft(DraftObject top, Path folder) {
        this.top = top;
        this.folder = folder;
        if (top.has(Source.TABLE.key) && !(top.get(Source.TABLE.key).orElseThrow() instanceof DraftObject)) {
            String file = top.text(Source.TABLE.key);
            top.object(Source.TABLE.key).set(TableKeys.FILE.name(), file);
        }
    }

    /** One move and a pause, to start from. */
    static DutyDraft example() {
        return new DutyDraft(
                DraftObject.of(Documents.parse(EXAMPLE, "example.json")),
                Path.of("").toAbsolutePath());
    }

    /** A duty file, or a new duty that names this table or trace. Values may be wrong; they are mended in the form. */
    public static DutyDraft read(Path file) {
        UserFile opened = UserFile.open(file);
        Node document = Documents.isDocument(opened)
                ? Documents.read(opened)
                : Node.of(Map.of("format", DutyKeys.FORMAT), opened.name())
                        .with(Source.TABLE.key, file.getFileName().toString());
        DraftObject top = DraftObject.of(document);
        Path folder = file.toAbsolutePath().resolveSibling("");
        boolean otherFormat = top.number("format").orElse(DutyKeys.FORMAT) != DutyKeys.FORMAT;
        if (otherFormat || !hasFormsShape(document)) {
            // The form cannot mend these, and the reader says what is wrong.
            Duties.read(document, folder);
        }
        return new DutyDraft(top, folder);
    }

    DraftObject top() {
        return top;
    }

    Path folder() {
        return folder;
    }

    Source source() {
        return Stream.of(Source.values())
                .filter(source -> top.has(source.key))
                .findFirst()
                .orElse(Source.SEGMENTS);
    }

    /** The load's inertia goes with its source, since a mechanism would add it to its own. */
    void switchTo(Source next) {
        Source before = source();
        for (String key : List.of(before.key, MOVES, DutyKeys.LOAD_INERTIA.name())) {
            shelve(top, key, before.key);
        }
        for (String key : List.of(next.key, MOVES, DutyKeys.LOAD_INERTIA.name())) {
            unshelve(top, key, next.key);
        }
        if (top.has(next.key)) {
            return;
        }
        switch (next) {
            case SEGMENTS -> top.list(next.key).add(new DraftObject());
            case TABLE -> top.object(next.key);
            case MECHANISM -> {
                top.object(next.key).set(Mechanism.typeKey().name(), Mechanism.RACK_AND_PINION.id());
                top.list(MOVES).add(new DraftObject());
            }
        }
    }

    Optional<Mechanism> mechanism() {
        Node type = Node.of(Map.of("type", top.object(Source.MECHANISM.key).text("type")), DutyFault.DOCUMENT);
        return new Problems().attempt(() -> Mechanism.withId(Values.text(type, Mechanism.typeKey())));
    }

    /** Keeps what the two mechanisms share. */
    void switchTo(Mechanism next) {
        DraftObject fields = top.object(Source.MECHANISM.key);
        mechanism().ifPresent(before -> {
            Set<String> kept = next.keys().stream().map(Key::name).collect(Collectors.toSet());
            before.keys().stream()
                    .map(Key::name)
                    .filter(key -> !kept.contains(key))
                    .forEach(key -> shelve(fields, key, "type"));
            kept.forEach(key -> unshelve(fields, key, "type"));
            if (!before.moveKeys().equals(next.moveKeys())) {
                shelve(top, MOVES, before.moveKeys().get(0).name());
                unshelve(top, MOVES, next.moveKeys().get(0).name());
            }
        });
        fields.set(Mechanism.typeKey().name(), next.id());
        if (top.list(MOVES).isEmpty()) {
            top.list(MOVES).add(new DraftObject());
        }
    }

    /** The document for the reader; what is mistyped is added to the faults. */
    Node document(List<DutyFault> mistyped) {
        return Node.of(top.tree("", mistyped), DutyFault.DOCUMENT);
    }

    /** The text of a duty file in that folder, from which a table that it names is still found. */
    String json(Path target) {
        List<DutyFault> mistyped = new ArrayList<>();
        Node document = document(mistyped);
        if (!mistyped.isEmpty()) {
            throw new BadInputException(mistyped.stream()
                    .map(fault -> fault.path() + ": " + fault.problem().message())
                    .toList());
        }
        if (source() == Source.TABLE && top.object(Source.TABLE.key).has(TableKeys.FILE.name())) {
            String table = top.object(Source.TABLE.key).text(TableKeys.FILE.name());
            String moved = seenFrom(folder.resolve(table.replace('\\', '/')), target);
            document = document.with(
                    Source.TABLE.key, document.get(Source.TABLE.key).with(TableKeys.FILE.name(), moved));
        }
        return document + "\n";
    }

    private static boolean hasFormsShape(Node document) {
        return Stream.of(Source.values())
                                .filter(source -> document.find(source.key).isPresent())
                                .count()
                        == 1
                && document.find(Source.MECHANISM.key).map(Node::isObject).orElse(true)
                && document.find(Source.TABLE.key).map(table -> !table.isList()).orElse(true)
                && Stream.of(Source.SEGMENTS.key, MOVES)
                        .flatMap(key -> document.find(key).stream())
                        .allMatch(rows -> rows.isList() && rows.items().stream().allMatch(Node::isObject));
    }

    private static String seenFrom(Path table, Path target) {
        try {
            return target.toRealPath().relativize(table.toRealPath()).toString().replace(File.separatorChar, '/');
        } catch (IOException | IllegalArgumentException missingOrOnAnotherDisk) {
            return table.toString();
        }
    }

    private void shelve(DraftObject fields, String key, String under) {
        fields.remove(key).ifPresent(value -> shelf.put(under + "/" + key, value));
    }

    private void unshelve(DraftObject fields, String key, String under) {
        Optional.ofNullable(shelf.remove(under + "/" + key)).ifPresent(value -> fields.set(key, value));
    }
}
