package gearfit.viewer.layout;

import gearfit.layout.LayoutReport;
import gearfit.viewer.kit.Ui;
import gearfit.viewer.scene.ViewFrame;
import gearfit.viewer.scene.Viewport;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Pos;
import javafx.scene.Cursor;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;

/** The layout's viewport with its tools, its markings and its warnings. */
public final class LayoutFrame {
    private static final double MOST_BANNER_HEIGHT = 110;

    private LayoutFrame() {}

    public static ViewFrame of(Ui ui, LayoutStudy study) {
        Viewport viewport = study.viewport();
        Label title = Ui.styled(new Label(), "view-title");
        Button closeIn = ui.button("close-in", "viewer.toTheDrive", study.picture()::closeInOnSelected);
        ui.follow(
                () -> {
                    String name = study.layout().getValue().name();
                    title.setText(name.isEmpty() ? ui.text("viewer.drivesInTheMachine") : name);
                    closeIn.setDisable(study.draft().selectedDrive().isEmpty());
                },
                study.layout(),
                study.draft().selected());
        ViewFrame frame = new ViewFrame(
                ui,
                viewport,
                title,
                closeIn,
                ui.toggle("see-through", "viewer.seeThrough", study.picture().seeThrough()),
                ui.toggle("z-up", "viewer.zUp", viewport.zUp()));
        Label prompt = Ui.styled(new Label(ui.text("viewer.clickMountingFaceBeside")), "floating");
        prompt.setMouseTransparent(true);
        frame.overlay(prompt, Pos.TOP_CENTER);
        ui.follow(
                () -> {
                    prompt.setVisible(study.picture().placing().get());
                    viewport.setCursor(study.picture().placing().get() ? Cursor.CROSSHAIR : Cursor.DEFAULT);
                },
                study.picture().placing());
        Label failure = Ui.notice("layout-failure", "note", "fail", "banner");
        Label warnings = Ui.notice("layout-warnings", "note", "warning", "banner");
        ScrollPane banner = new ScrollPane(new VBox(failure, warnings));
        banner.setFitToWidth(true);
        banner.setMinHeight(0);
        banner.setMaxHeight(MOST_BANNER_HEIGHT);
        banner.prefViewportHeightProperty().bind(((VBox) banner.getContent()).heightProperty());
        frame.setBottom(banner);
        ui.follow(
                () -> {
                    Optional<LayoutReport> report = study.checker().report().getValue();
                    failure.setText(study.checker().failure().getValue());
                    viewport.mark(
                            report.map(found -> LayoutScene.markings(found, ui)).orElse(List.of()));
                    // The warnings stay during a check, or the picture would jump at each key.
                    report.ifPresent(found -> warnings.setText(ui.lines(found.warnings())));
                    Ui.present(banner, failure.isVisible() || warnings.isVisible());
                },
                study.checker().report(),
                study.checker().failure());
        return frame;
    }
}
