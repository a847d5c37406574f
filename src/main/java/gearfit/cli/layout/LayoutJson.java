package gearfit.cli.layout;

import gearfit.catalogue.Drive;
import gearfit.cli.sizing.CheckJson;
import gearfit.cli.terminal.RemarkOutput;
import gearfit.input.Json;
import gearfit.layout.DriveReport;
import gearfit.layout.Fit;
import gearfit.layout.Layout;
import gearfit.layout.LayoutReport;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** A layout's report for scripts. Points are in the machine's coordinates. */
final class LayoutJson {
    private LayoutJson() {}

    static Map<String, Object> of(Layout layout, LayoutReport report) {
        return Json.object(
                "ok", report.isOk(),
                "clearance_mm", layout.clearanceMm(),
                "drives", report.drives().stream().map(LayoutJson::drive).toList(),
                "warnings", report.warnings());
    }

    static Map<String, Object> gap(Fit.Gap gap) {
        Map<String, Object> entry = contact(gap.obstacle(), gap.kind(), gap.from());
        entry.put("from", point(gap.from().point()));
        entry.put("to", point(gap.to()));
        return entry;
    }

    private static Map<String, Object> drive(DriveReport report) {
        Fit fit = report.fit();
        return Json.object(
                "name",
                report.name(),
                "code",
                report.placed().drive().code(),
                "status",
                fit.status().id(),
                "to_confirm",
                RemarkOutput.toConfirm(report.toConfirm()),
                "origin",
                point(report.placed().placement().origin()),
                "axis",
                report.placed()
                        .placement()
                        .axis()
                        .normalize()
                        .add(Vector3D.ZERO)
                        .toArray(),
                "seat",
                Json.object(
                        "status",
                        report.seat().state().id(),
                        "text",
                        report.seat().text()),
                "min_distance_mm",
                fit.distance(),
                "nearest",
                fit.gap().map(LayoutJson::gap),
                "collisions",
                fit.collisions().stream().map(LayoutJson::collision).toList(),
                "in_cable_space",
                fit.inCableSpace().map(each -> Json.object("obstacle", each.obstacle(), "point", point(each.point()))),
                "alternatives",
                report.alternatives().stream()
                        .map(each -> variant(each.drive(), each.fit()))
                        .toList(),
                "findings",
                report.findings(),
                "hints",
                report.hints(),
                "remarks",
                RemarkOutput.all(fit.remarks()),
                "duty",
                report.duty().map(CheckJson::of));
    }

    private static Map<String, Object> collision(Fit.Collision collision) {
        Map<String, Object> entry = contact(collision.obstacle(), collision.kind(), collision.spot());
        entry.put("point", point(collision.spot().point()));
        entry.put("overlap_mm3", Math.rint(10 * collision.overlapMm3().orElse(Double.NaN)) / 10);
        return entry;
    }

    private static Map<String, Object> contact(String obstacle, Fit.Kind kind, Fit.Spot spot) {
        return Json.object(
                "obstacle", obstacle,
                "kind", kind.name().toLowerCase(Locale.ROOT),
                "body", spot.body().label(),
                "on_connector", spot.onConnector());
    }

    /** Where a drive's connector and motor are, and how it fits so. */
    static Map<String, Object> variant(Drive drive, Fit fit) {
        return Json.object(
                "connector", drive.options().connector(),
                "side", drive.gearUnit().isRightAngle() ? drive.options().side() : null,
                "status", fit.status().id(),
                "min_distance_mm", fit.distance());
    }

    private static double[] point(Vector3D point) {
        return Arrays.stream(point.toArray())
                .map(value -> Math.rint(1000 * value) / 1000 + 0.0)
                .toArray();
    }
}
