package gearfit.catalogue;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.catalogue.table.TypeCode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The values among which a user can choose for each aspect of a drive, and the drive that a choice leads to. Only what
 * the tables hold is offered, and a choice changes the other aspects as little as it can.
 */
public final class DriveChoices {
    /** What can be chosen, from the coarsest to the finest. */
    public enum Aspect {
        SERIES(Messages.phrase("catalogue.series")),
        SIZE(Messages.phrase("catalogue.size")),
        STAGES(Messages.phrase("catalogue.stages")),
        INPUT(Messages.phrase("catalogue.angleStage")),
        RATIO(Messages.phrase("catalogue.ratio")),
        MOTOR(Messages.phrase("catalogue.motor")),
        HOUSING(Messages.phrase("catalogue.housing")),
        SHAFT(Messages.phrase("catalogue.shaft")),
        BEARING(Messages.phrase("catalogue.bearing")),
        BACKLASH(Messages.phrase("catalogue.backlash")),
        ENCODER(Messages.phrase("catalogue.encoder")),
        CONNECTOR(Messages.phrase("catalogue.connector")),
        SIDE(Messages.phrase("catalogue.outputSide"));

        private final Phrase label;

        Aspect(Phrase label) {
            this.label = label;
        }

        public Phrase label() {
            return label;
        }

        /** For a letter, its position in the code; for an option, its name. */
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** One value of an aspect. */
    public record Choice(String value, Phrase label) {}

    private static final List<String> BESIDE_THE_CODE = List.of("brake", "encoder", "connector", "side");

    private final Catalogue catalogue;

    public DriveChoices(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    /** The values that exist, given the drive's coarser aspects; none where the aspect does not apply. */
    public List<Choice> offered(Drive drive, Aspect aspect) {
        Series series = drive.series();
        return switch (aspect) {
            case SERIES ->
                catalogue.series().stream()
                        .map(each -> new Choice(each.id(), each.name()))
                        .toList();
            case SIZE, STAGES, INPUT ->
                untranslated(unitsWithSameCoarserAspects(drive, aspect)
                        .map(unit -> valueOf(unit, aspect))
                        .filter(value -> !value.isEmpty()));
            case RATIO -> ratios(drive);
            case MOTOR ->
                untranslated(motors(series, drive.gearUnit(), ratioOf(drive.typeCode()), drive.motor()).stream());
            case HOUSING, SHAFT, BEARING, BACKLASH ->
                series.letters(aspect.id(), drive.gearUnit()).stream()
                        .map(each -> new Choice(
                                each.letter(), Messages.untranslated("{}: {}", each.letter(), each.meaning())))
                        .toList();
            case ENCODER -> encoders(drive);
            case CONNECTOR ->
                Stream.of(270, 0, 90, 180).map(DriveChoices::connector).toList();
            case SIDE -> drive.gearUnit().isRightAngle() ? untranslated(Stream.of("4", "3")) : List.of();
        };
    }

    /** The drive's own value among those {@link #offered}. */
    public String chosen(Drive drive, Aspect aspect) {
        return switch (aspect) {
            case SERIES -> drive.series().id();
            case SIZE, STAGES, INPUT -> valueOf(drive.gearUnit(), aspect);
            case RATIO -> ratioOf(drive.typeCode());
            case MOTOR -> drive.motor();
            case HOUSING, SHAFT, BEARING, BACKLASH ->
                drive.letter(aspect.id()).map(Letter::letter).orElse("");
            case ENCODER -> drive.options().encoder().orElse("none");
            case CONNECTOR -> Integer.toString(drive.options().connector());
            case SIDE -> Integer.toString(drive.options().side());
        };
    }

    /** The drive with one of the {@link #offered} values, and otherwise as like this one as exists. */
    public Drive choose(Drive drive, Aspect aspect, String value) {
        Series series = drive.series();
        return switch (aspect) {
            case SERIES -> nearestUnit(drive, catalogue.series(value), catalogue.series(value).gearUnits().stream());
            case SIZE, STAGES, INPUT ->
                nearestUnit(
                        drive,
                        series,
                        unitsWithSameCoarserAspects(drive, aspect)
                                .filter(unit -> valueOf(unit, aspect).equals(value)));
            case RATIO -> nearestMotor(drive, series, drive.gearUnit(), value);
            case MOTOR -> resolveLike(drive, series, drive.gearUnit(), ratioOf(drive.typeCode()), value);
            case HOUSING, SHAFT, BEARING, BACKLASH -> withLetter(drive, aspect.id(), value);
            case ENCODER, CONNECTOR, SIDE -> drive.with(DriveOptions.standard().with(aspect.id(), value));
        };
    }

    /** The drive with those of the other's brake, encoder, connector and side that it can have, at standard detail. */
    public Drive equippedLike(Drive drive, Drive other) {
        DriveOptions options = DriveOptions.standard();
        for (String name : BESIDE_THE_CODE) {
            String value = other.options().get(name).orElse("");
            boolean exists = switch (name) {
                case "encoder" -> drive.series().encoders(drive.motor()).contains(value);
                case "side" -> drive.gearUnit().isRightAngle();
                default -> true;
            };
            options = options.with(name, exists ? value : "");
        }
        return DriveResolver.resolve(drive.series(), drive.typeCode(), options);
    }

    /** Codes that contain each word of the text, pairings first. */
    public List<String> matching(String text, int most) {
        List<String> words = List.of(text.strip().toUpperCase(Locale.ROOT).split("[\\s_]+", -1));
        return Stream.concat(
                        catalogue.pairings().stream().map(Drive::code),
                        catalogue.ratings().stream()
                                .map(rating ->
                                        rating.drive(DriveOptions.standard()).code()))
                .filter(code -> words.stream().allMatch(code::contains))
                .distinct()
                .limit(most)
                .toList();
    }

    private static Stream<GearUnit> unitsWithSameCoarserAspects(Drive drive, Aspect aspect) {
        GearUnit own = drive.gearUnit();
        return drive.series().gearUnits().stream()
                .filter(unit -> aspect == Aspect.SIZE || unit.size() == own.size())
                .filter(unit -> aspect != Aspect.INPUT || unit.stages() == own.stages());
    }

    private static String valueOf(GearUnit unit, Aspect aspect) {
        return aspect == Aspect.INPUT
                ? unit.input()
                : Integer.toString(aspect == Aspect.SIZE ? unit.size() : unit.stages());
    }

    private Drive nearestUnit(Drive drive, Series series, Stream<GearUnit> units) {
        GearUnit own = drive.gearUnit();
        GearUnit unit = units.min(Comparator.<GearUnit>comparingInt(each -> Math.abs(each.size() - own.size()))
                        .thenComparingInt(each -> Math.abs(each.stages() - own.stages())))
                .orElseThrow(() -> new BadInputException(Messages.text("catalogue.noSuchGearUnit", series)));
        if (!drive.typeCode().hasRatio()) {
            return nearestMotor(drive, series, unit, "");
        }
        double wanted = drive.typeCode().nominalRatio();
        String ratio = ratedCodes(series, unit)
                .min(Comparator.comparingDouble(code -> Math.abs(Math.log(code.nominalRatio() / wanted))))
                .map(DriveChoices::ratioOf)
                .orElse("");
        return nearestMotor(drive, series, unit, ratio);
    }

    private Drive nearestMotor(Drive drive, Series series, GearUnit unit, String ratio) {
        int wanted = motorNumber(drive.motor());
        String motor = Collections.min(
                motors(series, unit, ratio, ""), Comparator.comparingInt(each -> Math.abs(motorNumber(each) - wanted)));
        return resolveLike(drive, series, unit, ratio, motor);
    }

    private Drive resolveLike(Drive drive, Series series, GearUnit unit, String ratio, String motor) {
        int split = Math.min(4, ratio.length());
        String code =
                unit.planetary() + "_" + ratio.substring(0, split) + unit.input() + ratio.substring(split) + motor;
        Drive next = DriveResolver.resolve(series, TypeCode.parse(code), DriveOptions.standard());
        for (Letter letter : drive.letters()) {
            // The same letter can mean something else in another series.
            if (series.letters(letter.position(), unit).contains(letter)) {
                next = withLetter(next, letter.position(), letter.letter());
            }
        }
        return equippedLike(next, drive);
    }

    private static Drive withLetter(Drive drive, String position, String letter) {
        String design = drive.letters().stream()
                .map(each -> each.position().equals(position) ? letter : each.letter())
                .collect(Collectors.joining());
        TypeCode code = drive.typeCode();
        DriveOptions options = drive.options().with("shaft", "").with("bearing", "");
        return DriveResolver.resolve(drive.series(), code.withDesign(design, code.inputSuffix()), options);
    }

    private static List<Choice> ratios(Drive drive) {
        List<Choice> ratios = new ArrayList<>(List.of(new Choice("", Messages.phrase("catalogue.openShapeOnly"))));
        ratedCodes(drive.series(), drive.gearUnit())
                .sorted(Comparator.comparingDouble(TypeCode::nominalRatio))
                .map(code -> new Choice(ratioOf(code), Messages.untranslated("i = {}", code.nominalRatio())))
                .distinct()
                .forEach(ratios::add);
        TypeCode own = drive.typeCode();
        if (ratios.stream().noneMatch(each -> each.value().equals(ratioOf(own)))) {
            ratios.add(new Choice(
                    ratioOf(own),
                    own.hasRatio()
                            ? Messages.phrase("catalogue.iAsTyped", own.nominalRatio())
                            : Messages.phrase("catalogue.asTyped")));
        }
        return ratios;
    }

    /** The motors that are rated with this ratio, and the one to keep; all that fit if none is rated. */
    private static List<String> motors(Series series, GearUnit unit, String ratio, String kept) {
        Set<String> listed = ratedCodes(series, unit)
                .filter(code -> ratioOf(code).equals(ratio))
                .map(TypeCode::motor)
                .collect(Collectors.toSet());
        return series.motors(unit).stream()
                .filter(motor -> listed.isEmpty() || listed.contains(motor) || motor.equals(kept))
                .toList();
    }

    private static List<Choice> encoders(Drive drive) {
        List<Choice> encoders = new ArrayList<>();
        for (String encoder : drive.series().encoders(drive.motor())) {
            encoders.add(new Choice(encoder, DriveRemarks.nameOf(encoder)));
        }
        if (!encoders.isEmpty()) {
            encoders.add(0, new Choice("none", Messages.phrase("catalogue.notStated")));
        }
        return encoders;
    }

    private static Choice connector(int degrees) {
        return new Choice(
                Integer.toString(degrees),
                degrees == DriveOptions.STANDARD_CONNECTOR
                        ? Messages.phrase("catalogue.standard", degrees)
                        : Phrase.verbatim(degrees + "°"));
    }

    private static Stream<TypeCode> ratedCodes(Series series, GearUnit unit) {
        return series.ratings().stream()
                .map(Rating::code)
                .filter(code -> code.gearUnit().equals(unit.type()));
    }

    /** Four digits for the planetary part, and four more for a right-angle stage. */
    private static String ratioOf(TypeCode code) {
        return code.ratio().isEmpty() ? "" : code.ratio() + code.inputRatio();
    }

    private static int motorNumber(String motor) {
        return Integer.parseInt(motor.substring(2, 5));
    }

    private static List<Choice> untranslated(Stream<String> values) {
        return values.distinct()
                .map(value -> new Choice(value, Phrase.verbatim(value)))
                .toList();
    }
}
