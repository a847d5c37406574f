package gearfit.viewer.kit;

import atlantafx.base.theme.Styles;
import gearfit.base.BadInputException;
import gearfit.base.Decimals;
import gearfit.base.Language;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.base.Wording;
import gearfit.input.number.Numbers;
import java.util.Collection;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.HPos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Subscription;

/** Makes texts and controls in one language. On a change of language the window closes it and builds all anew. */
public final class Ui {
    private final Language language;
    private Subscription subscriptions = Subscription.EMPTY;

    public Ui(Language language) {
        this.language = language;
    }

    public Language language() {
        return language;
    }

    public String text(Phrase phrase) {
        return phrase.in(language);
    }

    /** As {@link Messages#phrase}. */
    public String text(String textKey, Object... arguments) {
        return text(Messages.phrase(textKey, arguments));
    }

    /** With four significant digits. */
    public String number(double value) {
        return language.decimal(Decimals.significant(value, 4));
    }

    /** With every digit, as a field shows it. */
    public String exact(double value) {
        return language.decimal(Decimals.upTo(value, 12));
    }

    /** Reads a typed number, with a decimal point or comma. */
    public double parse(String text) {
        return parse(text, language);
    }

    /** The same for a text that was typed in this language, which decides what a point and a comma may mean. */
    public static double parse(String text, Language typedIn) {
        if (text.isBlank()) {
            throw new BadInputException(Messages.text("viewer.enterANumber"));
        }
        if (!Numbers.isNumber(text)) {
            throw new BadInputException(Messages.text("viewer.notNumberWriteLike", Wording.quote(text)));
        }
        return Numbers.parse(text, typedIn);
    }

    /** One line for each phrase. */
    public String lines(Collection<Phrase> phrases) {
        return phrases.stream().map(this::text).collect(Collectors.joining("\n"));
    }

    /** In the language's quotation marks, as a message names a field. */
    public String quoted(Phrase label) {
        return text("viewer.quoted", label);
    }

    public String unit(String unit) {
        return unit.equals("rpm") ? text("viewer.rpmBesideAField") : unit;
    }

    /** Runs the update now, and after each change of a source until this is closed. */
    public void follow(Runnable update, ObservableValue<?>... sources) {
        for (ObservableValue<?> source : sources) {
            subscriptions = subscriptions.and(source.subscribe((before, now) -> update.run()));
        }
        update.run();
    }

    public void close() {
        subscriptions.unsubscribe();
    }

    public Label heading(String textKey) {
        return styled(new Label(text(textKey)), "heading");
    }

    /** A quiet text that wraps. */
    public Label hint(String textKey, Object... arguments) {
        return wrapping(text(textKey, arguments), "hint");
    }

    public Button button(String id, String textKey, Runnable action) {
        return button(id, Messages.phrase(textKey), action);
    }

    public Button button(String id, Phrase label, Runnable action) {
        Button button = new Button(text(label));
        button.setId(id);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    /** A small button with a cross, which removes something. */
    public Button remover(Runnable action) {
        Button button = styled(button("", Phrase.verbatim("×"), action), "remover", Styles.FLAT);
        button.setTooltip(new Tooltip(text("viewer.remove")));
        button.setAccessibleText(text("viewer.remove"));
        button.setFocusTraversable(false);
        return button;
    }

    public ToggleButton toggle(String id, String textKey, BooleanProperty state) {
        return toggle(id, Messages.phrase(textKey), state);
    }

    public ToggleButton toggle(String id, Phrase label, BooleanProperty state) {
        ToggleButton toggle = new ToggleButton(text(label));
        toggle.setId(id);
        toggle.setMinWidth(Region.USE_PREF_SIZE);
        toggle.selectedProperty().bindBidirectional(state);
        return toggle;
    }

    public Menu menu(String id, Phrase label, MenuItem... items) {
        Menu menu = new Menu(text(label), null, items);
        menu.setId(id);
        return menu;
    }

    /** The shortcut is written as "Shortcut+O", or empty. */
    public MenuItem item(String id, Phrase label, String shortcut, Runnable action) {
        MenuItem item = new MenuItem(text(label));
        item.setId(id);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        if (!shortcut.isEmpty()) {
            item.setAccelerator(new Shortcut(shortcut, this));
        }
        return item;
    }

    public static Label wrapping(String text, String... styles) {
        Label label = styled(new Label(text), styles);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        label.setMaxWidth(Double.MAX_VALUE);
        return label;
    }

    /** A wrapping text that takes no room while it is empty. */
    public static Label notice(String id, String... styles) {
        Label label = wrapping("", styles);
        label.setId(id);
        label.visibleProperty().bind(label.textProperty().isNotEmpty());
        label.managedProperty().bind(label.visibleProperty());
        return label;
    }

    public static <T extends Node> T styled(T node, String... styles) {
        node.getStyleClass().addAll(styles);
        return node;
    }

    /** Shows a node, or hides it so that it takes no room. */
    public static void present(Node node, boolean present) {
        node.setVisible(present);
        node.setManaged(present);
    }

    /** Gives a field the red frame, or takes it away. */
    public static void flag(Node field, boolean wrong) {
        field.pseudoClassStateChanged(Styles.STATE_DANGER, wrong);
    }

    public static HBox row(Node... nodes) {
        return styled(new HBox(nodes), "row");
    }

    public static VBox column(Node... nodes) {
        return styled(new VBox(nodes), "column");
    }

    /** A side panel that scrolls when the window is low. */
    public static ScrollPane panel(Node... nodes) {
        ScrollPane pane = new ScrollPane(styled(column(nodes), "panel"));
        pane.setFitToWidth(true);
        pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        return pane;
    }

    /** A label that wraps, a field of fixed width and its unit. */
    public static HBox labelled(String text, Region field, String unit) {
        Label label = wrapping(text);
        label.setLabelFor(field);
        label.setPrefWidth(0);
        HBox.setHgrow(label, Priority.ALWAYS);
        Label after = styled(new Label(unit), "hint", "unit");
        if (field instanceof ComboBox<?>) {
            return row(label, styled(field, "wide-field"));
        }
        return row(label, styled(field, "short-field"), after);
    }

    public static <T extends Region> T stretched(T node) {
        node.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(node, Priority.ALWAYS);
        return node;
    }

    /** Two columns: labels, and fields that take the rest. */
    public static GridPane form() {
        GridPane form = styled(new GridPane(), "form");
        ColumnConstraints labels = new ColumnConstraints();
        labels.setMinWidth(Region.USE_PREF_SIZE);
        ColumnConstraints fields = new ColumnConstraints(60, 100, Double.MAX_VALUE, Priority.ALWAYS, HPos.LEFT, true);
        form.getColumnConstraints().addAll(labels, fields);
        return form;
    }
}
