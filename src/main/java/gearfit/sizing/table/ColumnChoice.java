package gearfit.sizing.table;

import gearfit.base.Messages;
import gearfit.input.grid.Grid;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The column that a channel takes among those whose headings could mean it.
 *
 * @param rivals the other such columns that {@link CrossChecks} holds against it: further actual values, limits, and
 *     for a torque also set values and values at the motor
 */
record ColumnChoice(int column, List<Integer> rivals) {

    private record Candidate(int column, int likeness, HeadingWords words) {}

    /** An actual value goes before a set one, the output before the motor, and then the surer name before the other. */
    private static final Comparator<Candidate> BEST_FIRST = Comparator.comparing((Candidate each) -> each.words.role())
            .thenComparing(each -> each.words.isAtMotor())
            .thenComparing(each -> -each.likeness)
            .thenComparing(each -> !each.words.saysActual());

    /** Nothing if none of the free columns means the channel. Refuses where two could. */
    static Optional<ColumnChoice> of(Channel channel, Grid grid, TableStructure structure, IntStream free) {
        List<Candidate> candidates = free.mapToObj(column ->
                        new Candidate(column, channel.likeness(structure.heading(column)), structure.words(column)))
                .filter(each -> each.likeness > 0)
                .sorted(BEST_FIRST)
                .toList();
        if (candidates.isEmpty()) {
            return Optional.empty();
        }
        Candidate best = candidates.get(0);
        List<Candidate> equals = candidates.stream()
                .filter(each -> BEST_FIRST.compare(each, best) == 0
                        || (each.likeness > best.likeness && !best.words.saysActual()))
                .toList();
        if (equals.size() > 1) {
            throw channel.withColumnOption(grid.problem(Messages.text(
                            "sizing.eachNameOne",
                            structure.listed(
                                    equals.stream().mapToInt(Candidate::column).sorted()),
                            channel.noun())))
                    .then(".")
                    .exception();
        }
        List<Integer> rivals = candidates.stream()
                .skip(1)
                .filter(each -> canContradict(channel, each.words))
                .map(Candidate::column)
                .toList();
        return Optional.of(new ColumnChoice(best.column, rivals));
    }

    private static boolean canContradict(Channel channel, HeadingWords words) {
        if (words.isLimit() || words.isMaximum()) {
            return !words.isAtMotor();
        }
        return channel == Channel.TORQUE
                ? words.role() == HeadingWords.Role.ACTUAL || words.role() == HeadingWords.Role.SET
                : words.role() == HeadingWords.Role.ACTUAL && !words.isAtMotor();
    }
}
