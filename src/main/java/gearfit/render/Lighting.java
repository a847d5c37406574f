package gearfit.render;

import gearfit.solid.Colour;
import gearfit.solid.Vectors;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Lights that move with the viewer. Black paint reflects little but their sheen, so that is what shows its form. */
final class Lighting {
    private static final Vector3D KEY = Vector3D.of(-0.4, 0.62, 0.68).normalize();
    private static final Vector3D FILL = Vector3D.of(0.8, -0.1, 0.55).normalize();
    private static final Vector3D GLINT = KEY.add(Vector3D.Unit.PLUS_Z).normalize();
    private static final Vector3D BAND = Vector3D.of(0.3, 0.5, 0.8).normalize();
    private static final double DARKEST_EDGE = 0.28;

    private Lighting() {}

    /** The colour of a surface whose unit normal, in view coordinates, is given. */
    static int shade(Colour paint, Vector3D normal) {
        double key = Math.max(0, Vectors.dot(normal, KEY));
        double diffuse = 0.5 + 0.08 * normal.getY() + 0.55 * key + 0.22 * Math.max(0, Vectors.dot(normal, FILL));
        double sheen = 16 + 42 * key * key + 34 * highlight(normal, GLINT) + 46 * highlight(normal, BAND);
        return (channel(paint.red(), diffuse, sheen * 0.95) << 16)
                | (channel(paint.green(), diffuse, sheen) << 8)
                | channel(paint.blue(), diffuse, sheen * 1.07);
    }

    static int edge(Colour paint) {
        return (channel(paint.red(), DARKEST_EDGE, 0) << 16)
                | (channel(paint.green(), DARKEST_EDGE, 0) << 8)
                | channel(paint.blue(), DARKEST_EDGE, 0);
    }

    private static double highlight(Vector3D normal, Vector3D direction) {
        double square = Math.max(0, Vectors.dot(normal, direction));
        for (int i = 0; i < 4; i++) {
            square *= square;
        }
        return square;
    }

    /** The sheen fades out toward white, so that bright steel keeps its shading. */
    private static int channel(int paint, double diffuse, double sheen) {
        double lit = Math.min(255, paint * diffuse);
        return (int) Math.round(lit + sheen * (1 - lit / 255));
    }
}
