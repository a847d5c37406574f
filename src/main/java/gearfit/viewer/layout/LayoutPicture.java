package gearfit.viewer.layout;

import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.layout.Layout;
import gearfit.layout.LayoutReport;
import gearfit.layout.seat.ClickedSeat;
import gearfit.viewer.scene.Pick;
import gearfit.viewer.scene.ScenePiece;
import gearfit.viewer.scene.Viewport;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;

/** The layout's 3D view. A click in it selects a drive, or puts the selected one on a face of the machine. */
final class LayoutPicture {
    private final LayoutDraft draft;
    private final ObservableValue<Optional<LayoutReport>> report;
    private final Consumer<Phrase> status;
    private final Viewport viewport = new Viewport("layout-view");
    private final BooleanProperty placing = new SimpleBooleanProperty();
    private final BooleanProperty seeThrough = new SimpleBooleanProperty();
    private LayoutScene.Shapes shapes = LayoutScene.Shapes.NONE;
    private boolean fitNext = true;

    LayoutPicture(LayoutDraft draft, ObservableValue<Optional<LayoutReport>> report, Consumer<Phrase> status) {
        this.draft = draft;
        this.report = report;
        this.status = status;
        for (ObservableValue<?> source : List.of(report, draft.selected(), seeThrough)) {
            source.subscribe((before, now) -> paint());
        }
        viewport.setOnPicked(this::picked);
        viewport.zUp().set(true);
    }

    Viewport viewport() {
        return viewport;
    }

    /** Whether the next click on the machine places the selected drive. */
    BooleanProperty placing() {
        return placing;
    }

    BooleanProperty seeThrough() {
        return seeThrough;
    }

    void show(LayoutScene.Shapes built) {
        shapes = built;
        paint();
        if (fitNext) {
            fitNext = false;
            viewport.fit();
        }
    }

    void fitAfterNextChange() {
        fitNext = true;
    }

    /** Most machines are drawn with Z up; the drives tell when this one has Y up. */
    void turnUprightFor(Layout layout) {
        viewport.zUp()
                .set(layout.drives().stream()
                        .noneMatch(placed -> placed.placement().up().getY() > 0.9));
    }

    /** Does nothing where there is no machine to click on. */
    void startPlacing() {
        placing.set(Viewport.hasThreeD() && !draft.layout().getValue().machine().isEmpty());
    }

    void closeInOnSelected() {
        int selected = draft.selected().get();
        if (selected >= 0 && selected < shapes.drives().size()) {
            ScenePiece.bounds(shapes.drives().get(selected)).ifPresent(viewport::closeIn);
        }
    }

    private void paint() {
        viewport.show(
                LayoutScene.pieces(shapes, report.getValue(), draft.selected().get(), seeThrough.get()));
    }

    private void picked(Pick pick) {
        if (!placing.get()) {
            shapes.driveOf(pick.piece()).ifPresent(draft.selected()::set);
        } else if (shapes.machine().contains(pick.piece().sceneMesh())) {
            place(ClickedSeat.on(pick.piece().sceneMesh().mesh(), pick.point(), pick.normal()));
        }
    }

    private void place(ClickedSeat seat) {
        placing.set(false);
        draft.changeSelected(
                placed -> placed.withPlacement(seat.upright(viewport.zUp().get())));
        draft.reloadForms();
        status.accept(
                seat.bore().isPresent()
                        ? Messages.phrase("viewer.centredBore", seat.bore().getAsDouble())
                        : Messages.phrase("viewer.placedClickNoBore"));
    }
}
