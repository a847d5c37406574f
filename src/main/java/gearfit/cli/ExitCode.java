package gearfit.cli;

/** The exit codes that scripts rely on. */
final class ExitCode {
    static final int YES = 0;
    /** The engineering answer is not yes: fail, unverified, nothing found, collision. */
    static final int NO = 1;

    static final int BAD_INPUT = 2;
    static final int ENVIRONMENT = 3;

    private ExitCode() {}
}
