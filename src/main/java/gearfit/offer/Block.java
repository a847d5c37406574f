package gearfit.offer;

import gearfit.sheet.Align;
import gearfit.sheet.Box;
import gearfit.sheet.Canvas;
import gearfit.sheet.Mark;
import gearfit.sheet.Pen;
import gearfit.sheet.Point;
import gearfit.sheet.TextStyle;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;

/** Marks that stay together on a page. They hang down from y = 0 and begin at x = 0. */
record Block(double height, List<Mark> marks) {
    /** No text fills more than a part of a page, whatever the user's tables say. */
    private static final int MOST_LINES = 12;

    static Block gap(double height) {
        return new Block(height, List.of());
    }

    static Block text(String text, TextStyle style, double width) {
        return lines(style.wrap(text, width, MOST_LINES), style, width, Align.LEFT);
    }

    static Block text(String text, TextStyle style, double width, Align align) {
        return lines(style.wrap(text, width, MOST_LINES), style, width, align);
    }

    /** A user's text, in smaller type where that saves cutting it off. */
    static Block fitted(String text, TextStyle style, double width, int mostLines) {
        if (style.wrap(text, width).size() <= mostLines) {
            return text(text, style, width);
        }
        TextStyle small = new TextStyle(Math.min(style.size(), Theme.STRONG.size()), style.bold(), style.colour());
        return lines(small.wrap(text, width, Math.max(mostLines, 7)), small, width, Align.LEFT);
    }

    static Block picture(BufferedImage image, double width) {
        double height = width * image.getHeight() / image.getWidth();
        return new Block(height, List.of(new Mark.Picture(image, new Box(0, -height, width, 0))));
    }

    static Block rule(double width, Pen pen) {
        return new Block(0, List.of(new Mark.Line(Point.ORIGIN, new Point(width, 0), pen)));
    }

    static Block stack(Block... blocks) {
        return stack(List.of(blocks));
    }

    static Block stack(List<Block> blocks) {
        List<Mark> marks = new ArrayList<>();
        double height = 0;
        for (Block block : blocks) {
            marks.addAll(Mark.allMoved(block.marks, 0, -height));
            height += block.height;
        }
        return new Block(height, marks);
    }

    /** With another block at the same top, so far from the left. */
    Block beside(double x, Block other) {
        List<Mark> both = new ArrayList<>(marks);
        both.addAll(Mark.allMoved(other.marks, x, 0));
        return new Block(Math.max(height, other.height), both);
    }

    Block padded(double above, double below) {
        return new Block(above + height + below, Mark.allMoved(marks, 0, -above));
    }

    private static Block lines(List<String> lines, TextStyle style, double width, Align align) {
        Canvas canvas = new Canvas();
        for (int i = 0; i < lines.size(); i++) {
            double baseline = -0.92 * style.size() - i * style.lineHeight();
            canvas.text(lines.get(i), align == Align.RIGHT ? width : 0, baseline, style, align);
        }
        return new Block(lines.size() * style.lineHeight(), canvas.marks());
    }
}
