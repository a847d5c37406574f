package gearfit.cli;

import gearfit.catalogue.Catalogue;
import gearfit.catalogue.DriveOptions;
import gearfit.catalogue.Rating;
import java.util.List;

/** Reads the tables that a command will need on a second processor, while the first still parses its options. */
final class HeadStart implements Runnable {
    private final boolean withRatings;

    private HeadStart(boolean withRatings) {
        this.withRatings = withRatings;
    }

    /** The command comes first. Does nothing with the user's tables, which make a catalogue of their own. */
    static void begin(List<String> arguments) {
        if (Arguments.nameTables(arguments) || Runtime.getRuntime().availableProcessors() < 2) {
            return;
        }
        Thread thread = new Thread(new HeadStart(List.of("select", "check").contains(arguments.get(0))), "head start");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void run() {
        Catalogue catalogue = Catalogue.builtIn();
        if (withRatings) {
            for (Rating rating : catalogue.ratings()) {
                rating.drive(DriveOptions.standard());
            }
        }
    }
}
