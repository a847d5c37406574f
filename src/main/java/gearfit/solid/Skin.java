package gearfit.solid;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;

/** The surface of a solid without its topology: one sheet for each side of a plane, and one wall for each cylinder. */
record Skin(List<Sheet> sheets, List<Wall> walls) {
    /** Merges what lies on one surface, and removes the areas in which two sheets face each other. */
    static Skin fused(List<Sheet> sheets, List<Wall> walls) {
        List<Sheet> merged = new ArrayList<>();
        for (Sheet sheet : sheets) {
            addSheet(sheet, merged);
        }
        List<Sheet> exposed = new ArrayList<>();
        for (int i = 0; i < merged.size(); i++) {
            for (int j = i + 1; j < merged.size(); j++) {
                if (merged.get(i).sharesPlane(merged.get(j))) {
                    Sheet front = merged.get(i);
                    Overlay overlay = front.region().overlay(merged.get(j).regionIn(front));
                    merged.set(i, front.with(overlay.firstOnly()));
                    merged.set(j, front.with(overlay.secondOnly()).flipped());
                }
            }
            if (!merged.get(i).region().isEmpty()) {
                exposed.add(merged.get(i));
            }
        }
        List<Wall> mergedWalls = new ArrayList<>();
        for (Wall wall : walls) {
            addWall(wall, mergedWalls);
        }
        return new Skin(exposed, mergedWalls);
    }

    private static void addSheet(Sheet sheet, List<Sheet> sheets) {
        for (int i = 0; i < sheets.size(); i++) {
            Sheet known = sheets.get(i);
            if (known.sharesPlane(sheet) && !known.opposes(sheet)) {
                Overlay overlay = known.region().overlay(sheet.regionIn(known));
                if (overlay.overlaps()) {
                    throw new IllegalArgumentException("The solids overlap; a join needs them to touch only.");
                }
                sheets.set(i, known.with(overlay.union()));
                return;
            }
        }
        sheets.add(sheet);
    }

    private static void addWall(Wall wall, List<Wall> walls) {
        for (int i = 0; i < walls.size(); i++) {
            if (walls.get(i).sharesCylinder(wall)) {
                walls.set(i, walls.get(i).plus(wall));
                return;
            }
        }
        walls.add(wall);
    }

    Skin plus(Skin other) {
        List<Sheet> allSheets = new ArrayList<>(sheets);
        allSheets.addAll(other.sheets);
        List<Wall> allWalls = new ArrayList<>(walls);
        allWalls.addAll(other.walls);
        return fused(allSheets, allWalls);
    }

    /** Whether a flat area of this skin lies against one of the other. */
    boolean liesAgainst(Skin other) {
        for (Sheet mine : sheets) {
            for (Sheet theirs : other.sheets) {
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
            Sheet sheet = sheets.get(i);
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
                    points.addAll(Meetings.of(a, b));
                }
            }
        }
    }

    Skin placed(Placing placing) {
        Skin moved = new Skin(new ArrayList<>(), new ArrayList<>());
        for (Sheet sheet : sheets) {
            moved.sheets.add(sheet.placed(placing));
        }
        for (Wall wall : walls) {
            moved.walls.add(wall.placed(placing));
        }
        return moved;
    }
}
