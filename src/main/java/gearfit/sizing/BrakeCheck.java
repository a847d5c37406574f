package gearfit.sizing;

import gearfit.base.Messages;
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
                        ? Messages.formula(
                                "M1 = M2 / i = {} / {} = {} Nm",
                                holding.torque(),
                                drive.ratio().getAsDouble(),
                                atMotor())
                        : Messages.formula("M2 = {} Nm", holding.torque()));
        return Optional.of(
                drive.options().brake()
                        ? check
                        : check.overruled(Topic.BRAKE_MISSING, Messages.phrase("sizing.dutyBrakeHoldLoad")));
    }

    Optional<Remark> toConfirm() {
        if (holding.torque() == 0 || (holding.onBrake() && !drive.options().brake())) {
            return Optional.empty();
        }
        boolean hasRatio = drive.ratio().isPresent();
        double torque = hasRatio ? atMotor() : holding.torque();
        Phrase need = hasRatio
                ? Messages.phrase("sizing.nmAtTheMotor", torque)
                : Messages.phrase("sizing.nmAtTheOutput", torque);
        return Optional.of(
                remark(need).at(CheckKind.BRAKE.id()).with(hasRatio ? "motor_torque" : "output_torque", torque, "Nm"));
    }

    private Remark remark(Phrase need) {
        if (drive.options().brake()) {
            return Remark.of(Topic.BRAKE_TORQUE, Messages.phrase("sizing.brakeMustHoldPlus", need));
        }
        return holding.isWeight()
                ? Remark.of(Topic.NO_BRAKE, Messages.phrase("sizing.axisFallsWithoutPower", need))
                : Remark.of(Topic.NO_BRAKE, Messages.phrase("sizing.steadyLoadPullsAxis", need));
    }

    /** The gear unit's friction would help, and is not counted on. NaN without a ratio. */
    private double atMotor() {
        return holding.torque() / drive.ratio().orElse(Double.NaN);
    }
}
