package gearfit.viewer.kit;

import gearfit.base.Messages;
import gearfit.base.Phrase;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.layout.VBox;
import javafx.stage.Window;

/** The window's dialogs: choosing files, asking questions and showing errors. */
public final class Dialogs {
    private final Window owner;
    private final Preferences preferences;
    private final FileChoosers choosers;

    public Dialogs(Window owner, Preferences preferences, FileChoosers choosers) {
        this.owner = owner;
        this.preferences = preferences;
        this.choosers = choosers;
    }

    public Optional<Path> fileToOpen(FileFilter kind) {
        return choosers.toOpen(kind);
    }

    public Optional<Path> folderToOpen(Phrase title) {
        return choosers.folder(title);
    }

    /** Adds the usual ending to a name without one; the system's dialog has then not asked about replacing it. */
    public Optional<Path> fileToSave(FileFilter kind, String stem) {
        String ending = "." + kind.endings().get(0);
        Optional<Path> chosen = choosers.toSave(kind, stem + ending);
        if (chosen.isEmpty() || kind.includes(chosen.get())) {
            return chosen;
        }
        Path file = chosen.get().resolveSibling(chosen.get().getFileName() + ending);
        Phrase question = Messages.phrase("viewer.existsReplaceIt", file);
        boolean free = !Files.exists(file)
                || confirm(question, Messages.phrase("viewer.replace"), new VBox(), new SimpleBooleanProperty());
        return free ? Optional.of(file) : Optional.empty();
    }

    public void complain(Phrase title, List<String> problems) {
        TextArea text = new TextArea(String.join("\n\n", problems));
        text.setId("problems");
        text.setEditable(false);
        text.setWrapText(true);
        text.setPrefSize(560, Math.min(360, 70 + text.getLength() / 3 + 30 * problems.size()));
        tell(title, text);
    }

    public void tell(Phrase title, Node content) {
        dialog(title, content, button(Messages.phrase("viewer.close"), ButtonBar.ButtonData.CANCEL_CLOSE))
                .show();
    }

    /** The action cannot be chosen while it is blocked. */
    public boolean confirm(Phrase title, Phrase action, Node content, ObservableValue<Boolean> blocked) {
        ButtonType yes = button(action, ButtonBar.ButtonData.OK_DONE);
        Dialog<ButtonType> dialog = dialog(title, content, yes, cancel());
        dialog.getDialogPane().lookupButton(yes).disableProperty().bind(blocked);
        return dialog.showAndWait().filter(yes::equals).isPresent();
    }

    /** Whether unsaved work may now be dropped: it was saved, or the user gives it up. */
    public boolean mayDrop(Phrase what, BooleanSupplier save) {
        ButtonType keep = button(Messages.phrase("viewer.save"), ButtonBar.ButtonData.YES);
        ButtonType drop = button(Messages.phrase("viewer.discard"), ButtonBar.ButtonData.NO);
        Phrase title = Messages.phrase("viewer.hasUnsavedChanges", what);
        Label question = new Label(text(Messages.phrase("viewer.saveThemFirst")));
        Optional<ButtonType> answer =
                dialog(title, question, keep, drop, cancel()).showAndWait();
        return answer.filter(drop::equals).isPresent()
                || (answer.filter(keep::equals).isPresent() && save.getAsBoolean());
    }

    private Dialog<ButtonType> dialog(Phrase title, Node content, ButtonType... buttons) {
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.initOwner(owner);
        dialog.setTitle("gearfit");
        dialog.setResizable(true);

        dialog.setHeaderText(text(title));
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane().getButtonTypes().setAll(buttons);
        return dialog;
    }

    private ButtonType cancel() {
        return button(Messages.phrase("viewer.cancel"), ButtonBar.ButtonData.CANCEL_CLOSE);
    }

    private ButtonType button(Phrase label, ButtonBar.ButtonData role) {
        return new ButtonType(text(label), role);
    }

    private String text(Phrase phrase) {
        return phrase.in(preferences.language().get());
    }
}
