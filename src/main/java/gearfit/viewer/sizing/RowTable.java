package gearfit.viewer.sizing;

import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.sizing.form.Key;
import gearfit.viewer.kit.Ui;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The segments or the moves: a row of fields for each, a page at a time. */
final class RowTable extends VBox {
    static final int PAGE = 20;

    /** The keys that get a column, under their symbols; the others are behind each row's link. */
    private static final Map<String, Phrase> SYMBOLS = Map.ofEntries(
            symbol("time_s", "t"),
            symbol("speed_rpm", "n"),
            Map.entry("end_speed_rpm", Messages.phrase("viewer.nEnd")),
            symbol("torque_Nm", "M"),
            symbol("radial_N", "F rad"),
            symbol("axial_N", "F ax"),
            symbol("distance_mm", "s"),
            symbol("angle_deg", "φ"),
            symbol("speed_m_s", "v"),
            symbol("acceleration_m_s2", "a"),
            symbol("acceleration_rad_s2", "α"),
            Map.entry("dwell_s", Messages.phrase("viewer.dwell")));

    /** What a table does to the form around it. */
    interface Host {
        /** Builds the form anew, with the page that holds this row. */
        void showRow(int row);

        void edited();
    }

    RowTable(Ui ui, KeyFields fields, String name, List<Object> rows, List<Key> keys, int shownRow, Host host) {
        List<Key> columns =
                keys.stream().filter(key -> SYMBOLS.containsKey(key.name())).toList();
        List<Key> others = keys.stream().filter(key -> !columns.contains(key)).toList();
        int first = Math.max(0, Math.min(shownRow, rows.size() - 1)) / PAGE * PAGE;
        int end = Math.min(rows.size(), first + PAGE);
        setSpacing(3);
        getChildren().add(header(ui, columns));
        for (int index = first; index < end; index++) {
            if (!(rows.get(index) instanceof DraftObject row)) {
                continue;
            }
            int position = index;
            String path = name + "[" + index + "]";
            Label problem = Ui.notice(name + "-" + index + "-problem", "problem");
            fields.place(path, problem);
            HBox line = line(Integer.toString(index + 1));
            columns.forEach(key -> line.getChildren().add(cell(fields.field(row, path, key, problem, true))));
            line.getChildren().add(ui.remover(() -> {
                rows.remove(position);
                host.showRow(position);
                host.edited();
            }));
            getChildren().addAll(line, problem);
            if (!others.isEmpty()) {
                VBox details = fields.form(row, path, others, key -> false, ui.text("viewer.profileAndMore"));
                getChildren().add(Ui.styled(details, "row-details"));
            }
        }
        Label problem = Ui.notice(name + "-problem", "problem");
        fields.place(name, problem);
        HBox buttons = Ui.row(ui.button("add-" + name, "viewer.addARow", () -> {
            rows.add(new DraftObject());
            host.showRow(rows.size() - 1);
            host.edited();
        }));
        if (rows.size() > PAGE) {
            buttons.getChildren()
                    .addAll(
                            ui.button("", Phrase.verbatim("‹"), () -> host.showRow(first - 1)),
                            new Label(ui.text("viewer.of", first + 1, end, rows.size())),
                            ui.button("", Phrase.verbatim("›"), () -> host.showRow(end)));
        }
        getChildren().addAll(problem, buttons, legend(ui, columns));
    }

    private static HBox header(Ui ui, List<Key> columns) {
        HBox header = line("");
        for (Key key : columns) {
            Label title = Ui.styled(new Label(symbolOf(ui, key) + "\n" + ui.unit(key.unit())), "column-title");
            title.setTooltip(new Tooltip(ui.text(key.label())));
            header.getChildren().add(cell(title));
        }
        Button room = ui.remover(() -> {});
        room.setVisible(false);
        header.getChildren().add(room);
        return header;
    }

    private static Label legend(Ui ui, List<Key> columns) {
        return Ui.wrapping(
                columns.stream()
                        .map(key -> (symbolOf(ui, key) + ": " + ui.text(key.label())).replace(' ', '\u00a0'))
                        .collect(Collectors.joining(", ")),
                "hint",
                "small");
    }

    private static HBox line(String number) {
        return Ui.styled(new HBox(Ui.styled(new Label(number), "hint", "row-number")), "table-line");
    }

    private static Control cell(Control control) {
        control.setMinWidth(30);
        control.setPrefWidth(30);
        return Ui.stretched(control);
    }

    private static String symbolOf(Ui ui, Key key) {
        return ui.text(SYMBOLS.getOrDefault(key.name(), key.label()));
    }

    private static Map.Entry<String, Phrase> symbol(String key, String symbol) {
        return Map.entry(key, Phrase.verbatim(symbol));
    }
}
