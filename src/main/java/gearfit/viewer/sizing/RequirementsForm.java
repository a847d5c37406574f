package gearfit.viewer.sizing;

import gearfit.catalogue.Catalogue;
import gearfit.catalogue.Drive;
import gearfit.catalogue.DriveOptions;
import gearfit.catalogue.Series;
import gearfit.input.Problems;
import gearfit.selection.Criteria;
import gearfit.selection.Filter;
import gearfit.viewer.kit.CollapsibleSection;
import gearfit.viewer.kit.Picker;
import gearfit.viewer.kit.Ui;
import gearfit.viewer.kit.ValidatedField;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.VBox;

/** The form for what a drive must meet beside the duty. */
final class RequirementsForm extends VBox {
    private final Map<String, ValidatedField> entries = new HashMap<>();

    RequirementsForm(Ui ui, SizingStudy study) {
        ObjectProperty<Requirements> requirements = study.requirements();
        Catalogue catalogue = study.services().gearfit().catalogue();
        Picker<String> series = new Picker<String>(
                        "wish-series",
                        id -> id.isEmpty()
                                ? ui.text("viewer.all")
                                : ui.text(catalogue.series(id).name()),
                        id -> requirements.set(requirements.get().in(id)))
                .offer(
                        Stream.concat(Stream.of(""), catalogue.series().stream().map(Series::id))
                                .toList(),
                        requirements.get().series());
        ObservableValue<Drive> drive = study.display().drive();
        CheckBox brake = new CheckBox(ui.text("viewer.holdingBrake"));
        brake.setOnAction(event -> study.display()
                .choose(drive.getValue().with(DriveOptions.standard().withBrake(brake.isSelected()))));
        ui.follow(() -> brake.setSelected(drive.getValue().options().brake()), drive);
        CheckBox bearing = new CheckBox(ui.text("viewer.reinforcedBearingWhereHelps"));
        bearing.setSelected(requirements.get().anyBearing());
        bearing.setOnAction(event -> requirements.set(requirements.get().withAnyBearing(bearing.isSelected())));
        VBox bounds = Ui.styled(new VBox(), "fields");
        for (Filter filter : Filter.values()) {
            Double bound = requirements.get().bounds().get(filter);
            ValidatedField entry = new ValidatedField(filter.name(), bound == null ? "" : ui.exact(bound), text -> {
                Optional<Double> value = new Problems().attempt(() -> ui.parse(text));
                requirements.set(requirements
                        .get()
                        .with(
                                filter,
                                text.isBlank() ? OptionalDouble.empty() : OptionalDouble.of(value.orElse(Double.NaN))));
                if (!text.isBlank()) {
                    // Throws if the text is no valid bound, and the field then shows why.
                    Criteria.any().with(filter, ui.parse(text));
                }
            });
            entries.put(filter.name(), entry);
            bounds.getChildren().add(entry.labelled(ui.text(filter.label()), filter.unit()));
        }
        CollapsibleSection limits = new CollapsibleSection("limits", ui.text("viewer.limitsRatioSizeBacklash"), bounds);
        if (!requirements.get().bounds().isEmpty()) {
            limits.open();
        }
        getStyleClass().add("column");
        getChildren()
                .addAll(
                        ui.heading("viewer.requirements"),
                        Ui.labelled(ui.text("viewer.series"), series, ""),
                        brake,
                        bearing,
                        limits);
    }

    /** Returns the faults that no field of this form shows already. */
    List<DutyFault> show(List<DutyFault> faults) {
        List<DutyFault> rest = new ArrayList<>();
        for (DutyFault fault : faults) {
            ValidatedField entry = entries.get(fault.path());
            if (entry == null) {
                rest.add(fault);
            } else {
                entry.complain(fault.problem().message());
                CollapsibleSection.reveal(entry.problem());
            }
        }
        entries.forEach((path, entry) -> {
            if (faults.stream().noneMatch(fault -> fault.path().equals(path))) {
                entry.complain("");
            }
        });
        return rest;
    }
}
