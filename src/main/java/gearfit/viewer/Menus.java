package gearfit.viewer;

import gearfit.Gearfit;
import gearfit.base.Language;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.viewer.export.ExportMenu;
import gearfit.viewer.kit.Preferences;
import gearfit.viewer.kit.Ui;
import gearfit.viewer.scene.StandardView;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleGroup;

/** The menu bar, which also holds the keyboard shortcuts. */
final class Menus extends MenuBar {
    private final Ui ui;
    private final Workspace work;

    Menus(Ui ui, Workspace work, Runnable focusSearch, Consumer<Supplier<Gearfit>> useTables, Runnable quit) {
        this.ui = ui;
        this.work = work;
        ExportMenu export =
                new ExportMenu(ui, work.services(), work.display(), work.sizing(), work.layout(), work::viewport);
        Menu help = ui.menu(
                "help",
                Messages.phrase("viewer.help"),
                ui.item("controls", Messages.phrase("viewer.mouseAndLimits"), "F1", this::help));
        getMenus().addAll(file(useTables, quit), view(focusSearch), export, help);
    }

    private Menu file(Consumer<Supplier<Gearfit>> useTables, Runnable quit) {
        Menu recent = ui.menu("recent", Messages.phrase("viewer.recentFiles"));
        ObservableValue<List<Path>> files = work.services().preferences().recent();
        ui.follow(
                () -> {
                    recent.getItems().clear();
                    files.getValue()
                            .forEach(file -> recent.getItems()
                                    .add(ui.item("", Phrase.verbatim(file.toString()), "", () -> work.open(file))));
                    recent.setDisable(files.getValue().isEmpty());
                },
                files);
        MenuItem save = ui.item(
                "save",
                Phrase.verbatim(""),
                "Shortcut+S",
                () -> work.saveState().save());
        ui.follow(
                () -> save.setText(
                        work.page().get() == Page.LAYOUT
                                ? ui.text("viewer.saveTheLayout")
                                : ui.text("viewer.saveTheDuty")),
                work.page());
        MenuItem ownTables = ui.item(
                "own-tables",
                Messages.phrase("viewer.loadYourOwnTables"),
                "",
                () -> work.services()
                        .dialogs()
                        .folderToOpen(Messages.phrase("viewer.folderYourTables"))
                        .ifPresent(folder -> useTables.accept(() -> Gearfit.open(folder))));
        MenuItem builtIn = ui.item(
                "built-in-tables",
                Messages.phrase("viewer.useOnlyBuiltTables"),
                "",
                () -> useTables.accept(Gearfit::open));
        builtIn.setDisable(work.services().gearfit().catalogue().userRowCounts().isEmpty());
        return ui.menu(
                "file",
                Messages.phrase("viewer.file"),
                ui.item("new-duty", Messages.phrase("viewer.newDuty"), "Shortcut+N", () -> {
                    work.page().set(Page.SIZING);
                    work.sizing().startOver();
                }),
                ui.item("new-layout", Messages.phrase("viewer.newLayout"), "Shortcut+Shift+N", () -> {
                    work.page().set(Page.LAYOUT);
                    work.layout().startOver();
                }),
                ui.item("open", Messages.phrase("viewer.open"), "Shortcut+O", work::chooseAndOpen),
                recent,
                new SeparatorMenuItem(),
                save,
                ui.item(
                        "save-as",
                        Messages.phrase("viewer.saveAs"),
                        "Shortcut+Shift+S",
                        () -> work.saveState().saveAs()),
                new SeparatorMenuItem(),
                ownTables,
                builtIn,
                new SeparatorMenuItem(),
                ui.item("quit", Messages.phrase("viewer.quit"), "Shortcut+Q", quit));
    }

    private Menu view(Runnable focusSearch) {
        Menu view = ui.menu(
                "view",
                Messages.phrase("viewer.view"),
                ui.item("search", Messages.phrase("viewer.findADrive"), "Shortcut+F", focusSearch));
        for (Page page : Page.values()) {
            view.getItems()
                    .add(ui.item(
                            "",
                            page.label(),
                            "Shortcut+" + view.getItems().size(),
                            () -> work.page().set(page)));
        }
        Menu directions = ui.menu("directions", Messages.phrase("viewer.lookFrom"));
        for (StandardView each : StandardView.values()) {
            directions
                    .getItems()
                    .add(ui.item(
                            "",
                            each.label(),
                            "Alt+" + directions.getItems().size(),
                            () -> work.viewport().lookFrom(each)));
        }
        Preferences preferences = work.services().preferences();
        CheckMenuItem dark = new CheckMenuItem(ui.text("viewer.darkTheme"));
        dark.setId("dark");
        dark.selectedProperty().bindBidirectional(preferences.dark());
        view.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        ui.item(
                                "",
                                Messages.phrase("viewer.fit"),
                                "F5",
                                () -> work.viewport().fit()),
                        directions,
                        ui.item(
                                "",
                                Messages.phrase("viewer.perspectiveOnOrOff"),
                                "F6",
                                () -> flip(work.viewport().perspective())),
                        ui.item(
                                "",
                                Messages.phrase("viewer.dimensionsOnOrOff"),
                                "F7",
                                () -> flip(work.display().mainDimensions())),
                        ui.item("", Messages.phrase("viewer.sectionOnOrOff"), "F8", work.display()::toggleSection),
                        ui.item(
                                "",
                                Messages.phrase("viewer.envelopeOnOrOff"),
                                "F9",
                                () -> flip(work.display().envelope())),
                        new SeparatorMenuItem(),
                        dark,
                        new SeparatorMenuItem());
        ToggleGroup languages = new ToggleGroup();
        for (Language language : Language.values()) {
            RadioMenuItem item =
                    new RadioMenuItem(Messages.phrase("base.languageName").in(language));
            item.setId("language-" + language.tag());
            item.setToggleGroup(languages);
            item.setSelected(language == ui.language());
            item.setOnAction(
                    event -> Platform.runLater(() -> preferences.language().set(language)));
            view.getItems().add(item);
        }
        return view;
    }

    private void help() {
        Label text = Ui.wrapping(ui.text("viewer.dragTurnDragRight"));
        text.setPrefWidth(480);
        work.services().dialogs().tell(Phrase.verbatim("gearfit"), text);
    }

    private static void flip(BooleanProperty setting) {
        setting.set(!setting.get());
    }
}
