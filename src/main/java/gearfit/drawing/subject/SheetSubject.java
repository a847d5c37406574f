package gearfit.drawing.subject;

import gearfit.base.Phrase;
import gearfit.drawing.page.FitsTable;
import gearfit.sheet.Mark;
import java.util.List;

/** What a sheet shows. */
public interface SheetSubject {

    /** What kind of drawing it is. */
    Phrase heading();

    /** The least width that its views take at full size, which rules out a scale before anything is drawn. */
    double width();

    /**
     * The annotated views, each about its own image of the drive's origin: the main view, and then, if there are more,
     * a view from the left or right, and the view from above.
     */
    List<List<Mark>> views(double scale);

    /** Whether the second view is seen from the left of the main view. */
    boolean isSecondViewFromLeft();

    List<FitsTable.Row> table();

    List<Phrase> notes();
}
