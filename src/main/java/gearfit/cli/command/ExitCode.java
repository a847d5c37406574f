package gearfit.cli.command;

/** The exit codes that scripts rely on. */
public final class ExitCode {
    public static final int YES = 0;
    /** The engineering answer is not yes: fail, unverified, nothing found, collision. */
    public static final int NO = 1;

    public static final int BAD_INPUT = 2;
    public static final int ENVIRONMENT = 3;

    private ExitCode() {}
}
