package gearfit.solid;

import gearfit.base.Messages;
import gearfit.solid.plane.Intersections;
import gearfit.solid.plane.Segment;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;

/** The surface of a solid without its topology: one sheet for each side of a plane, and one wall for each cylinder. */
record LooseSurface(List<FlatPatch> sheets, List<RoundPatches> walls) {
    /** Merges what lies on one surface, and removes the areas in which two sheets face each other. */
    static LooseSurface fused(List<FlatPatch> sheets, List<RoundPatches> walls) {
        List<FlatPatch> merged = new ArrayList<>();
        for (FlatPatch sheet : sheets) {
            addSheet(sheet, merged);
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
        List<RoundPatches> mergedWalls = new ArrayList<>();
        for (RoundPatches wall : walls) {
            addWall(wall, mergedWalls);
        }
        return new LooseSurface(exposed, mergedWalls);
    }

    private static void addSheet(FlatPatch sheet, List<FlatPatch> sheets) {
        for (int i = 0; i < sheets.size(); i++) {
            FlatPatch known = sheets.get(i);
            if (known.sharesPlane(sheet) && !known.opposes(sheet)) {
                Overlay overlay = known.region().overlay(sheet.regionIn(known));
                if (overlay.overlaps()) {
                    throw new IllegalArgumentException(Messages.text(
                            "The solids overlap; a join needs them to touch only.",
                            "Die Körper überlappen sich; zum Verbinden dürfen sie sich nur berühren."));
                }
                sheets.set(i, known.with(overlay.union()));
                return;
            }
        }
        sheets.add(sheet);
    }

    private static void addWall(RoundPatches wall, List<RoundPatches> walls) {
        for (int i = 0; i < walls.size(); i++) {
            if (walls.get(i).sharesCylinder(wall)) {
                walls.set(i, walls.get(i).plus(wall));
                return;
            }
        }
        walls.add(wall);
    }

    LooseSurface plus(LooseSurface other) {
        List<FlatPatch> allSheets = new ArrayList<>(sheets);
        allSheets.addAll(other.sheets);
        List<RoundPatches> allWalls = new ArrayList<>(walls);
        allWalls.addAll(other.walls);
        return fused(allSheets, allWalls);
    }

    /** Whether a flat area of this skin lies against one of the other. */
    boolean liesAgainst(LooseSurface other) {
        for (FlatPatch mine : sheets) {
            for (FlatPatch theirs : other.sheets) {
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
        for (int i = 0; i < sheets.size(); i++) {
            FlatPatch sheet = sheets.get(i);
            List<Vector2D> inPlane = sheet.region().touchPoints();
            for (int j = 0; j < i; j++) {
                if (sheet.sharesPlane(sheets.get(j))) {
                    addMeetings(sheet.region(), sheets.get(j).regionIn(sheet), inPlane);
                }
            }
            for (Vector2D point : inPlane) {
                points.add(sheet.plane().toSpace(point));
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

    LooseSurface placed(RigidMotion placing) {
        LooseSurface moved = new LooseSurface(new ArrayList<>(), new ArrayList<>());
        for (FlatPatch sheet : sheets) {
            moved.sheets.add(sheet.placed(placing));
        }
        for (RoundPatches wall : walls) {
            moved.walls.add(wall.placed(placing));
        }
        return moved;
    }
}
