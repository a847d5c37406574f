package gearfit.sizing.cycle;

import gearfit.verdict.Remark;
import gearfit.verdict.Topic;

/** What is to be confirmed where segments, a mechanism or a trace leave a load out. */
public final class OmittedLoads {
    private OmittedLoads() {}

    public static Remark noShaftForces() {
        return Remark.of(
                        Topic.SHAFT_FORCES,
                        "The duty puts no force on the shaft, as with a coupling. For a pinion or a pulley, give radial_N and axial_N.",
                        "Der Lastfall enthält keine Wellenkräfte, wie bei einer Kupplung. Für Ritzel oder Riemenscheibe radial_N und axial_N angeben.")
                .at("radial_N")
                .with("radial_force", 0, "N");
    }

    /** The peak is in Nm; the keys are those that add the load's inertia. */
    public static Remark noLoadInertia(double peak, String keys) {
        return Remark.of(
                        Topic.LOAD_INERTIA,
                        "The peak of {} Nm is taken to include what accelerates the load. If it does not, give {}.",
                        "Die Spitze von {} Nm gilt samt Beschleunigung der Last. Andernfalls {} angeben.",
                        peak,
                        keys)
                .at("load_inertia_kgm2")
                .with("peak_torque", peak, "Nm");
    }
}
