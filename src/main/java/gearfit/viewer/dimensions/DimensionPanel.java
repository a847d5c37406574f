package gearfit.viewer.dimensions;

import atlantafx.base.theme.Styles;
import gearfit.base.Language;
import gearfit.catalogue.Dimension;
import gearfit.catalogue.Drive;
import gearfit.shape.DimensionAnchors;
import gearfit.viewer.choosing.DriveDisplay;
import gearfit.viewer.kit.Ui;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The table of the chosen drive's dimensions. The row that is chosen shows on the model. */
public final class DimensionPanel extends VBox {
    private static final PseudoClass ASSUMED = PseudoClass.getPseudoClass("assumed");

    private final Ui ui;
    private final TableView<Dimension> table = new TableView<>();
    private final StringProperty chosen = new SimpleStringProperty("");
    private final ObservableValue<Boolean> inSight;
    private boolean filling;

    /** The model shows dimensions only while this table is in sight. */
    public DimensionPanel(Ui ui, DriveDisplay display, ObservableValue<Boolean> inSight) {
        this.inSight = inSight;
        this.ui = ui;
        table.setId("dimensions");
        table.getStyleClass().add(Styles.DENSE);
        table.setColumnResizePolicy(TableView.UNCONSTRAINED_RESIZE_POLICY);
        column(ui.text("viewer.symbol"), ui.language() == Language.GERMAN ? 40 : 58, DimensionMarkings::printedSymbol);
        TableColumn<Dimension, String> meaning = column(ui.text("viewer.meaning"), 0, each -> ui.text(each.meaning()));
        column(ui.text("viewer.value"), 62, each -> ui.language().decimal(each.size()))
                .getStyleClass()
                .add("figure");
        column(ui.text("viewer.fitLabel"), 44, Dimension::fit);
        column(
                ui.text("viewer.source"),
                ui.language() == Language.GERMAN ? 96 : 76,
                each -> ui.text(each.source().label()));
        double others = table.getColumns().stream()
                .filter(each -> !each.equals(meaning))
                .mapToDouble(TableColumn::getPrefWidth)
                .sum();
        meaning.prefWidthProperty().bind(table.widthProperty().subtract(others + 12));
        table.setRowFactory(unused -> new TableRow<>() {
            @Override
            protected void updateItem(@Nullable Dimension dimension, boolean empty) {
                super.updateItem(dimension, empty);
                pseudoClassStateChanged(ASSUMED, dimension != null && dimension.isAssumed());
            }
        });
        table.getSelectionModel().selectedItemProperty().addListener((property, before, row) -> {
            if (!filling) {
                chosen.set(row == null ? "" : row.symbol());
            }
        });
        table.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                table.getSelectionModel().clearSelection();
            }
        });
        Label detail = Ui.wrapping("", "note");
        detail.setId("dimension-detail");
        VBox.setVgrow(table, Priority.ALWAYS);
        getStyleClass().addAll("column", "panel");
        getChildren().addAll(ui.heading("viewer.dimensionsInMm"), table, detail);
        ui.follow(() -> fill(display.drive().getValue()), display.drive());
        ui.follow(() -> detail.setText(detail(display.drive().getValue())), display.drive(), chosen);
        ui.follow(() -> mark(display), display.shown(), display.mainDimensions(), chosen, inSight);
        ui.follow(display.viewport()::refit, display.mainDimensions(), inSight);
    }

    private void mark(DriveDisplay display) {
        display.viewport()
                .mark(display.shown()
                        .getValue()
                        .filter(drive -> inSight.getValue())
                        .map(drive -> DimensionMarkings.of(
                                drive, display.mainDimensions().get(), chosen.get(), ui.language()))
                        .orElse(List.of()));
    }

    /** The main dimensions first, then the rest as the tables have them. */
    private void fill(Drive drive) {
        Set<Dimension> rows = new LinkedHashSet<>();
        DimensionAnchors.of(drive)
                .main()
                .forEach(symbol -> drive.dimension(symbol).ifPresent(rows::add));
        rows.addAll(drive.dimensions());
        filling = true;
        table.getSelectionModel().clearSelection();
        table.getItems().setAll(rows);
        drive.dimension(chosen.get()).ifPresent(table.getSelectionModel()::select);
        filling = false;
    }

    private String detail(Drive drive) {
        return drive.dimension(chosen.get())
                .map(each -> ui.text(each.meaning()) + "\n"
                        + ui.text(each.source().label()) + ": "
                        + ui.text(each.origin().detail()))
                .orElse(ui.text("viewer.chooseRowSeeModel"));
    }

    private TableColumn<Dimension, String> column(String title, double width, Function<Dimension, String> text) {
        TableColumn<Dimension, String> column = new TableColumn<>(title);
        column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(text.apply(cell.getValue())));
        column.setCellFactory(unused -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable String value, boolean empty) {
                super.updateItem(value, empty);
                setText(value);
                setWrapText(true);
            }
        });
        column.setPrefWidth(width);
        column.setSortable(false);
        column.setReorderable(false);
        column.setResizable(false);
        table.getColumns().add(column);
        return column;
    }
}
