package gearfit.drawing.page;

import gearfit.base.EnvironmentException;
import gearfit.base.Messages;
import gearfit.input.Documents;
import gearfit.input.Node;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The limits of the ISO 286 tolerance classes that gear units use. */
public final class IsoFits {
    private static final String TABLE = "dimension-tables/iso-fits.json";
    private static final List<Node> ROWS = read();

    /** In micrometres from the nominal size. */
    public record Deviations(int lower, int upper) {}

    private IsoFits() {}

    /** Nothing for a size or a class that the table does not hold. */
    public static Optional<Deviations> of(double size, String fit) {
        return ROWS.stream()
                .filter(row -> size > row.get("over").number()
                        && size <= row.get("up_to").number())
                .findFirst()
                .flatMap(row -> row.findExact("IT" + fit.substring(1))
                        .flatMap(grade -> inRow(row, fit.substring(0, 1), grade.integer())));
    }

    private static Optional<Deviations> inRow(Node row, String letter, int tolerance) {
        return switch (letter) {
            case "H" -> Optional.of(new Deviations(0, tolerance));
            case "h" -> Optional.of(new Deviations(-tolerance, 0));
            case "g" ->
                row.findExact(letter).map(upper -> new Deviations(upper.integer() - tolerance, upper.integer()));
            case "k", "m" ->
                row.findExact(letter).map(lower -> new Deviations(lower.integer(), lower.integer() + tolerance));
            default -> Optional.empty();
        };
    }

    private static List<Node> read() {
        try (InputStream in = IsoFits.class.getResourceAsStream("/gearfit/" + TABLE)) {
            return Documents.readJson(Objects.requireNonNull(in, TABLE), TABLE)
                    .get("rows")
                    .items();
        } catch (IOException e) {
            throw new EnvironmentException(Messages.text("catalogue.cannotReadProgramJar", TABLE), e);
        }
    }
}
