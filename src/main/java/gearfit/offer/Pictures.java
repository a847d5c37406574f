package gearfit.offer;

import gearfit.catalogue.Drive;
import gearfit.render.Renderer;
import gearfit.render.Viewpoint;
import gearfit.shape.DriveModel;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The pictures of one offer. Drives that look the same share one, which the PDF then holds once. */
final class Pictures {
    /** About 200 dots to the inch on a data sheet. */
    private static final int FULL_WIDTH = 720;
    /** With more pictures than this they get smaller, so that together they take no more memory. */
    private static final double MOST_AT_FULL_WIDTH = 100;

    private final Map<String, BufferedImage> byShape = new ConcurrentHashMap<>();
    private final int width;

    Pictures(List<Item> items) {
        long shapes =
                items.stream().map(item -> shapeOf(item.drive())).distinct().count();
        width = (int) (FULL_WIDTH * Math.min(1, Math.sqrt(MOST_AT_FULL_WIDTH / shapes)));
    }

    BufferedImage of(DriveModel model) {
        return byShape.computeIfAbsent(
                shapeOf(model.drive()),
                unused -> Renderer.of(model.part()).from(viewOf(model)).image(width, width * 2 / 3));
    }

    /** Ratio, bearing and backlash do not show. */
    private static String shapeOf(Drive drive) {
        return drive.gearUnit().type()
                + drive.motor()
                + drive.outputEnd()
                + drive.label().substring(drive.code().length());
    }

    /** From a side that shows the motor, and the connector of an inline drive. */
    private static Viewpoint viewOf(DriveModel model) {
        Viewpoint view = model.drive().gearUnit().isRightAngle() ? Viewpoint.RIGHT_ANGLE : Viewpoint.INLINE;
        return model.connectorBox().getMax().getX() > 0 ? view : view.mirrored();
    }
}
