package gearfit.base;

import java.util.List;
import java.util.stream.Stream;

/** The user's input cannot be used. Each problem names the file, the place and the cure. Exit code 2. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final List<String> problems;
    private final transient List<Problem> details;
    private final long omitted;

    public BadInputException(String problem) {
        this(List.of(problem));
    }

    public BadInputException(String problem, Throwable cause) {
        this(List.of(problem));
        initCause(cause);
    }

    public BadInputException(List<String> problems) {
        this(problems.stream().map(Problem::of).toList(), 0);
    }

    BadInputException(List<Problem> details, long omitted) {
        super(String.join("\n", messages(details, omitted)));
        this.problems = messages(details, omitted);
        this.details = List.copyOf(details);
        this.omitted = omitted;
    }

    public List<String> problems() {
        return problems;
    }

    List<Problem> details() {
        return details;
    }

    long omitted() {
        return omitted;
    }

    private static List<String> messages(List<Problem> details, long omitted) {
        Stream<String> rest =
                omitted > 0 ? Stream.of(Messages.text("base.andMore", Messages.count(omitted))) : Stream.empty();
        return Stream.concat(details.stream().map(Problem::message), rest).toList();
    }
}
