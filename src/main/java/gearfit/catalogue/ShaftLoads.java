package gearfit.catalogue;

import gearfit.catalogue.table.CatalogueRow;
import java.util.OptionalDouble;

/**
 * What the output bearing carries: z2 in mm, forces in N, moments in Nm. The values ending in 100 hold up to 100 rpm.
 *
 * @param c2k the tilting stiffness in Nm/arcmin, where it is printed
 */
public record ShaftLoads(
        double z2,
        double f2ax100,
        double f2rad100,
        double f2radAcc,
        double m2k100,
        double m2kAcc,
        OptionalDouble c2k,
        Origin origin) {

    static ShaftLoads from(CatalogueRow row) {
        return new ShaftLoads(
                row.number("z2"),
                row.number("F2ax100"),
                row.number("F2rad100"),
                row.number("F2rad_acc"),
                row.number("M2k100"),
                row.number("M2k_acc"),
                row.has("C2k") ? OptionalDouble.of(row.number("C2k")) : OptionalDouble.empty(),
                row.origin());
    }
}
