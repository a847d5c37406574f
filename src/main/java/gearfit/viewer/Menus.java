package gearfit.viewer;

import gearfit.Gearfit;
import gearfit.base.Language;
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
                new Phrase("_Help", "_Hilfe"),
                ui.item("controls", new Phrase("Mouse and limits", "Maus und Grenzen"), "F1", this::help));
        getMenus().addAll(file(useTables, quit), view(focusSearch), export, help);
    }

    private Menu file(Consumer<Supplier<Gearfit>> useTables, Runnable quit) {
        Menu recent = ui.menu("recent", new Phrase("Recent files", "Zuletzt geöffnet"));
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
                                ? ui.text("Save the layout", "Einbauplan speichern")
                                : ui.text("Save the duty", "Lastzyklus speichern")),
                work.page());
        MenuItem ownTables = ui.item(
                "own-tables",
                new Phrase("Load your own tables…", "Eigene Tabellen laden…"),
                "",
                () -> work.services()
                        .dialogs()
                        .folderToOpen(new Phrase("The folder with your tables", "Der Ordner mit den eigenen Tabellen"))
                        .ifPresent(folder -> useTables.accept(() -> Gearfit.open(folder))));
        MenuItem builtIn = ui.item(
                "built-in-tables",
                new Phrase("Use only the built-in tables", "Nur mitgelieferte Tabellen verwenden"),
                "",
                () -> useTables.accept(Gearfit::open));
        builtIn.setDisable(work.services().gearfit().catalogue().userRowCounts().isEmpty());
        return ui.menu(
                "file",
                new Phrase("_File", "_Datei"),
                ui.item("new-duty", new Phrase("New duty", "Neuer Lastzyklus"), "Shortcut+N", () -> {
                    work.page().set(Page.SIZING);
                    work.sizing().startOver();
                }),
                ui.item("new-layout", new Phrase("New layout", "Neuer Einbauplan"), "Shortcut+Shift+N", () -> {
                    work.page().set(Page.LAYOUT);
                    work.layout().startOver();
                }),
                ui.item("open", new Phrase("Open…", "Öffnen…"), "Shortcut+O", work::chooseAndOpen),
                recent,
                new SeparatorMenuItem(),
                save,
                ui.item(
                        "save-as",
                        new Phrase("Save as…", "Speichern unter…"),
                        "Shortcut+Shift+S",
                        () -> work.saveState().saveAs()),
                new SeparatorMenuItem(),
                ownTables,
                builtIn,
                new SeparatorMenuItem(),
                ui.item("quit", new Phrase("Quit", "Beenden"), "Shortcut+Q", quit));
    }

    private Menu view(Runnable focusSearch) {
        Menu view = ui.menu(
                "view",
                new Phrase("_View", "_Ansicht"),
                ui.item("search", new Phrase("Find a drive", "Antrieb suchen"), "Shortcut+F", focusSearch));
        for (Page page : Page.values()) {
            view.getItems()
                    .add(ui.item(
                            "",
                            page.label(),
                            "Shortcut+" + view.getItems().size(),
                            () -> work.page().set(page)));
        }
        Menu directions = ui.menu("directions", new Phrase("Look from", "Blickrichtung"));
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
        CheckMenuItem dark = new CheckMenuItem(ui.text("Dark theme", "Dunkles Design"));
        dark.setId("dark");
        dark.selectedProperty().bindBidirectional(preferences.dark());
        view.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        ui.item(
                                "",
                                new Phrase("Fit", "Einpassen"),
                                "F5",
                                () -> work.viewport().fit()),
                        directions,
                        ui.item(
                                "",
                                new Phrase("Perspective on or off", "Perspektive ein oder aus"),
                                "F6",
                                () -> flip(work.viewport().perspective())),
                        ui.item(
                                "",
                                new Phrase("Dimensions on or off", "Maße ein oder aus"),
                                "F7",
                                () -> flip(work.display().mainDimensions())),
                        ui.item(
                                "",
                                new Phrase("Section on or off", "Schnitt ein oder aus"),
                                "F8",
                                work.display()::toggleSection),
                        ui.item(
                                "",
                                new Phrase("Envelope on or off", "Hüllkörper ein oder aus"),
                                "F9",
                                () -> flip(work.display().envelope())),
                        new SeparatorMenuItem(),
                        dark,
                        new SeparatorMenuItem());
        ToggleGroup languages = new ToggleGroup();
        for (Language language : Language.values()) {
            RadioMenuItem item = new RadioMenuItem(language == Language.GERMAN ? "Deutsch" : "English");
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
        Label text = Ui.wrapping(
                ui.text(
                        "Drag to turn. Drag with the right or middle button, or with Shift, to pan. Scroll to zoom at the pointer. Double-click to fit. Drop a duty, trace, layout or mesh on the window to open it.\n\nThe shapes come from catalogue tables, not from the manufacturer's models. What the tables do not give is marked as assumed or unverified. gearfit is not affiliated with STÖBER.",
                        "Ziehen dreht. Ziehen mit der rechten oder mittleren Taste oder mit Umschalt verschiebt. Das Mausrad zoomt am Zeiger, ein Doppelklick passt ein. Lastzyklus, Aufzeichnung, Einbauplan oder Netz zum Öffnen ins Fenster ziehen.\n\nDie Formen stammen aus Katalogtabellen, nicht aus Modellen des Herstellers. Was die Tabellen nicht nennen, ist als angenommen oder nicht nachgewiesen gekennzeichnet. gearfit steht in keiner Verbindung zu STÖBER."));
        text.setPrefWidth(480);
        work.services().dialogs().tell(Phrase.verbatim("gearfit"), text);
    }

    private static void flip(BooleanProperty setting) {
        setting.set(!setting.get());
    }
}
