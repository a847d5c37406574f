package gearfit.viewer.kit;

import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** A key combination that a menu shows in the window's language. JavaFX's own names the keys in English only. */
final class Shortcut extends KeyCombination {
    private final KeyCombination keys;
    private final String shown;

    Shortcut(String name, Ui ui) {
        keys = KeyCombination.valueOf(name);
        shown = keys.getDisplayText().replace("Ctrl", ui.text("viewer.ctrl")).replace("Shift", ui.text("viewer.shift"));
    }

    @Override
    public boolean match(KeyEvent event) {
        return keys.match(event);
    }

    @Override
    public String getName() {
        return keys.getName();
    }

    @Override
    public String getDisplayText() {
        return shown;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Shortcut shortcut && keys.equals(shortcut.keys);
    }

    @Override
    public int hashCode() {
        return keys.hashCode();
    }
}
