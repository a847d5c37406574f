package gearfit.catalogue;

import gearfit.base.Decimals;
import gearfit.base.Messages;
import gearfit.base.Phrase;

/** A drive's type code with each option that is not standard, for people to read. */
public final class DriveLabel {
    private DriveLabel() {}

    public static Phrase of(Drive drive) {
        DriveOptions options = drive.options();
        Phrase label = Phrase.verbatim(drive.code());
        if (options.brake()) {
            label = Messages.phrase("catalogue.labelWithBrake", label);
        }
        if (options.encoder().isPresent()) {
            label = Messages.phrase(
                    options.encoder().get().equals("optical")
                            ? "catalogue.labelWithOptical"
                            : "catalogue.labelWithInductive",
                    label);
        }
        if (options.connector() != DriveOptions.STANDARD_CONNECTOR) {
            label = Messages.phrase("catalogue.labelWithConnector", label, options.connector());
        }
        if (options.side() != DriveOptions.STANDARD_SIDE) {
            label = Messages.phrase("catalogue.labelWithSide", label, options.side());
        }
        if (options.envelope()) {
            label = Messages.phrase("catalogue.labelWithEnvelope", label);
        }
        return options.clearance() > 0
                ? Messages.phrase(
                        "catalogue.labelWithClearance", label, Phrase.number(Decimals.plain(options.clearance())))
                : label;
    }
}
