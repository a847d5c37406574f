package gearfit.viewer.layout;

import gearfit.Gearfit;
import gearfit.layout.Layout;
import gearfit.layout.LayoutReport;
import gearfit.viewer.kit.Failures;
import gearfit.viewer.kit.LatestOnlyWorker;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** Builds a draft's shapes and then checks it, off the UI thread. The report is withdrawn when the draft changes. */
final class LayoutChecker {
    private final Gearfit gearfit;
    private final LayoutDraft draft;
    private final LayoutScene scene;
    private final LatestOnlyWorker worker = new LatestOnlyWorker();

    private final ObjectProperty<Optional<LayoutReport>> report = new SimpleObjectProperty<>(Optional.empty());
    private final StringProperty failure = new SimpleStringProperty("");
    private Consumer<LayoutScene.Shapes> shapesBuilt = unused -> {};

    /** Make it before anything else follows the draft, so that nothing sees a new layout with the old report. */
    LayoutChecker(Gearfit gearfit, LayoutDraft draft, LayoutScene scene) {
        this.gearfit = gearfit;
        this.draft = draft;
        this.scene = scene;
        draft.layout().subscribe((before, now) -> recheck());
        draft.incomplete().subscribe((before, now) -> recheck());
    }

    /** Empty while the check runs, and if it cannot. */
    ObservableValue<Optional<LayoutReport>> report() {
        return report;
    }

    /** Why the check could not be made; else empty. */
    ObservableValue<String> failure() {
        return failure;
    }

    void setOnShapesBuilt(Consumer<LayoutScene.Shapes> action) {
        shapesBuilt = action;
    }

    void recheck() {
        Layout checked = draft.layout().getValue();
        report.set(Optional.empty());
        failure.set("");
        worker.compute(
                () -> scene.shapes(checked),
                built -> {
                    scene.forgetAllBut(checked);
                    shapesBuilt.accept(built);
                    if (!draft.incomplete().getValue()) {
                        worker.compute(
                                () -> gearfit.check(checked), found -> report.set(Optional.of(found)), this::fail);
                    }
                },
                this::fail);
    }

    private void fail(Throwable cause) {
        failure.set(String.join("\n", Failures.explain(cause)));
    }
}
