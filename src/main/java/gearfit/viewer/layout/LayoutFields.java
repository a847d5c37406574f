package gearfit.viewer.layout;

import gearfit.viewer.kit.Entry;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;

/** The fields of one of the layout's forms. While one of them is wrong, the layout has no result. */
final class LayoutFields {
    private final LayoutDraft draft;
    private final Set<String> ids = new HashSet<>();

    LayoutFields(LayoutDraft draft) {
        this.draft = draft;
    }

    Entry entry(String id, String text, Consumer<String> reader) {
        Entry entry = new Entry(id, text, reader);
        ids.add(id);
        draft.mistyped().remove(id);
        entry.problem().textProperty().subscribe((before, problem) -> setWrong(id, !problem.isEmpty()));
        return entry;
    }

    void setWrong(String id, boolean wrong) {
        ids.add(id);
        if (wrong) {
            draft.mistyped().add(id);
        } else {
            draft.mistyped().remove(id);
        }
    }

    /** Call when the fields go away. */
    void discard() {
        draft.mistyped().removeAll(ids);
        ids.clear();
    }
}
