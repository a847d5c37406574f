package gearfit.viewer.choosing;

import gearfit.base.Decimals;
import gearfit.catalogue.DriveOptions;
import gearfit.mesh.SectionPlane;
import gearfit.shape.DriveModel;
import gearfit.viewer.kit.Picker;
import gearfit.viewer.kit.Ui;
import gearfit.viewer.kit.ValidatedField;
import gearfit.viewer.scene.ViewFrame;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The chosen drive's viewport with its name, its tools, and its warnings in plain sight. */
public final class DriveFrame {
    private DriveFrame() {}

    public static ViewFrame of(Ui ui, DriveDisplay display, ObservableValue<Boolean> besideTable) {
        Label code = Ui.styled(new Label(), "view-title");
        code.setId("drive-title");
        code.setMinWidth(Region.USE_PREF_SIZE);
        Label size = Ui.styled(new Label(), "hint");
        size.setId("drive-size");
        Label warnings = Ui.notice("drive-warnings", "note", "warning", "banner");
        ui.follow(
                () -> {
                    DriveModel model = display.gearfit().model(display.drive().getValue());
                    Vector3D extent = model.bounds().getDiagonal();
                    code.setText(model.drive().code());
                    size.setText(Stream.of(extent.getX(), extent.getY(), extent.getZ())
                            .map(each -> ui.language().decimal(Decimals.upTo(each, 2)))
                            .collect(Collectors.joining(" × ", "", " mm")));
                    warnings.setText(Stream.concat(
                                    model.warnings().stream().map(ui::text),
                                    Stream.of(display.failure().getValue()))
                            .collect(Collectors.joining("\n"))
                            .strip());
                },
                display.drive(),
                display.failure());
        ToggleButton section = new ToggleButton(ui.text("viewer.section"));
        section.setId("section");
        section.setOnAction(event -> display.toggleSection());
        ui.follow(() -> section.setSelected(display.section().get().isPresent()), display.section());
        ToggleButton dimensions = ui.toggle("main-dimensions", "viewer.dimensions", display.mainDimensions());
        ui.follow(() -> Ui.present(dimensions, besideTable.getValue()), besideTable);
        ViewFrame frame = new ViewFrame(
                ui,
                display.viewport(),
                Ui.row(code, size),
                dimensions,
                section,
                ui.toggle("envelope", "viewer.envelope", display.envelope()));
        VBox settings = Ui.column(sectionBar(ui, display), clearanceBar(ui, display));
        settings.setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
        settings.setFillWidth(false);
        settings.setAlignment(Pos.BOTTOM_RIGHT);
        frame.overlay(settings, Pos.BOTTOM_RIGHT);
        frame.setBottom(warnings);
        return frame;
    }

    private static HBox sectionBar(Ui ui, DriveDisplay display) {
        List<Vector3D> axes = List.of(Vector3D.Unit.PLUS_X, Vector3D.Unit.PLUS_Y, Vector3D.Unit.PLUS_Z);
        ObjectProperty<Optional<SectionPlane>> section = display.section();
        Picker<Vector3D> axis = new Picker<>(
                "section-axis",
                each -> List.of("X", "Y", "Z").get(axes.indexOf(each)),
                each -> section.set(Optional.of(new SectionPlane(each, 0))));
        Slider level = new Slider();
        level.setId("section-level");
        level.setBlockIncrement(1);
        Label value = new Label();
        value.setMinWidth(62);
        level.valueProperty()
                .subscribe((before, now) -> section.set(
                        section.get().map(plane -> new SectionPlane(plane.axis(), Math.rint(now.doubleValue())))));
        HBox bar = Ui.styled(Ui.row(new Label(ui.text("viewer.cutAt")), axis, level, value), "floating");
        ui.follow(
                () -> {
                    Ui.present(bar, section.get().isPresent());
                    section.get().ifPresent(plane -> {
                        Bounds3D box = display.gearfit()
                                .model(display.drive().getValue())
                                .bounds();
                        axis.offer(axes, plane.axis());
                        level.setMin(Math.ceil(box.getMin().dot(plane.axis())) + 1);
                        level.setMax(Math.ceil(box.getMax().dot(plane.axis())));
                        level.setValue(plane.level());
                        value.setText(ui.number(level.getValue()) + " mm");
                    });
                },
                section,
                display.drive());
        return bar;
    }

    private static VBox clearanceBar(Ui ui, DriveDisplay display) {
        ValidatedField clearance = new ValidatedField(
                "clearance",
                ui.exact(display.clearance().get()),
                text -> display.clearance()
                        .set(DriveOptions.standard()
                                .withClearance(text.isBlank() ? 0 : ui.parse(text))
                                .clearance()));
        VBox bar = Ui.styled(clearance.labelled(ui.text("viewer.clearance"), "mm"), "floating");
        bar.setPrefWidth(240);
        ui.follow(() -> Ui.present(bar, display.envelope().get()), display.envelope());
        return bar;
    }
}
