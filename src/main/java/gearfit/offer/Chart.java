package gearfit.offer;

import gearfit.base.Decimals;
import gearfit.base.Language;
import gearfit.sheet.Align;
import gearfit.sheet.Box;
import gearfit.sheet.Canvas;
import gearfit.sheet.Pen;
import gearfit.sheet.Point;
import java.util.List;
import java.util.stream.IntStream;

/** A rectangle with two linear axes, which turns values into points of a page. */
record Chart(Box box, Axis x, Axis y) {
    /** From one multiple of a round step to another, with zero among them. */
    record Axis(int first, int last, double step) {
        /** Less is drawn as nothing, rather than with labels of many digits. */
        private static final double SMALLEST_RANGE = 1e-3;

        /** With at most about so many steps. */
        static Axis over(double least, double most, int steps) {
            double low = Math.min(0, least);
            double high = Math.max(0, most);
            if (high - low < SMALLEST_RANGE) {
                return new Axis(low < 0 ? -1 : 0, 1, high > low ? SMALLEST_RANGE : 1);
            }
            double wanted = (high - low) / steps;
            double decade = StrictMath.pow(10, Math.floor(StrictMath.log10(wanted)));
            int multiple = IntStream.of(1, 2, 5)
                    .filter(each -> each * decade >= wanted)
                    .findFirst()
                    .orElse(10);
            double step = multiple * decade;
            return new Axis((int) Math.floor(low / step + 1e-9), (int) Math.ceil(high / step - 1e-9), step);
        }

        double share(double value) {
            return (value / step - first) / (last - first);
        }

        String label(int tick, Language language) {
            double value = tick * step;
            String text = Decimals.plain(value);
            if ((step >= 1e5 || step < 0.01) && tick != 0) {
                int exponent = (int) Math.floor(StrictMath.log10(step) + 1e-9);
                text = Decimals.plain(value / StrictMath.pow(10, exponent)) + "e" + exponent;
            }
            return language.decimal(text).replace('-', '−');
        }
    }

    Point at(double valueX, double valueY) {
        return new Point(box.left() + x.share(valueX) * box.width(), box.bottom() + y.share(valueY) * box.height());
    }

    /** The grid, with the numbers of the y axis on its left and the quantity above. */
    void frame(Canvas canvas, String quantity, Language language) {
        for (int tick = x.first(); tick <= x.last(); tick++) {
            double place = at(tick * x.step(), 0).x();
            canvas.line(place, box.bottom(), place, box.top(), Theme.HAIRLINE);
        }
        for (int tick = y.first(); tick <= y.last(); tick++) {
            double place = at(0, tick * y.step()).y();
            canvas.line(box.left(), place, box.right(), place, tick == 0 ? Pen.of(Theme.MUTED, 0.2) : Theme.HAIRLINE);
            canvas.text(y.label(tick, language), box.left() - 1.5, place - 0.85, Theme.FINE, Align.RIGHT);
        }
        canvas.text(quantity, box.left(), box.top() + 1.4, Theme.FINE);
    }

    /** The numbers of the x axis, and the quantity below them. */
    void foot(Canvas canvas, String quantity, Language language) {
        for (int tick = x.first(); tick <= x.last(); tick++) {
            double place = at(tick * x.step(), 0).x();
            canvas.text(x.label(tick, language), place, box.bottom() - 3.6, Theme.FINE, Align.CENTRE);
        }
        canvas.text(quantity, box.centre().x(), box.bottom() - 6.8, Theme.FINE, Align.CENTRE);
    }

    /** Draws points whose x and y are values. */
    void curve(Canvas canvas, List<Point> values, Pen pen) {
        if (values.size() > 1) {
            canvas.polyline(values.stream().map(each -> at(each.x(), each.y())).toList(), pen);
        }
    }
}
