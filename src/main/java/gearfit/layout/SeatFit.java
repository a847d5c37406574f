package gearfit.layout;

import gearfit.base.Phrase;
import gearfit.catalogue.Drive;
import gearfit.verdict.Remark;
import gearfit.verdict.Topic;
import java.util.Locale;

/** Whether a drive bolts onto the bore and the holes that the machine has at its place. */
public record SeatFit(State state, Phrase text) {

    /** What was found there. */
    public enum State {
        MATCHES(Topic.READING),
        /** A bore or holes are there, but not the drive's. */
        DIFFERS(Topic.SEAT_DIFFERS),
        /** There is a face, but the bore or the holes are still to be made. */
        NOT_DRILLED(Topic.SEAT_TO_MAKE),
        NONE(Topic.SEAT_TO_MAKE),
        UNVERIFIED(Topic.SEAT_UNCLEAR);

        private final Topic topic;

        State(Topic topic) {
            this.topic = topic;
        }

        /** The name in JSON output. */
        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** With the figures of the seat that the drive needs. */
    Remark remark(Drive drive) {
        return Remark.of(state.topic, text)
                .at("seat")
                .with("hole_circle", drive.value("e1"), "mm")
                .with("bore", drive.value("b1"), "mm");
    }
}
