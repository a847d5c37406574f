package gearfit.cli;

import gearfit.base.Phrase;
import gearfit.catalogue.Catalogue;
import gearfit.catalogue.DriveOptions;
import gearfit.catalogue.Rating;
import gearfit.cli.terminal.RemarkJson;
import gearfit.input.Json;
import java.util.List;
import java.util.Optional;

/** Reads the tables that a command will need on a second processor, while the first still parses its options. */
final class HeadStart implements Runnable {
    private final boolean withRatings;
    private final boolean withJson;

    private HeadStart(boolean withRatings, boolean withJson) {
        this.withRatings = withRatings;
        this.withJson = withJson;
    }

    /** The command comes first. Does nothing with the user's tables, which make a catalogue of their own. */
    static void begin(List<String> arguments) {
        if (Arguments.nameTables(arguments) || Runtime.getRuntime().availableProcessors() < 2) {
            return;
        }
        Thread thread = new Thread(
                new HeadStart(List.of("select", "check").contains(arguments.get(0)), arguments.contains("--json")),
                "head start");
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
        if (withJson) {
            // Databind takes longer to start than to write a result.
            Json.write(new RemarkJson.ToConfirm("", Phrase.verbatim(""), Optional.empty(), Optional.empty()));
        }
    }
}
