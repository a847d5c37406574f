package gearfit;

import gearfit.base.OutputFile;
import gearfit.catalogue.Drive;
import gearfit.render.Renderer;
import gearfit.render.Viewpoint;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;

/** A picture of several drives side by side. */
final class Gallery {
    private static final int WIDTH = 340;
    private static final int HEIGHT = 250;

    private Gallery() {}

    static void write(List<String> codes, Path file) {
        Gearfit gearfit = Gearfit.open();
        BufferedImage gallery = new BufferedImage(WIDTH * codes.size(), HEIGHT, BufferedImage.TYPE_INT_RGB);
        for (int index = 0; index < codes.size(); index++) {
            Drive drive = gearfit.drive(codes.get(index));
            BufferedImage picture = Renderer.of(gearfit.model(drive).part())
                    .from(drive.gearUnit().isRightAngle() ? Viewpoint.RIGHT_ANGLE : Viewpoint.INLINE)
                    .image(WIDTH, HEIGHT);
            gallery.setRGB(
                    index * WIDTH, 0, WIDTH, HEIGHT, picture.getRGB(0, 0, WIDTH, HEIGHT, null, 0, WIDTH), 0, WIDTH);
        }
        OutputFile.write(file, out -> ImageIO.write(gallery, "png", out));
    }
}
