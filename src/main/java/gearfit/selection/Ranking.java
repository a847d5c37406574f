package gearfit.selection;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.base.Wording;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** What makes one passing drive better than another. Among equals the lighter wins, then the one with more reserve. */
public enum Ranking {
    MASS(Messages.phrase("selection.mass")),
    LENGTH(Messages.phrase("selection.length")),
    BACKLASH(Messages.phrase("selection.backlash")),
    STIFFNESS(Messages.phrase("selection.stiffness")),
    INERTIA_RATIO(Messages.phrase("selection.inertiaRatio")),
    RESERVE(Messages.phrase("selection.reserve"));

    private final Phrase label;

    Ranking(Phrase label) {
        this.label = label;
    }

    public static Ranking named(String name) {
        for (Ranking ranking : values()) {
            if (ranking.id().equalsIgnoreCase(name.strip().replaceAll("[ _]", "-"))) {
                return ranking;
            }
        }
        List<String> ids = List.of(values()).stream().map(Ranking::id).toList();
        throw new BadInputException(Messages.text("selection.cannotRankByUse", Wording.quote(name), Wording.or(ids)));
    }

    /** The name on the command line, as "inertia-ratio". */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Phrase label() {
        return label;
    }

    /** The best first. */
    public Comparator<Candidate> order() {
        return (one, other) -> {
            int order = Double.compare(cost(one), cost(other));
            order = order != 0 ? order : Double.compare(one.mass(), other.mass());
            return order != 0 ? order : Double.compare(other.reserve(), one.reserve());
        };
    }

    private double cost(Candidate candidate) {
        return switch (this) {
            case MASS -> candidate.mass();
            case LENGTH -> candidate.length();
            case BACKLASH -> candidate.backlash();
            case STIFFNESS -> -candidate.rating().c2();
            // The order is the same for any load, so it needs none.
            case INERTIA_RATIO ->
                -candidate.rating().j1() * Math.pow(candidate.rating().i(), 2);
            case RESERVE -> -candidate.reserve();
        };
    }
}
