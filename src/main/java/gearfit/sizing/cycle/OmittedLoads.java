package gearfit.sizing.cycle;

import gearfit.base.Messages;
import gearfit.verdict.Remark;
import gearfit.verdict.Topic;

/** What is to be confirmed where segments, a mechanism or a trace leave a load out. */
public final class OmittedLoads {
    private OmittedLoads() {}

    public static Remark noShaftForces() {
        return Remark.of(Topic.SHAFT_FORCES, Messages.phrase("sizing.dutyPutsNoForce"))
                .at("radial_N")
                .with("radial_force", 0, "N");
    }

    /** The peak is in Nm; the keys are those that add the load's inertia. */
    public static Remark noLoadInertia(double peak, String keys) {
        return Remark.of(Topic.LOAD_INERTIA, Messages.phrase("sizing.peakNmTakenInclude", peak, keys))
                .at("load_inertia_kgm2")
                .with("peak_torque", peak, "Nm");
    }
}
