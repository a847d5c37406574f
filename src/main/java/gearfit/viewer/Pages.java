package gearfit.viewer;

import gearfit.viewer.choosing.ChoosingPanel;
import gearfit.viewer.choosing.DriveFrame;
import gearfit.viewer.dimensions.DimensionPanel;
import gearfit.viewer.kit.Ui;
import gearfit.viewer.layout.LayoutFrame;
import gearfit.viewer.layout.LayoutStudy;
import gearfit.viewer.layout.MachinePanel;
import gearfit.viewer.layout.PlacedDrivePanel;
import gearfit.viewer.scene.ViewFrame;
import gearfit.viewer.sizing.DutyPanel;
import gearfit.viewer.sizing.Plots;
import gearfit.viewer.sizing.ResultPanel;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;

/** The content of each page: inputs on the left, the 3D view in the middle, results on the right. */
final class Pages extends StackPane {
    /** The share of a wider window's extra width that the right panel gets. The left one gets half as much. */
    private static final double GROWTH = 0.16;

    private final Ui ui;
    private final Workspace work;
    private final double width;
    private final Map<Page, SplitPane> built = new EnumMap<>(Page.class);
    private final ChoosingPanel choosing;
    private final DimensionPanel dimensions;
    private final ViewFrame driveFrame;
    private final StackPane onDrivePage = new StackPane();
    private final StackPane onSizingPage = new StackPane();

    Pages(Ui ui, Workspace work, double width) {
        this.ui = ui;
        this.work = work;
        this.width = width;
        choosing = new ChoosingPanel(ui, work.display());
        ObservableValue<Boolean> onDrive = work.page().isEqualTo(Page.DRIVE);
        dimensions = new DimensionPanel(ui, work.display(), onDrive);
        driveFrame = DriveFrame.of(ui, work.display(), onDrive);
        ui.follow(this::showCurrentPage, work.page());
    }

    void focusSearch() {
        work.page().set(Page.DRIVE);
        choosing.focusSearch();
    }

    private void showCurrentPage() {
        Page page = work.page().get();
        if (page != Page.LAYOUT) {
            (page == Page.DRIVE ? onDrivePage : onSizingPage).getChildren().setAll(driveFrame);
        }
        // A page that is out of sight stays in the scene, since it would else forget its dividers.
        built.computeIfAbsent(page, this::build);
        built.forEach((each, pane) -> pane.setVisible(each == page));
    }

    private SplitPane build(Page page) {
        return switch (page) {
            case DRIVE -> columns(choosing, 300, onDrivePage, dimensions, 470);
            case SIZING -> {
                SplitPane middle = new SplitPane(onSizingPage, new Plots(ui, work.sizing()));
                middle.setOrientation(Orientation.VERTICAL);
                middle.setDividerPositions(0.56);
                DutyPanel duty = new DutyPanel(ui, work.sizing(), () -> work.chooseAndOpen(DutyPanel.DUTIES));
                yield columns(duty, 410, middle, new ResultPanel(ui, work.sizing()), 390);
            }
            case LAYOUT -> {
                LayoutStudy layout = work.layout();
                MachinePanel machine =
                        new MachinePanel(ui, layout, work.display(), () -> work.chooseAndOpen(LayoutStudy.LAYOUTS));
                PlacedDrivePanel placed =
                        new PlacedDrivePanel(ui, layout, work.display().choices(), drive -> {
                            work.display().choose(drive);
                            work.page().set(Page.DRIVE);
                        });
                yield columns(machine, 320, LayoutFrame.of(ui, layout), placed, 350);
            }
        };
    }

    /** The widths are those in a window of 1366 pixels. */
    private SplitPane columns(Region left, double leftWidth, Node middle, Region right, double rightWidth) {
        double whole = getWidth() > 0 ? getWidth() : width;
        double extra = GROWTH * (whole - 1366);
        SplitPane pane = new SplitPane(left, middle, right);
        pane.setDividerPositions((leftWidth + extra / 2) / whole, 1 - (rightWidth + extra) / whole);
        for (Region side : List.of(left, right)) {
            side.setMinWidth(240);
            SplitPane.setResizableWithParent(side, false);
        }
        getChildren().add(pane);
        return pane;
    }
}
