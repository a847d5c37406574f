package gearfit.offer;

import gearfit.sheet.Canvas;
import gearfit.sheet.Mark;
import gearfit.sheet.Page;
import gearfit.sheet.Paper;
import java.util.ArrayList;
import java.util.List;

/** Sets blocks one below the other on A4 pages, and begins a new page when one is full. */
final class PageFlow {
    static final double MARGIN = 20;
    static final double WIDTH = Paper.A4.shortSide() - 2 * MARGIN;

    private static final double TOP = Paper.A4.longSide() - 17;
    private static final double BOTTOM = 18;

    private final Block continuation;
    private final List<Page> full = new ArrayList<>();
    private Canvas canvas = new Canvas();
    private double y = TOP;

    /** Each further page begins with the continuation. */
    PageFlow(Block continuation) {
        this.continuation = continuation;
    }

    void add(Block block) {
        if (!fits(block)) {
            turn();
        }
        place(block);
    }

    /** Rows under a heading, which is repeated on a new page and never left alone at the foot of one. */
    void add(Block heading, List<Block> rows) {
        for (int i = 0; i < rows.size(); i++) {
            Block row = rows.get(i);
            if (i == 0 || !fits(row)) {
                add(Block.stack(heading, row));
            } else {
                place(row);
            }
        }
    }

    List<Page> pages() {
        List<Page> pages = new ArrayList<>(full);
        pages.add(page());
        return pages;
    }

    private boolean fits(Block block) {
        return y - block.height() >= BOTTOM;
    }

    private void turn() {
        full.add(page());
        canvas = new Canvas();
        y = TOP;
        place(continuation);
    }

    private void place(Block block) {
        canvas.addAll(Mark.allMoved(block.marks(), MARGIN, y));
        y -= block.height();
    }

    private Page page() {
        return canvas.page(Paper.A4.shortSide(), Paper.A4.longSide());
    }
}
