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
            case YES -> Messages.text("yes", "ja");
            case UNVERIFIED -> Messages.text("unverified", "nicht nachgewiesen");
            case NO -> Messages.text("no", "nein");
        };
    }

    public static String of(Criterion.Kind kind) {
        return switch (kind) {
            case PILOT -> Messages.text("pilot", "Passrand");
            case HOLES -> Messages.text("holes", "Bohrungen");
            case OUTPUT -> Messages.text("output", "Abtrieb");
            case SPACE -> Messages.text("space", "Bauraum");
            case RATIO -> Messages.text("ratio", "Übersetzung");
            case RATINGS -> Messages.text("ratings", "Auswahldaten");
        };
    }

    public static String of(SeatFit.State state) {
        return switch (state) {
            case MATCHES -> Messages.text("matches", "passt");
            case DIFFERS -> Messages.text("differs", "weicht ab");
            case NOT_DRILLED -> Messages.text("not-drilled", "nicht gebohrt");
            case NONE -> Messages.text("none", "keiner");
            case UNVERIFIED -> Messages.text("unverified", "nicht nachgewiesen");
        };
    }

    /** Of the library's units, only that of speed differs between the languages. */
    public static String unit(String unit) {
        return unit.equals("rpm") ? Messages.text("rpm", "1/min") : unit;
    }

    private static String idOrLabel(String id, Phrase label) {
        return Messages.language() == Language.ENGLISH ? id : label.toString();
    }
}
