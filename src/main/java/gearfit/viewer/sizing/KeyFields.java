package gearfit.viewer.sizing;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.base.Problem;
import gearfit.sizing.form.Key;
import gearfit.viewer.kit.CollapsibleSection;
import gearfit.viewer.kit.Picker;
import gearfit.viewer.kit.Ui;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** Makes the fields for a duty's keys, and shows each fault at the field that it belongs to. */
final class KeyFields {
    /** Where the faults of one path show: the fields that get a red frame, and the label for the message. */
    private record FaultPlace(String name, List<Control> fields, Label problem) {}

    private static final Pattern KEY_NAME = Pattern.compile("\\w+_\\w+");

    private final Map<String, String> labels = new HashMap<>();
    private final Ui ui;
    private final Runnable edited;
    private final Map<String, FaultPlace> places = new HashMap<>();

    KeyFields(Ui ui, Runnable edited) {
        this.ui = ui;
        this.edited = edited;
    }

    /** The keys that are prominent, required or given; the others behind a link. */
    VBox form(DraftObject object, String path, List<Key> keys, Predicate<Key> prominent, String more) {
        VBox form = Ui.styled(new VBox(), "fields");
        VBox rest = Ui.styled(new VBox(), "fields");
        for (Key key : keys) {
            Label problem = Ui.notice(id(path, key) + "-problem", "problem");
            Control field = field(object, path, key, problem, false);
            boolean inSight = prominent.test(key) || key.isRequired() || object.has(key.name());
            HBox row = Ui.labelled(ui.text(key.label()), field, ui.unit(key.unit()));
            if (key.kind() == Key.Kind.TEXT) {
                row.getChildren().remove(2);
                field.getStyleClass().add("wide-field");
            }
            (inSight ? form : rest).getChildren().add(new VBox(row, problem));
        }
        if (!rest.getChildren().isEmpty()) {
            form.getChildren().add(new CollapsibleSection("more-" + path.replaceAll("\\W+", "-"), more, rest));
        }
        return form;
    }

    /** If other fields share the label for problems, a fault there begins with the name of this field. */
    Control field(DraftObject object, String path, Key key, Label problem, boolean shared) {
        Control field = key.kind() == Key.Kind.CHOICE ? picker(object, key) : textField(object, key);
        labels.put(key.name(), ui.quoted(key.label()));
        field.setId(id(path, key));
        field.setAccessibleText(ui.text(key.label()));
        places.put(
                normal(pathOf(path, key)),
                new FaultPlace(shared ? ui.text(key.label()) + ": " : "", List.of(field), problem));
        return field;
    }

    /** Makes the faults of a whole object or list show in this label. */
    void place(String path, Label problem) {
        places.put(normal(path), new FaultPlace("", List.of(), problem));
    }

    /** Unfolds all fields of an object. */
    void reveal(String path) {
        places.forEach((place, target) -> {
            if (place.startsWith(normal(path) + ".")) {
                CollapsibleSection.reveal(target.problem);
            }
        });
    }

    /** Shows the faults at their fields, and returns those that have no field. */
    List<DutyFault> show(List<DutyFault> faults) {
        for (FaultPlace target : places.values()) {
            target.problem.setText("");
            target.fields.forEach(field -> Ui.flag(field, false));
        }
        List<DutyFault> unplaced = new ArrayList<>();
        for (DutyFault fault : faults) {
            FaultPlace target = places.get(normal(fault.path()));
            if (target == null) {
                unplaced.add(fault);
                continue;
            }
            String message =
                    fault.is(Problem.Kind.MISSING_KEY) ? ui.text("viewer.enterAValue") : inFormWords(fault.text(ui));
            target.problem.setText((target.problem.getText() + "\n" + target.name + message).strip());
            target.fields.forEach(field -> Ui.flag(field, true));
            CollapsibleSection.reveal(target.problem);
        }
        return unplaced;
    }

    /** The reader names keys as the file spells them, which the form does not show. */
    private String inFormWords(String message) {
        String text = KEY_NAME.matcher(message)
                .replaceAll(name -> Matcher.quoteReplacement(labels.getOrDefault(name.group(), name.group())));
        return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    private TextField textField(DraftObject object, Key key) {
        OptionalDouble number = key.kind() == Key.Kind.NUMBER ? object.number(key.name()) : OptionalDouble.empty();
        TextField field = new TextField(number.isPresent() ? ui.exact(number.getAsDouble()) : object.text(key.name()));
        field.setPromptText(ui.language().decimal(key.fallback().orElse("")));
        field.textProperty().addListener((property, before, text) -> {
            if (text.isBlank()) {
                object.remove(key.name());
            } else {
                object.set(key.name(), key.kind() == Key.Kind.NUMBER ? parsed(text) : text);
            }
            edited.run();
        });
        return field;
    }

    private Object parsed(String text) {
        try {
            return ui.parse(text);
        } catch (BadInputException e) {
            return new DraftObject.Mistyped(text, ui.language());
        }
    }

    private Picker<Key.Choice> picker(DraftObject object, Key key) {
        Phrase fallback = key.choices().stream()
                .filter(choice -> key.fallback().equals(Optional.of(choice.value())))
                .map(choice -> Messages.untranslated("({})", choice.label()))
                .findFirst()
                .orElse(Messages.phrase("viewer.automatic"));
        List<Key.Choice> choices = new ArrayList<>(List.of(new Key.Choice("", fallback)));
        choices.addAll(key.choices());
        String given = object.text(key.name()).replaceAll("[ _]", "-");
        return new Picker<Key.Choice>("", choice -> ui.text(choice.label()), choice -> {
                    if (choice.value().isEmpty()) {
                        object.remove(key.name());
                    } else {
                        object.set(key.name(), choice.value());
                    }
                    edited.run();
                })
                .offer(
                        choices,
                        choices.stream()
                                .filter(choice -> choice.value().equalsIgnoreCase(given))
                                .findFirst()
                                .orElse(null));
    }

    private static String pathOf(String path, Key key) {
        return path.isEmpty() ? key.name() : path + "." + key.name();
    }

    private static String id(String path, Key key) {
        return pathOf(path, key).replaceAll("\\W+", "-");
    }

    private static String normal(String path) {
        return path.toLowerCase(Locale.ROOT).replace(" ", "");
    }
}
