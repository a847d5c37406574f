package gearfit.drawing;

import gearfit.base.Phrase;
import gearfit.catalogue.Drive;
import gearfit.catalogue.DriveLabel;
import gearfit.drawing.page.SheetLayout;
import gearfit.drawing.subject.DriveViews;
import gearfit.drawing.subject.MachineSide;
import gearfit.drawing.subject.SheetSubject;
import gearfit.drawing.view.Scale;
import gearfit.shape.DriveModel;
import gearfit.sheet.Page;
import gearfit.sheet.Paper;

/** One finished sheet. Immutable; any number can be made at once. {@link DrawingFormat} writes it to a file. */
public final class Drawing {
    private final String name;
    private final Page page;

    private Drawing(SheetSubject subject, DriveModel model, DrawingOptions options) {
        Drive drive = model.drive();
        Phrase heading = subject.heading();
        this.name = DriveLabel.of(drive).in(options.language()) + " – " + heading.in(options.language());
        this.page = new SheetLayout(subject, drive, model.warnings(), options).page();
    }

    /** Three dimensioned views of the model's solids. */
    public static Drawing of(DriveModel model, DrawingOptions options) {
        return new Drawing(new DriveViews(model, options.language()), model, options);
    }

    /** The pilot bore and the clearance holes that the machine needs. */
    public static Drawing mounting(DriveModel model, DrawingOptions options) {
        return mounting(model, MachineHoles.CLEARANCE, options);
    }

    /** The pilot bore and the holes that the machine needs. A drive with threads of its own refuses tapped holes. */
    public static Drawing mounting(DriveModel model, MachineHoles holes, DrawingOptions options) {
        return new Drawing(new MachineSide(model.drive(), holes, options.language()), model, options);
    }

    /** The drive and the kind of drawing, as a document's title. */
    public String name() {
        return name;
    }

    /** In landscape. The frame leaves 20 mm free on the left and 10 mm on the other sides. */
    public Page page() {
        return page;
    }

    public Paper paper() {
        return page.width() == Paper.A4.longSide() ? Paper.A4 : Paper.A3;
    }

    /** As "1:5". */
    public String scale() {
        return new Scale(page.scale()).text();
    }
}
