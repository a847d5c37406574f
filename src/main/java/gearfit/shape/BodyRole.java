package gearfit.shape;

import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.solid.Body;
import gearfit.solid.Colour;
import gearfit.solid.Solid;
import java.util.Locale;
import java.util.stream.Stream;

/** The bodies that a drive's model can have. The paint is black; the greys keep edges visible on a screen. */
public enum BodyRole {
    GEAR_UNIT(Messages.phrase("shape.gearUnit"), 0x565B63),
    OUTPUT_SHAFT(Messages.phrase("shape.outputShaft"), 0xC3C8CE),
    KEY(Messages.phrase("shape.key"), 0x9A8F6F),
    MOTOR(Messages.phrase("shape.motor"), 0x363A40),
    ENVELOPE(Messages.phrase("shape.envelope"), 0x7FA3C7);

    private static final String SEPARATOR = " - ";

    private final Phrase label;
    private final int rgb;

    BodyRole(Phrase label, int rgb) {
        this.label = label;
        this.rgb = rgb;
    }

    /** The role of a body of a {@link DriveModel}. */
    public static BodyRole of(Body body) {
        return Stream.of(values())
                .filter(role -> body.name().endsWith(SEPARATOR + role.bodyName()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(body.name() + " is no body of a drive."));
    }

    public Phrase label() {
        return label;
    }

    Body body(String driveName, Solid solid) {
        return new Body(driveName + SEPARATOR + bodyName(), Colour.of(rgb), solid);
    }

    /** Files carry it, so it does not change with the texts. */
    private String bodyName() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
