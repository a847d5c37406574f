package gearfit.sizing;

import gearfit.catalogue.Catalogue;
import gearfit.catalogue.Drive;
import gearfit.catalogue.Letter;
import gearfit.catalogue.Rating;
import gearfit.sizing.duty.Duty;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Checks drives against one duty. It keeps what they have in common, and can be shared between threads. */
public final class Sizer {
    private final Catalogue catalogue;
    private final Duty duty;
    private final Motors motors;
    private final Map<String, Rules> rules = new ConcurrentHashMap<>();
    private final Map<String, List<Check>> shafts = new ConcurrentHashMap<>();

    private Sizer(Catalogue catalogue, Duty duty) {
        this.catalogue = catalogue;
        this.duty = duty;
        this.motors = new Motors(catalogue);
    }

    /** For the drives of this catalogue. */
    public static Sizer of(Catalogue catalogue, Duty duty) {
        return new Sizer(catalogue, duty);
    }

    public Catalogue catalogue() {
        return catalogue;
    }

    public Duty duty() {
        return duty;
    }

    /** The best result among the drive's windings. A drive without a rating row cannot pass. */
    public Sizing check(Drive drive) {
        if (drive.ratings().isEmpty()) {
            Rules applied = rules(drive);
            return sizing(applied, drive, Optional.empty(), Unrated.gearAndMotor(applied, drive));
        }
        return drive.ratings().stream()
                .map(rating -> check(drive, rating))
                .min(Comparator.comparing(Sizing::verdict).thenComparingDouble(Sizing::utilisation))
                .orElseThrow();
    }

    /** The result for the winding with this rated speed in rpm. */
    public Sizing check(Drive drive, double winding) {
        return drive.rating(winding).map(rating -> check(drive, rating)).orElseGet(() -> check(drive));
    }

    /** The result for one of the drive's rating rows. */
    public Sizing check(Drive drive, Rating rating) {
        if (!drive.ratings().contains(rating)) {
            throw new IllegalArgumentException(rating.type() + " is no rating row of " + drive);
        }
        Rules applied = rules(drive);
        Motor motor = motors.of(rating);
        List<Check> checks = new ArrayList<>(new GearChecks(applied, drive, motor).all());
        checks.addAll(new MotorChecks(applied, motor).all());
        applied.outOfRange.ifPresent(why -> checks.replaceAll(check -> check.doubted(why)));
        return sizing(applied, drive, Optional.of(motor), checks);
    }

    /** Where the radial force acts: as the duty says, else in the middle of a solid shaft or at a flange's face. */
    static double x2(Duty duty, Drive drive) {
        if (duty.x2().isPresent()) {
            return duty.x2().getAsDouble();
        }
        return drive.outputEnd() == Drive.OutputEnd.FLANGE ? 0 : drive.value("l") / 2;
    }

    private Sizing sizing(Rules applied, Drive drive, Optional<Motor> motor, List<Check> gearAndMotor) {
        String design = drive.gearUnit().type() + letter(drive, "shaft") + letter(drive, "bearing");
        List<Check> checks = new ArrayList<>(gearAndMotor);
        checks.addAll(shafts.computeIfAbsent(
                design,
                unused -> drive.shaftLoads()
                        .map(bearing -> new ShaftChecks(applied, bearing, x2(duty, drive)).all())
                        .orElseGet(() -> Unrated.shaft(drive))));
        checks.sort(Comparator.comparing(Check::kind));
        return new Sizing(applied, drive, motor, checks);
    }

    private Rules rules(Drive drive) {
        boolean ventilated = drive.motor().endsWith("B");
        return rules.computeIfAbsent(
                drive.series().id() + ventilated, unused -> new Rules(drive.series(), duty, ventilated));
    }

    private static String letter(Drive drive, String position) {
        return drive.letter(position).map(Letter::letter).orElse("");
    }
}
