package gearfit.sheet;

import java.util.ArrayList;
import java.util.List;

/**
 * A finished page. Later marks cover earlier ones.
 *
 * @param scale paper length over true length; a DXF file divides by it, so that its model space is 1:1
 * @param origin the place on the page that becomes the origin of a DXF file
 */
public record Page(double width, double height, List<Mark> marks, double scale, Point origin) {
    public Page {
        marks = List.copyOf(marks);
    }

    /** A page of a document, which has no scale. */
    public static Page of(double width, double height, List<Mark> marks) {
        return new Page(width, height, marks, 1, Point.ORIGIN);
    }

    /** This page with more marks on top, such as a page number. */
    public Page with(List<? extends Mark> more) {
        List<Mark> all = new ArrayList<>(marks);
        all.addAll(more);
        return new Page(width, height, all, scale, origin);
    }

    /** The marks, with each dimension taken apart into its strokes and its label. */
    public List<Mark> plainMarks() {
        List<Mark> plain = new ArrayList<>();
        for (Mark mark : marks) {
            if (mark instanceof Mark.Measure measure) {
                plain.addAll(measure.parts());
            } else {
                plain.add(mark);
            }
        }
        return plain;
    }

    /** Every line of text, the dimensions' labels among them. */
    public List<Mark.Text> texts() {
        return plainMarks().stream()
                .filter(Mark.Text.class::isInstance)
                .map(Mark.Text.class::cast)
                .toList();
    }
}
