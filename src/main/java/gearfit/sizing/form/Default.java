package gearfit.sizing.form;

import gearfit.base.Messages;
import gearfit.base.Phrase;

/** A key that the duty leaves out, and what was taken for it. */
public record Default(String key, Phrase label, Phrase value) {

    public static Default of(Key key, Phrase value) {
        return new Default(key.name(), key.label(), value);
    }

    /** This default as that of a key inside another, as "mechanism.friction". */
    public Default under(String parent) {
        return new Default(parent + "." + key, label, value);
    }

    /** As "Ambient temperature: 20 °C". */
    public Phrase phrase() {
        return Messages.untranslated("{}: {}", label, value);
    }
}
