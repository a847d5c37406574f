package gearfit.viewer.choosing;

import gearfit.Gearfit;
import gearfit.base.BadInputException;
import gearfit.base.Problem;
import gearfit.catalogue.Drive;
import gearfit.catalogue.DriveChoices;
import gearfit.viewer.kit.Ui;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

/** A box for a type code. A code that exists is taken at once; else the reason and some that do stand under it. */
public final class CodeField extends VBox {
    private static final int SUGGESTIONS = 5;

    private final TextField field = new TextField();
    private final Label problem;
    private final VBox suggestions = new VBox();
    private final Gearfit gearfit;
    private final Consumer<Drive> found;
    private final BooleanProperty unresolved = new SimpleBooleanProperty();
    private String code = "";
    private boolean showing;
    private boolean typing;

    public CodeField(String id, Ui ui, Gearfit gearfit, Consumer<Drive> found) {
        this.gearfit = gearfit;
        this.found = found;
        problem = Ui.notice(id + "-problem", "problem");
        field.setId(id);
        field.setPromptText(ui.text("viewer.pasteTypeCode"));
        field.textProperty().addListener((property, before, text) -> read(text));
        field.setOnAction(event -> takeFirstSuggestion());
        field.focusedProperty().addListener((property, before, focused) -> {
            if (focused) {
                Platform.runLater(field::selectAll);
            }
        });
        setSpacing(3);
        getChildren().addAll(field, suggestions, problem);
        Ui.present(suggestions, false);
    }

    /** Shows a code that was chosen elsewhere. What the user is typing is left alone. */
    public void show(String chosen) {
        code = chosen;
        if (!typing) {
            showing = true;
            field.setText(chosen);
            showing = false;
            complain("", List.of());
        }
    }

    /** Whether the text names no drive, so that it differs from the one last found. */
    public ObservableValue<Boolean> unresolved() {
        return unresolved;
    }

    public void focus() {
        field.requestFocus();
        field.selectAll();
    }

    private void read(String text) {
        if (showing) {
            return;
        }
        complain("", List.of());
        if (text.isBlank()) {
            return;
        }
        typing = true;
        try {
            found.accept(gearfit.drive(text));
        } catch (BadInputException e) {
            // A hint at the command line is no help here, where the matches are listed.
            String reason =
                    Problem.in(e).stream().map(each -> each.text(option -> "")).collect(Collectors.joining("\n"));
            complain(reason, new DriveChoices(gearfit.catalogue()).matching(text, SUGGESTIONS));
        } finally {
            typing = false;
        }
    }

    private void complain(String reason, List<String> matches) {
        problem.setText(matches.isEmpty() ? reason : "");
        Ui.flag(field, !reason.isEmpty() && matches.isEmpty());
        unresolved.set(!reason.isEmpty());
        suggestions.getChildren().clear();
        for (String match : matches) {
            Hyperlink link = new Hyperlink(match);
            link.setOnAction(event -> field.setText(match));
            suggestions.getChildren().add(link);
        }
        Ui.present(suggestions, !matches.isEmpty());
    }

    private void takeFirstSuggestion() {
        if (!suggestions.getChildren().isEmpty()) {
            ((Hyperlink) suggestions.getChildren().get(0)).fire();
        }
        if (problem.getText().isEmpty()) {
            show(code);
            field.selectAll();
        }
    }
}
