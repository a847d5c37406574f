package gearfit.input;

import gearfit.base.BadInputException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Collects the errors of a file, so that the user can mend them all in one go. */
public final class Problems {
    private static final int MOST_SHOWN = 20;
    private static final String REST = "... and ";

    private final Set<String> shown = new LinkedHashSet<>();
    private long hidden;

    /** Adds a message that names its file and place; the same message counts once. */
    public void add(String problem) {
        if (problem.startsWith(REST)) {
            // The last line of another collection's messages.
            hidden += Long.parseLong("0" + problem.replaceAll("\\D", ""));
        } else if (!isFull()) {
            shown.add(problem);
        } else if (!shown.contains(problem)) {
            hidden++;
        }
    }

    public void add(BadInputException error) {
        error.problems().forEach(this::add);
    }

    /** The step's result; or nothing if it finds bad input, which is then collected. */
    public <T> Optional<T> attempt(Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (BadInputException e) {
            add(e);
            return Optional.empty();
        }
    }

    /** As {@link #attempt}, for a step without a result. */
    public void check(Runnable step) {
        try {
            step.run();
        } catch (BadInputException e) {
            add(e);
        }
    }

    public boolean isEmpty() {
        return shown.isEmpty();
    }

    /** How many problems there are, shown or not. */
    public long count() {
        return shown.size() + hidden;
    }

    /** The first problems, then a line that counts the rest. */
    public List<String> messages() {
        List<String> messages = new ArrayList<>(shown);
        if (hidden > 0) {
            messages.add(REST + Limits.grouped(hidden) + " more.");
        }
        return List.copyOf(messages);
    }

    /** Works out the message only if it will be shown. */
    void addLazily(Supplier<BadInputException> error) {
        if (isFull()) {
            hidden++;
        } else {
            add(error.get());
        }
    }

    private boolean isFull() {
        return shown.size() >= MOST_SHOWN;
    }

    public void throwIfAny() {
        if (!isEmpty()) {
            throw new BadInputException(messages());
        }
    }
}
