package gearfit.viewer.kit;

import gearfit.base.BadInputException;
import gearfit.base.EnvironmentException;
import gearfit.base.Messages;
import gearfit.base.OutputFile;
import gearfit.base.Phrase;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;

/** Where a duty or a layout is saved, and whether it has changed since. */
public final class SaveState {
    private final WindowServices services;
    private final FileFilter kind;
    private final Phrase subject;
    private final Function<Path, String> content;
    private final ObjectProperty<Optional<Path>> file = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanProperty changed = new SimpleBooleanProperty();

    /** The name is as "Duty" and the subject as "The duty". The content gives the text for a file in a given folder. */
    public SaveState(WindowServices services, Phrase name, Phrase subject, Function<Path, String> content) {
        this.services = services;
        this.kind = new FileFilter(name, List.of("json"));
        this.subject = subject;
        this.content = content;
    }

    public ObservableValue<Boolean> changed() {
        return changed;
    }

    /** Whether nothing was opened, saved or changed yet. */
    public boolean isUntouched() {
        return file.get().isEmpty() && !changed.get();
    }

    public void change() {
        changed.set(true);
    }

    /** Starts afresh, from a file or from nothing. */
    public void reset(Optional<Path> opened) {
        file.set(opened);
        changed.set(false);
        opened.ifPresent(services.preferences()::addRecent);
    }

    public void takeOver(SaveState other) {
        file.set(other.file.get());
        changed.set(other.changed.get());
    }

    /** Only a JSON file is written over; YAML would lose its comments, and a trace its samples. */
    public boolean save() {
        return file.get().filter(kind::includes).map(this::write).orElseGet(this::saveAs);
    }

    public boolean saveAs() {
        String stem = file.get()
                .map(each -> String.valueOf(each.getFileName()).replaceFirst("\\.[^.]*$", ""))
                .orElse(kind.label().in(services.preferences().language().get()).toLowerCase(Locale.ROOT));
        return services.dialogs().fileToSave(kind, stem).map(this::write).orElse(false);
    }

    /** Whether the present content may be replaced. Asks the user if it has unsaved changes. */
    public boolean mayDrop() {
        return !changed.get() || services.dialogs().mayDrop(subject, this::save);
    }

    /** The file's name, with the buttons to open and to save. */
    public HBox bar(Ui ui, String id, Runnable open) {
        Label name = Ui.stretched(Ui.styled(new Label(), "code"));
        name.setId(id + "-file");
        name.setPrefWidth(0);

        ui.follow(
                () -> name.setText((changed.get() ? "• " : "")
                        + file.get()
                                .map(each -> String.valueOf(each.getFileName()))
                                .orElse(ui.text(kind.label()))),
                file,
                changed);
        return Ui.row(
                name, ui.button("open-" + id, "viewer.open", open), ui.button("save-" + id, "viewer.save", this::save));
    }

    private boolean write(Path target) {
        try {
            byte[] bytes =
                    content.apply(target.toAbsolutePath().resolveSibling("")).getBytes(StandardCharsets.UTF_8);
            OutputFile.write(target, out -> out.write(bytes));
        } catch (BadInputException | EnvironmentException e) {
            services.dialogs().complain(Messages.phrase("viewer.wasNotSaved", subject), Failures.explain(e));
            return false;
        }
        reset(Optional.of(target));
        services.jobs().status().set(Messages.phrase("viewer.saved", target));
        return true;
    }
}
