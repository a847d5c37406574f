package gearfit.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import gearfit.base.BadInputException;
import gearfit.input.Limits;
import gearfit.input.text.UserFile;
import gearfit.testing.Mutations;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MeshFileTest {
    private static final Soup BLOCK = Soup.box(-1.5, 0, 0, 8.5, 20, 30);
    private static final String SQUARE = "v 0 0 0\nv 4 0 0\nv 4 4 0\nv 0 4 0\n";

    @Test
    void binaryStlIsReadWhateverItsHeaderSays() {
        byte[] uncounted = BLOCK.binaryStl("");
        uncounted[80] = 0;

        assertIsTheBlock("a.stl", BLOCK.binaryStl("solid block\n facet normal 0 0 1\n outer loop\nendsolid"));
        assertIsTheBlock("a.STL", Arrays.copyOf(BLOCK.binaryStl("solid padded"), 1024));
        assertIsTheBlock("a.stl", uncounted);
        assertIsTheBlock("misnamed.obj", BLOCK.binaryStl("<part>"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void textIsReadInAnyEncoding(String encoding) {
        Charset charset = Charset.forName(encoding);

        assertThat(assertIsTheBlock("a.stl", BLOCK.textStl("Träger").getBytes(charset))
                        .partOf(0))
                .isEqualTo("Träger");
        assertIsTheBlock("a.obj", BLOCK.obj("Träger").getBytes(charset));
    }

    @Test
    void textIsReadAsExportersAndEditorsLeaveIt() {
        List<UnaryOperator<String>> habits = List.of(
                text -> "\ufeff" + text,
                text -> text.replace("\n", "\r\n"),
                text -> text.replace("\n", "\r"),
                text -> "\n" + text.replace("\n", " \n\n").replace(" ", " \t"),
                text -> text.toUpperCase(Locale.ROOT),
                text -> text.replace('.', ','),
                text -> text.replace("normal 0 0 0", "normal -1.#IND nan NaN"),
                text -> text.replace("\n    ", " "),
                String::strip);
        for (UnaryOperator<String> habit : habits) {
            assertIsTheBlock("a.stl", bytes(habit.apply(BLOCK.textStl("block"))));
            assertIsTheBlock("a.obj", bytes(habit.apply(BLOCK.obj("block"))));
        }
    }

    @Test
    void numbersAreReadAsJavaReadsThem() {
        for (String number :
                "1 +2. -.5 1E+002 3.25e-3 0.000000000000000000000000123e27 123456789012345678901234e-20".split(" ")) {
            Triangles mesh = read("a.obj", "v " + number + " 0 0\nv 0 1 0\nv 0 0 1\nf 1 2 3\n")
                    .triangles();

            assertThat(mesh.get(0).a().getX()).isCloseTo(Double.parseDouble(number), withinPercentage(1e-12));
        }
    }

    @Test
    void objTakesEveryFormOfFaceAndNamesItsParts() {
        Triangles mesh = read(
                        "a.obj",
                        "mtllib a.mtl\n" + SQUARE + "vt 0 0\nvn 0 0 1\no first\ng red\nusemtl red\ns off\n"
                                + "f 1/1/1 2//1 3/1 # note\no second part\nf -4 -3 \\\n -2 -1\nl 1 2\n")
                .triangles();

        assertThat(IntStream.range(0, mesh.count()).mapToObj(mesh::partOf))
                .containsExactly("first", "second part", "second part");
    }

    @Test
    void concaveFacesKeepTheirNotchesAndHoles() {
        String hole = "v 1 1 0\nv 1 3 0\nv 3 3 0\nv 3 1 0\n";

        assertThat(areaTowardZ(SQUARE + hole + "f 1 2 3 7 8 5 6 4\n")).isCloseTo(16 - 4 - 3, within(1e-9));
        assertThat(areaTowardZ(SQUARE + hole + "f 1 2 3 4 1 5 6 7 8 5\n")).isCloseTo(16 - 4, within(1e-9));
        assertThat(areaTowardZ(SQUARE + hole + "f 5 8 7 6 5 1 4 3 2 1\n")).isCloseTo(4 - 16, within(1e-9));
    }

    @Test
    void trianglesWithoutAreaAreDropped() {
        Vector3D far = Vector3D.of(700.1, 300.3, 100.7);
        Soup junk = Soup.of(Soup.face(far, far, far), Soup.face(Vector3D.ZERO, far.multiply(0.37), far));

        assertIsTheBlock("a.stl", Soup.of(junk, BLOCK).binaryStl(""));
        assertRefused("a.stl", junk.binaryStl(""), "no triangle with an area");
    }

    @Test
    void theUnitScalesIt() {
        Triangles mesh =
                MeshFile.read(UserFile.of("a.stl", BLOCK.binaryStl("")), 25.4).triangles();

        assertThat(mesh.bounds().getMax().getZ()).isCloseTo(762, within(1e-9));
    }

    @Test
    void noTruncatedStlIsAccepted() {
        byte[] binary = BLOCK.binaryStl("solid block");
        for (int length = 1; length < binary.length; length += 7) {
            assertRefused("a.stl", Arrays.copyOf(binary, length), "truncated");
        }
        String text = BLOCK.textStl("block");
        for (int length = 5; length < text.indexOf("endsolid"); length += 7) {
            assertRefused("a.stl", bytes(text.substring(0, length)), "truncated");
        }
    }

    @Test
    void anObjThatLacksFacesIsDoubted() {
        assertThat(read("a.obj", SQUARE + "f 1 2 3\n").warnings().toString()).contains("belong to no face");
        assertThat(read("a.obj", SQUARE + "f 1 2 3 4\n").warnings()).isEmpty();
    }

    @Test
    void damageIsRefusedByPlace() {
        byte[] notANumber = BLOCK.binaryStl("");
        Arrays.fill(notANumber, 150, 160, (byte) 0xFF);

        assertRefused("a.stl", notANumber, "triangle 2");
        assertRefused("a.obj", bytes(SQUARE + "f 1 2 5\n"), "line 5: a face names vertex '5'");
        assertRefused("a.obj", bytes(SQUARE + "f 1 2"), "line 5: a face has fewer than three");
        assertRefused("a.obj", bytes("v 1 2 1e400\n"), "line 1: '1e400' is no coordinate");
        assertRefused("a.obj", bytes("v 1 2 1,000.5\n"), "'1,000.5' is no coordinate");
        assertRefused("a.obj", bytes(SQUARE), "no faces");
        assertRefused("a.obj", bytes(SQUARE + "surf 0 1 0 1 1 2 3 4\n"), "free-form");
        assertRefused("a.stl", bytes("ISO-10303-21;\nHEADER;\n"), "neither STL nor OBJ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void linesAreCountedAndLimitedWhereverTheBufferEnds(String lineEnd) {
        for (int lacking = 0; lacking < 12; lacking++) {
            String comment = "#".repeat(Limits.LINE_CHARACTERS - lacking) + "\n";
            String text = (comment + SQUARE + comment + "\nf 1 2 \\\n3 4").replace("\n", lineEnd);

            assertThat(areaTowardZ(text)).isEqualTo(16);
            assertRefused("a.obj", bytes(text + "0" + lineEnd), "line 9: a face names vertex '40'");
        }
        String tooLong = SQUARE + "#".repeat(Limits.LINE_CHARACTERS + 1) + "\n";
        assertRefused("a.obj", bytes(tooLong.replace("\n", lineEnd)), "line 5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-", ".", "+.", "e5", "1e", "1e+", "1e2.5", "1x", "1-2", "--1", "1.2.3", "NaN"})
    void whatIsNoNumberIsRefused(String word) {
        assertRefused("a.obj", bytes("v 1 2 " + word), "'" + word + "' is no coordinate");
    }

    @Test
    void tooManyTrianglesAreRefusedFromTheHeader(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("huge.stl");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.seek(80);
            sparse.writeInt(Integer.reverseBytes(Limits.TRIANGLES + 1));
            sparse.setLength(84 + 50L * (Limits.TRIANGLES + 1));
        }

        assertThatThrownBy(() -> MeshFile.read(UserFile.open(file), 1))
                .hasMessageContaining("more than 5,000,000 triangles");
    }

    @Test
    void damagedFilesGiveAMeshOrAClearError() {
        String polygons = BLOCK.obj("block") + "f 1 2 3 4 5 6 7 8\nf 1/1 3/2 2 4 8 1 6\n";
        Map.of("a.stl", BLOCK.binaryStl("solid"), "b.stl", bytes(BLOCK.textStl("b")), "c.obj", bytes(polygons))
                .forEach((name, sample) -> {
                    Mutations.Outcome outcome = Mutations.fuzz(sample, 5, 1500, damaged -> {
                        Triangles mesh =
                                MeshFile.read(UserFile.of(name, damaged), 1).triangles();
                        assertThat(mesh.bounds().getDiagonal().isFinite()).isTrue();
                    });
                    assertThat(outcome.accepted()).isPositive();
                    assertThat(outcome.refused()).isPositive();
                });
    }

    private static Triangles assertIsTheBlock(String name, byte[] content) {
        Triangles mesh = MeshFile.read(UserFile.of(name, content), 1).triangles();
        assertThat(mesh.count()).isEqualTo(12);
        assertThat(mesh.toMesh().volume()).isCloseTo(10 * 20 * 30, within(1e-9));
        assertThat(mesh.bounds().getMin().getX()).isEqualTo(-1.5);
        return mesh;
    }

    private static void assertRefused(String name, byte[] content, String message) {
        assertThatThrownBy(() -> MeshFile.read(UserFile.of(name, content), 1))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(name)
                .hasMessageContaining(message);
    }

    /** Negative if the faces look the other way; no face may look against the rest. */
    private static double areaTowardZ(String obj) {
        Triangles mesh = read("a.obj", obj).triangles();
        double[] areas = IntStream.range(0, mesh.count())
                .mapToDouble(i -> mesh.get(i).normal().getZ() / 2)
                .toArray();
        assertThat(Arrays.stream(areas).map(Math::signum).distinct()).hasSize(1);
        return Arrays.stream(areas).sum();
    }

    private static MeshFile read(String name, String text) {
        return MeshFile.read(UserFile.of(name, bytes(text)), 1);
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
