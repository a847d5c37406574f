package gearfit.cli;

import gearfit.catalogue.Catalogue;
import gearfit.catalogue.DriveOptions;
import gearfit.catalogue.Rating;

/** Reads the tables that a command will need on a second processor, while the first still parses its options. */
final class HeadStart implements Runnable {
    private final boolean ratings;

    private HeadStart(boolean ratings) {
        this.ratings = ratings;
    }

    static void begin(String command) {
        if (Runtime.getRuntime().availableProcessors() > 1) {
            Thread thread =
                    new Thread(new HeadStart(command.equals("select") || command.equals("check")), "head start");
            thread.setDaemon(true);
            thread.start();
        }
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
