package gearfit.shape;

import gearfit.solid.Profile;
import gearfit.solid.Solid;
import gearfit.solid.Stack;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Material and cuts, each a profile between two heights, in any order. Cuts go through all material. */
final class Prisms {
    private static final double HEIGHTS_PER_MM = 1e4;

    private record Prism(double low, double high, Profile profile) {
        static Prism between(double from, double to, Profile profile) {
            return new Prism(snapped(Math.min(from, to)), snapped(Math.max(from, to)), profile);
        }

        boolean spans(double z) {
            return low < z && z < high;
        }
    }

    private final List<Prism> material = new ArrayList<>();
    private final List<Prism> cuts = new ArrayList<>();

    Prisms add(double from, double to, Profile profile) {
        material.add(Prism.between(from, to, profile));
        return this;
    }

    Prisms add(Prisms other) {
        material.addAll(other.material);
        cuts.addAll(other.cuts);
        return this;
    }

    Prisms cut(double from, double to, Profile profile) {
        cuts.add(Prism.between(from, to, profile));
        return this;
    }

    /** Slices at every height where something begins or ends, and stacks the slices. */
    Solid solid() {
        TreeSet<Double> heights = new TreeSet<>();
        addHeights(material, heights);
        double bottom = heights.first();
        double top = heights.last();
        addHeights(cuts, heights);
        Stack stack = Stack.from(bottom);
        for (double z : heights.subSet(bottom, false, top, true)) {
            stack.to(z, section((stack.level() + z) / 2));
        }
        return stack.build();
    }

    private Profile section(double z) {
        Profile section = Profile.empty();
        for (Prism prism : material) {
            if (prism.spans(z)) {
                section = section.isEmpty() ? prism.profile() : section.union(prism.profile());
            }
        }
        for (Prism cut : cuts) {
            if (cut.spans(z)) {
                section = section.minus(cut.profile());
            }
        }
        return section;
    }

    private static void addHeights(List<Prism> prisms, Set<Double> heights) {
        for (Prism prism : prisms) {
            heights.add(prism.low());
            heights.add(prism.high());
        }
    }

    /** Two sums that mean the same height must not leave a sliver between them. */
    private static double snapped(double z) {
        return Math.round(z * HEIGHTS_PER_MM) / HEIGHTS_PER_MM;
    }
}
