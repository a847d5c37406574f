package gearfit.compare;

import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.catalogue.Catalogue;
import gearfit.catalogue.Dimension;
import gearfit.catalogue.Drive;
import gearfit.shape.DriveModel;
import gearfit.verdict.Remark;
import gearfit.verdict.Severity;
import gearfit.verdict.Topic;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Drive B in the place of drive A. Immutable. */
public final class Comparison {
    /**
     * Parts of the motor's length. They are left out of the differences, where its length as ordered stands for them.
     */
    private static final Set<String> SUMMED_UP = Set.of("qp0", "qp1", "q0", "q1", "x0", "zp0", "z0");

    private final Drive a;
    private final Drive b;
    private final Bounds3D boxOfA;
    private final Bounds3D boxOfB;
    private final List<Criterion> criteria;

    private Comparison(Drive a, Drive b) {
        this.a = a;
        this.b = b;
        boxOfA = DriveModel.of(a).bounds();
        boxOfB = DriveModel.of(b).bounds();
        Mating mating = new Mating(a, b);
        Performance performance = new Performance(a, b);
        criteria = List.of(
                mating.pilot(), mating.holes(), mating.output(), space(), performance.ratio(), performance.ratings());
    }

    public static Comparison of(Drive a, Drive b) {
        return new Comparison(a, b);
    }

    /** Every other drive that bolts into A's place, or may do so: those with A's ratio first, then the nearest in size. */
    public static List<Comparison> replacements(Catalogue catalogue, Drive present) {
        Drive a = catalogue.own(present);
        return catalogue.pairings().stream()
                .filter(pairing -> pairing.value("b1") == a.value("b1"))
                .map(pairing -> of(a, SimilarDrive.of(catalogue, a, pairing)))
                .filter(each -> each.boltsIn() != Answer.NO && !each.isSamePairing())
                .sorted(Comparator.comparing((Comparison each) -> !each.keepsRatio())
                        .thenComparing(each ->
                                each.b.gearUnit().stages() != a.gearUnit().stages())
                        .thenComparingDouble(Comparison::sizeChange))
                .toList();
    }

    public Drive a() {
        return a;
    }

    public Drive b() {
        return b;
    }

    public List<Criterion> criteria() {
        return criteria;
    }

    /** The answer that all criteria give together. */
    public Answer verdict() {
        return Answer.of(remarks());
    }

    /** The worst answer among pilot, holes and output, whatever the ratio and the ratings. */
    public Answer boltsIn() {
        return Answer.of(criteria.stream()
                .filter(criterion -> criterion.kind().isMechanical())
                .flatMap(criterion -> criterion.remarks().stream())
                .toList());
    }

    /** Whether both codes have a ratio, and the same. */
    public boolean keepsRatio() {
        return new Performance(a, b).keepsRatio();
    }

    /** How many millimetres farther B reaches behind the mounting face; negative if it is shorter. */
    public double addedLength() {
        return tidy(boxOfA.getMin().getZ() - boxOfB.getMin().getZ());
    }

    /** Along X, in millimetres. */
    public double addedWidth() {
        return tidy(boxOfB.getDiagonal().getX() - boxOfA.getDiagonal().getX());
    }

    /** Along Y, in millimetres. */
    public double addedHeight() {
        return tidy(boxOfB.getDiagonal().getY() - boxOfA.getDiagonal().getY());
    }

    /** The dimensions that differ. Of the assumed ones, only those of the hole patterns are among them. */
    public List<Difference> dimensions() {
        return Stream.concat(a.dimensions().stream(), b.dimensions().stream())
                .map(Dimension::symbol)
                .distinct()
                .filter(symbol -> !SUMMED_UP.contains(symbol))
                .flatMap(symbol -> Difference.of(symbol, a, b).stream())
                .filter(each -> !each.assumed() || each.symbol().matches("e[1f]_.*"))
                .toList();
    }

    /** The ratings and shaft loads that differ. */
    public List<Difference> ratings() {
        return Stream.of(Characteristic.values())
                .flatMap(figure -> Difference.of(figure, a, b).stream())
                .toList();
    }

    /** All that was found, of the criteria and beside them. */
    public List<Remark> remarks() {
        List<Remark> remarks = new ArrayList<>();
        criteria.forEach(criterion -> remarks.addAll(criterion.remarks()));
        otherMotorKind().ifPresent(remarks::add);
        remarks.addAll(Remark.only(Severity.TO_CONFIRM, DriveModel.of(b).remarks()));
        return List.copyOf(remarks);
    }

    /** What has to change or be confirmed with B. It does not block a yes. */
    public List<Remark> toConfirm() {
        return Remark.only(Severity.TO_CONFIRM, remarks());
    }

    /** What else changes with B, and the warnings about either drive. */
    public List<Phrase> notes() {
        List<Phrase> notes = new ArrayList<>();
        otherMotorKind().ifPresent(remark -> notes.add(remark.text()));
        DriveModel.of(a).warnings().forEach(warning -> notes.add(Messages.untranslated("A: {}", warning)));
        DriveModel.of(b).warnings().forEach(warning -> notes.add(Messages.untranslated("B: {}", warning)));
        return List.copyOf(notes);
    }

    private Optional<Remark> otherMotorKind() {
        return a.motor().regionMatches(0, b.motor(), 0, 2)
                ? Optional.empty()
                : Optional.of(Remark.of(
                        Topic.MOTOR_KIND, Messages.phrase("compare.differentKindsMotorCheck", a.motor(), b.motor())));
    }

    /** The machine is not known here, so more room is a condition of the answer and does not change it. */
    private Criterion space() {
        Criterion space = Criterion.met(Criterion.Kind.SPACE);
        if (addedLength() > 0) {
            space = space.but(Remark.of(Topic.MORE_ROOM, Messages.phrase("compare.bNeedsMmMore", addedLength()))
                    .with("added_length", addedLength(), "mm"));
        }
        Vector3D below = boxOfA.getMin().subtract(boxOfB.getMin());
        Vector3D above = boxOfB.getMax().subtract(boxOfA.getMax());
        double sideways = tidy(Math.max(Math.max(below.getX(), above.getX()), Math.max(below.getY(), above.getY())));
        return sideways > 0
                ? space.but(Remark.of(Topic.MORE_ROOM, Messages.phrase("compare.bNeedsUpMm", sideways))
                        .with("added_width", sideways, "mm"))
                : space;
    }

    private boolean isSamePairing() {
        return a.gearUnit().equals(b.gearUnit()) && a.motor().equals(b.motor());
    }

    /** A millimetre of motor square means a larger step in torque than a millimetre of length. */
    private double sizeChange() {
        return Math.abs(addedLength())
                + Math.abs(addedWidth())
                + Math.abs(addedHeight())
                + 2 * Math.abs(b.value("g") - a.value("g"));
    }

    private static double tidy(double millimetres) {
        return Math.rint(millimetres * 1e3) / 1e3 + 0.0;
    }
}
