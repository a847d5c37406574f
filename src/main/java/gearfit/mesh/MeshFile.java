package gearfit.mesh;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.input.text.UserFile;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** What a user's STL or OBJ file holds, in millimetres and without triangles that have no area. */
public record MeshFile(Triangles triangles, List<Phrase> warnings) {
    private static final int HEAD_BYTES = 4096;

    public MeshFile {
        warnings = List.copyOf(warnings);
    }

    /** Reads binary STL, text STL or OBJ, whichever the content shows. */
    public static MeshFile read(UserFile file, double millimetresPerUnit) {
        FacetCollector facets = new FacetCollector(file, millimetresPerUnit);
        byte[] head = file.head(HEAD_BYTES);
        // Without zero bytes and byte-order marks, the keywords show in every encoding.
        String text = new String(head, StandardCharsets.ISO_8859_1)
                .replaceAll("[\\x00\\x80-\\xFF]", "")
                .toLowerCase(Locale.ROOT)
                .stripLeading();
        List<Phrase> warnings = List.of();
        if (BinaryStlReader.hasExactSize(file, head)) {
            BinaryStlReader.read(file, facets);
        } else if (has(text, "\\A(iso-10303|pk\\x03\\x04|gltf|ply\\s|<|\\{|%pdf)")) {
            throw otherFormat(file);
        } else if (has(text, "(?m)^\\s*+(facet\\s++normal|outer\\s++loop|endsolid)") && !isBinary(text)) {
            TextStlReader.read(file, facets);
        } else if (file.ending().equals("obj") || has(text, "(?m)^v[ \\t]++[-+.\\d]")) {
            warnings = ObjReader.read(file, facets);
        } else if (file.ending().equals("stl") && (isBinary(text) || !has(text, "\\A[^\\n]*+\\n"))) {
            BinaryStlReader.read(file, facets);
        } else if (text.startsWith("solid")) {
            TextStlReader.read(file, facets);
        } else {
            throw otherFormat(file);
        }
        return new MeshFile(facets.finish(), warnings);
    }

    private static BadInputException otherFormat(UserFile file) {
        return file.error(Messages.text("mesh.neitherStlNorObj"));
    }

    private static boolean has(String text, String pattern) {
        return Pattern.compile(pattern).matcher(text).find();
    }

    private static boolean isBinary(String text) {
        return text.chars().filter(c -> c < ' ' && !Character.isWhitespace(c)).count() > 1;
    }
}
