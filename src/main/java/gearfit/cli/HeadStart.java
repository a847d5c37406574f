package gearfit.cli;

import gearfit.catalogue.Catalogue;
import gearfit.catalogue.DriveOptions;
import gearfit.catalogue.Rating;
import java.util.List;

/** Reads the tables that a command will need on a second processor, while the first still parses its options. */
final class HeadStart implements Runnable {
    private final boolean ratings;

    private HeadStart(boolean ratings) {
        this.ratings = ratings;
    }

    /** Does nothing with the user's tables, which make a catalogue of their own. */
    static void begin(List<String> arguments) {
        if (arguments.isEmpty() || Runtime.getRuntime().availableProcessors() < 2) {
            return;
        }
        for (String argument : arguments) {
            if (argument.startsWith("--tables")) {
                return;
            }
        }
        Thread thread = new Thread(new HeadStart(List.of("select", "check").contains(arguments.get(0))), "head start");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void run() {
        Catalogue catalogue = Catalogue.builtIn();
        if (ratings) {
            for (Rating rating : catalogue.ratings()) {
                rating.drive(DriveOptions.standard());
            }
        }
    }
}
