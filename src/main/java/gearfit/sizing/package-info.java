/**
 * Checks a drive against a duty, and shows the working. {@code Sizer} is the entry. A new check gets a {@code
 * CheckKind} and a method in {@code GearChecks}, {@code MotorChecks} or {@code ShaftChecks}. The subpackages describe
 * and read the duty, and know no drive.
 */
@NullMarked
package gearfit.sizing;

import org.jspecify.annotations.NullMarked;
