package gearfit;

import gearfit.catalogue.Catalogue;
import gearfit.catalogue.Drive;
import gearfit.catalogue.DriveOptions;
import java.nio.file.Path;

/** The library's front door. An instance holds one set of tables and can be shared between threads. */
public final class Gearfit {
    private final Catalogue catalogue;

    private Gearfit(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    /** With the built-in tables. */
    public static Gearfit open() {
        return new Gearfit(Catalogue.builtIn());
    }

    /** With the user's tables from a folder over the built-in ones. */
    public static Gearfit open(Path tables) {
        return new Gearfit(Catalogue.withUserTables(tables));
    }

    public Catalogue catalogue() {
        return catalogue;
    }

    /** The drive that a type code names, in any spelling. */
    public Drive drive(String code) {
        return catalogue.drive(code);
    }

    public Drive drive(String code, DriveOptions options) {
        return catalogue.drive(code, options);
    }
}
