package gearfit.catalogue;

import gearfit.base.BadInputException;
import gearfit.base.Lazy;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.catalogue.table.CatalogueRow;
import gearfit.catalogue.table.FactorSteps;
import gearfit.catalogue.table.SeriesTables;
import gearfit.catalogue.table.TableKind;
import gearfit.catalogue.table.TableStore;
import gearfit.catalogue.table.TypeCode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One series of geared motors, which is one chapter of the catalogue. It answers three questions from the tables in its
 * folder under {@code dimension-tables}:
 *
 * <ul>
 *   <li>What can be ordered: {@link #gearUnits}, {@link #motors}, {@link #pairings}, {@link #letters} and
 *       {@link #encoders}.
 *   <li>What each geared motor can carry: {@link #ratings}.
 *   <li>By which rules it is sized: {@link #property}, {@link #constant}, {@link #factor} and {@link #efficiency}.
 * </ul>
 */
public final class Series {
    private final CatalogueRow seriesRow;
    private final SeriesTables tables;
    private final Lazy<Map<String, List<Rating>>> ratingsByType = new Lazy<>(this::readRatings);

    Series(TableStore store, CatalogueRow seriesRow) {
        this.seriesRow = seriesRow;
        this.tables = new SeriesTables(store, seriesRow.text("series"));
    }

    /** "P2G", "PE", "P3G", "PHA" or "PHQK". */
    public String id() {
        return tables.series();
    }

    public Phrase name() {
        return seriesRow.phrase("name");
    }

    /** The letters with which its type codes begin, such as "PHQ". Two series may share them. */
    String prefix() {
        return seriesRow.text("prefix");
    }

    SeriesTables tables() {
        return tables;
    }

    public List<GearUnit> gearUnits() {
        return tables.rows(TableKind.GEAR_UNITS).stream().map(GearUnit::from).toList();
    }

    /** The motors that fit a gear unit, as "EZ401U": every motor of one of its {@link #motorSizes}. */
    public List<String> motors(GearUnit unit) {
        List<String> sizes = motorSizes(unit);
        return tables.rows(TableKind.MOTORS).stream()
                .map(row -> row.text("motor"))
                .filter(motor -> sizes.contains(TypeCode.motorSize(motor)))
                .toList();
    }

    /** The sizes of motor for which a gear unit has an adapter, as "EZ4". */
    List<String> motorSizes(GearUnit unit) {
        return tables.rows(TableKind.PAIRINGS).stream()
                .filter(row -> row.is("type", unit.type()))
                .map(row -> row.text("motor_size"))
                .toList();
    }

    /** Every gear unit with every motor that fits it, in the standard design and without a ratio. */
    public List<Drive> pairings() {
        List<Drive> drives = new ArrayList<>();
        for (GearUnit unit : gearUnits()) {
            motors(unit).forEach(motor -> drives.add(pairing(unit, motor)));
        }
        return drives;
    }

    Drive pairing(GearUnit unit, String motor) {
        return DriveResolver.resolve(this, TypeCode.parse(unit.type() + motor), DriveOptions.standard());
    }

    /** What the design letters of a type code stand for, in their order: "housing", "shaft" and so on. */
    List<String> letterPositions() {
        return tables.rows(TableKind.LETTERS).stream()
                .map(row -> row.text("position"))
                .distinct()
                .toList();
    }

    /** The letters that a gear unit can have at a position of the code, such as "shaft". The standard one is first. */
    public List<Letter> letters(String position, GearUnit unit) {
        List<Letter> letters = new ArrayList<>();
        for (CatalogueRow row : tables.rows(TableKind.LETTERS)) {
            if (row.is("position", position) && row.coversSize(unit.size())) {
                boolean standard = letters.isEmpty();
                letters.add(new Letter(position, row.text("letter"), row.phrase("meaning"), standard));
            }
        }
        return letters;
    }

    /** The encoders that a motor can have; none for a Lean motor. */
    public List<String> encoders(String motor) {
        return tables.rows(TableKind.ENCODERS).stream()
                .filter(row -> row.is("motor_size", TypeCode.motorSize(motor)))
                .map(row -> row.text("encoder"))
                .toList();
    }

    /** Every rating row; none where the chapter's selection tables are missing. */
    public List<Rating> ratings() {
        return ratingsByType.get().values().stream().flatMap(List::stream).toList();
    }

    /** The rating rows of one type code, one for each winding of its motor. */
    List<Rating> ratingsOf(TypeCode code) {
        return ratingsByType.get().getOrDefault(code.ratingKey(), List.of());
    }

    boolean hasRatings() {
        return !ratingsByType.get().isEmpty();
    }

    /** A row of the properties table as text, such as "screw_class". */
    public Optional<String> property(String name) {
        return tables.find(TableKind.PROPERTIES, name).map(row -> row.text("value"));
    }

    /** A row of the properties table as a number, such as "K0"; if the chapter prints none, the assumed value. */
    public Optional<Figure> constant(String name) {
        return tables.find(TableKind.PROPERTIES, name)
                .map(row -> row.figure("value"))
                .or(() -> tables.assumptions().find(name));
    }

    /**
     * A factor of the factors table, such as "fB_t". It rises in steps and is not interpolated: a load between two
     * steps gets the higher one.
     *
     * @param when the case, such as "reversing" or "convection"; empty for a factor without cases
     * @param load what the steps depend on, such as hours a day; any value for a factor without steps
     * @return nothing if the series has no such factor, or the load lies beyond its last step
     */
    public Optional<Figure> factor(String name, String when, double load) {
        return FactorSteps.of(tables, name, when).at(load).map(step -> step.figure("value"));
    }

    /** The efficiency of a gear unit, between 0 and 1: the factor "eta" for its stages, or else the assumed value. */
    public Figure efficiency(GearUnit unit) {
        String stages = unit.stages() + "-stage";
        return factor("eta", stages, 0)
                .or(() -> tables.assumptions(unit).find("eta_" + stages))
                .orElseThrow(() ->
                        new BadInputException(Messages.text("catalogue.seriesNoEfficiencyStage", id(), unit.stages())));
    }

    @Override
    public String toString() {
        return id();
    }

    private Map<String, List<Rating>> readRatings() {
        Map<String, List<Rating>> byType = new LinkedHashMap<>();
        for (CatalogueRow row : tables.rows(TableKind.RATINGS)) {
            Rating rating = new Rating(this, row);
            byType.computeIfAbsent(rating.type(), unused -> new ArrayList<>()).add(rating);
        }
        byType.replaceAll((type, windings) -> List.copyOf(windings));
        return byType;
    }
}
