package gearfit.viewer.kit;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.VBox;

/** Content that is hidden until the user clicks its title. */
public final class CollapsibleSection extends VBox {
    private final BooleanProperty open = new SimpleBooleanProperty();

    public CollapsibleSection(String id, String title, Node content) {
        Hyperlink link = new Hyperlink();
        link.setId(id);
        link.textProperty().bind(open.map(isOpen -> (isOpen ? "▾ " : "▸ ") + title));
        link.setOnAction(event -> {
            link.setVisited(false);
            open.set(!open.get());
        });
        content.visibleProperty().bind(open);
        content.managedProperty().bind(open);
        setSpacing(4);
        getChildren().addAll(link, content);
    }

    public void open() {
        open.set(true);
    }

    /** Opens each section that hides the node. */
    public static void reveal(Node node) {
        for (Node each = node; each != null; each = each.getParent()) {
            if (each instanceof CollapsibleSection section) {
                section.open();
            }
        }
    }
}
