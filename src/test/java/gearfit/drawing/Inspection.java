package gearfit.drawing;

import gearfit.sheet.Box;
import gearfit.sheet.Layer;
import gearfit.sheet.Mark;
import gearfit.sheet.Page;
import gearfit.sheet.Point;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Checks a finished page as a drawing office would, knowing nothing of how it was laid out. */
final class Inspection {
    private static final Pattern NUMBER = Pattern.compile("\\d+([.,]\\d+)?");

    private final Page page;
    private final List<String> faults = new ArrayList<>();

    private Inspection(Page page) {
        this.page = page;
    }

    static List<String> faults(Page page) {
        Inspection inspection = new Inspection(page);
        inspection.textAgainstText();
        inspection.textAgainstLines();
        inspection.textAgainstPart();
        inspection.dimensions();
        return inspection.faults;
    }

    private void textAgainstText() {
        List<Mark.Text> texts = page.texts();
        List<Box> boxes = texts.stream().map(Mark::bounds).toList();
        for (int i = 0; i < texts.size(); i++) {
            for (int j = 0; j < i; j++) {
                if (boxes.get(i).overlaps(boxes.get(j))) {
                    faults.add(texts.get(i).text() + " overlaps " + texts.get(j).text());
                }
            }
        }
    }

    private void textAgainstLines() {
        Box frame = new Box(20, 10, page.width() - 10, page.height() - 10);
        List<Mark.Text> texts = page.texts();
        List<Box> boxes = texts.stream().map(Mark::bounds).toList();
        for (Mark mark : page.plainMarks()) {
            Box reach = mark.bounds();
            if (mark.layer() != Layer.FRAME && !frame.contains(reach)) {
                faults.add(mark + " leaves the frame");
            }
            for (int i = 0; i < texts.size(); i++) {
                Box box = boxes.get(i);
                if (box.overlaps(reach)
                        && Sheets.pieces(mark).stream()
                                .anyMatch(piece ->
                                        piece.intersects(box.left(), box.bottom(), box.width(), box.height()))) {
                    faults.add(texts.get(i).text() + " is crossed by a line of " + mark.layer());
                }
            }
        }
    }

    /** Floods the page, in cells of a millimetre, from its corner: what stays dry lies within the outline. */
    private void textAgainstPart() {
        int width = (int) page.width();
        boolean[] wall = new boolean[width * (int) page.height()];
        for (Line2D piece : pieces(List.of(Layer.OUTLINE))) {
            int steps = 1 + (int) (2 * piece.getP1().distance(piece.getP2()));
            for (int step = 0; step <= steps; step++) {
                double x = piece.getX1() + (piece.getX2() - piece.getX1()) * step / steps;
                double y = piece.getY1() + (piece.getY2() - piece.getY1()) * step / steps;
                wall[(int) y * width + (int) x] = true;
            }
        }
        boolean[] wet = new boolean[wall.length];
        int[] queue = new int[wall.length];
        wet[0] = true;
        for (int head = 0, tail = 1; head < tail; head++) {
            for (int next : new int[] {queue[head] - 1, queue[head] + 1, queue[head] - width, queue[head] + width}) {
                if (next >= 0 && next < wall.length && !wall[next] && !wet[next]) {
                    wet[next] = true;
                    queue[tail++] = next;
                }
            }
        }
        for (Mark.Text text : page.texts()) {
            Point middle = text.bounds().centre();
            if (!wet[(int) middle.y() * width + (int) middle.x()]) {
                faults.add(text.text() + " lies on the part");
            }
        }
    }

    /** A dimension says what it measures, and both its ends lie on the view's lines. */
    private void dimensions() {
        List<Line2D> drawn = pieces(List.of(Layer.OUTLINE, Layer.CENTRE, Layer.HIDDEN));
        for (Mark.Measure measure : Sheets.marks(page, Mark.Measure.class, Layer.DIMENSIONS)) {
            String label = measure.label().text();
            Matcher number = NUMBER.matcher(label);
            double said = number.find() ? Double.parseDouble(number.group().replace(',', '.')) : Double.NaN;
            if (!(Math.abs(said - measure.length() / page.scale()) < 0.0006)) {
                faults.add(label + " measures " + measure.length() / page.scale());
            }
            if (Sheets.distance(measure.from(), drawn) > 0.04 || Sheets.distance(measure.to(), drawn) > 0.04) {
                faults.add(label + " ends in the air");
            }
        }
    }

    private List<Line2D> pieces(List<Layer> layers) {
        return page.marks().stream()
                .filter(mark -> layers.contains(mark.layer()))
                .flatMap(mark -> Sheets.pieces(mark).stream())
                .toList();
    }
}
