package gearfit.sizing;

import gearfit.base.Phrase;
import gearfit.catalogue.Drive;
import gearfit.sizing.cycle.Holding;
import gearfit.verdict.Remark;
import gearfit.verdict.Topic;
import java.util.Optional;

/** Whether the drive has the brake that the duty relies on, and what that brake must hold. */
record BrakeCheck(Holding holding, Drive drive) {

    /** Nothing if the duty relies on no brake. The tables rate none, so there is no limit. */
    Optional<Check> check() {
        if (!holding.onBrake()) {
            return Optional.empty();
        }
        Check check = Check.unlimited(
                CheckKind.BRAKE,
                atMotor(),
                drive.ratio().isPresent()
                        ? LazyPhrase.formula(
                                "M1 = M2 / i = {} / {} = {} Nm",
                                holding.torque(),
                                drive.ratio().getAsDouble(),
                                atMotor())
                        : LazyPhrase.formula("M2 = {} Nm", holding.torque()));
        return Optional.of(
                drive.options().brake()
                        ? check
                        : check.overruled(
                                Topic.BRAKE_MISSING,
                                LazyPhrase.of(
                                        "The duty has a brake hold the load, and this drive has none. Choose it with a brake, or have the motor hold the load (holding: motor).",
                                        "Im Lastfall hält eine Bremse die Last, dieser Antrieb hat aber keine. Ihn mit Bremse wählen oder die Last vom Motor halten lassen (holding: motor).")));
    }

    Optional<Remark> toConfirm() {
        if (holding.torque() == 0 || (holding.onBrake() && !drive.options().brake())) {
            return Optional.empty();
        }
        boolean hasRatio = drive.ratio().isPresent();
        double torque = hasRatio ? atMotor() : holding.torque();
        Phrase need = hasRatio
                ? Phrase.of("{} Nm at the motor", "{} Nm am Motor", torque)
                : Phrase.of("{} Nm at the output", "{} Nm am Abtrieb", torque);
        return Optional.of(
                remark(need).at(CheckKind.BRAKE.id()).with(hasRatio ? "motor_torque" : "output_torque", torque, "Nm"));
    }

    private Remark remark(Phrase need) {
        if (drive.options().brake()) {
            return Remark.of(
                    Topic.BRAKE_TORQUE,
                    "The brake must hold {}, plus your safety margin. The tables do not rate it.",
                    "Die Bremse muss {} halten, zuzüglich Sicherheit. Die Tabellen nennen ihr Moment nicht.",
                    need);
        }
        return holding.isWeight()
                ? Remark.of(
                        Topic.NO_BRAKE,
                        "The axis falls without power, and this drive has no brake. One would have to hold {}.",
                        "Die Achse fällt stromlos, und dieser Antrieb hat keine Bremse. Sie müsste {} halten.",
                        need)
                : Remark.of(
                        Topic.NO_BRAKE,
                        "A steady load pulls at the axis. If it is a weight, the axis falls without power: this drive has no brake, and one would have to hold {}.",
                        "Eine stete Last zieht an der Achse. Ist es ein Gewicht, fällt die Achse stromlos: Dieser Antrieb hat keine Bremse, sie müsste {} halten.",
                        need);
    }

    /** The gear unit's friction would help, and is not counted on. NaN without a ratio. */
    private double atMotor() {
        return holding.torque() / drive.ratio().orElse(Double.NaN);
    }
}
