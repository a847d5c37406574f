package gearfit.catalogue;

import gearfit.base.BadInputException;
import gearfit.base.Decimals;
import gearfit.base.Lazy;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.base.Wording;
import gearfit.catalogue.table.CatalogueRow;
import gearfit.catalogue.table.TableKind;
import gearfit.catalogue.table.TypeCode;
import gearfit.verdict.Remark;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** One geared motor that exists in the tables, with its design and options. Immutable. */
public final class Drive {

    /** How the drive's torque leaves it. */
    public enum OutputEnd {
        PLAIN,
        KEYED,
        FLANGE
    }

    /** A piece of the type code and what it stands for. */
    public record CodePart(String text, Phrase meaning) {}

    private final Series series;
    private final GearUnit gearUnit;
    private final TypeCode code;
    private final List<Letter> letters;
    private final DriveOptions options;
    private final List<CatalogueRow> dimensionRows;
    private final Lazy<Map<String, Dimension>> dimensions = new Lazy<>(() -> DriveDimensions.of(this));

    Drive(
            Series series,
            GearUnit gearUnit,
            TypeCode code,
            List<Letter> letters,
            DriveOptions options,
            List<CatalogueRow> dimensionRows) {
        this.series = series;
        this.gearUnit = gearUnit;
        this.code = code;
        this.letters = letters;
        this.options = options;
        this.dimensionRows = dimensionRows;
    }

    /** The full type code: "P431SGSS0100 EZ402U". It has no ratio if none was given. */
    public String code() {
        return code.toString();
    }

    /** The code with each option that is not standard: "P431SGSS0100 EZ402U brake connector 90". Files are named by it. */
    public String label() {
        return DriveLabel.of(this).english();
    }

    public Series series() {
        return series;
    }

    public GearUnit gearUnit() {
        return gearUnit;
    }

    /** As "EZ402U". */
    public String motor() {
        return code.motor();
    }

    public DriveOptions options() {
        return options;
    }

    /** This drive with the given options in place of its own. A new shaft or bearing changes the code's letter. */
    public Drive with(DriveOptions changes) {
        StringBuilder design = new StringBuilder();
        letters.forEach(letter -> design.append(changes.get(letter.position()).orElse(letter.letter())));
        return DriveResolver.resolve(
                series, code.withDesign(design.toString(), code.inputSuffix()), options.overriddenBy(changes));
    }

    /** The design at a position of the code: "housing", "shaft", "bearing" or "backlash". */
    public Optional<Letter> letter(String position) {
        return letters.stream().filter(each -> each.position().equals(position)).findFirst();
    }

    public boolean hasReducedBacklash() {
        Optional<Letter> backlash = letter("backlash");
        return backlash.isPresent() && !backlash.get().standard();
    }

    public OutputEnd outputEnd() {
        CatalogueRow shaft = letter("shaft")
                .flatMap(this::letterRow)
                .orElseThrow(() -> dimensionRows.get(0).error(Messages.text("catalogue.seriesNoShaftLetter")));
        return switch (shaft.text("end")) {
            case "plain" -> OutputEnd.PLAIN;
            case "keyed" -> OutputEnd.KEYED;
            case "flange" -> OutputEnd.FLANGE;
            default -> throw shaft.error(Messages.text("catalogue.endMustPlainKeyed"));
        };
    }

    /** The exact ratio where a rating row has it, else the code's; nothing if the code has none. */
    public OptionalDouble ratio() {
        if (!code.hasRatio()) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(
                ratings().isEmpty() ? code.nominalRatio() : ratings().get(0).i());
    }

    /** The rating rows of this code, one for each winding. */
    public List<Rating> ratings() {
        return series.ratingsOf(code);
    }

    /** The row of the winding with this rated speed in rpm; nothing if the code has no rows. Refuses another speed. */
    public Optional<Rating> rating(double winding) {
        List<String> windings = new ArrayList<>();
        for (Rating rating : ratings()) {
            if (rating.n1N() == winding) {
                return Optional.of(rating);
            }
            windings.add(Decimals.plain(rating.n1N()));
        }
        if (windings.isEmpty()) {
            return Optional.empty();
        }
        throw new BadInputException(Messages.text(
                "catalogue.noWindingRpmUse", code(), Phrase.number(Decimals.plain(winding)), Wording.or(windings)));
    }

    /** The ratios in which this gear unit and motor are rated, rising. */
    public List<Double> ratedRatios() {
        return ratingsOfPairing().stream().map(Rating::i).distinct().sorted().toList();
    }

    /** The rating rows of this gear unit and motor, in all ratios. */
    public List<Rating> ratingsOfPairing() {
        return series.ratings().stream()
                .filter(rating ->
                        rating.motor().equals(motor()) && rating.gearUnit().equals(gearUnit.type()))
                .toList();
    }

    public Optional<ShaftLoads> shaftLoads() {
        String bearing = letter("bearing").map(Letter::letter).orElse("");
        return series.tables()
                .find(TableKind.SHAFT_LOADS, Integer.toString(gearUnit.size()), bearing)
                .map(ShaftLoads::from);
    }

    /** Every dimension: the printed ones, then the derived and the assumed. */
    public List<Dimension> dimensions() {
        return List.copyOf(dimensions.get().values());
    }

    public Optional<Dimension> dimension(String symbol) {
        return Optional.ofNullable(dimensions.get().get(symbol));
    }

    public boolean has(String symbol) {
        return dimensions.get().containsKey(symbol);
    }

    /** The value of a dimension that this drive has. */
    public double value(String symbol) {
        Dimension dimension = dimensions.get().get(symbol);
        if (dimension == null) {
            throw dimensionRows.get(0).error(Messages.text("catalogue.lacksAddTables", code(), symbol));
        }
        return dimension.value();
    }

    /** The code, piece by piece. */
    public List<CodePart> explanation() {
        return DriveRemarks.explanation(this);
    }

    /** What must be confirmed before drilling or ordering. Every output of the drive shows these. */
    public List<Phrase> warnings() {
        return Remark.texts(DriveRemarks.warnings(this));
    }

    /** What is worth knowing about this drive's figures, beside the warnings. */
    public List<Phrase> notes() {
        return Remark.texts(Stream.concat(DriveRemarks.notes(this).stream(), DriveRemarks.conditions(this).stream())
                .toList());
    }

    /** The warnings and the notes, each with its topic. */
    public List<Remark> remarks() {
        return Stream.of(DriveRemarks.warnings(this), DriveRemarks.notes(this), DriveRemarks.conditions(this))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public String toString() {
        return label();
    }

    TypeCode typeCode() {
        return code;
    }

    List<Letter> letters() {
        return letters;
    }

    /** The rows of the gear unit, the pairing and the motor. */
    List<CatalogueRow> dimensionRows() {
        return dimensionRows;
    }

    Optional<CatalogueRow> letterRow(Letter letter) {
        return series.tables().find(TableKind.LETTERS, letter.position(), letter.letter());
    }
}
