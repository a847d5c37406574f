package gearfit.viewer.layout;

import gearfit.viewer.kit.ValidatedField;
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

    ValidatedField field(String id, String text, Consumer<String> reader) {
        ValidatedField field = new ValidatedField(id, text, reader);
        ids.add(id);
        draft.mistyped().remove(id);
        field.problem().textProperty().subscribe((before, problem) -> setWrong(id, !problem.isEmpty()));
        return field;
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
