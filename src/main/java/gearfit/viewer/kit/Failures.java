package gearfit.viewer.kit;

import gearfit.base.BadInputException;
import gearfit.base.EnvironmentException;
import gearfit.base.Messages;
import gearfit.base.Problem;
import java.util.List;
import java.util.logging.Logger;

/** Turns what went wrong into sentences for a user. */
public final class Failures {
    private Failures() {}

    /** As {@link #explain}, but with the key of each problem, so that a form can show it at its field. */
    public static List<Problem> problems(Throwable failure) {
        return failure instanceof BadInputException bad
                ? Problem.in(bad)
                : explain(failure).stream().map(Problem::of).toList();
    }

    public static List<String> explain(Throwable failure) {
        if (failure instanceof BadInputException bad) {
            return bad.problems();
        }
        if (failure instanceof EnvironmentException) {
            return List.of(String.valueOf(failure.getMessage()));
        }
        if (failure instanceof OutOfMemoryError) {
            return List.of(Messages.text("viewer.outMemoryAllowMore"));
        }
        if (System.getenv("GEARFIT_DEBUG") != null) {
            Logger.getLogger("gearfit").log(java.util.logging.Level.SEVERE, "Fault", failure);
        }
        return List.of(Messages.text("cli.faultGearfitItselfGearfit", failure));
    }
}
