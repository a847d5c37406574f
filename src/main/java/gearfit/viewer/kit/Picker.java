package gearfit.viewer.kit;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.control.ComboBox;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** A drop-down list that tells only of the user's choices, not of those that the program shows. */
public final class Picker<T> extends ComboBox<T> {
    private boolean showing;

    public Picker(String id, Function<T, String> label, Consumer<T> chosen) {
        setId(id);
        setMaxWidth(Double.MAX_VALUE);
        setVisibleRowCount(14);
        setConverter(new StringConverter<T>() {
            @Override
            public String toString(@Nullable T value) {
                return value == null ? "" : label.apply(value);
            }

            @Override
            public T fromString(String text) {
                throw new UnsupportedOperationException("A picker takes no typed text.");
            }
        });
        valueProperty().addListener((property, before, value) -> {
            if (!showing && value != null) {
                chosen.accept(value);
            }
        });
    }

    public Picker<T> offer(List<T> values, @Nullable T current) {
        showing = true;
        if (!getItems().equals(values)) {
            getItems().setAll(values);
        }
        setValue(current);
        showing = false;
        return this;
    }
}
