package gearfit.selection;

import gearfit.base.BadInputException;
import gearfit.base.Phrase;
import gearfit.base.Wording;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** What makes one passing drive better than another. Among equals the lighter wins, then the one with more reserve. */
public enum Ranking {
    MASS("mass", "Masse"),
    LENGTH("length", "Länge"),
    BACKLASH("backlash", "Drehspiel"),
    STIFFNESS("stiffness", "Verdrehsteifigkeit"),
    INERTIA_RATIO("inertia ratio", "Trägheitsverhältnis"),
    RESERVE("reserve", "Reserve");

    private final String english;
    private final String german;

    Ranking(String english, String german) {
        this.english = english;
        this.german = german;
    }

    public static Ranking named(String name) {
        for (Ranking ranking : values()) {
            if (ranking.id().equalsIgnoreCase(name.strip().replaceAll("[ _]", "-"))) {
                return ranking;
            }
        }
        List<String> ids = List.of(values()).stream().map(Ranking::id).toList();
        throw new BadInputException("Cannot rank by " + Wording.quote(name) + ". Use " + Wording.or(ids) + ".");
    }

    /** The name on the command line, as "inertia-ratio". */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Phrase label() {
        return new Phrase(english, german);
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
