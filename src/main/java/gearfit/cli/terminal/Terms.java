package gearfit.cli.terminal;

import gearfit.base.Language;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.catalogue.Source;
import gearfit.compare.Answer;
import gearfit.compare.Criterion;
import gearfit.layout.SeatFit;
import gearfit.sizing.CheckKind;
import gearfit.sizing.Status;

/** The terminal's words for verdicts and kinds. In English they are the ids that JSON has too. */
public final class Terms {
    private Terms() {}

    public static String of(Status status) {
        return idOrLabel(status.id(), status.label());
    }

    public static String of(gearfit.layout.Status status) {
        return idOrLabel(status.id(), status.label());
    }

    public static String of(CheckKind kind) {
        return idOrLabel(kind.id(), kind.title());
    }

    public static String of(Source source) {
        return idOrLabel(source.id(), source.label());
    }

    public static String of(Answer answer) {
        return switch (answer) {
            case YES -> Messages.text("cli.yes");
            case UNVERIFIED -> Messages.text("cli.unverified");
            case NO -> Messages.text("cli.no");
        };
    }

    public static String of(Criterion.Kind kind) {
        return switch (kind) {
            case PILOT -> Messages.text("cli.pilot");
            case HOLES -> Messages.text("cli.holes");
            case OUTPUT -> Messages.text("cli.output");
            case SPACE -> Messages.text("cli.space");
            case RATIO -> Messages.text("cli.ratio");
            case RATINGS -> Messages.text("cli.ratingsColumn");
        };
    }

    public static String of(SeatFit.State state) {
        return switch (state) {
            case MATCHES -> Messages.text("cli.matches");
            case DIFFERS -> Messages.text("cli.differs");
            case NOT_DRILLED -> Messages.text("cli.notDrilled");
            case NONE -> Messages.text("cli.none");
            case UNVERIFIED -> Messages.text("cli.unverified");
        };
    }

    private static String idOrLabel(String id, Phrase label) {
        return Messages.language() == Language.ENGLISH ? id : label.toString();
    }
}
