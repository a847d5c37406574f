package gearfit.viewer.export;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.catalogue.Drive;
import gearfit.catalogue.DriveOptions;
import gearfit.drawing.DrawingOptions;
import gearfit.layout.PlacedDrive;
import gearfit.offer.Letterhead;
import gearfit.offer.OfferOptions;
import gearfit.parts.PartsList;
import gearfit.parts.Position;
import gearfit.sizing.Sizing;
import gearfit.sizing.duty.Duty;
import gearfit.viewer.choosing.DriveDisplay;
import gearfit.viewer.kit.FileFilter;
import gearfit.viewer.kit.Ui;
import gearfit.viewer.kit.ValidatedField;
import gearfit.viewer.kit.WindowServices;
import gearfit.viewer.layout.LayoutStudy;
import gearfit.viewer.sizing.SizingStudy;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.Separator;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;

/** Asks what an offer is to hold and whom it is for, and writes it. The texts stay for the next offer. */
final class OfferForm {
    private static final FileFilter LISTS = FileFilter.of(Messages.phrase("viewer.partsList"), "csv", "xlsx", "txt");
    private static final int MOST_PIECES = 1_000_000;

    private final Ui ui;
    private final WindowServices services;
    private final DriveDisplay display;
    private final SizingStudy sizing;
    private final LayoutStudy layout;
    private final TextArea sender = lines("offer-sender");
    private final TextArea customer = lines("offer-customer");
    private final TextField project = new TextField();
    private final TextField reference = new TextField();
    private int pieces = 1;

    OfferForm(Ui ui, WindowServices services, DriveDisplay display, SizingStudy sizing, LayoutStudy layout) {
        this.ui = ui;
        this.services = services;
        this.display = display;
        this.sizing = sizing;
        this.layout = layout;
    }

    void ask(DrawingOptions drawings) {
        Drive drive = display.drive().getValue();
        List<PlacedDrive> placed = layout.layout().getValue().drives();
        Optional<Duty> duty =
                sizing.sizing().getValue().filter(any -> !sizing.isExample()).map(Sizing::duty);
        ToggleGroup scope = new ToggleGroup();
        RadioButton one = choice(scope, drive.code());
        RadioButton machine = choice(scope, ui.text("viewer.theLayoutDrives", placed.size()));
        RadioButton list = choice(scope, ui.text("viewer.partsListFile"));
        one.setSelected(true);
        machine.setDisable(placed.isEmpty());
        ValidatedField quantity = new ValidatedField("offer-quantity", Integer.toString(pieces), this::readPieces);
        CheckBox withDuty = new CheckBox(ui.text("viewer.dutySizingPage"));
        withDuty.setSelected(duty.isPresent());
        withDuty.setDisable(duty.isEmpty());
        VBox ofOne = Ui.styled(Ui.column(quantity.labelled(ui.text("viewer.quantity"), ""), withDuty), "row-details");
        ofOne.disableProperty().bind(one.selectedProperty().not());
        CheckBox zip = new CheckBox(ui.text("viewer.zipModelsDrawingsParts"));
        VBox content = Ui.column(one, ofOne, machine, list, new Separator(), letterhead(), zip);
        content.setPrefSize(500, 440);
        ObservableValue<Boolean> blocked =
                one.selectedProperty().and(quantity.problem().visibleProperty());
        if (!services.dialogs()
                .confirm(Messages.phrase("viewer.offerLabel"), Messages.phrase("viewer.write"), content, blocked)) {
            return;
        }
        OfferOptions options = OfferOptions.DEFAULT
                .withLanguage(ui.language())
                .withDrawing(drawings)
                .withLetterhead(
                        new Letterhead(sender.getText(), customer.getText(), project.getText(), reference.getText()));
        if (list.isSelected()) {
            services.dialogs()
                    .fileToOpen(LISTS)
                    .ifPresent(file -> write(
                            () -> services.gearfit().partsList(file, DriveOptions.standard()),
                            options,
                            zip.isSelected()));
        } else if (machine.isSelected()) {
            List<Position> positions =
                    placed.stream().map(each -> Position.of(each, each.name())).toList();
            write(() -> new PartsList(positions, List.of(), List.of()), options, zip.isSelected());
        } else {
            List<Position> positions = List.of(
                    new Position("", drive, pieces, Optional.empty(), "", "", sizing.chosenWinding(), drive.code()));
            write(
                    () -> new PartsList(positions, List.of(), List.of()),
                    withDuty.isSelected() ? options.withDuty(duty.orElseThrow()) : options,
                    zip.isSelected());
        }
    }

    private void write(Supplier<PartsList> list, OfferOptions options, boolean zip) {
        FileFilter kind = FileFilter.of(Messages.phrase("viewer.offerLabel"), zip ? "zip" : "pdf");
        services.dialogs()
                .fileToSave(kind, ui.text("viewer.offerFileName"))
                .ifPresent(file -> services.jobs().write(file, job -> {
                    PartsList positions = list.get();
                    services.gearfit().offer(positions, options).write(file, job::reached);
                    if (!positions.warnings().isEmpty()) {
                        Platform.runLater(() -> services.dialogs()
                                .complain(Messages.phrase("viewer.aboutThePartsList"), positions.warnings()));
                    }
                    return List.of(file);
                }));
    }

    private GridPane letterhead() {
        GridPane form = Ui.form();
        form.addRow(0, new Label(ui.text("viewer.from")), sender);
        form.addRow(1, new Label(ui.text("viewer.customer")), customer);
        form.addRow(2, new Label(ui.text("viewer.project")), project);
        form.addRow(3, new Label(ui.text("viewer.reference")), reference);
        return form;
    }

    private void readPieces(String text) {
        double number = ui.parse(text);
        if (number < 1 || number > MOST_PIECES || number != Math.rint(number)) {
            throw new BadInputException(ui.text("viewer.enterWholeNumber"));
        }
        pieces = (int) number;
    }

    private static RadioButton choice(ToggleGroup group, String text) {
        RadioButton button = new RadioButton(text);
        button.setToggleGroup(group);
        return button;
    }

    private static TextArea lines(String id) {
        TextArea area = new TextArea();
        area.setId(id);
        area.setPrefRowCount(3);
        return area;
    }
}
