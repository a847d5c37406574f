package gearfit.cli.drive;

import gearfit.catalogue.Dimension;
import gearfit.catalogue.Drive;
import gearfit.catalogue.Rating;
import gearfit.catalogue.ShaftLoads;
import gearfit.input.Json;
import gearfit.shape.DriveModel;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The JSON of {@code info}. */
final class InfoJson {
    private InfoJson() {}

    static Map<String, Object> of(DriveModel model) {
        Drive drive = model.drive();
        Bounds3D bounds = model.bounds();
        Map<String, Object> info = new LinkedHashMap<>();
        info.put("code", drive.code());
        info.put("series", drive.series().id());
        info.put("label", drive.label());
        info.put("gear_unit", drive.gearUnit().type());
        info.put("motor", drive.motor());
        drive.ratio().ifPresent(ratio -> info.put("ratio", ratio));
        info.put("encoders", drive.series().encoders(drive.motor()));
        info.put("dimensions", drive.dimensions().stream().map(InfoJson::of).toList());
        info.put("bounds", Json.object("min", of(bounds.getMin()), "max", of(bounds.getMax())));
        info.put("ratings", drive.ratings().stream().map(InfoJson::of).toList());
        drive.shaftLoads().ifPresent(loads -> info.put("shaft_loads", of(loads)));
        info.put("warnings", model.warnings());
        info.put("notes", drive.notes());
        return info;
    }

    private static Map<String, Object> of(Dimension dimension) {
        Map<String, Object> entry = new LinkedHashMap<>(Json.object(
                "symbol",
                dimension.symbol(),
                "value",
                dimension.value(),
                "fit",
                dimension.fit().isEmpty() ? null : dimension.fit()));
        entry.put("source", dimension.source().id());
        entry.put("text", dimension.text());
        entry.put("meaning", dimension.meaning().english());
        entry.put("origin", dimension.origin().detail().english());
        return entry;
    }

    private static Map<String, Object> of(Rating rating) {
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("winding_rpm", rating.n1N());
        entry.put("i", rating.i());
        entry.put("n2N_rpm", rating.n2N());
        entry.put("M2N_Nm", rating.m2N());
        entry.put("M2_0_Nm", rating.m20());
        entry.put("M2acc_Nm", rating.m2acc());
        entry.put("M2NOT_Nm", rating.m2Not());
        entry.put("a_th", rating.aTh());
        entry.put("S", rating.s());
        entry.put("n1maxDB_rpm", rating.n1maxDb());
        rating.n1maxDbv().ifPresent(speed -> entry.put("n1maxDBV_rpm", speed));
        entry.put("n1maxZB_rpm", rating.n1maxZb());
        entry.put("J1_kgm2", rating.j1());
        entry.put("backlash_arcmin", rating.backlash());
        entry.put("C2_Nm_per_arcmin", rating.c2());
        entry.put("mass_kg", rating.mass());
        entry.put("source", rating.origin().source().id());
        entry.put("origin", rating.origin().detail().english());
        return entry;
    }

    private static Map<String, Object> of(ShaftLoads loads) {
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("z2_mm", loads.z2());
        entry.put("F2ax100_N", loads.f2ax100());
        entry.put("F2rad100_N", loads.f2rad100());
        entry.put("F2rad_acc_N", loads.f2radAcc());
        entry.put("M2k100_Nm", loads.m2k100());
        entry.put("M2k_acc_Nm", loads.m2kAcc());
        loads.c2k().ifPresent(stiffness -> entry.put("C2k_Nm_per_arcmin", stiffness));
        entry.put("source", loads.origin().source().id());
        entry.put("origin", loads.origin().detail().english());
        return entry;
    }

    private static List<Double> of(Vector3D point) {
        return List.of(point.getX(), point.getY(), point.getZ());
    }
}
