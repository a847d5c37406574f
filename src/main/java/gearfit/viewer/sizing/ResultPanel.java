package gearfit.viewer.sizing;

import gearfit.viewer.kit.Ui;
import javafx.geometry.Orientation;
import javafx.scene.control.SplitPane;

/** The candidates above the chosen drive's verdict. */
public final class ResultPanel extends SplitPane {
    public ResultPanel(Ui ui, SizingStudy study) {
        super(new CandidatePanel(ui, study), new VerdictPanel(ui, study));
        setOrientation(Orientation.VERTICAL);
        setDividerPositions(0.52);
    }
}
