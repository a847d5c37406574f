package gearfit.viewer;

import static org.assertj.core.api.Assertions.assertThat;

import gearfit.Gearfit;
import gearfit.base.Language;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.testing.ForeignTool;
import gearfit.viewer.choosing.DriveDisplay;
import gearfit.viewer.kit.FileChoosers;
import gearfit.viewer.kit.FileFilter;
import gearfit.viewer.kit.Preferences;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Labeled;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.testfx.api.FxRobot;
import org.testfx.util.WaitForAsyncUtils;

/** The application's window under a robot, with its own settings folder and scripted file dialogs. */
public final class OpenWindow implements AutoCloseable {
    private static final long PATIENCE_SECONDS = 90;
    private static boolean started;

    private final Queue<Path> answers = new ConcurrentLinkedQueue<>();
    private final Queue<Throwable> faults = new ConcurrentLinkedQueue<>();
    private final Locale locale = Locale.getDefault();
    private final Stage stage;
    private final MainWindow window;
    private final FxRobot robot;

    public OpenWindow(Path settings) {
        start();
        robot = new FxRobot();
        stage = fx(Stage::new);
        FileChoosers choosers = new FileChoosers() {
            @Override
            public Optional<Path> toOpen(FileFilter kind) {
                return Optional.ofNullable(answers.poll());
            }

            @Override
            public Optional<Path> folder(Phrase title) {
                return Optional.ofNullable(answers.poll());
            }

            @Override
            public Optional<Path> toSave(FileFilter kind, String suggestedName) {
                return Optional.ofNullable(answers.poll());
            }
        };
        window = fx(() -> {
            Thread.currentThread().setUncaughtExceptionHandler((thread, fault) -> faults.add(fault));
            Preferences preferences = new Preferences(settings);
            preferences.language().set(Language.ENGLISH);
            Gearfit gearfit = Gearfit.open();
            MainWindow opened =
                    new MainWindow(stage, gearfit, gearfit.drive(Viewer.FIRST_DRIVE), preferences, choosers);
            stage.setX(0);
            stage.setY(0);
            stage.setWidth(1366);
            stage.setHeight(768);
            stage.show();
            return opened;
        });
    }

    /** Starts JavaFX as the program does; skips the test without a display. */
    public static synchronized void start() {
        ForeignTool.require(System.getenv("DISPLAY") != null, "a display");
        if (!started) {
            System.setProperty("testfx.robot", "glass");
            System.setProperty("testfx.robot.move_max_count", "2");

            Viewer.start();
            Platform.setImplicitExit(false);
            started = true;
        }
    }

    public static <T> T fx(Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        Platform.runLater(task);
        try {
            return task.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException | TimeoutException | InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    public static void onFx(Runnable work) {
        fx(Executors.callable(work));
    }

    /** Waits until the condition, asked on the UI thread, holds. */
    public static void await(String what, Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS, () -> fx(condition));
        } catch (TimeoutException e) {
            throw new AssertionError("Waited in vain for " + what, e);
        }
    }

    public DriveDisplay display() {
        return work().display();
    }

    public Stage stage() {
        return stage;
    }

    Workspace work() {
        return window.workspace();
    }

    FxRobot robot() {
        return robot;
    }

    /** The file that the next file dialog returns. */
    void answer(Path file) {
        answers.add(file);
    }

    /** The node in sight with this id, style or text, in the topmost window that has one. Call on the UI thread. */
    Optional<Node> find(String query) {
        List<Window> windows = new ArrayList<>(Window.getWindows());
        Collections.reverse(windows);
        return windows.stream()
                .map(each -> each.getScene().getRoot())
                .flatMap(root -> robot.from(root).lookup(query).<Node>queryAll().stream())
                .filter(node ->
                        Stream.iterate(node, Objects::nonNull, Node::getParent).allMatch(Node::isVisible))
                .findFirst();
    }

    Node node(String query) {
        await(query, () -> find(query).isPresent());
        return fx(() -> find(query).orElseThrow());
    }

    /** Empty if there is no such node in sight. Call on the UI thread. */
    String textNow(String query) {
        return find(query)
                .map(node -> node instanceof TextInputControl field ? field.getText() : ((Labeled) node).getText())
                .orElse("");
    }

    String text(String query) {
        return fx(() -> textNow(query));
    }

    void awaitText(String query, String part) {
        try {
            await(query, () -> textNow(query).contains(part));
        } catch (AssertionError e) {
            assertThat(text(query)).as(query).contains(part);
        }
    }

    void click(String query) {
        Node node = node(query);
        pointAt(
                node,
                () -> new Point2D(
                        node.getLayoutBounds().getCenterX(),
                        node.getLayoutBounds().getCenterY()));
        robot.clickOn(MouseButton.PRIMARY);
    }

    /** Moves until the node feels the pointer, since a new window takes a while to reach the screen. */
    void pointAt(Node node, Callable<Point2D> local) {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        do {
            assertThat(System.nanoTime())
                    .as("the pointer reaches %s in time", node)
                    .isLessThan(end);
            Point2D target = fx(() -> {
                node.getScene().getRoot().applyCss();
                node.getScene().getRoot().layout();
                return node.localToScreen(local.call());
            });
            robot.moveTo(target.add(1, 1)).moveTo(target);
        } while (!fx(() -> (node.isMouseTransparent() ? node.getParent() : node).isHover()));
    }

    /** Types over a field's text. */
    void type(String query, String text) {
        TextInputControl field = (TextInputControl) node(query);
        await("the field to be laid out", () -> field.getSkin() != null);
        onFx(() -> {
            field.requestFocus();
            field.selectAll();
            // All keys in one go: the robot would wait for several frames after each, which is slow without a GPU.
            text.chars()
                    .forEach(character -> field.fireEvent(new KeyEvent(
                            KeyEvent.KEY_TYPED,
                            Character.toString(character),
                            "",
                            KeyCode.UNDEFINED,
                            false,
                            false,
                            false,
                            false)));
        });
        await(query + " to hold " + text, () -> field.getText().equals(text));
    }

    void pick(String query, int index) {
        ComboBox<?> picker = (ComboBox<?>) node(query);
        onFx(() -> picker.getSelectionModel().select(index));
    }

    /** Does not wait for the action, which may open a dialog. */
    void menu(String id) {
        MenuBar bar = (MenuBar) node(".menu-bar");
        MenuItem item = fx(() -> bar.getMenus().stream()
                .flatMap(OpenWindow::items)
                .filter(each -> id.equals(each.getId()))
                .findFirst()
                .orElseThrow());
        Platform.runLater(() -> {
            if (item instanceof CheckMenuItem check) {
                check.setSelected(!check.isSelected());
            }
            item.fire();
        });
    }

    void open(Path file) {
        answer(file);
        menu("open");
    }

    @Override
    public void close() {
        onFx(() -> List.copyOf(Window.getWindows()).forEach(Window::hide));
        Messages.speak(Language.ENGLISH);
        Locale.setDefault(locale);
        assertThat(faults).isEmpty();
    }

    private static Stream<MenuItem> items(MenuItem item) {
        return item instanceof Menu menu ? menu.getItems().stream().flatMap(OpenWindow::items) : Stream.of(item);
    }
}
