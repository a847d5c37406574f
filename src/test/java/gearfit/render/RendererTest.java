package gearfit.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import gearfit.Gearfit;
import gearfit.shape.DriveModel;
import gearfit.solid.Assembly;
import gearfit.solid.Colour;
import gearfit.solid.Mesh;
import gearfit.solid.Part;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class RendererTest {
    private static final Viewpoint FRONT = Viewpoint.around(0, 0);
    private static final Part DRIVE =
            DriveModel.of(Gearfit.open().drive("P431 EZ402U")).part();

    private static Assembly.Context square(int rgb, double half, double z, int... corners) {
        double[] points = {-half, -half, z, half, -half, z, half, half, z, -half, half, z};
        return new Assembly.Context("square", Colour.of(rgb), Mesh.of(points, corners));
    }

    private static Renderer of(Assembly.Context... meshes) {
        return Renderer.of(new Assembly("scene", List.of(), List.of(meshes))).from(FRONT);
    }

    private static IntStream pixels(BufferedImage image) {
        return IntStream.of(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()));
    }

    @Test
    void theNearerFaceHidesTheFartherOneAndItsEdgesInEitherOrder() {
        Assembly.Context near = square(0xFF0000, 10, 5, 0, 1, 2, 0, 2, 3);
        Assembly.Context far = square(0x0000FF, 4, 0, 0, 1, 2, 0, 2, 3);
        for (Renderer renderer : List.of(of(near, far), of(far, near))) {
            BufferedImage inside = renderer.image(100, 100).getSubimage(10, 10, 80, 80);
            assertThat(pixels(inside).distinct().count()).isOne();
            assertThat((inside.getRGB(0, 0) >> 16) & 0xFF).isGreaterThan(150);
        }
    }

    @Test
    void aFlippedOrEmptyTriangleLeavesNoTrace() {
        BufferedImage tidy = of(square(0x808080, 10, 0, 0, 1, 2, 0, 2, 3)).image(60, 60);
        BufferedImage untidy =
                of(square(0x808080, 10, 0, 0, 1, 2, 0, 3, 2, 1, 1, 3)).image(60, 60);
        assertThat(pixels(untidy).toArray()).isEqualTo(pixels(tidy).toArray());
    }

    @Test
    void theOutlineHasTheProportionsOfTheCatalogueAndSoftBorders() {
        BufferedImage side =
                Renderer.of(DRIVE).from(Viewpoint.around(90, 0)).transparent().image(600, 400);
        long columns = IntStream.range(0, 600)
                .filter(x -> pixels(side.getSubimage(x, 0, 1, 400)).anyMatch(argb -> argb >>> 24 > 127))
                .count();
        long rows = IntStream.range(0, 400)
                .filter(y -> pixels(side.getSubimage(0, y, 600, 1)).anyMatch(argb -> argb >>> 24 > 127))
                .count();
        assertThat((double) columns / rows).isCloseTo((203.5 + 56) / (49 + 91), withinPercentage(1));
        assertThat(pixels(side).map(argb -> argb >>> 24).distinct().count()).isGreaterThan(4);
    }

    @Test
    void aBlackDriveShowsItsFormInAPngFile() throws IOException {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        Renderer.of(DRIVE).transparent().png(300, 200).writeTo(png);
        BufferedImage read = ImageIO.read(new ByteArrayInputStream(png.toByteArray()));
        int[] greens = pixels(read)
                .filter(argb -> argb >>> 24 == 255)
                .map(argb -> (argb >> 8) & 0xFF)
                .sorted()
                .toArray();
        assertThat(read.getRGB(0, 0)).isZero();
        assertThat(greens[greens.length * 9 / 10] - greens[greens.length / 10]).isGreaterThan(50);
    }

    @Test
    void anEmptySceneIsItsBackgroundAndAnImpossibleViewIsRefused() {
        assertThat(pixels(of().on(Colour.of(0x123456)).image(4, 3))).containsOnly(0xFF123456);
        assertThatIllegalArgumentException().isThrownBy(() -> Viewpoint.around(0, 90));
        assertThatIllegalArgumentException().isThrownBy(() -> of().image(0, 10));
    }
}
