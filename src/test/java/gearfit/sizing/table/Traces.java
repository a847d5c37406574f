package gearfit.sizing.table;

import gearfit.base.Decimals;
import gearfit.sizing.duty.Duties;
import gearfit.sizing.duty.Duty;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The test cycle as a table: to 120 rpm in 0.2 s at 100 Nm, 0.4 s at 20 Nm, to rest in 0.2 s at -60 Nm, 0.2 s of rest. */
public final class Traces {
    private Traces() {}

    /**
     * A column for each formula: t (s), n (rpm), M (Nm) or p (turns), each with a factor as in "t*1000", or a number.
     *
     * @param header its lines, parted by "~"
     */
    public static String table(String header, String formulas) {
        StringBuilder text = new StringBuilder(header.replace('~', '\n'));
        String separator = header.contains(";") ? ";" : header.contains(",") ? "," : " ";
        double turns = 0;
        for (int step = 0; step <= 20; step++) {
            turns += step == 0 ? 0 : (speed(step) + speed(step - 1)) / 2 / 60 * 0.05;
            Map<String, Double> values = Map.of(
                    "t",
                    step * 0.05,
                    "n",
                    speed(step),
                    "p",
                    turns,
                    "M",
                    step < 4 ? 100.0 : step < 12 ? 20 : step < 16 ? -60 : 0);
            text.append('\n')
                    .append(Stream.of(formulas.split(" ", -1))
                            .map(formula -> Stream.of(formula.split("\\*", -1))
                                    .mapToDouble(factor -> values.containsKey(factor)
                                            ? values.get(factor)
                                            : Double.parseDouble(factor))
                                    .reduce(1, (one, other) -> one * other))
                            .map(Decimals::plain)
                            .collect(Collectors.joining(separator)));
        }
        return text.toString();
    }

    /** The settings are KEY=VALUE, parted by spaces. */
    public static Duty read(Path folder, String table, String settings) {
        Map<String, String> keys = new LinkedHashMap<>();
        Stream.of(settings.split(" ", -1))
                .filter(pair -> !pair.isEmpty())
                .map(pair -> pair.split("=", 2))
                .forEach(pair -> keys.put(pair[0], pair[1]));
        try {
            return Duties.read(Files.writeString(folder.resolve("t.csv"), table), keys);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static double speed(int step) {
        return Math.max(0, Math.min(120, 30 * Math.min(step, 16 - step)));
    }
}
