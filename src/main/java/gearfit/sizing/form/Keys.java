package gearfit.sizing.form;

import gearfit.base.Messages;
import java.util.List;

/** Makes optional keys whose labels come from the bundles. */
public final class Keys {
    private Keys() {}

    /** A number of either sign. */
    public static Key number(String name, String unit, String textKey, Object... arguments) {
        return Key.of(name, Key.Kind.NUMBER, unit, Messages.phrase(textKey, arguments), List.of());
    }

    public static Key text(String name, String textKey, Object... arguments) {
        return Key.of(name, Key.Kind.TEXT, "", Messages.phrase(textKey, arguments), List.of());
    }

    public static Key choice(String name, String textKey, List<Key.Choice> choices) {
        return Key.of(name, Key.Kind.CHOICE, "", Messages.phrase(textKey), choices);
    }
}
