package gearfit.mesh;

import gearfit.base.Messages;
import gearfit.base.Wording;
import gearfit.input.text.UserFile;
import java.util.ArrayList;
import java.util.List;

/** Reads text STL with any number of named solids. */
final class TextStlReader {
    private final WordScanner words;
    private final FacetCollector facets;
    private final List<Integer> corners = new ArrayList<>();
    private boolean ended;

    private TextStlReader(WordScanner words, FacetCollector facets) {
        this.words = words;
        this.facets = facets;
    }

    static void read(UserFile file, FacetCollector facets) {
        try (WordScanner words = new WordScanner(file)) {
            new TextStlReader(words, facets).readAll();
        }
    }

    private void readAll() {
        while (words.nextLine()) {
            if (words.is("solid") || words.is("endsolid")) {
                boundary();
            } else {
                ended = false;
                statements();
            }
        }
        if (!ended) {
            throw words.error(Messages.text("mesh.fileTruncatedEndsWithout"));
        }
    }

    private void boundary() {
        if (!corners.isEmpty()) {
            throw words.error(Messages.text("mesh.facetNotFinishedFile"));
        }
        ended = words.is("endsolid");
        if (!ended) {
            facets.startPart(words.rest());
        }
    }

    /** Most exporters write one statement on a line, some a whole facet. */
    private void statements() {
        do {
            if (words.is("vertex")) {
                corners.add(facets.sharedVertex(words.point(facets)));
                requireCorners(corners.size() <= FaceTriangulator.MOST_CORNERS);
            } else if (words.is("endloop")) {
                requireCorners(corners.size() >= 3);
                FaceTriangulator.add(corners, facets);
                corners.clear();
            } else if (words.is("facet") || words.is("endfacet")) {
                requireCorners(corners.isEmpty());
            } else if (words.is("normal") || words.is("color")) {
                // Normals are often wrong or no numbers at all, and nothing depends on them.
                words.skipTo("outer");
            } else if (!words.is("outer") && !words.is("loop")) {
                throw words.error(Messages.text("mesh.noWordStlFile", Wording.quote(words.word())));
            }
        } while (words.nextWord());
    }

    private void requireCorners(boolean right) {
        if (!right) {
            throw words.error(Messages.text("mesh.facetNeedsThreeVertices"));
        }
    }
}
