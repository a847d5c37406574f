package gearfit.cli.options;

import gearfit.catalogue.DriveOptions;
import picocli.CommandLine.Option;

/** The drive options, as a mixin for each command that takes a drive. */
public final class DriveFlags {
    @Option(names = "--shaft", paramLabel = "G|P")
    private String shaft = "";

    @Option(names = "--bearing", paramLabel = "LETTER")
    private String bearing = "";

    @Option(names = "--brake")
    private boolean brake;

    @Option(names = "--encoder", paramLabel = "KIND")
    private String encoder = "";

    @Option(names = "--connector", paramLabel = "DEGREES")
    private String connector = "";

    @Option(names = "--side", paramLabel = "3|4")
    private String side = "";

    @Option(names = "--detail", paramLabel = "LEVEL")
    private String detail = "";

    @Option(names = "--clearance", paramLabel = "MM")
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
