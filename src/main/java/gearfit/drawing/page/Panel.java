package gearfit.drawing.page;

import gearfit.sheet.Box;
import gearfit.sheet.Mark;
import java.util.List;

/** A block of a sheet that is not to scale, such as a table: its marks, and the room that it claims. */
record Panel(Box box, List<Mark> marks) {

    List<Mark> marksIn(Box place) {
        return at(place.left(), place.bottom()).marks();
    }

    /** With its lower left corner there. */
    Panel at(double left, double bottom) {
        double dx = left - box.left();
        double dy = bottom - box.bottom();
        return new Panel(box.moved(dx, dy), Mark.allMoved(marks, dx, dy));
    }
}
