package gearfit.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import gearfit.base.BadInputException;
import gearfit.input.table.Column;
import gearfit.input.table.Table;
import gearfit.input.table.TableReader;
import gearfit.input.text.UserFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.dhatim.fastexcel.Workbook;
import org.jspecify.annotations.Nullable;

/** Files and columns that the tests of this package share. */
public final class Inputs {
    static final Column NAME = Column.optional("name", "Bezeichnung");
    static final Column TIME = Column.required("time", "t", "Zeit");
    static final Column TORQUE = Column.required("torque", "Drehmoment");
    static final Column RADIAL = Column.optional("radial");
    static final List<Column> SEGMENTS = List.of(NAME, TIME, TORQUE, RADIAL);

    private Inputs() {}

    static UserFile file(String name, String text) {
        return UserFile.of(name, text.getBytes(UTF_8));
    }

    static Table segments(String text) {
        return TableReader.read(file("duty.csv", text), SEGMENTS);
    }

    /** Time and torque of each row in turn. */
    static List<Double> numbers(Table table) {
        return table.rows().stream()
                .flatMap(row -> List.of(row.get(TIME).number(), row.get(TORQUE).number()).stream())
                .toList();
    }

    static String refusal(ThrowingCallable reading) {
        BadInputException error = catchThrowableOfType(BadInputException.class, reading);
        return error == null ? "not refused" : error.getMessage();
    }

    static byte[] workbook(Consumer<Workbook> content) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", "1.0")) {
            content.accept(book);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** A map that keeps its order and takes nulls. */
    public static Map<String, Object> object(@Nullable Object... keysAndValues) {
        Map<String, Object> fields = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            fields.put(String.valueOf(keysAndValues[i]), keysAndValues[i + 1]);
        }
        return fields;
    }
}
