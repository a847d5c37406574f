package gearfit.cli.options;

import gearfit.catalogue.DriveOptions;
import gearfit.cli.command.NumberOption;
import gearfit.selection.Criteria;
import gearfit.selection.Filter;
import gearfit.selection.Ranking;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The ranking and the filters of a selection, as a mixin. */
public final class CriteriaFlags {
    @Option(names = "--rank", paramLabel = "BY")
    private String rank = "mass";

    @Option(names = "--series", paramLabel = "ID", split = ",")
    private List<String> series = new ArrayList<>();

    @Option(names = "--ratio", paramLabel = "I")
    private String ratio = "";

    @Option(names = "--max-backlash", paramLabel = "ARCMIN")
    private String backlash = "";

    @Option(names = "--max-length", paramLabel = "MM")
    private String length = "";

    @Option(names = "--max-width", paramLabel = "MM")
    private String width = "";

    @Option(names = "--max-inertia-ratio", paramLabel = "N")
    private String inertiaRatio = "";

    @Option(names = "--min-reserve", paramLabel = "PERCENT")
    private String reserve = "";

    @Option(names = "--any-bearing")
    private boolean anyBearing;

    public Criteria criteria(DriveOptions options) {
        Criteria criteria = Criteria.any()
                .rankedBy(Ranking.named(rank))
                .inSeries(series)
                .withOptions(options)
                .withAnyBearing(anyBearing);
        String[] range = ratio.split("-|\\.\\.", 2);
        criteria = bound(criteria, Filter.MIN_RATIO, "--ratio", range[0]);
        criteria = bound(criteria, Filter.MAX_RATIO, "--ratio", range[range.length - 1]);
        criteria = bound(criteria, Filter.MAX_BACKLASH, "--max-backlash", backlash);
        criteria = bound(criteria, Filter.MAX_LENGTH, "--max-length", length);
        criteria = bound(criteria, Filter.MAX_WIDTH, "--max-width", width);
        criteria = bound(criteria, Filter.MAX_INERTIA_RATIO, "--max-inertia-ratio", inertiaRatio);
        return bound(criteria, Filter.MIN_RESERVE, "--min-reserve", reserve.replace("%", ""));
    }

    private static Criteria bound(Criteria criteria, Filter filter, String option, String text) {
        return text.isBlank() ? criteria : criteria.with(filter, NumberOption.parse(option, text));
    }
}
