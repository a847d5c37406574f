package gearfit.viewer.layout;

import gearfit.Gearfit;
import gearfit.input.Documents;
import gearfit.input.Node;
import gearfit.layout.Layout;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** What a layout file holds: the layout, and the link to a JSON schema, which saving keeps for the user's editor. */
public record LayoutDocument(Layout layout, Optional<Node> schema) {
    static final LayoutDocument EMPTY = new LayoutDocument(Layout.empty(), Optional.empty());

    private static final String SCHEMA = "$schema";

    /** Whether a document that was read is a layout rather than a duty. */
    public static boolean isLayout(Node document) {
        return document.isObject()
                && Stream.of("drives", "machine", "boxes")
                        .anyMatch(key -> document.find(key).isPresent());
    }

    static LayoutDocument read(Path file, Gearfit gearfit) {
        return read(Documents.read(file), file.toAbsolutePath().resolveSibling(""), gearfit);
    }

    /** With its drives looked up anew in these tables. */
    LayoutDocument in(Gearfit tables) {
        Path folder = Path.of("").toAbsolutePath();
        return read(Documents.parse(json(folder), "layout.json"), folder, tables);
    }

    /** The text of a file in that folder. */
    String json(Path folder) {
        String text = layout.toJson(folder);
        return schema.map(link -> Documents.parse(text, "layout.json").with(SCHEMA, link) + "\n")
                .orElse(text);
    }

    private static LayoutDocument read(Node document, Path folder, Gearfit gearfit) {
        return new LayoutDocument(Layout.read(document, folder, gearfit.catalogue()), document.findExact(SCHEMA));
    }
}
