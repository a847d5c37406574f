package gearfit.layout;

import gearfit.base.Phrase;

/** How a drive fits, from best to worst. */
public enum Status {
    OK("ok", "ok", "in Ordnung"),
    TOO_CLOSE("too-close", "too close", "zu nah"),
    COLLISION("collision", "collision", "Kollision");

    private final String id;
    private final String english;
    private final String german;

    Status(String id, String english, String german) {
        this.id = id;
        this.english = english;
        this.german = german;
    }

    /** As scripts see it. */
    public String id() {
        return id;
    }

    public Phrase label() {
        return new Phrase(english, german);
    }
}
