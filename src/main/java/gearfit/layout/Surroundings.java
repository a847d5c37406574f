package gearfit.layout;

import gearfit.catalogue.Drive;
import gearfit.catalogue.DriveOptions;
import gearfit.input.Limits;
import gearfit.input.Problems;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;

/** The obstacles of a layout with their meshes read, and the shapes of all drives that were tried in it. */
final class Surroundings {
    private final Layout layout;
    private final List<Obstacle> fixed = new ArrayList<>();
    private final Map<Object, DriveShape> shapes = new HashMap<>();
    private final List<DriveShape> placedShapes = new ArrayList<>();

    /** Reads the meshes, and reports the errors of all together. */
    Surroundings(Layout layout) {
        this.layout = layout;
        Problems problems = new Problems();
        long triangles = 0;
        for (MachineFile mesh : layout.machine()) {
            Optional<Obstacle> read = problems.attempt(() -> Obstacle.of(mesh));
            read.ifPresent(fixed::add);
            triangles += read.map(obstacle -> obstacle.surface().count()).orElse(0);
            if (triangles > Limits.TRIANGLES) {
                throw Limits.exceeded(
                        mesh.file().toString(),
                        Limits.TRIANGLES,
                        "layout.trianglesMeshesBefore",
                        "layout.exportThemCoarserOnly");
            }
        }
        problems.throwIfAny();
        layout.boxes().forEach(box -> fixed.add(Obstacle.of(box)));
        for (PlacedDrive placed : layout.drives()) {
            placedShapes.add(
                    shapes.computeIfAbsent(DriveShape.key(placed.drive()), key -> new DriveShape(placed.drive())));
        }
    }

    DriveShape shapeOf(Drive drive) {
        DriveShape known = shapes.get(DriveShape.key(drive));
        return known == null ? new DriveShape(drive) : known;
    }

    /** The place of one of the layout's drives, with the others as obstacles. */
    Site siteOf(PlacedDrive place) {
        List<Obstacle> obstacles = new ArrayList<>(fixed);
        for (int i = 0; i < placedShapes.size(); i++) {
            if (!layout.drives().get(i).equals(place)) {
                obstacles.add(Obstacle.of(layout.drives().get(i), placedShapes.get(i)));
            }
        }
        return new Site(place, obstacles, layout.clearanceMm());
    }

    /** Whether a drive of this shape, at this place, leaves each other drive its clearance and its cable space. */
    boolean leavesRoomForOthers(PlacedDrive place, DriveShape shape) {
        List<Obstacle> newcomer = List.of(Obstacle.of(place, shape));
        for (int i = 0; i < placedShapes.size(); i++) {
            PlacedDrive other = layout.drives().get(i);
            double apart = place.placement().origin().distance(other.placement().origin());
            double needed = reach(shape) + reach(placedShapes.get(i)) + layout.clearanceMm() + other.cableSpaceMm();
            if (!other.equals(place)
                    && apart <= needed
                    && !new Site(other, newcomer, layout.clearanceMm())
                            .tryOut(placedShapes.get(i), false)
                            .isOk()) {
                return false;
            }
        }
        return true;
    }

    /** The drive first, then with each other connector position, then the same on the other output side. */
    static List<Drive> variants(Drive drive) {
        int connector = drive.options().connector();
        int side = drive.options().side();
        List<Drive> variants = new ArrayList<>();
        for (Drive sided : drive.gearUnit().isRightAngle()
                ? List.of(drive, drive.with(DriveOptions.standard().withSide(side == 4 ? 3 : 4)))
                : List.of(drive)) {
            variants.add(sided);
            IntStream.of(DriveOptions.STANDARD_CONNECTOR, 0, 90, 180)
                    .filter(degrees -> degrees != connector)
                    .forEach(degrees ->
                            variants.add(sided.with(DriveOptions.standard().withConnector(degrees))));
        }
        return variants;
    }

    /** No point of the drive is farther from its origin. */
    private static double reach(DriveShape shape) {
        Bounds3D bounds = shape.surface().bounds();
        return bounds.getCentroid().norm() + bounds.getDiagonal().norm() / 2;
    }
}
