package gearfit.offer;

import static gearfit.offer.Offers.RIGHT_ANGLE;
import static gearfit.offer.Offers.named;
import static gearfit.offer.Offers.offer;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import gearfit.base.Language;
import gearfit.catalogue.DriveOptions;
import gearfit.parts.PartsListReader;
import gearfit.parts.Position;
import gearfit.testing.ForeignTool;
import gearfit.testing.FreeCad;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.TimeZone;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ArchiveTest {
    private static final String FORMULA = "=SUM(A1:A9) \"<&>\" ../驱动";
    private static final String FOREIGN_READERS = """
            import io, json, sys, zipfile, ezdxf, openpyxl
            archive = zipfile.ZipFile(sys.argv[1])
            assert archive.testzip() is None
            for name in archive.namelist():
                if name.endswith(".dxf"):
                    assert not ezdxf.read(io.TextIOWrapper(archive.open(name), "utf-8")).audit().has_errors
            book = openpyxl.load_workbook(io.BytesIO(archive.read("parts-list.xlsx")))
            assert all(cell.data_type != "f" for sheet in book for row in sheet for cell in row)
            print(json.dumps([list(sheet.values) for sheet in book]))
            """;

    @TempDir
    Path folder;

    private static Position[] positions() {
        DriveOptions chosen =
                DriveOptions.standard().withBrake(true).withEncoder("optical").withConnector(90);
        return new Position[] {
            new Position(FORMULA, Offers.CATALOGUE.drive("PHA522F0250 EZ401U"), 3, Optional.empty(), "", "", ""),
            new Position(
                    "Wender groß",
                    Offers.CATALOGUE.drive(RIGHT_ANGLE, chosen.withSide(3)),
                    2,
                    Optional.empty(),
                    "FKM",
                    "EL2",
                    "")
        };
    }

    private Path write(String name, OfferOptions options, Position... positions) {
        offer(options, positions).write(folder.resolve(name));
        return folder.resolve(name);
    }

    private Path extract(Path archive, String name) throws IOException {
        try (ZipFile zip = new ZipFile(archive.toFile())) {
            Path file = folder.resolve("extracted" + name.substring(name.lastIndexOf('.')));
            return Files.write(file, zip.getInputStream(zip.getEntry(name)).readAllBytes());
        }
    }

    @Test
    void foreignReadersFindTheFilesAndTheUsersTextAsText() throws IOException {
        OfferOptions options = OfferOptions.DEFAULT.withLetterhead(new Letterhead("", "@cmd\u0001", "+1", "-2"));
        Path archive = write("a.zip", options, positions());
        try (ZipFile zip = new ZipFile(archive.toFile())) {
            assertThat(zip.stream().map(ZipEntry::getName))
                    .hasSize(6)
                    .contains("offer.pdf", "parts-list.xlsx", "models/02_Wender groß.step")
                    .allMatch(name -> name.matches("((models|drawings)/0\\d_)?[^/\\\\\"<>:]+"));
        }
        JsonNode sheets = new ObjectMapper()
                .readTree(ForeignTool.pythonWith("ezdxf", "openpyxl")
                        .run("-W", "ignore", "-c", FOREIGN_READERS, archive));
        JsonNode first = sheets.get(0).get(1);
        assertThat(first.get(1).asText()).isEqualTo(FORMULA);
        assertThat(first.get(12).doubleValue()).isEqualTo(3 * 11.0);
        assertThat(first.get(15).asText()).contains("hole count");
        assertThat(sheets.get(0).get(2).get(11).asText()).isEqualTo("not given");
        assertThat(sheets.get(0).get(3).get(15).asText()).contains("incomplete");
        assertThat(sheets.get(1).toString()).contains("\"+1\"", "\"-2\"", "not issued by STÖBER");
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void thePartsListReadsBackAsTheSamePositions(Language language) throws IOException {
        Path archive = write("a.zip", OfferOptions.DEFAULT.withLanguage(language), positions());
        List<Position> read = PartsListReader.read(
                        Offers.CATALOGUE, extract(archive, "parts-list.xlsx"), DriveOptions.standard())
                .complete();
        assertThat(read).extracting(Position::name).containsExactly(FORMULA, "Wender groß");
        assertThat(read).extracting(Position::quantity).containsExactly(3, 2);
        assertThat(read.get(1).drive().label()).isEqualTo(RIGHT_ANGLE + " brake optical connector 90 side 3");
        assertThat(read.get(1).seals() + read.get(1).mountingPosition()).isEqualTo("FKMEL2");
    }

    @Test
    void theModelIsOneEnvelopeOfTheCataloguesSize() throws IOException {
        Path archive = write("a.zip", OfferOptions.DEFAULT, named("X", "P431 EZ402U"));
        JsonNode shape = FreeCad.run("""
                import Part
                shape = Part.read(args[0])
                report([len(shape.Solids), shape.BoundBox.ZLength])
                """, extract(archive, "models/01_X.step")).get(0);
        assertThat(shape.get(0).asInt()).isOne();
        assertThat(shape.get(1).asDouble()).isCloseTo(56 + 203.5, within(0.01));
    }

    @Test
    void theBytesDependOnNeitherTheClockNorTheTimeZone() {
        TimeZone zone = TimeZone.getDefault();
        System.setProperty("SOURCE_DATE_EPOCH", "1700000000");
        try {
            Path first = write("a.zip", OfferOptions.DEFAULT, positions());
            TimeZone.setDefault(TimeZone.getTimeZone("Asia/Kathmandu"));
            assertThat(write("b.zip", OfferOptions.DEFAULT, positions())).hasSameBinaryContentAs(first);
        } finally {
            TimeZone.setDefault(zone);
            System.clearProperty("SOURCE_DATE_EPOCH");
        }
    }
}
