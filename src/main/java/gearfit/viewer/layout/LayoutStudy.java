package gearfit.viewer.layout;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.input.Node;
import gearfit.layout.Layout;
import gearfit.layout.LayoutReport;
import gearfit.layout.MachineFile;
import gearfit.viewer.kit.FileFilter;
import gearfit.viewer.kit.Job;
import gearfit.viewer.kit.SaveState;
import gearfit.viewer.kit.WindowServices;
import gearfit.viewer.scene.Viewport;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;

/** The state behind the Layout page. It opens and saves a layout, and joins its draft, its check and its picture. */
public final class LayoutStudy {
    public static final FileFilter LAYOUTS =
            FileFilter.of(Messages.phrase("viewer.layoutOrMachineMesh"), "json", "yaml", "yml", "stl", "obj");
    public static final FileFilter MESHES = FileFilter.of(Messages.phrase("viewer.machineMesh"), "stl", "obj");

    private final WindowServices services;
    private final SaveState saveState;
    private final LayoutScene scene;
    private final LayoutDraft draft = new LayoutDraft(this::edited);
    private final LayoutChecker checker;
    private final LayoutPicture picture;
    private Optional<Node> schema = Optional.empty();
    private Optional<Job> opening = Optional.empty();
    private boolean justOpened;

    public LayoutStudy(WindowServices services) {
        this.services = services;
        saveState = new SaveState(
                services, Messages.phrase("viewer.layoutLabel"), Messages.phrase("viewer.theLayout"), this::json);
        scene = new LayoutScene(services.gearfit());
        checker = new LayoutChecker(services.gearfit(), draft, scene);
        picture = new LayoutPicture(draft, checker.report(), services.jobs().status()::set);
        checker.setOnShapesBuilt(picture::show);
        checker.report().subscribe((before, now) -> now.ifPresent(this::selectFirstFaultIfJustOpened));
    }

    public SaveState saveState() {
        return saveState;
    }

    public Viewport viewport() {
        return picture.viewport();
    }

    public ObservableValue<Layout> layout() {
        return draft.layout();
    }

    public void cancelPlacing() {
        picture.placing().set(false);
    }

    /** Checks anew, and reads the drives' duty files again. */
    public void recheck() {
        checker.recheck();
    }

    public void startOver() {
        replace(LayoutDocument.EMPTY, Optional.empty());
    }

    /** Goes on with another study's layout, whose drives are looked up anew in this one's tables. */
    public void takeOver(LayoutStudy other) {
        replace(other.document().in(services.gearfit()), Optional.empty());
        saveState.takeOver(other.saveState);
    }

    /** Opens a layout file in place of the present one, or adds a mesh to it. */
    public void open(Path file) {
        if (MESHES.includes(file)) {
            addMesh(file);
            return;
        }
        opening.ifPresent(services.jobs()::cancel);
        Supplier<LayoutDocument> reading = () -> {
            LayoutDocument document = LayoutDocument.read(file, services.gearfit());
            // Reads the meshes now, while the status bar shows the job and can cancel it.
            scene.shapes(document.layout());
            return document;
        };
        opening = Optional.of(services.jobs().open(file, reading, document -> replace(document, Optional.of(file))));
    }

    WindowServices services() {
        return services;
    }

    LayoutDraft draft() {
        return draft;
    }

    LayoutChecker checker() {
        return checker;
    }

    LayoutPicture picture() {
        return picture;
    }

    private void addMesh(Path file) {
        MachineFile mesh = MachineFile.withoutUnit(file.toAbsolutePath(), "");
        services.jobs().open(file, () -> scene.sceneMesh(mesh), read -> {
            services.preferences().addRecent(file);
            picture.fitAfterNextChange();
            draft.change(layout().getValue().plus(mesh));
        });
    }

    private void replace(LayoutDocument document, Optional<Path> file) {
        if (saveState.mayDrop()) {
            saveState.reset(file);
            schema = document.schema();
            justOpened = true;
            picture.fitAfterNextChange();
            picture.turnUprightFor(document.layout());
            draft.load(document.layout());
            // Also if the layout is the same as before, since the files that it names may have changed.
            checker.recheck();
        }
    }

    private void edited() {
        justOpened = false;
        saveState.change();
    }

    private void selectFirstFaultIfJustOpened(LayoutReport report) {
        if (justOpened) {
            justOpened = false;
            report.drives().stream()
                    .filter(drive -> !drive.isOk())
                    .findFirst()
                    .map(report.drives()::indexOf)
                    .ifPresent(draft.selected()::set);
        }
    }

    private LayoutDocument document() {
        return new LayoutDocument(layout().getValue(), schema);
    }

    private String json(Path folder) {
        if (draft.incomplete().getValue()) {
            throw new BadInputException(Messages.text("viewer.fieldHoldsValueCannot"));
        }
        return document().json(folder);
    }
}
