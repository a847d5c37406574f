package gearfit.shape;

import gearfit.solid.Profile;
import gearfit.solid.Solid;
import java.util.List;

/**
 * The motor with brake, encoder and connector, built in the frame of {@link MotorFrame}. The proportions given here
 * only make it recognisable: everything stays inside the sizes that the tables give or assume.
 */
final class MotorShape {
    private static final double FLANGE_PLATE = 0.1;
    private static final double GROOVE_DEPTH = 1;
    private static final double GROOVE_WIDTH = 1.5;
    private static final double HOOD_SHARE = 0.6;

    private MotorShape() {}

    static Solid solid(DriveSizes size) {
        return body(size).add(connector(size)).solid().transformed(MotorFrame.of(size));
    }

    private static Prisms body(DriveSizes size) {
        double g = size.of("g");
        double cut = size.of("corner_cut");
        Profile stator = Profile.chamferedSquare(g, cut);
        Profile cover = Profile.chamferedSquare(g, cut / 2);
        double brake = size.has("brake_length") ? size.of("brake_length") : 0;
        double encoder = size.has("encoder_length") ? size.of("encoder_length") : 0;
        double connectorFront = size.of("connector_offset") - size.of("connector_length") / 2;
        // The brake sits before the connector, which is why that moves back.
        double coverStart = -0.94 * (connectorFront - brake) - brake;
        double statorEnd = coverStart + brake;
        double plateEnd = Math.max(-FLANGE_PLATE * g, statorEnd / 2);
        double end = -size.of("motor_length");
        Prisms body = new Prisms()
                .add(0, plateEnd, cover)
                .add(plateEnd, statorEnd, stator)
                .add(statorEnd, end + encoder, cover)
                .add(end + encoder, end, stator);
        Profile groove = Profile.rectangle(g + 2, g + 2).minus(Profile.chamferedSquare(g - 2 * GROOVE_DEPTH, cut));
        if (brake > 3 * GROOVE_WIDTH) {
            body.cut(statorEnd, statorEnd - GROOVE_WIDTH, groove).cut(coverStart + GROOVE_WIDTH, coverStart, groove);
        }
        if (encoder > 2 * GROOVE_WIDTH) {
            body.cut(end + encoder, end + encoder - GROOVE_WIDTH, groove);
        }
        return body;
    }

    /** A base plate, a hood on its front part, and two sockets that point to the rear. */
    private static Prisms connector(DriveSizes size) {
        double base = size.of("g") / 2;
        double top = size.of("w1");
        double height = top - base;
        double width = size.of("connector_width");
        double front = size.of("connector_length") / 2 - size.of("connector_offset");
        double back = front - size.of("connector_length");
        double hoodEnd = front - HOOD_SHARE * size.of("connector_length");
        double socket = Math.min(0.4 * width, 0.62 * height);
        Profile hood = Profile.roundedRectangle(width, 2 * height, Math.min(width, height) / 4)
                .intersect(Profile.rectangle(-width, 0, width, top))
                .at(0, base);
        Prisms connector = new Prisms()
                .add(front, back, Profile.rectangle(-width / 2, base, width / 2, base + 0.15 * height))
                .add(front, hoodEnd, hood);
        for (double x : List.of(-0.23 * width, 0.23 * width)) {
            double y = top - 0.12 * height - socket / 2;
            connector.add(hoodEnd, back, Profile.circle(socket).at(x, y));
            connector.cut(
                    (hoodEnd + back) / 2, back, Profile.circle(0.72 * socket).at(x, y));
        }
        return connector;
    }
}
