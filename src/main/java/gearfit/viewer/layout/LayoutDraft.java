package gearfit.viewer.layout;

import gearfit.catalogue.Drive;
import gearfit.layout.Layout;
import gearfit.layout.PlacedDrive;
import gearfit.layout.Placement;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;

/** The layout as it is being edited: its present state, the selected drive, and the fields that hold a wrong value. */
final class LayoutDraft {
    private final Runnable edited;
    private final ObjectProperty<Layout> layout = new SimpleObjectProperty<>(Layout.empty());
    private final IntegerProperty selected = new SimpleIntegerProperty(-1);
    private final IntegerProperty formReloads = new SimpleIntegerProperty();
    private final ObservableSet<String> mistyped = FXCollections.observableSet(new HashSet<>());
    private final BooleanBinding incomplete = Bindings.isNotEmpty(mistyped);

    /** The action runs at each edit, but not when another layout is loaded. */
    LayoutDraft(Runnable edited) {
        this.edited = edited;
    }

    /** The stem with the lowest number that gives a name not yet taken, as "Drive 2". */
    static String freeName(String stem, List<String> taken) {
        return Stream.iterate(1, number -> number + 1)
                .map(number -> stem + " " + number)
                .filter(each -> taken.stream().noneMatch(each::equalsIgnoreCase))
                .findFirst()
                .orElseThrow();
    }

    ObservableValue<Layout> layout() {
        return layout;
    }

    /** The position of the drive that is being edited; -1 for none. */
    IntegerProperty selected() {
        return selected;
    }

    /** Counts up whenever the forms must show the layout anew, because it was changed outside them. */
    ObservableValue<Number> formReloads() {
        return formReloads;
    }

    /** The ids of the fields whose text is not in the layout. */
    ObservableSet<String> mistyped() {
        return mistyped;
    }

    /** Whether any field is mistyped. The layout is then neither checked nor saved. */
    ObservableValue<Boolean> incomplete() {
        return incomplete;
    }

    Optional<PlacedDrive> selectedDrive() {
        List<PlacedDrive> drives = layout.get().drives();
        return selected.get() >= 0 && selected.get() < drives.size()
                ? Optional.of(drives.get(selected.get()))
                : Optional.empty();
    }

    /** Starts on another layout, with its first drive selected. */
    void load(Layout next) {
        selected.set(-1);
        layout.set(next);
        selected.set(next.drives().isEmpty() ? -1 : 0);
        reloadForms();
    }

    void reloadForms() {
        formReloads.set(formReloads.get() + 1);
    }

    void change(Layout next) {
        if (!next.equals(layout.get())) {
            edited.run();
            layout.set(next);
        }
    }

    void changeSelected(UnaryOperator<PlacedDrive> edit) {
        selectedDrive().ifPresent(placed -> change(layout.get().replacing(placed.name(), edit.apply(placed))));
    }

    /** Adds the drive at the origin, and selects it. */
    void add(Drive drive, String stem) {
        List<String> taken =
                layout.get().drives().stream().map(PlacedDrive::name).toList();
        change(layout.get().plus(PlacedDrive.of(freeName(stem, taken), drive, Placement.ORIGIN)));
        selected.set(taken.size());
    }

    void removeSelected() {
        selectedDrive().ifPresent(placed -> {
            selected.set(-1);
            change(layout.get().withoutDrive(placed.name()));
            selected.set(layout.get().drives().size() - 1);
        });
    }
}
