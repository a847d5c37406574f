package gearfit.cli.options;

import gearfit.catalogue.DriveOptions;
import picocli.CommandLine.Option;

/** The drive options, as a mixin for each command that takes a drive. */
public final class DriveFlags {
    @Option(names = "--shaft", paramLabel = "G|P", description = "Plain (G, default) or keyed (P) solid shaft.")
    private String shaft = "";

    @Option(names = "--bearing", paramLabel = "LETTER", description = "Bearing design, as in the type code.")
    private String bearing = "";

    @Option(names = "--brake", description = "Motor with holding brake.")
    private boolean brake;

    @Option(names = "--encoder", paramLabel = "KIND", description = "optical or inductive (EZ motors).")
    private String encoder = "";

    @Option(names = "--connector", paramLabel = "DEGREES", description = "0, 90, 180 or 270 (default, toward +Y).")
    private String connector = "";

    @Option(names = "--side", paramLabel = "3|4", description = "Output side of a PHQK drive (default 4).")
    private String side = "";

    @Option(names = "--detail", paramLabel = "LEVEL", description = "standard (default) or envelope.")
    private String detail = "";

    @Option(names = "--clearance", paramLabel = "MM", description = "Grow the envelope behind the mounting face.")
    private String clearance = "";

    public DriveOptions options() {
        return DriveOptions.standard()
                .with("shaft", shaft)
                .with("bearing", bearing)
                .with("brake", brake ? "yes" : "")
                .with("encoder", encoder)
                .with("connector", connector)
                .with("side", side)
                .with("detail", detail)
                .with("clearance", clearance.matches("\\d+,\\d{1,2}") ? clearance.replace(',', '.') : clearance);
    }
}
