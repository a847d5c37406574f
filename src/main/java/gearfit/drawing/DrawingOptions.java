package gearfit.drawing;

import gearfit.base.Language;
import gearfit.sheet.Paper;
import java.util.List;

/** What can be chosen about a sheet. Immutable. */
public final class DrawingOptions {
    /** First-angle, in English, without a title, on the paper that suits the drive. */
    public static final DrawingOptions DEFAULT =
            new DrawingOptions(Projection.FIRST_ANGLE, List.of(Paper.A4, Paper.A3), Language.ENGLISH, "");

    private final Projection projection;
    private final List<Paper> papers;
    private final Language language;
    private final String title;

    private DrawingOptions(Projection projection, List<Paper> papers, Language language, String title) {
        this.projection = projection;
        this.papers = papers;
        this.language = language;
        this.title = title;
    }

    public DrawingOptions withProjection(Projection other) {
        return new DrawingOptions(other, papers, language, title);
    }

    /** Without this, a sheet is A4 unless A3 allows a larger scale. Both lie on their long side. */
    public DrawingOptions withPaper(Paper paper) {
        return new DrawingOptions(projection, List.of(paper), language, title);
    }

    public DrawingOptions withLanguage(Language other) {
        return new DrawingOptions(projection, papers, other, title);
    }

    /** Any text for the title block, such as a project and a position. What three lines cannot hold is cut off. */
    public DrawingOptions withTitle(String other) {
        return new DrawingOptions(projection, papers, language, other);
    }

    public Projection projection() {
        return projection;
    }

    /** Those that may be used, the smallest first. */
    public List<Paper> papers() {
        return papers;
    }

    public Language language() {
        return language;
    }

    public String title() {
        return title;
    }
}
