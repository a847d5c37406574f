package gearfit.solid;

import gearfit.base.Messages;
import gearfit.solid.plane.Intersections;
import gearfit.solid.plane.Segment;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;

/**
 * The surface of a solid before it is sewn into faces and edges: one flat patch for each side of a plane, and one set
 * of round patches for each cylinder.
 */
record LooseSurface(List<FlatPatch> flats, List<RoundPatches> rounds) {
    /** Merges what lies on one surface, and removes the areas in which two flat patches face each other. */
    static LooseSurface fused(List<FlatPatch> flats, List<RoundPatches> rounds) {
        List<FlatPatch> merged = new ArrayList<>();
        for (FlatPatch flat : flats) {
            addFlat(flat, merged);
        }
        List<FlatPatch> exposed = new ArrayList<>();
        for (int i = 0; i < merged.size(); i++) {
            for (int j = i + 1; j < merged.size(); j++) {
                if (merged.get(i).sharesPlane(merged.get(j))) {
                    FlatPatch front = merged.get(i);
                    Overlay overlay = front.region().overlay(merged.get(j).regionIn(front));
                    merged.set(i, front.with(overlay.firstOnly()));
                    merged.set(j, front.with(overlay.secondOnly()).flipped());
                }
            }
            if (!merged.get(i).region().isEmpty()) {
                exposed.add(merged.get(i));
            }
        }
        List<RoundPatches> mergedRounds = new ArrayList<>();
        for (RoundPatches round : rounds) {
            addRound(round, mergedRounds);
        }
        return new LooseSurface(exposed, mergedRounds);
    }

    private static void addFlat(FlatPatch flat, List<FlatPatch> flats) {
        for (int i = 0; i < flats.size(); i++) {
            FlatPatch known = flats.get(i);
            if (known.sharesPlane(flat) && !known.opposes(flat)) {
                Overlay overlay = known.region().overlay(flat.regionIn(known));
                if (overlay.overlaps()) {
                    throw new IllegalArgumentException(Messages.text("solid.solidsOverlap"));
                }
                flats.set(i, known.with(overlay.union()));
                return;
            }
        }
        flats.add(flat);
    }

    private static void addRound(RoundPatches round, List<RoundPatches> rounds) {
        for (int i = 0; i < rounds.size(); i++) {
            if (rounds.get(i).sharesCylinder(round)) {
                rounds.set(i, rounds.get(i).plus(round));
                return;
            }
        }
        rounds.add(round);
    }

    LooseSurface plus(LooseSurface other) {
        List<FlatPatch> allFlats = new ArrayList<>(flats);
        allFlats.addAll(other.flats);
        List<RoundPatches> allRounds = new ArrayList<>(rounds);
        allRounds.addAll(other.rounds);
        return fused(allFlats, allRounds);
    }

    /** Whether a flat area of this surface lies against one of the other. */
    boolean liesAgainst(LooseSurface other) {
        for (FlatPatch mine : flats) {
            for (FlatPatch theirs : other.flats) {
                if (mine.sharesPlane(theirs)
                        && mine.opposes(theirs)
                        && mine.region().overlay(theirs.regionIn(mine)).overlaps()) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Where flat faces in one plane touch. These points must be vertices, even in the middle of an edge. */
    List<Vector3D> touchPoints() {
        List<Vector3D> points = new ArrayList<>();
        for (int i = 0; i < flats.size(); i++) {
            FlatPatch flat = flats.get(i);
            List<Vector2D> inPlane = flat.region().touchPoints();
            for (int j = 0; j < i; j++) {
                if (flat.sharesPlane(flats.get(j))) {
                    addMeetings(flat.region(), flats.get(j).regionIn(flat), inPlane);
                }
            }
            for (Vector2D point : inPlane) {
                points.add(flat.plane().toSpace(point));
            }
        }
        return points;
    }

    private static void addMeetings(Profile one, Profile other, List<Vector2D> points) {
        for (Segment a : one.boundary()) {
            for (Segment b : other.boundary()) {
                if (a.mayMeet(b)) {
                    points.addAll(Intersections.of(a, b));
                }
            }
        }
    }

    LooseSurface placed(RigidMotion motion) {
        LooseSurface moved = new LooseSurface(new ArrayList<>(), new ArrayList<>());
        for (FlatPatch flat : flats) {
            moved.flats.add(flat.placed(motion));
        }
        for (RoundPatches round : rounds) {
            moved.rounds.add(round.placed(motion));
        }
        return moved;
    }
}
