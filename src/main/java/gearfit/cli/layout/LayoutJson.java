package gearfit.cli.layout;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import gearfit.base.Phrase;
import gearfit.catalogue.Drive;
import gearfit.cli.sizing.CheckJson;
import gearfit.cli.terminal.RemarkJson;
import gearfit.input.Json;
import gearfit.layout.DriveReport;
import gearfit.layout.Fit;
import gearfit.layout.Layout;
import gearfit.layout.LayoutReport;
import gearfit.layout.Placement;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** The JSON of {@code layout}. Points are in the machine's coordinates. */
record LayoutJson(boolean ok, double clearanceMm, List<DriveJson> drives, List<Phrase> warnings) {

    static LayoutJson of(Layout layout, LayoutReport report) {
        return new LayoutJson(
                report.isOk(),
                layout.clearanceMm(),
                report.drives().stream().map(DriveJson::of).toList(),
                report.warnings());
    }

    /** To a thousandth of a millimetre, and never minus zero. */
    private static List<Double> rounded(Vector3D point) {
        return Json.point(point).stream()
                .map(value -> Math.rint(1000 * value) / 1000 + 0.0)
                .toList();
    }

    record DriveJson(
            String name,
            String code,
            String status,
            List<RemarkJson.ToConfirm> toConfirm,
            List<Double> origin,
            List<Double> axis,
            SeatJson seat,
            OptionalDouble minDistanceMm,
            Optional<GapJson> nearest,
            List<CollisionJson> collisions,
            Optional<IntruderJson> inCableSpace,
            List<VariantJson> alternatives,
            List<Phrase> findings,
            List<Phrase> hints,
            List<RemarkJson> remarks,
            Optional<CheckJson> duty) {
        static DriveJson of(DriveReport report) {
            Fit fit = report.fit();
            Placement placement = report.placed().placement();
            return new DriveJson(
                    report.name(),
                    report.placed().drive().code(),
                    fit.status().id(),
                    RemarkJson.toConfirm(report.toConfirm()),
                    rounded(placement.origin()),
                    Json.point(placement.axis().normalize().add(Vector3D.ZERO)),
                    new SeatJson(report.seat().state().id(), report.seat().text()),
                    fit.distance(),
                    fit.gap().map(GapJson::of),
                    fit.collisions().stream().map(CollisionJson::of).toList(),
                    fit.inCableSpace().map(each -> new IntruderJson(each.obstacle(), rounded(each.point()))),
                    report.alternatives().stream()
                            .map(each -> VariantJson.of(each.drive(), each.fit()))
                            .toList(),
                    report.findings(),
                    report.hints(),
                    RemarkJson.of(fit.remarks()),
                    report.duty().map(CheckJson::of));
        }
    }

    record SeatJson(String status, Phrase text) {}

    record IntruderJson(String obstacle, List<Double> point) {}

    /** Scripts compare the body's name, so it is English in every language. */
    record ContactJson(String obstacle, String kind, String body, boolean onConnector) {
        static ContactJson of(String obstacle, Fit.Kind kind, Fit.Spot spot) {
            return new ContactJson(
                    obstacle,
                    kind.name().toLowerCase(Locale.ROOT),
                    spot.body().label().english(),
                    spot.onConnector());
        }
    }

    record GapJson(@JsonUnwrapped ContactJson contact, List<Double> from, List<Double> to) {
        static GapJson of(Fit.Gap gap) {
            return new GapJson(
                    ContactJson.of(gap.obstacle(), gap.kind(), gap.from()),
                    rounded(gap.from().point()),
                    rounded(gap.to()));
        }
    }

    record CollisionJson(@JsonUnwrapped ContactJson contact, List<Double> point, double overlapMm3) {
        static CollisionJson of(Fit.Collision found) {
            return new CollisionJson(
                    ContactJson.of(found.obstacle(), found.kind(), found.spot()),
                    rounded(found.spot().point()),
                    Math.rint(10 * found.overlapMm3().orElse(Double.NaN)) / 10);
        }
    }

    /** Where a drive's connector and motor are, and how it fits so. */
    record VariantJson(int connector, @Nullable Integer side, String status, OptionalDouble minDistanceMm) {
        static VariantJson of(Drive drive, Fit fit) {
            return new VariantJson(
                    drive.options().connector(),
                    drive.gearUnit().isRightAngle() ? drive.options().side() : null,
                    fit.status().id(),
                    fit.distance());
        }
    }
}
