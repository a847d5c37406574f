package gearfit.sheet;

import gearfit.solid.Colour;
import java.util.ArrayList;
import java.util.List;

/** How text is set, and how much room it then takes. The size is the font size in millimetres. */
public record TextStyle(double size, boolean bold, Colour colour) {
    private static final String ELLIPSIS = "…";

    /** Black regular text of a size in typographic points. */
    public static TextStyle points(double points) {
        return new TextStyle(points * 25.4 / 72, false, Pen.BLACK);
    }

    /** Black regular text whose capitals have this height in millimetres, as lettering on drawings is specified. */
    public static TextStyle capitals(double height) {
        return new TextStyle(height / Typeface.CAPITAL, false, Pen.BLACK);
    }

    public TextStyle inBold() {
        return new TextStyle(size, true, colour);
    }

    public TextStyle in(Colour other) {
        return new TextStyle(size, bold, other);
    }

    double capitalHeight() {
        return size * Typeface.CAPITAL;
    }

    /** From one baseline to the next. */
    public double lineHeight() {
        return size * 1.25;
    }

    /** The width of the text on one line, in millimetres. */
    public double width(String text) {
        return size * Typeface.of(bold).width(Typeface.oneLine(text));
    }

    /** The text on one line, cut off with an ellipsis if it is wider than the width. */
    public String shorten(String text, double width) {
        String line = Typeface.oneLine(text);
        if (width(line) <= width) {
            return line;
        }
        double room = width - width(ELLIPSIS);
        return room < 0 ? "" : line.substring(0, fitting(line, room)).stripTrailing() + ELLIPSIS;
    }

    /** Breaks at line ends and spaces, and inside a word that is wider than the width. Blank text gives no line. */
    public List<String> wrap(String text, double width) {
        List<String> lines = new ArrayList<>();
        for (String paragraph : text.lines().toList()) {
            String rest = Typeface.oneLine(paragraph).strip();
            while (!rest.isEmpty()) {
                int end = Math.max(fitting(rest, width), rest.offsetByCodePoints(0, 1));
                int space = end < rest.length() ? rest.lastIndexOf(' ', end) : end;
                end = space > 0 ? space : end;
                lines.add(rest.substring(0, end).stripTrailing());
                rest = rest.substring(end).stripLeading();
            }
        }
        return List.copyOf(lines);
    }

    /** As {@link #wrap(String, double)}, with an ellipsis at the end if the text needs more than so many lines. */
    public List<String> wrap(String text, double width, int mostLines) {
        List<String> lines = wrap(text, width);
        if (lines.size() <= mostLines) {
            return lines;
        }
        List<String> kept = new ArrayList<>(lines.subList(0, mostLines - 1));
        kept.add(shorten(lines.get(mostLines - 1) + ELLIPSIS, width));
        return List.copyOf(kept);
    }

    /** How many chars from the start of the line fit the width. */
    private int fitting(String line, double width) {
        Typeface face = Typeface.of(bold);
        double used = 0;
        int end = 0;
        while (end < line.length()) {
            int next = line.offsetByCodePoints(end, 1);
            used += face.width(line.substring(end, next));
            if (size * used > width) {
                break;
            }
            end = next;
        }
        return end;
    }
}
