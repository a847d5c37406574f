package gearfit.sizing;

import static gearfit.sizing.Sizings.P422;
import static gearfit.sizing.Sizings.segments;
import static gearfit.sizing.Sizings.size;
import static gearfit.sizing.Sizings.status;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each check just under, at and just over its limit, worked from the row of P422_0160 LM401U and bearing R. */
class LimitsTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # check                   | the X at the limit | over it | segment                    | settings
            MEAN_INPUT_SPEED          | 231.25   | FAIL       | speed_rpm: X, torque_Nm: 1                    |
            MEAN_INPUT_SPEED          | 185      | FAIL       | speed_rpm: -X, torque_Nm: 1                   | ambient_C: 30.1
            MAX_INPUT_SPEED           | 406.25   | FAIL       | speed_rpm: 0, end_speed_rpm: X, torque_Nm: 1  |
            MAX_INPUT_SPEED           | 325      | FAIL       | speed_rpm: 0, end_speed_rpm: -X, torque_Nm: 1 | ambient_C: 40
            ACCELERATION_TORQUE       | 69       | FAIL       | speed_rpm: 50, torque_Nm: -X                  |
            EMERGENCY_TORQUE          | 240      | FAIL       | speed_rpm: 50, torque_Nm: 1   | emergency_torque_Nm: -X
            EMERGENCY_TORQUE          | 140      | FAIL       | speed_rpm: 95.5, torque_Nm: X | emergency_stop_s: 0.1, load_inertia_kgm2: 1
            EQUIVALENT_TORQUE         | 86.4     | FAIL       | speed_rpm: 50, torque_Nm: X                   |
            EQUIVALENT_TORQUE         | 72       | FAIL       | speed_rpm: 50, torque_Nm: X                   | hours_per_day: 16.5
            THERMAL_TORQUE            | 34.98179 | FAIL       | speed_rpm: 100, torque_Nm: X                  |
            AXIAL_FORCE               | 1500     | FAIL       | speed_rpm: 50, torque_Nm: 1, axial_N: -X      |
            AXIAL_FORCE               | 750      | FAIL       | speed_rpm: 800, torque_Nm: 1, axial_N: X      |
            RADIAL_FORCE              | 4500     | FAIL       | speed_rpm: 800, torque_Nm: 1, radial_N: -X    |
            TILTING_MOMENT            | 4500     | FAIL       | speed_rpm: 50, torque_Nm: 1, radial_N: X      |
            TILTING_MOMENT            | 800      | FAIL       | speed_rpm: 50, torque_Nm: 1, radial_N: X, axial_N: -1000 | x2_mm: 78, y2_mm: -50
            EQUIVALENT_RADIAL_FORCE   | 2000     | FAIL       | speed_rpm: 800, torque_Nm: 1, radial_N: X     |
            EQUIVALENT_TILTING_MOMENT | 800      | FAIL       | speed_rpm: 800, torque_Nm: 1, radial_N: X     | x2_mm: 78
            EMERGENCY_AXIAL_FORCE     | 3000     | FAIL       | speed_rpm: 800, torque_Nm: 1  | emergency_axial_N: X
            EMERGENCY_RADIAL_FORCE    | 8000     | FAIL       | speed_rpm: 800, torque_Nm: 1  | emergency_radial_N: -X
            EMERGENCY_TILTING_MOMENT  | 3200     | FAIL       | speed_rpm: 800, torque_Nm: 1  | emergency_radial_N: X, x2_mm: 78
            MOTOR_SPEED               | 187.5    | UNVERIFIED | speed_rpm: X, torque_Nm: 1                    |
            MOTOR_PEAK_TORQUE         | 68.5     | UNVERIFIED | speed_rpm: 50, torque_Nm: X                   |
            MOTOR_RMS_TORQUE          | 35.53333 | FAIL       | speed_rpm: 100, torque_Nm: X                  |
            """)
    void holdsUpToItsLimit(CheckKind kind, double bound, Status over, String segment, String settings) {
        String duty = segments("{time_s: 1, " + segment + "}") + (settings == null ? "" : ", " + settings);
        assertThat(statusAt(kind, duty, bound * 0.9999)).isEqualTo(Status.PASS);
        assertThat(statusAt(kind, duty, bound)).isEqualTo(Status.PASS);
        assertThat(statusAt(kind, duty, bound * 1.0001)).isEqualTo(over);
    }

    private static Status statusAt(CheckKind kind, String duty, double value) {
        return status(size(P422, duty.replace("X", Double.toString(value))), kind);
    }
}
