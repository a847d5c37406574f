package gearfit.mesh;

import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.base.Wording;
import gearfit.input.text.UserFile;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Reads the faces of Wavefront OBJ, with its objects or groups as parts. */
final class ObjReader {
    /** Statements that say nothing about where material is. */
    private static final List<String> IGNORED = List.of(("vn vt vp s usemtl mtllib mg usemap maplib lod bevel"
                    + " c_interp d_interp shadow_obj trace_obj ctech stech cstype deg bmat step curv curv2 parm end vc")
            .split(" "));

    private final WordScanner words;
    private final FacetCollector facets;
    private final List<Integer> corners = new ArrayList<>();
    private final BitSet used = new BitSet();
    private boolean hasObjects;

    private ObjReader(WordScanner words, FacetCollector facets) {
        this.words = words;
        this.facets = facets;
    }

    /** Returns the warnings. */
    static List<Phrase> read(UserFile file, FacetCollector facets) {
        try (WordScanner words = new WordScanner(file)) {
            int unused = new ObjReader(words, facets).readAll();
            // OBJ has no end mark, so unused vertices are the only sign of a file that was cut off between two lines.
            return unused == 0 ? List.of() : List.of(Messages.phrase("mesh.verticesBelongNoFace", file.name(), unused));
        }
    }

    /** Returns how many vertices no face uses. */
    private int readAll() {
        while (words.nextLine()) {
            if (words.is("v")) {
                facets.addVertex(words.point(facets));
            } else if (words.is("f") || words.is("fo")) {
                face();
            } else if (words.is("o") || words.is("g")) {
                part();
            } else if (words.is("l") || words.is("p")) {
                markUsed();
            } else if (words.is("surf")) {
                throw words.error(Messages.text("mesh.freeFormSurfacesCannot"));
            } else if (!isIgnored()) {
                throw words.error(Messages.text("mesh.noStatementObjCheck", Wording.quote(words.word())));
            }
        }
        return facets.vertexCount() - used.cardinality();
    }

    private boolean isIgnored() {
        for (String keyword : IGNORED) {
            if (words.is(keyword)) {
                return true;
            }
        }
        return false;
    }

    /** Where a file has objects, its groups are mostly materials or single faces. */
    private void part() {
        hasObjects |= words.is("o");
        if (words.is("o") || !hasObjects) {
            facets.startPart(words.rest());
        }
    }

    /** Lines and points are no material, but their vertices must not count as unused. */
    private void markUsed() {
        while (words.nextWord()) {
            int index = words.index();
            int vertex = index < 0 ? facets.vertexCount() + index : index - 1;
            if (vertex >= 0 && vertex < facets.vertexCount()) {
                used.set(vertex);
            }
        }
    }

    private void face() {
        corners.clear();
        while (words.nextWord() && corners.size() <= FaceTriangulator.MOST_CORNERS) {
            int index = words.index();
            int vertex = index < 0 ? facets.vertexCount() + index : index - 1;
            if (vertex < 0 || vertex >= facets.vertexCount()) {
                throw words.error(
                        Messages.text("mesh.faceNamesVertexBut", Wording.quote(words.word()), facets.vertexCount()));
            }
            corners.add(vertex);
            used.set(vertex);
        }
        if (corners.size() < 3) {
            throw words.error(Messages.text("mesh.faceFewerThreeCorners"));
        }
        if (corners.size() > FaceTriangulator.MOST_CORNERS) {
            throw words.error(Messages.text("mesh.faceMoreCornersExport", FaceTriangulator.MOST_CORNERS));
        }
        FaceTriangulator.add(corners, facets);
    }
}
