package gearfit.render;

import gearfit.base.OutputFile;
import gearfit.solid.Assembly;
import gearfit.solid.Body;
import gearfit.solid.Colour;
import gearfit.solid.Instance;
import gearfit.solid.Mesh;
import gearfit.solid.Part;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Makes smooth-shaded, anti-aliased pictures with drawn edges. The scene is centred and fills the picture. */
public final class Renderer {
    private static final int LARGEST_SIDE = 4096;
    private static final double MARGIN = 0.03;
    /** The chord error in pixels: fine enough that shading from the corners shows no facets. */
    private static final double CHORD_ERROR = 0.1;

    private static final double THINNEST_EDGE = 0.8;
    private static final double EDGE_PER_PIXEL = 0.001;

    private final Assembly scene;
    private final Viewpoint viewpoint;
    private final Optional<Colour> background;

    private record Painted(Mesh mesh, Colour paint) {}

    private Renderer(Assembly scene, Viewpoint viewpoint, Optional<Colour> background) {
        this.scene = scene;
        this.viewpoint = viewpoint;
        this.background = background;
    }

    public static Renderer of(Part part) {
        Instance alone = new Instance(part.name(), part, AffineTransformMatrix3D.identity());
        return of(new Assembly(part.name(), List.of(alone)));
    }

    /** Placed parts with the meshes around them, on white and seen from {@link Viewpoint#INLINE}. */
    public static Renderer of(Assembly scene) {
        return new Renderer(scene, Viewpoint.INLINE, Optional.of(Colour.of(0xFFFFFF)));
    }

    public Renderer from(Viewpoint other) {
        return new Renderer(scene, other, background);
    }

    public Renderer on(Colour colour) {
        return new Renderer(scene, viewpoint, Optional.of(colour));
    }

    public Renderer transparent() {
        return new Renderer(scene, viewpoint, Optional.empty());
    }

    public BufferedImage image(int width, int height) {
        if (Math.min(width, height) < 1 || Math.max(width, height) > LARGEST_SIDE) {
            throw new IllegalArgumentException(
                    "A picture has 1 to " + LARGEST_SIDE + " pixels a side, not " + width + " × " + height + ".");
        }
        Raster raster = new Raster(width, height);
        List<Painted> meshes = meshesInView(Math.max(width, height));
        if (!meshes.isEmpty()) {
            AffineTransformMatrix3D toRaster = framing(meshes, width * Raster.SAMPLES, height * Raster.SAMPLES);
            double edge = Raster.SAMPLES * Math.max(THINNEST_EDGE, EDGE_PER_PIXEL * Math.max(width, height));
            meshes.forEach(each -> fill(raster, each, toRaster));
            meshes.forEach(each -> outline(raster, each, toRaster, edge));
        }
        int[] pixels = raster.pixels(
                background.map(colour -> 0xFF000000 | colour.rgb()).orElse(0));
        BufferedImage image = new BufferedImage(
                width, height, background.isPresent() ? BufferedImage.TYPE_INT_RGB : BufferedImage.TYPE_INT_ARGB_PRE);
        System.arraycopy(pixels, 0, ((DataBufferInt) image.getRaster().getDataBuffer()).getData(), 0, pixels.length);
        return image;
    }

    /** The picture as the bytes of a PNG file. */
    public OutputFile.Content png(int width, int height) {
        BufferedImage image = image(width, height);
        image.coerceData(false);
        return out -> {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
                ImageIO.write(image, "png", stream);
            }
            bytes.writeTo(out);
        };
    }

    private List<Painted> meshesInView(int pixels) {
        AffineTransformMatrix3D toView = viewpoint.toView();
        List<Painted> meshes = new ArrayList<>();
        for (Instance instance : scene.instances()) {
            double chordError =
                    CHORD_ERROR * instance.part().bounds().getDiagonal().norm() / pixels;
            for (Body body : instance.part().bodies()) {
                Mesh mesh = body.solid().mesh(chordError).transformed(toView.multiply(instance.placement()));
                meshes.add(new Painted(mesh, body.colour()));
            }
        }
        for (Assembly.Context context : scene.context()) {
            if (context.mesh().triangleCount() > 0) {
                meshes.add(new Painted(context.mesh().transformed(toView), context.colour()));
            }
        }
        return meshes;
    }

    private static AffineTransformMatrix3D framing(List<Painted> meshes, int width, int height) {
        Bounds3D.Builder around = Bounds3D.builder();
        meshes.forEach(each -> around.add(each.mesh().bounds()));
        Bounds3D box = around.build();
        Vector3D size = box.getDiagonal();
        double margins = 2 * MARGIN * Math.min(width, height);
        double scale = Math.min((width - margins) / size.getX(), (height - margins) / size.getY());
        return AffineTransformMatrix3D.createTranslation(box.getCentroid().negate())
                .scale(scale, -scale, scale)
                .translate((width - 1) / 2.0, (height - 1) / 2.0, 0);
    }

    private static void fill(Raster raster, Painted painted, AffineTransformMatrix3D toRaster) {
        Mesh mesh = painted.mesh();
        Vector3D[] points = new Vector3D[mesh.vertexCount()];
        for (int vertex = 0; vertex < points.length; vertex++) {
            points[vertex] = toRaster.apply(mesh.vertex(vertex));
        }
        // A foreign mesh may be open or have flipped triangles, so both its sides show.
        boolean twoSided = mesh.outlines().isEmpty();
        Vector3D[] corners = new Vector3D[3];
        int[] shades = new int[3];
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            boolean facing = mesh.facetNormal(triangle).getZ() > 0;
            if (facing || twoSided) {
                for (int corner = 0; corner < 3; corner++) {
                    Vector3D normal = mesh.normal(triangle, corner);
                    corners[corner] = points[mesh.vertexIndex(triangle, corner)];
                    shades[corner] = Lighting.shade(painted.paint(), facing ? normal : normal.negate());
                }
                raster.triangle(corners, shades);
            }
        }
    }

    private static void outline(Raster raster, Painted painted, AffineTransformMatrix3D toRaster, double thickness) {
        int colour = Lighting.edge(painted.paint());
        for (List<Vector3D> line : VisibleLines.of(painted.mesh())) {
            for (int i = 1; i < line.size(); i++) {
                raster.line(toRaster.apply(line.get(i - 1)), toRaster.apply(line.get(i)), thickness, colour);
            }
        }
    }
}
