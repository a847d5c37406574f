package gearfit.viewer;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import gearfit.Gearfit;
import gearfit.base.BadInputException;
import gearfit.base.Language;
import gearfit.base.Messages;
import gearfit.catalogue.Drive;
import gearfit.viewer.kit.Dialogs;
import gearfit.viewer.kit.Failures;
import gearfit.viewer.kit.FileChoosers;
import gearfit.viewer.kit.Jobs;
import gearfit.viewer.kit.Preferences;
import gearfit.viewer.kit.Ui;
import gearfit.viewer.kit.WindowServices;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import javafx.application.Application;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.control.ToggleButton;
import javafx.scene.image.Image;
import javafx.scene.input.DragEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.stage.Screen;
import javafx.stage.Stage;

/** The window: its frame, theme and language, what is dropped on it, and its closing. */
final class MainWindow {
    private static final double SHARE_OF_LARGE_SCREEN = 0.88;
    private static final double SMALL_SCREEN_WIDTH = 1500;

    private final Stage stage;
    private final BorderPane root = new BorderPane();
    private Workspace work;
    private Ui ui;

    MainWindow(Stage stage, Gearfit gearfit, Drive first, Preferences preferences, FileChoosers choosers) {
        this.stage = stage;
        speak(preferences.language().get());
        Dialogs dialogs = new Dialogs(stage, preferences, choosers);
        work = new Workspace(new WindowServices(gearfit, preferences, dialogs, new Jobs(dialogs::complain)), first);
        ui = new Ui(preferences.language().get());
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        double share = screen.getWidth() > SMALL_SCREEN_WIDTH ? SHARE_OF_LARGE_SCREEN : 1;
        stage.setWidth(Math.rint(share * screen.getWidth()));
        stage.setHeight(Math.rint(share * screen.getHeight()));
        stage.setX(screen.getMinX() + (screen.getWidth() - stage.getWidth()) / 2);
        stage.setY(screen.getMinY() + (screen.getHeight() - stage.getHeight()) / 2);
        stage.setMinWidth(900);
        stage.setMinHeight(560);
        stage.setTitle("gearfit");
        stage.getIcons().add(new Image(resource("icon.png")));
        stage.setOnCloseRequest(event -> {
            event.consume();
            quit();
        });
        Scene scene = new Scene(root, stage.getWidth(), stage.getHeight());
        scene.getStylesheets().add(resource("gearfit.css"));
        scene.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(this::drop);
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                work.layout().cancelPlacing();
            }
        });
        stage.setScene(scene);
        preferences.dark().subscribe(this::setTheme);
        build(preferences.language().get());
        preferences.language().subscribe((before, language) -> {
            speak(language);
            build(language);
            work.languageChanged();
        });
    }

    Workspace workspace() {
        return work;
    }

    /** Shows an exception that nothing else has caught. */
    void report(Throwable failure) {
        work.services().dialogs().complain(Messages.phrase("viewer.thatDidNotWork"), Failures.explain(failure));
    }

    /** The library's errors follow Messages. JavaFX's own texts, such as context menus, follow the default locale. */
    private static void speak(Language language) {
        Messages.speak(language);
        Locale formats = Locale.getDefault(Locale.Category.FORMAT);
        Locale.setDefault(Locale.forLanguageTag(language.tag()));
        Locale.setDefault(Locale.Category.FORMAT, formats);
    }

    private void setTheme(boolean dark) {
        Application.setUserAgentStylesheet((dark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
        root.getStyleClass().remove("dark");
        if (dark) {
            root.getStyleClass().add("dark");
        }
    }

    private void build(Language language) {
        ui.close();
        ui = new Ui(language);
        Pages pages = new Pages(ui, work, stage.getWidth());
        HBox pageButtons = new HBox();
        for (Page page : Page.values()) {
            ToggleButton button = Ui.styled(new ToggleButton(ui.text(page.label())), "task");
            button.setId("task-" + page.name().toLowerCase(Locale.ROOT));
            button.setOnAction(event -> {
                work.page().set(page);
                button.setSelected(true);
            });
            ui.follow(() -> button.setSelected(work.page().get() == page), work.page());
            pageButtons.getChildren().add(button);
        }
        pageButtons.setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
        root.setTop(Ui.styled(
                new StackPane(new Menus(ui, work, pages::focusSearch, this::useTables, this::quit), pageButtons),
                "window-head"));
        root.setCenter(pages);
        root.setBottom(new StatusBar(
                ui,
                work.services().jobs(),
                work.services().gearfit().catalogue().userRowCounts()));
        if (work.page().get() == Page.DRIVE) {
            pages.focusSearch();
        }
    }

    private void useTables(Supplier<Gearfit> tables) {
        WindowServices services = work.services();
        services.jobs().read(Messages.phrase("viewer.readingTheTables"), tables, read -> {
            try {
                work = work.with(read);
            } catch (BadInputException e) {
                services.dialogs().complain(Messages.phrase("viewer.theseTablesLackDrive"), e.problems());
                return;
            }
            build(ui.language());
        });
    }

    private void drop(DragEvent event) {
        event.getDragboard().getFiles().forEach(file -> work.open(file.toPath()));
        event.setDropCompleted(true);
    }

    private static String resource(String name) {
        return Objects.requireNonNull(MainWindow.class.getResource(name)).toExternalForm();
    }

    private void quit() {
        if (work.mayClose()) {
            stage.hide();
        }
    }
}
