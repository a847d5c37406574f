package gearfit.input;

import gearfit.base.BadInputException;
import gearfit.base.Problem;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Collects the errors of a file, so that the user can mend them all in one go. */
public final class Problems {
    private static final int MOST_SHOWN = 20;

    private final Map<String, Problem> shown = new LinkedHashMap<>();
    private long hidden;

    /** Adds a message that names its file and place; the same message counts once. */
    public void add(String problem) {
        add(Problem.of(problem));
    }

    public void add(BadInputException error) {
        Problem.in(error).forEach(this::add);
        hidden += Problem.omittedFrom(error);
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
        return failure().problems();
    }

    /** Works out the message only if it will be shown. */
    void addLazily(Supplier<BadInputException> error) {
        if (isFull()) {
            hidden++;
        } else {
            add(error.get());
        }
    }

    private void add(Problem problem) {
        if (!isFull()) {
            shown.putIfAbsent(problem.message(), problem);
        } else if (!shown.containsKey(problem.message())) {
            hidden++;
        }
    }

    private BadInputException failure() {
        return Problem.failure(List.copyOf(shown.values()), hidden);
    }

    private boolean isFull() {
        return shown.size() >= MOST_SHOWN;
    }

    public void throwIfAny() {
        if (!isEmpty()) {
            throw failure();
        }
    }
}
