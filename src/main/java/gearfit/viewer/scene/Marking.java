package gearfit.viewer.scene;

import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * A text that is drawn over the model: on a line with arrows between two points, or beside spots.
 *
 * @param outward where the line moves to get clear of the model; zero to leave it between its points
 * @param styles the style sheet's classes, such as "assumed"
 */
public record Marking(String text, List<Vector3D> points, boolean isLine, Vector3D outward, List<String> styles) {
    /** The style of a marking that shows also when its line is seen end-on. */
    public static final String CHOSEN = "chosen";

    public static Marking line(String text, Vector3D from, Vector3D to, Vector3D outward, List<String> styles) {
        return new Marking(text, List.of(from, to), true, outward, styles);
    }

    public static Marking spots(String text, List<Vector3D> points, List<String> styles) {
        return new Marking(text, points, false, Vector3D.ZERO, styles);
    }

    double length() {
        return isLine ? points.get(0).distance(points.get(1)) : 0;
    }
}
