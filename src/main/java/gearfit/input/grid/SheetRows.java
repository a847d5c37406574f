package gearfit.input.grid;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.input.Limits;
import gearfit.input.text.TypedText;
import gearfit.input.text.UserFile;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Lists the sheets of an XLSX workbook, and reads the rows of one. */
final class SheetRows implements RowReader {
    private static final int DIGITS_SHOWN = 15;
    private static final int LAST_DAY = 2_958_465;

    private final UserFile file;
    private final ReadableWorkbook book;
    private final int sheet;
    private final RowBuilder cells;
    private final Map<String, Boolean> dateFormats = new HashMap<>();
    private @Nullable Iterator<org.dhatim.fastexcel.reader.Row> rows;

    private record Content(CellKind kind, String text) {}

    private SheetRows(Grid grid, UserFile file, int sheet) {
        this.file = file;
        this.book = guarded(file, () -> open(file));
        this.sheet = sheet;
        this.cells = new RowBuilder(grid);
    }

    static List<Grid> sheets(UserFile file) {
        return guarded(file, () -> {
            Map<String, MergedCells> merged = WorkbookScan.scan(file);
            try (ReadableWorkbook book = open(file)) {
                List<Grid> grids = new ArrayList<>();
                int active = book.getActiveSheet().map(Sheet::getIndex).orElse(0);
                for (Sheet sheet : book.getSheets().toList()) {
                    int index = sheet.getIndex();
                    if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
                        grids.add(
                                index == active ? 0 : grids.size(),
                                Grid.ofSheet(
                                        file,
                                        String.valueOf(sheet.getName()),
                                        merged.getOrDefault(sheet.getId(), new MergedCells()),
                                        grid -> new SheetRows(grid, file, index)));
                    }
                }
                if (grids.isEmpty()) {
                    throw file.error(Messages.text("input.workbookNoVisibleSheet"));
                }
                if (grids.size() > Limits.SHEETS) {
                    throw Limits.exceeded(file.name(), Limits.SHEETS, "input.sheets", "input.copyTableNewWorkbook");
                }
                return grids;
            }
        });
    }

    @Override
    public @Nullable Row next() {
        try {
            if (rows == null) {
                rows = book.getSheet(sheet).orElseThrow().openStream().iterator();
            }
            Row row = null;
            while (row == null && rows.hasNext()) {
                row = convert(rows.next());
            }
            return row;
        } catch (IOException | RuntimeException e) {
            throw damaged(file, e);
        }
    }

    @Override
    public void close() {
        try {
            book.close();
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }

    private static ReadableWorkbook open(UserFile file) throws IOException {
        ReadingOptions options = new ReadingOptions(true, true);
        if (file.path().isPresent()) {
            return new ReadableWorkbook(file.path().get().toFile(), options);
        }
        try (InputStream in = file.stream()) {
            return new ReadableWorkbook(in, options);
        }
    }

    /** Runs a step of the XLSX library, which throws every kind of exception on a damaged file. */
    private static <T> T guarded(UserFile file, Callable<T> step) {
        try {
            return step.call();
        } catch (Exception e) {
            throw damaged(file, e);
        }
    }

    private static BadInputException damaged(UserFile file, Exception cause) {
        return cause instanceof BadInputException known
                ? known
                : new BadInputException(Messages.text("input.damagedWorkbookAnotherKind", file.name()), cause);
    }

    private @Nullable Row convert(org.dhatim.fastexcel.reader.Row row) {
        cells.start(row.getRowNum());
        int size = row.getCellCount();
        while (size > 0
                && (row.getCell(size - 1) == null || row.getCell(size - 1).getType() == CellType.EMPTY)) {
            size--;
        }
        StringBuilder text = new StringBuilder();
        CellKind[] kinds = new CellKind[size];
        for (int column = 0; column < size; column++) {
            Content content = content(row.getCell(column));
            int start = text.length();
            cells.add(text.append(content.text), start, text.length());
            kinds[column] = content.kind;
        }
        return cells.build(text.toString(), Arrays.copyOf(kinds, cells.size()));
    }

    private Content content(@Nullable Cell cell) {
        if (cell == null) {
            return new Content(CellKind.TEXT, "");
        }
        Object value = cell.getValue();
        String raw = cell.getRawValue() == null ? "" : cell.getRawValue();
        if (cell.getType() == CellType.ERROR || (cell.getFormula() != null && raw.matches("#[A-Z/0]++[!?]?"))) {
            return new Content(CellKind.ERROR, raw.isEmpty() ? "#VALUE!" : raw);
        }
        if (value instanceof BigDecimal number) {
            return number(cell, number);
        }
        if (value == null && cell.getFormula() != null) {
            return new Content(CellKind.UNCALCULATED, "=" + cell.getFormula());
        }
        // Excel stores the carriage return of a line break in a cell as this escape.
        String text = value == null ? "" : value.toString().replace("_x000D_", "");
        return new Content(CellKind.TEXT, TypedText.plainSpaces(text));
    }

    private Content number(Cell cell, BigDecimal number) {
        BigDecimal shown = number.round(new MathContext(DIGITS_SHOWN)).stripTrailingZeros();
        double value = shown.doubleValue();
        if (!Double.isFinite(value)) {
            return new Content(CellKind.ERROR, "#NUM!");
        }
        if (value >= 0 && value <= LAST_DAY && isDate(cell)) {
            return new Content(CellKind.DATE, date(cell.asDate().toString(), value));
        }
        boolean plain = Math.abs(shown.scale()) <= 2 * DIGITS_SHOWN;
        return new Content(CellKind.NUMBER, plain ? shown.toPlainString() : shown.toString());
    }

    private static String date(String dateAndTime, double days) {
        int time = dateAndTime.indexOf('T');
        if (days < 1) {
            return dateAndTime.substring(time + 1);
        }
        return days == Math.rint(days) ? dateAndTime.substring(0, time) : dateAndTime.replace('T', ' ');
    }

    private boolean isDate(Cell cell) {
        Integer id = cell.getDataFormatId();
        if (id != null && ((id >= 14 && id <= 22) || (id >= 45 && id <= 47))) {
            return true;
        }
        String format = cell.getDataFormatString();
        return format != null && dateFormats.computeIfAbsent(format, SheetRows::isDateFormat);
    }

    /** Literal text, as in 0.0 "Nm", and colours in brackets do not make a format a date. */
    private static boolean isDateFormat(String format) {
        String codes = format.replaceAll("\"[^\"]*+\"|\\[[^]]*+]|[\\\\_*].|(?i)general|standard", "");
        return codes.matches("(?i)[^0#?]*[dmyhs][^#?]*");
    }
}
