package gearfit.layout;

import gearfit.base.Phrase;
import java.util.List;

/**
 * The result of checking a layout, with the drives in its order.
 *
 * @param warnings about the meshes and the drives' figures
 */
public record LayoutReport(List<DriveReport> drives, List<Phrase> warnings) {
    public LayoutReport {
        drives = List.copyOf(drives);
        warnings = List.copyOf(warnings);
    }

    /** Whether every drive fits and every duty passes. */
    public boolean isOk() {
        return drives.stream().allMatch(DriveReport::isOk);
    }
}
