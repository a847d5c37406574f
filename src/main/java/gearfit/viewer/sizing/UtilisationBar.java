package gearfit.viewer.sizing;

import gearfit.sizing.Check;
import gearfit.sizing.Status;
import gearfit.viewer.kit.Ui;
import java.util.OptionalDouble;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;

/** A bar and its percentage, in the colour of the outcome. */
public final class UtilisationBar extends HBox {
    UtilisationBar(OptionalDouble utilisation, Status status) {
        double share = utilisation.orElse(0);
        ProgressBar bar = Ui.styled(new ProgressBar(Math.min(1, share)), "utilisation", style(status));
        String text = utilisation.isEmpty() ? "?" : share >= 10 ? ">999 %" : Check.percent(share);
        setMinWidth(USE_PREF_SIZE);
        getStyleClass().add("row");
        getChildren().addAll(bar, Ui.styled(new Label(text), "percent"));
    }

    public static String style(Status status) {
        return switch (status) {
            case PASS, NOT_APPLICABLE -> "pass";
            case UNVERIFIED -> "warning";
            case FAIL -> "fail";
        };
    }
}
