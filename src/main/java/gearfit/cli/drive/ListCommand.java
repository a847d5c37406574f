package gearfit.cli.drive;

import gearfit.base.Decimals;
import gearfit.base.Messages;
import gearfit.catalogue.Catalogue;
import gearfit.catalogue.GearUnit;
import gearfit.catalogue.Series;
import gearfit.cli.command.ExitCode;
import gearfit.cli.command.Subcommand;
import gearfit.cli.terminal.TextTable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "list",
        footer = {"  gearfit list", "  gearfit list --series PHA --json"})
public final class ListCommand extends Subcommand {
    @Option(names = "--series", paramLabel = "ID")
    private @Nullable String seriesId;

    @Option(names = "--json")
    private boolean json;

    @Override
    public Integer call() {
        Catalogue catalogue = gearfit().catalogue();
        List<Series> chosen = seriesId == null ? catalogue.series() : List.of(catalogue.series(seriesId));
        if (json) {
            printJson(ListJson.of(chosen));
            return ExitCode.YES;
        }
        chosen.forEach(this::print);
        int pairings = chosen.stream().mapToInt(each -> each.pairings().size()).sum();
        int ratings = chosen.stream().mapToInt(each -> each.ratings().size()).sum();
        out().println(Messages.text("cli.pairingsRatingRowsGearfit", pairings, ratings));
        return ExitCode.YES;
    }

    private void print(Series series) {
        int ratings = series.ratings().size();
        out().println(Messages.text(
                "cli.gearUnitsPairings",
                series.id(),
                series.name(),
                series.gearUnits().size(),
                series.pairings().size(),
                ratings == 0 ? Messages.text("cli.noRatingRows") : Messages.text("cli.ratingRows", ratings)));
        TextTable table = new TextTable(
                Messages.text("cli.gearUnit"),
                Messages.text("cli.motors"),
                ratings == 0 ? "" : Messages.text("cli.ratedRatios"));
        for (GearUnit unit : series.gearUnits()) {
            List<String> shown = series.pairings().stream()
                    .filter(drive -> drive.gearUnit().equals(unit))
                    .flatMap(drive -> drive.ratedRatios().stream())
                    .distinct()
                    .sorted()
                    .map(ratio -> Messages.language().decimal(Decimals.significant(ratio, 4)))
                    .toList();
            table.add(unit.type(), String.join(" ", series.motors(unit)), String.join(" ", shown));
        }
        table.print(out());
        out().println();
    }
}
