package gearfit.base;

import java.util.List;

/** The user's input cannot be used. Each problem names the file, the place and the cure. Exit code 2. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final List<String> problems;

    public BadInputException(String problem) {
        this(List.of(problem));
    }

    public BadInputException(String problem, Throwable cause) {
        this(List.of(problem));
        initCause(cause);
    }

    public BadInputException(List<String> problems) {
        super(String.join("\n", problems));
        this.problems = List.copyOf(problems);
    }

    public List<String> problems() {
        return problems;
    }
}
