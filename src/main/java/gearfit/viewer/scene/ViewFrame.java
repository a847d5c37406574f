package gearfit.viewer.scene;

import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.viewer.kit.Ui;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** A viewport with its title and tools above it and its warnings below. */
public final class ViewFrame extends BorderPane {
    /** Also printed when the application starts. */
    public static final Phrase NO_THREE_D = Messages.phrase("viewer.noGraphicsFor3d");

    private final StackPane picture;

    public ViewFrame(Ui ui, Viewport viewport, Node title, Node... tools) {
        MenuButton views = new MenuButton(ui.text("viewer.viewLabel"));
        views.setId("views");
        views.setMinWidth(USE_PREF_SIZE);
        for (StandardView view : StandardView.values()) {
            views.getItems().add(ui.item("", view.label(), "", () -> viewport.lookFrom(view)));
        }
        CheckMenuItem perspective = new CheckMenuItem(ui.text("viewer.perspective"));
        perspective.selectedProperty().bindBidirectional(viewport.perspective());
        views.getItems().addAll(new SeparatorMenuItem(), perspective);
        FlowPane bar = Ui.styled(new FlowPane(ui.button("fit", "viewer.fit", viewport::fit), views), "view-tools");
        bar.getChildren().addAll(tools);
        bar.setDisable(!Viewport.hasThreeD());
        setTop(Ui.styled(new VBox(title, bar), "view-head"));
        picture = new StackPane(viewport);
        if (!Viewport.hasThreeD()) {
            Label missing = Ui.wrapping(ui.text(NO_THREE_D), "note", "warning", "view-note");
            missing.setId("no-3d");
            picture.getChildren().add(missing);
        }
        setCenter(picture);
    }

    /** Lays a control or a text over the picture. */
    public void overlay(Node node, Pos where) {
        StackPane.setAlignment(node, where);
        StackPane.setMargin(node, new Insets(8));
        picture.getChildren().add(node);
    }
}
