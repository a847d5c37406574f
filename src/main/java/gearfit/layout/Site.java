package gearfit.layout;

import gearfit.catalogue.Drive;
import gearfit.catalogue.DriveOptions;
import gearfit.layout.seat.SeatCheck;
import gearfit.mesh.Enclosure;
import gearfit.mesh.Intrusion;
import gearfit.mesh.Overlap;
import gearfit.mesh.PlacedMesh;
import gearfit.mesh.Proximity;
import gearfit.mesh.Triangles;
import gearfit.shape.BodyRole;
import gearfit.verdict.Remark;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** A place in the machine with all that is around it, at which drives can be tried. It works in the drive's frame. */
final class Site {
    /** Distance counts only behind this plane. A face that lies in it, give or take rounding, is not behind it. */
    static final double BEHIND_MM = -0.502;

    /** Drives that all lack an origin collide each with each; the first few volumes say enough. */
    private static final int MOST_VOLUMES = 5;

    /** An obstacle in the drive's frame: all of it, and its part behind the mounting plane. */
    private record LocalObstacle(Obstacle obstacle, PlacedMesh whole, PlacedMesh behind) {}

    /** A point in the drive and in the obstacle. */
    private record Clash(Vector3D point, int triangle) {
        static Clash of(Intrusion intrusion) {
            return new Clash(intrusion.point(), intrusion.triangle());
        }
    }

    private final String name;
    private final AffineTransformMatrix3D toMachine;
    private final AffineTransformMatrix3D toDrive;
    private final List<LocalObstacle> surroundings = new ArrayList<>();
    private final List<LocalObstacle> nearestFirst;
    private final double clearance;
    private final double cableSpace;
    private double pilotAllowance = DriveShape.PILOT_ALLOWANCE_MM;

    Site(PlacedDrive place, List<Obstacle> obstacles, double clearance) {
        this.name = place.name();
        this.toMachine = place.placement().transform();
        this.toDrive = toMachine.inverse();
        this.clearance = clearance;
        this.cableSpace = place.cableSpaceMm();
        for (Obstacle obstacle : obstacles) {
            PlacedMesh whole = PlacedMesh.of(obstacle.surface(), toDrive.multiply(obstacle.toMachine()));
            surroundings.add(new LocalObstacle(obstacle, whole, whole.below(BEHIND_MM)));
        }
        // Once a near obstacle is measured, the far ones are dismissed by their boxes.
        nearestFirst = surroundings.stream()
                .sorted(Comparator.comparingDouble(local -> local.whole().leastDistanceFromOrigin()))
                .toList();
    }

    /**
     * The fit with the volumes of its collisions. These are slow to find, so the map keeps the one that two drives
     * share under their names.
     */
    Fit measure(DriveShape shape, Map<Set<String>, OptionalDouble> sharedVolumes) {
        return fit(shape, false, obstacle -> switch (obstacle.kind()) {
            case MACHINE -> OptionalDouble.empty();
            case BOX -> overlap(shape, obstacle);
            case DRIVE ->
                sharedVolumes.computeIfAbsent(Set.of(name, obstacle.name()), pair -> overlap(shape, obstacle));
        });
    }

    /** The fit without volumes. With rearOnly, the pilot, the nose and the shaft are left out too. */
    Fit tryOut(DriveShape shape, boolean rearOnly) {
        return fit(shape, rearOnly, obstacle -> OptionalDouble.empty());
    }

    /** Measures the bore and the holes. From then on, the facets of a bore that takes the pilot are no collision. */
    SeatFit seat(Drive drive) {
        SeatCheck seat = new SeatCheck(
                drive,
                surroundings.stream()
                        .filter(local -> local.obstacle().kind() == Fit.Kind.MACHINE)
                        .map(LocalObstacle::whole)
                        .toList());
        pilotAllowance = Math.max(pilotAllowance, seat.facetDepth());
        return seat.judge();
    }

    /** What a fit that is clear rests on: shapes that are assumed, and an encoder that is still open. */
    List<Remark> assumptionsThatDecide(Drive drive) {
        List<Remark> remarks = new ArrayList<>();
        if (!drive.options().envelope()) {
            // The standard model lacks material where the tables are silent; the envelope has it.
            Fit fit = tryOut(new DriveShape(drive.with(DriveOptions.standard().withEnvelope(true))), true);
            if (!fit.isClear()) {
                remarks.add(FitRemarks.envelope(fit));
            }
        }
        List<String> encoders = drive.options().get("encoder").isPresent()
                ? List.of()
                : drive.series().encoders(drive.motor());
        encoders.stream()
                .map(kind -> drive.with(DriveOptions.standard().withEncoder(kind)))
                .filter(longer -> longer.has("encoder_length"))
                .findFirst()
                .filter(longer -> !tryOut(new DriveShape(longer), true).isClear())
                .ifPresent(longer -> remarks.add(
                        FitRemarks.encoder(longer.options().encoder().orElseThrow(), longer.value("encoder_length"))));
        return remarks;
    }

    private Fit fit(DriveShape shape, boolean rearOnly, Function<Obstacle, OptionalDouble> volumes) {
        List<Fit.Collision> collisions = new ArrayList<>();
        Set<Remark> doubts = new LinkedHashSet<>();
        Optional<Fit.Gap> gap = Optional.empty();
        for (LocalObstacle local : surroundings) {
            Optional<Clash> found = clash(shape, local, rearOnly, doubts);
            if (found.isEmpty()) {
                continue;
            }
            Vector3D point = found.get().point();
            Obstacle obstacle = local.obstacle();
            Fit.Spot spot = spot(shape, point, shape.bodyAt(point));
            String part = obstacle.nameAt(found.get().triangle());
            OptionalDouble volume = collisions.size() < MOST_VOLUMES ? volumes.apply(obstacle) : OptionalDouble.empty();
            collisions.add(new Fit.Collision(part, obstacle.kind(), spot, volume));
            if (gap.isEmpty() && point.getZ() < BEHIND_MM + DriveShape.SAME_MM) {
                gap = Optional.of(new Fit.Gap(0, spot, spot.point(), part, obstacle.kind()));
            }
        }
        gap = gap.or(() -> leastGap(shape));
        Optional<Fit.Intruder> intruder = inCableSpace(shape);
        return new Fit(gap, collisions, intruder, FitRemarks.measured(gap, collisions, intruder, clearance))
                .plus(doubts);
    }

    /** A clash behind the mounting plane goes before one in front of it, since it also settles the distance. */
    private Optional<Clash> clash(DriveShape shape, LocalObstacle local, boolean rearOnly, Set<Remark> doubts) {
        DriveShape.Extent extent = rearOnly
                ? DriveShape.Extent.REAR
                : local.obstacle().kind() == Fit.Kind.MACHINE ? DriveShape.Extent.SEATED : DriveShape.Extent.WHOLE;
        Optional<Clash> behind =
                intrusion(shape, extent, local.behind()).or(() -> enclosing(shape.probes(), local, doubts));
        return behind.isPresent() || (rearOnly && !shape.overhangs(BEHIND_MM))
                ? behind
                : intrusion(shape, extent, local.whole());
    }

    private Optional<Clash> intrusion(DriveShape shape, DriveShape.Extent extent, PlacedMesh obstacle) {
        // Most obstacles do not even touch, and then the core need not be made.
        return Intrusion.into(shape.surface(), obstacle)
                .flatMap(touching -> Intrusion.into(shape.core(extent, pilotAllowance), obstacle))
                .map(Clash::of);
    }

    /** Whether the obstacle's material holds one of the points. */
    private static Optional<Clash> enclosing(List<Vector3D> probes, LocalObstacle local, Set<Remark> doubts) {
        for (Vector3D probe : probes) {
            Enclosure enclosure = local.whole().enclosure(probe);
            FitRemarks.openMesh(enclosure, local.obstacle().name()).ifPresent(doubts::add);
            if (enclosure.isInside()) {
                return Optional.of(new Clash(probe, local.whole().triangleNear(probe)));
            }
        }
        return Optional.empty();
    }

    private Optional<Fit.Gap> leastGap(DriveShape shape) {
        Optional<Fit.Gap> least = Optional.empty();
        double limit = Double.POSITIVE_INFINITY;
        for (LocalObstacle local : nearestFirst) {
            Optional<Proximity> nearer = Proximity.between(shape.surface(), local.behind(), limit);
            if (nearer.isPresent()) {
                Proximity found = nearer.get();
                limit = found.distance();
                least = Optional.of(new Fit.Gap(
                        Math.rint(100 * limit) / 100,
                        spot(shape, found.onFirst(), shape.bodyOf(found.firstTriangle())),
                        toMachine.apply(found.onSecond()),
                        local.obstacle().nameAt(found.secondTriangle()),
                        local.obstacle().kind()));
            }
        }
        return least;
    }

    private Optional<Fit.Intruder> inCableSpace(DriveShape shape) {
        if (cableSpace <= 2 * DriveShape.TOUCH_MM) {
            return Optional.empty();
        }
        Bounds3D space = shape.model().cableSpace(cableSpace);
        Triangles core = Triangles.of(space).inset(DriveShape.TOUCH_MM, (was, moved) -> moved);
        for (LocalObstacle local : surroundings) {
            Optional<Clash> clash = Intrusion.into(core, local.whole())
                    .map(Clash::of)
                    .or(() -> enclosing(List.of(space.getCentroid()), local, new HashSet<>()));
            if (clash.isPresent()) {
                return clash.map(found ->
                        new Fit.Intruder(local.obstacle().nameAt(found.triangle()), toMachine.apply(found.point())));
            }
        }
        return Optional.empty();
    }

    private OptionalDouble overlap(DriveShape shape, Obstacle obstacle) {
        return Overlap.volume(
                shape.solid(), PlacedMesh.of(obstacle.solid().get(), toDrive.multiply(obstacle.toMachine())));
    }

    private Fit.Spot spot(DriveShape shape, Vector3D point, BodyRole body) {
        return new Fit.Spot(toMachine.apply(point), body, shape.isOnConnector(point));
    }
}
