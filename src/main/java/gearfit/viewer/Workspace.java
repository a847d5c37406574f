package gearfit.viewer;

import gearfit.Gearfit;
import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.catalogue.Drive;
import gearfit.input.Documents;
import gearfit.input.text.UserFile;
import gearfit.viewer.choosing.DriveDisplay;
import gearfit.viewer.kit.FileFilter;
import gearfit.viewer.kit.Job;
import gearfit.viewer.kit.SaveState;
import gearfit.viewer.kit.WindowServices;
import gearfit.viewer.layout.LayoutDocument;
import gearfit.viewer.layout.LayoutStudy;
import gearfit.viewer.scene.Viewport;
import gearfit.viewer.sizing.DutyDraft;
import gearfit.viewer.sizing.DutyPanel;
import gearfit.viewer.sizing.SizingStudy;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** All that the window is working on. It outlives the panels, which a change of language builds anew. */
final class Workspace {
    private static final FileFilter EXACT_MODELS = FileFilter.of(Phrase.verbatim("STEP"), "step", "stp", "igs", "iges");
    private static final FileFilter ANY = new FileFilter(
            Messages.phrase("viewer.dutyTraceLayoutMesh"),
            Stream.of(DutyPanel.DUTIES, LayoutStudy.MESHES)
                    .flatMap(kind -> kind.endings().stream())
                    .toList());

    private final WindowServices services;
    private final DriveDisplay display;
    private final SizingStudy sizing;
    private final LayoutStudy layout;
    private final ObjectProperty<Page> page = new SimpleObjectProperty<>(Page.DRIVE);
    private Optional<Job> opening = Optional.empty();

    Workspace(WindowServices services, Drive first) {
        this.services = services;
        display = new DriveDisplay(services, first);
        sizing = new SizingStudy(services, display);
        layout = new LayoutStudy(services);
        page.subscribe((before, now) -> {
            if (now == Page.SIZING) {
                sizing.start();
            } else if (now == Page.LAYOUT) {
                layout.recheck();
            }
        });
    }

    /** The same drive, duty and layout with other tables; a BadInputException if these lack one of the drives. */
    Workspace with(Gearfit tables) {
        Drive drive = display.drive().getValue();
        Workspace next = new Workspace(
                new WindowServices(tables, services.preferences(), services.dialogs(), services.jobs()),
                tables.drive(drive.code(), drive.options()));
        next.layout.takeOver(layout);
        next.sizing.takeOver(sizing);
        next.page.set(page.get());
        opening.ifPresent(services.jobs()::cancel);
        return next;
    }

    WindowServices services() {
        return services;
    }

    DriveDisplay display() {
        return display;
    }

    SizingStudy sizing() {
        return sizing;
    }

    LayoutStudy layout() {
        return layout;
    }

    ObjectProperty<Page> page() {
        return page;
    }

    Viewport viewport() {
        return page.get() == Page.LAYOUT ? layout.viewport() : display.viewport();
    }

    /** What Save saves on the present page. */
    SaveState saveState() {
        return page.get() == Page.LAYOUT ? layout.saveState() : sizing.saveState();
    }

    void chooseAndOpen() {
        chooseAndOpen(ANY);
    }

    void chooseAndOpen(FileFilter kind) {
        services.dialogs().fileToOpen(kind).ifPresent(this::open);
    }

    /** Opens a file on the page that it belongs to. */
    void open(Path file) {
        if (LayoutStudy.MESHES.includes(file)) {
            openLayout(file);
            return;
        }

        opening.ifPresent(services.jobs()::cancel);
        opening = Optional.of(services.jobs().open(file, () -> readIfDuty(file), duty -> {
            if (duty.isPresent()) {
                page.set(Page.SIZING);
                sizing.replace(duty.get(), Optional.of(file));
            } else {
                openLayout(file);
            }
        }));
    }

    /** Works the results out again, since an error is worded in the language that was spoken when it arose. */
    void languageChanged() {
        display.retryIfFailed();
        sizing.reread();
        if (page.get() == Page.LAYOUT) {
            layout.recheck();
        }
    }

    /** Asks about each thing that is not saved. */
    boolean mayClose() {
        return sizing.saveState().mayDrop() && layout.saveState().mayDrop();
    }

    private void openLayout(Path file) {
        page.set(Page.LAYOUT);
        layout.open(file);
    }

    private static Optional<DutyDraft> readIfDuty(Path file) {
        if (EXACT_MODELS.includes(file)) {
            throw new BadInputException(Messages.text("viewer.gearfitReadsMachineMesh", file));
        }
        UserFile opened = UserFile.open(file);
        boolean isLayout = Documents.isDocument(opened) && LayoutDocument.isLayout(Documents.read(opened));
        return isLayout ? Optional.empty() : Optional.of(DutyDraft.read(file));
    }
}
