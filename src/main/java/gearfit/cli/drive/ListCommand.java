package gearfit.cli.drive;

import gearfit.base.Decimals;
import gearfit.base.Messages;
import gearfit.catalogue.Catalogue;
import gearfit.catalogue.GearUnit;
import gearfit.catalogue.Series;
import gearfit.cli.command.ExitCode;
import gearfit.cli.command.Subcommand;
import gearfit.cli.terminal.TextTable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
            printJson(Map.of("series", chosen.stream().map(ListCommand::asJson).toList()));
            return ExitCode.YES;
        }
        chosen.forEach(this::print);
        int pairings = chosen.stream().mapToInt(each -> each.pairings().size()).sum();
        int ratings = chosen.stream().mapToInt(each -> each.ratings().size()).sum();
        out().println(Messages.text(
                "{} pairings, {} rating rows. 'gearfit info CODE' shows one drive.",
                "{} Kombinationen, {} Auswahlzeilen. 'gearfit info CODE' zeigt einen Antrieb.",
                pairings,
                ratings));
        return ExitCode.YES;
    }

    private void print(Series series) {
        int ratings = series.ratings().size();
        out().println(Messages.text(
                "{} ({}): {} gear units, {} pairings, {}",
                "{} ({}): {} Getriebe, {} Kombinationen, {}",
                series.id(),
                series.name(),
                series.gearUnits().size(),
                series.pairings().size(),
                ratings == 0
                        ? Messages.text("no rating rows", "keine Auswahlzeilen")
                        : Messages.text("{} rating rows", "{} Auswahlzeilen", ratings)));
        TextTable table = new TextTable(
                Messages.text("gear unit", "Getriebe"),
                Messages.text("motors", "Motoren"),
                ratings == 0 ? "" : Messages.text("rated ratios", "geführte Übersetzungen"));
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

    private static Map<String, Object> asJson(Series series) {
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("id", series.id());
        entry.put("name", series.name().english());
        entry.put("rating_rows", series.ratings().size());
        entry.put(
                "pairings",
                series.pairings().stream()
                        .map(drive -> {
                            Map<String, Object> pairing = new LinkedHashMap<>();
                            pairing.put("code", drive.code());
                            pairing.put("gear_unit", drive.gearUnit().type());
                            pairing.put("motor", drive.motor());
                            pairing.put("ratios", drive.ratedRatios());
                            return pairing;
                        })
                        .toList());
        return entry;
    }
}
