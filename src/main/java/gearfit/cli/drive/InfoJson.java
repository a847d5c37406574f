package gearfit.cli.drive;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import com.fasterxml.jackson.annotation.JsonProperty;
import gearfit.base.Phrase;
import gearfit.catalogue.Dimension;
import gearfit.catalogue.Drive;
import gearfit.catalogue.Rating;
import gearfit.catalogue.ShaftLoads;
import gearfit.input.Json;
import gearfit.shape.DriveModel;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The JSON of {@code info}. */
record InfoJson(
        String code,
        String series,
        String label,
        String gearUnit,
        String motor,
        @JsonInclude(Include.NON_EMPTY) OptionalDouble ratio,
        List<String> encoders,
        List<DimensionJson> dimensions,
        BoundsJson bounds,
        List<RatingJson> ratings,
        @JsonInclude(Include.NON_EMPTY) Optional<ShaftLoadsJson> shaftLoads,
        List<Phrase> warnings,
        List<Phrase> notes) {

    static InfoJson of(DriveModel model) {
        Drive drive = model.drive();
        return new InfoJson(
                drive.code(),
                drive.series().id(),
                drive.label(),
                drive.gearUnit().type(),
                drive.motor(),
                drive.ratio(),
                drive.series().encoders(drive.motor()),
                drive.dimensions().stream().map(DimensionJson::of).toList(),
                new BoundsJson(
                        Json.point(model.bounds().getMin()),
                        Json.point(model.bounds().getMax())),
                drive.ratings().stream().map(RatingJson::of).toList(),
                drive.shaftLoads().map(ShaftLoadsJson::of),
                model.warnings(),
                drive.notes());
    }

    record BoundsJson(List<Double> min, List<Double> max) {}

    record DimensionJson(
            String symbol,
            double value,
            @Nullable String fit,
            String source,
            String text,
            Phrase meaning,
            Phrase origin) {
        static DimensionJson of(Dimension dimension) {
            return new DimensionJson(
                    dimension.symbol(),
                    dimension.value(),
                    dimension.fit().isEmpty() ? null : dimension.fit(),
                    dimension.source().id(),
                    dimension.text(),
                    dimension.meaning(),
                    dimension.origin().detail());
        }
    }

    record RatingJson(
            double windingRpm,
            double i,
            @JsonProperty("n2N_rpm") double n2N,
            @JsonProperty("M2N_Nm") double m2N,
            @JsonProperty("M2_0_Nm") double m20,
            @JsonProperty("M2acc_Nm") double m2acc,
            @JsonProperty("M2NOT_Nm") double m2Not,
            @JsonProperty("a_th") double aTh,
            @JsonProperty("S") double s,
            @JsonProperty("n1maxDB_rpm") double n1maxDb,

            @JsonProperty("n1maxDBV_rpm") @JsonInclude(Include.NON_EMPTY)
            OptionalDouble n1maxDbv,

            @JsonProperty("n1maxZB_rpm") double n1maxZb,
            @JsonProperty("J1_kgm2") double j1,
            double backlashArcmin,
            @JsonProperty("C2_Nm_per_arcmin") double c2,
            double massKg,
            String source,
            Phrase origin) {
        static RatingJson of(Rating row) {
            return new RatingJson(
                    row.n1N(),
                    row.i(),
                    row.n2N(),
                    row.m2N(),
                    row.m20(),
                    row.m2acc(),
                    row.m2Not(),
                    row.aTh(),
                    row.s(),
                    row.n1maxDb(),
                    row.n1maxDbv(),
                    row.n1maxZb(),
                    row.j1(),
                    row.backlash(),
                    row.c2(),
                    row.mass(),
                    row.origin().source().id(),
                    row.origin().detail());
        }
    }

    record ShaftLoadsJson(
            double z2Mm,
            @JsonProperty("F2ax100_N") double f2ax100,
            @JsonProperty("F2rad100_N") double f2rad100,
            @JsonProperty("F2rad_acc_N") double f2radAcc,
            @JsonProperty("M2k100_Nm") double m2k100,
            @JsonProperty("M2k_acc_Nm") double m2kAcc,

            @JsonProperty("C2k_Nm_per_arcmin") @JsonInclude(Include.NON_EMPTY)
            OptionalDouble c2k,

            String source,
            Phrase origin) {
        static ShaftLoadsJson of(ShaftLoads loads) {
            return new ShaftLoadsJson(
                    loads.z2(),
                    loads.f2ax100(),
                    loads.f2rad100(),
                    loads.f2radAcc(),
                    loads.m2k100(),
                    loads.m2kAcc(),
                    loads.c2k(),
                    loads.origin().source().id(),
                    loads.origin().detail());
        }
    }
}
