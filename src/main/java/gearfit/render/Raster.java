package gearfit.render;

import java.util.Arrays;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** A z-buffer with 2 × 2 samples to a pixel. Points are in samples: x to the right, y down, z toward the viewer. */
final class Raster {
    static final int SAMPLES = 2;

    private static final int OPAQUE = 0xFF000000;
    /** How far an edge may lie behind the faces next to it, as it does at the bottom of a groove. */
    private static final double EDGE_LIFT = 2.5;

    private final int width;
    private final int height;
    private final int[] colours;
    private final float[] depths;

    Raster(int pixelsWide, int pixelsHigh) {
        width = pixelsWide * SAMPLES;
        height = pixelsHigh * SAMPLES;
        colours = new int[width * height];
        depths = new float[width * height];
        Arrays.fill(depths, Float.NEGATIVE_INFINITY);
    }

    /** Fills a triangle, blending the colours of its corners. */
    void triangle(Vector3D[] corners, int[] shades) {
        double top = Math.min(corners[0].getY(), Math.min(corners[1].getY(), corners[2].getY()));
        double bottom = Math.max(corners[0].getY(), Math.max(corners[1].getY(), corners[2].getY()));
        Slope depth = Slope.through(corners, corners[0].getZ(), corners[1].getZ(), corners[2].getZ());
        if (!Double.isFinite(depth.perX() + depth.perY())) {
            return;
        }
        Slope[] channels = new Slope[3];
        for (int i = 0; i < 3; i++) {
            int shift = 16 - 8 * i;
            channels[i] = Slope.through(
                    corners, (shades[0] >> shift) & 0xFF, (shades[1] >> shift) & 0xFF, (shades[2] >> shift) & 0xFF);
        }
        for (int y = Math.max(0, (int) Math.ceil(top)); y < Math.min(height, bottom); y++) {
            double left = width;
            double right = 0;
            for (int i = 0; i < 3; i++) {
                Vector3D a = corners[i];
                Vector3D b = corners[(i + 1) % 3];
                if ((a.getY() <= y) != (b.getY() <= y)) {
                    double x = a.getY() < b.getY() ? crossing(a, b, y) : crossing(b, a, y);
                    left = Math.min(left, x);
                    right = Math.max(right, x);
                }
            }
            span(y, Math.max(0, (int) Math.ceil(left)), Math.min(width, (int) Math.ceil(right)), depth, channels);
        }
    }

    /** Draws the visible stretches of a line over the faces, which must all have been filled. */
    void line(Vector3D from, Vector3D to, double thickness, int colour) {
        double dx = to.getX() - from.getX();
        double dy = to.getY() - from.getY();
        boolean level = Math.abs(dx) >= Math.abs(dy);
        double start = level ? from.getX() : from.getY();
        double run = level ? dx : dy;
        double half = thickness / 2 * Math.sqrt(dx * dx + dy * dy) / Math.abs(run);
        for (int along = (int) Math.ceil(Math.min(start, start + run)); along < Math.max(start, start + run); along++) {
            double share = (along - start) / run;
            double x = from.getX() + share * dx;
            double y = from.getY() + share * dy;
            if (!isVisible(x, y, from.getZ() + share * (to.getZ() - from.getZ()))) {
                continue;
            }
            double middle = level ? y : x;
            for (int across = (int) (middle - half); across <= middle + half + 1; across++) {
                double cover = Math.min(1, half + 0.5 - Math.abs(across - middle));
                blend(level ? along : across, level ? across : along, colour, cover);
            }
        }
    }

    /** The pixels as premultiplied ARGB, over a background of the same kind. */
    int[] pixels(int background) {
        int[] pixels = new int[colours.length / (SAMPLES * SAMPLES)];
        int next = 0;
        for (int row = 0; row < colours.length; row += SAMPLES * width) {
            for (int i = row; i < row + width; i += SAMPLES) {
                int a = colours[i];
                int b = colours[i + 1];
                int c = colours[i + width];
                int d = colours[i + width + 1];
                int mean = a == b && c == d && a == c ? a : mix(mix(a, b, 128), mix(c, d, 128), 128);
                int alpha = mean >>> 24;
                pixels[next++] = alpha == 0 ? background : mean + mix(0, background, 255 - alpha);
            }
        }
        return pixels;
    }

    private void span(int y, int from, int to, Slope depth, Slope[] channels) {
        double z = depth.at(from, y);
        double red = channels[0].at(from, y) + 0.5;
        double green = channels[1].at(from, y) + 0.5;
        double blue = channels[2].at(from, y) + 0.5;
        double zStep = depth.perX();
        double redStep = channels[0].perX();
        double greenStep = channels[1].perX();
        double blueStep = channels[2].perX();
        for (int i = y * width + from; i < y * width + to; i++) {
            if (z > depths[i]) {
                depths[i] = (float) z;
                colours[i] = OPAQUE | ((int) red << 16) | ((int) green << 8) | (int) blue;
            }
            z += zStep;
            red += redStep;
            green += greenStep;
            blue += blueStep;
        }
    }

    private boolean isVisible(double x, double y, double z) {
        if (x < 0 || y < 0 || x >= width - 1 || y >= height - 1) {
            return false;
        }
        int i = ((int) y) * width + (int) x;
        float farthest =
                Math.min(Math.min(depths[i], depths[i + 1]), Math.min(depths[i + width], depths[i + width + 1]));
        return z + EDGE_LIFT >= farthest;
    }

    private void blend(int x, int y, int colour, double cover) {
        if (cover > 0 && x >= 0 && y >= 0 && x < width && y < height) {
            colours[y * width + x] = mix(colours[y * width + x], OPAQUE | colour, (int) (256 * cover));
        }
    }

    /** Blends all four channels, two at a time; the share of the second colour is out of 256. */
    private static int mix(int first, int second, int share) {
        int low = (first & 0xFF00FF) * (256 - share) + (second & 0xFF00FF) * share;
        int high = ((first >>> 8) & 0xFF00FF) * (256 - share) + ((second >>> 8) & 0xFF00FF) * share;
        return ((low >>> 8) & 0xFF00FF) | (high & 0xFF00FF00);
    }

    /** Always from the upper end, so that the two triangles at an edge agree to the last bit and leave no gap. */
    private static double crossing(Vector3D upper, Vector3D lower, int y) {
        return upper.getX() + (y - upper.getY()) * (lower.getX() - upper.getX()) / (lower.getY() - upper.getY());
    }

    /** A value that changes linearly across a triangle. */
    private record Slope(Vector3D corner, double value, double perX, double perY) {
        static Slope through(Vector3D[] corners, double first, double second, double third) {
            double x1 = corners[1].getX() - corners[0].getX();
            double y1 = corners[1].getY() - corners[0].getY();
            double x2 = corners[2].getX() - corners[0].getX();
            double y2 = corners[2].getY() - corners[0].getY();
            double area = x1 * y2 - x2 * y1;
            return new Slope(
                    corners[0],
                    first,
                    ((second - first) * y2 - (third - first) * y1) / area,
                    ((third - first) * x1 - (second - first) * x2) / area);
        }

        double at(int x, int y) {
            return value + perX * (x - corner.getX()) + perY * (y - corner.getY());
        }
    }
}
