package gearfit.offer;

import gearfit.base.Language;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.sheet.Align;
import gearfit.sheet.Box;
import gearfit.sheet.Canvas;
import gearfit.sheet.TextStyle;
import gearfit.sizing.Status;
import gearfit.solid.Colour;
import java.util.ArrayList;
import java.util.List;

/** The recurring elements of an offer's pages, in one language. */
record Typesetter(Language language) {
    private static final double CELL_PADDING = 0.55;
    private static final double GUTTER = 1.5;

    /** A column of a table. The gap to the next is part of its width. */
    record Column(double width, TextStyle style, Align align) {
        static Column left(double width, TextStyle style) {
            return new Column(width, style, Align.LEFT);
        }

        static Column right(double width, TextStyle style) {
            return new Column(width, style, Align.RIGHT);
        }

        Column in(TextStyle other) {
            return new Column(width, other, align);
        }
    }

    Block text(Phrase text, TextStyle style, double width) {
        return Block.text(text.in(language), style, width);
    }

    Block heading(Phrase title, double width) {
        return Block.stack(text(title, Theme.HEADING, width).padded(4, 0.6), Block.rule(width, Theme.RULE));
    }

    /** The cells side by side, each wrapped to its column. */
    Block cells(List<Column> columns, Phrase... cells) {
        Block row = Block.gap(0);
        double x = 0;
        for (int i = 0; i < cells.length; i++) {
            Column column = columns.get(i);
            double width = column.width() - (i + 1 < columns.size() ? GUTTER : 0);
            row = row.beside(x, Block.text(cells[i].in(language), column.style(), width, column.align()));
            x += column.width();
        }
        return row;
    }

    Block row(List<Column> columns, Phrase... cells) {
        return ruled(
                cells(columns, cells),
                columns.stream().mapToDouble(Column::width).sum());
    }

    static Block ruled(Block row, double width) {
        return Block.stack(row.padded(CELL_PADDING, CELL_PADDING), Block.rule(width, Theme.HAIRLINE));
    }

    List<Block> bullets(List<Phrase> sentences, double width) {
        return sentences.stream()
                .map(sentence -> Block.text("•", Theme.FINE, 3)
                        .beside(3, text(sentence, Theme.NOTE, width - 3))
                        .padded(0.6, 0))
                .toList();
    }

    /** A tinted box across the page, for what must not be overlooked. */
    Block callout(Colour colour, Phrase title, List<Phrase> sentences) {
        double width = PageFlow.WIDTH - 8;
        List<Block> lines = new ArrayList<>(List.of(text(title, Theme.STRONG.in(colour), width)));
        sentences.forEach(
                sentence -> lines.add(text(sentence, Theme.BODY, width).padded(0.6, 0)));
        Block content = Block.stack(lines).padded(2, 2);
        Canvas back = new Canvas();
        back.fill(new Box(0, -content.height(), PageFlow.WIDTH, 0), Theme.tint(colour));
        back.fill(new Box(0, -content.height(), 1.2, 0), colour);
        return new Block(content.height(), back.marks()).beside(4.5, content).padded(3, 0);
    }

    Block verdict(Status status, List<Phrase> sentences) {
        return callout(Theme.of(status), Messages.phrase("offer.dutyCheckLabel", status.label()), sentences);
    }

    /** A status in white on its colour. */
    Block badge(Status status) {
        TextStyle style = Theme.FINE.inBold().in(Theme.WHITE);
        String label = status.label().in(language);
        Canvas canvas = new Canvas();
        canvas.fill(new Box(0, -4, style.width(label) + 3, 0), Theme.of(status));
        canvas.text(label, 1.5, -2.9, style);
        return new Block(4, canvas.marks());
    }

    /** The top of a position's first page. */
    Block masthead(Item item, Phrase subject) {
        Block title = Block.fitted(item.title(), Theme.TITLE, PageFlow.WIDTH, 2).padded(3, 0);
        Block code = Block.text(item.drive().code(), Theme.LEAD.in(Theme.MUTED), PageFlow.WIDTH);
        return Block.stack(
                runningHead(Phrase.verbatim("Position " + item.number()), subject),
                title,
                item.position().name().isBlank() ? Block.gap(0) : code);
    }

    /** The top of a position's further pages. */
    Block runningHead(Item item, Phrase subject) {
        String name = item.position().name().isBlank()
                ? ""
                : "  ·  " + item.position().name();
        String line = "Position " + item.number() + "  ·  " + item.drive().code() + name;
        return runningHead(Phrase.verbatim(Theme.STRONG.shorten(line, PageFlow.WIDTH - 45)), subject);
    }

    Block runningHead(Phrase left, Phrase right) {
        Canvas band = new Canvas();
        band.fill(new Box(0, -7, PageFlow.WIDTH, 0), Theme.ACCENT);
        band.text(left.in(language), 3, -4.7, Theme.STRONG.in(Theme.WHITE));
        band.text(right.in(language), PageFlow.WIDTH - 3, -4.6, Theme.BODY.in(Theme.WHITE), Align.RIGHT);
        return new Block(7, band.marks());
    }

    static Phrase continued(Phrase subject) {
        return Messages.phrase("offer.continued", subject);
    }
}
