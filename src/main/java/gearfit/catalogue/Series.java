package gearfit.catalogue;

import gearfit.base.BadInputException;
import gearfit.base.Lazy;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.catalogue.table.Assumptions;
import gearfit.catalogue.table.CatalogueRow;
import gearfit.catalogue.table.TableKind;
import gearfit.catalogue.table.TableStore;
import gearfit.catalogue.table.TypeCode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One series: a catalogue chapter's gear units, motors, designs, ratings and rules. */
public final class Series {
    private final TableStore store;
    private final CatalogueRow row;
    private final String id;
    private final Lazy<Map<String, List<Rating>>> ratingsByType = new Lazy<>(this::readRatings);

    Series(TableStore store, CatalogueRow row) {
        this.store = store;
        this.row = row;
        this.id = row.text("series");
    }

    /** "P2G", "PE", "P3G", "PHA" or "PHQK". */
    public String id() {
        return id;
    }

    public Phrase name() {
        return row.phrase("name");
    }

    public List<GearUnit> gearUnits() {
        return rows(TableKind.GEAR_UNITS).stream().map(GearUnit::from).toList();
    }

    /** The motors that fit a gear unit, as "EZ401U". */
    public List<String> motors(GearUnit unit) {
        List<String> sizes = motorSizes(unit);
        return rows(TableKind.MOTORS).stream()
                .map(motor -> motor.text("motor"))
                .filter(motor -> sizes.contains(TypeCode.motorSize(motor)))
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

    /** The letters that exist for a gear unit at a position of the code, the standard one first. */
    public List<Letter> letters(String position, GearUnit unit) {
        List<Letter> letters = new ArrayList<>();
        for (CatalogueRow each : rows(TableKind.LETTERS)) {
            if (each.is("position", position) && each.coversSize(unit.size())) {
                letters.add(new Letter(position, each.text("letter"), each.phrase("meaning"), letters.isEmpty()));
            }
        }
        return letters;
    }

    /** The encoders that a motor can have; none for a Lean motor. */
    public List<String> encoders(String motor) {
        return rows(TableKind.ENCODERS).stream()
                .filter(each -> each.is("motor_size", TypeCode.motorSize(motor)))
                .map(each -> each.text("encoder"))
                .toList();
    }

    /** Every rating row; none where the chapter's selection tables are missing. */
    public List<Rating> ratings() {
        return ratingsByType().values().stream().flatMap(List::stream).toList();
    }

    /** A fact of the chapter in words, such as "screw_class"; the names are those of its properties table. */
    public Optional<String> property(String name) {
        return find(TableKind.PROPERTIES, "property", name).map(property -> property.text("value"));
    }

    /** A constant of the chapter, such as "K0", or else the value assumed for it. */
    public Optional<Figure> constant(String name) {
        return find(TableKind.PROPERTIES, "property", name)
                .map(property -> property.figure("value"))
                .or(() -> Assumptions.of(store, id).find(name));
    }

    /**
     * Looks up a factor table. Between two rows it gives the one with the higher bound.
     *
     * @param when the case, such as "reversing" or "convection"; empty for a table without cases
     * @return nothing if the series has no such factor, or the load lies beyond its last row
     */
    public Optional<Figure> factor(String name, String when, double load) {
        return rows(TableKind.FACTORS).stream()
                .filter(each -> each.text("factor").equals(name) && each.is("when", when) && load <= bound(each))
                .min(Comparator.comparingDouble(Series::bound))
                .map(each -> each.figure("value"));
    }

    /** The efficiency of a gear unit, between 0 and 1. */
    public Figure efficiency(GearUnit unit) {
        String stages = unit.stages() + "-stage";
        return factor("eta", stages, 0)
                .or(() -> Assumptions.of(store, id, unit).find("eta_" + stages))
                .orElseThrow(() -> new BadInputException(Messages.text(
                        "Series {} has no efficiency for {}-stage units. Add eta to its factors table.",
                        "Die Baureihe {} hat keinen Wirkungsgrad für {}-stufige Getriebe. eta in ihrer Tabelle factors ergänzen.",
                        id,
                        unit.stages())));
    }

    @Override
    public String toString() {
        return id;
    }

    Drive pairing(GearUnit unit, String motor) {
        return DriveResolver.resolve(this, TypeCode.parse(unit.type() + motor), DriveOptions.standard());
    }

    String prefix() {
        return row.text("prefix");
    }

    TableStore store() {
        return store;
    }

    List<CatalogueRow> rows(TableKind kind) {
        return store.rows(kind, id);
    }

    Optional<CatalogueRow> find(TableKind kind, String column, String text) {
        for (CatalogueRow each : rows(kind)) {
            if (each.is(column, text)) {
                return Optional.of(each);
            }
        }
        return Optional.empty();
    }

    Optional<CatalogueRow> find(TableKind kind, String column, String text, String secondColumn, String secondText) {
        for (CatalogueRow each : rows(kind)) {
            if (each.is(column, text) && each.is(secondColumn, secondText)) {
                return Optional.of(each);
            }
        }
        return Optional.empty();
    }

    List<String> motorSizes(GearUnit unit) {
        return rows(TableKind.PAIRINGS).stream()
                .filter(pairing -> pairing.is("type", unit.type()))
                .map(pairing -> pairing.text("motor_size"))
                .toList();
    }

    List<String> letterPositions() {
        return rows(TableKind.LETTERS).stream()
                .map(letter -> letter.text("position"))
                .distinct()
                .toList();
    }

    Map<String, List<Rating>> ratingsByType() {
        return ratingsByType.get();
    }

    private Map<String, List<Rating>> readRatings() {
        Map<String, List<Rating>> byType = new LinkedHashMap<>();
        for (CatalogueRow each : rows(TableKind.RATINGS)) {
            Rating rating = new Rating(this, each);
            byType.computeIfAbsent(rating.type(), unused -> new ArrayList<>()).add(rating);
        }
        byType.replaceAll((type, windings) -> List.copyOf(windings));
        return byType;
    }

    static double bound(CatalogueRow factor) {
        return factor.numberOr("up_to", Double.POSITIVE_INFINITY);
    }
}
