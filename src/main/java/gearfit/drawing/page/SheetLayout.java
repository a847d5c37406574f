package gearfit.drawing.page;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.catalogue.Drive;
import gearfit.drawing.DrawingOptions;
import gearfit.drawing.outline.EdgePiece;
import gearfit.drawing.subject.SheetSubject;
import gearfit.drawing.view.Drafting;
import gearfit.drawing.view.Scale;
import gearfit.sheet.Box;
import gearfit.sheet.Canvas;
import gearfit.sheet.Page;
import gearfit.sheet.Paper;
import gearfit.sheet.Point;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds the largest scale, and then the smallest paper, at which the views and the panels share a sheet. */
public final class SheetLayout {
    /** The margins of ISO 5457: wider on the left, for filing. */
    private static final double FILING_MARGIN = 20;

    private static final double MARGIN = 10;
    private static final double NARROW_NOTES = 120;

    private final SheetSubject subject;
    private final Drive drive;
    private final DrawingOptions options;
    private final List<Phrase> warnings;
    private final Panel table;
    private final Map<Double, Panel> notesByWidth = new HashMap<>();

    /** Where the table and the notes go, beside the title block. */
    private record Plan(Box table, Box notes) {}

    public SheetLayout(SheetSubject subject, Drive drive, List<Phrase> warnings, DrawingOptions options) {
        this.subject = subject;
        this.drive = drive;
        this.options = options;
        this.warnings = warnings;
        this.table = FitsTable.panel(subject.table(), options.language());
    }

    public Page page() {
        Box largest = frame(options.papers().get(options.papers().size() - 1));
        for (Scale scale : Scale.STANDARD) {
            if (subject.width() * scale.factor() > largest.width()) {
                continue;
            }
            ViewArrangement views = new ViewArrangement(subject, scale, options.projection());
            for (Paper paper : options.papers()) {
                Optional<Page> page = fit(views, scale, paper);
                if (page.isPresent()) {
                    return page.get();
                }
            }
        }
        throw new BadInputException(Messages.text("drawing.drawingFitsPaperNo", drive.label()));
    }

    private Optional<Page> fit(ViewArrangement views, Scale scale, Paper paper) {
        Box frame = frame(paper);
        Panel title = new TitleBlock(drive, subject.heading(), options)
                .panel(scale, paper)
                .at(frame.right() - TitleBlock.WIDTH, frame.bottom());
        for (Plan plan : plans(frame, title.box())) {
            Optional<ViewArrangement.Placed> placed =
                    views.place(frame, List.of(title.box(), plan.table(), plan.notes()));
            if (placed.isPresent()) {
                Canvas canvas = new Canvas();
                canvas.addAll(placed.get().marks());
                canvas.addAll(table.marksIn(plan.table()));
                canvas.addAll(notes(plan.notes().width()).marksIn(plan.notes()));
                canvas.addAll(title.marks());
                border(canvas, frame, paper);
                Point origin = placed.get().origin();
                return Optional.of(
                        new Page(paper.longSide(), paper.shortSide(), canvas.marks(), scale.factor(), origin));
            }
        }
        return Optional.empty();
    }

    /** From the most usual to the least: near the title block first, then in the corner that the views leave free. */
    private List<Plan> plans(Box frame, Box title) {
        double height = table.box().height();
        Box beside = Box.sized(title.left() - FitsTable.WIDTH, frame.bottom(), FitsTable.WIDTH, height);
        Box above = Box.sized(frame.right() - FitsTable.WIDTH, title.top(), FitsTable.WIDTH, height);
        List<Plan> plans = new ArrayList<>();
        plans.add(new Plan(beside, notesAt(title.left(), title.top(), TitleBlock.WIDTH)));
        if (beside.left() - frame.left() >= NARROW_NOTES) {
            plans.add(new Plan(beside, notesAt(frame.left(), frame.bottom(), NARROW_NOTES)));
        }
        for (double width : List.of(NARROW_NOTES, FitsTable.WIDTH)) {
            plans.add(new Plan(beside, notesAt(frame.right() - width, title.top(), width)));
            plans.add(new Plan(above, notesAt(frame.right() - width, above.top(), width)));
        }
        plans.add(new Plan(above, notesAt(title.left() - FitsTable.WIDTH, frame.bottom(), FitsTable.WIDTH)));
        for (double width : List.of(NARROW_NOTES, FitsTable.WIDTH)) {
            Box left = notesAt(frame.left(), frame.top() - notes(width).box().height(), width);
            Box right = left.moved(frame.right() - left.right(), 0);
            plans.add(new Plan(beside, left));
            plans.add(new Plan(beside, right));
            plans.add(new Plan(Box.sized(frame.left(), left.bottom() - height, FitsTable.WIDTH, height), left));
            plans.add(new Plan(Box.sized(above.left(), left.bottom() - height, FitsTable.WIDTH, height), right));
        }
        plans.removeIf(
                plan -> !frame.grown(EdgePiece.SAME).contains(plan.notes().union(plan.table()))
                        || plan.notes().grown(-EdgePiece.SAME).overlaps(plan.table())
                        || plan.notes().grown(-EdgePiece.SAME).overlaps(title)
                        || plan.table().grown(-EdgePiece.SAME).overlaps(title));
        return plans;
    }

    private Box notesAt(double left, double bottom, double width) {
        return Box.sized(left, bottom, width, notes(width).box().height());
    }

    private Panel notes(double width) {
        return notesByWidth.computeIfAbsent(
                Math.rint(width), each -> SheetNotes.panel(warnings, subject.notes(), each, options.language()));
    }

    private static Box frame(Paper paper) {
        return new Box(FILING_MARGIN, MARGIN, paper.longSide() - MARGIN, paper.shortSide() - MARGIN);
    }

    /** The frame with its four centring marks. */
    private static void border(Canvas canvas, Box frame, Paper paper) {
        double x = paper.longSide() / 2;
        double y = paper.shortSide() / 2;
        canvas.rectangle(frame, Drafting.FRAME);
        canvas.line(x, frame.bottom(), x, frame.bottom() - 5, Drafting.FRAME);
        canvas.line(x, frame.top(), x, frame.top() + 5, Drafting.FRAME);
        canvas.line(frame.left(), y, frame.left() - 5, y, Drafting.FRAME);
        canvas.line(frame.right(), y, frame.right() + 5, y, Drafting.FRAME);
    }
}
