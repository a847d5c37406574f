package gearfit.offer;

import gearfit.base.FileDate;
import gearfit.base.Language;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.catalogue.Drive;
import gearfit.catalogue.DriveOptions;
import gearfit.verdict.Remark;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** The parts list as a workbook. Its first sheet is a list that gearfit reads; no cell is a formula. */
final class PartsWorkbook {
    private static final int LONGEST_CELL = 32_767;
    private static final Phrase TOTAL_MASS = Messages.phrase("offer.totalMassKg");
    private static final Phrase WARNINGS = Messages.phrase("offer.warnings");

    private final Offer offer;
    private final Summary summary;
    private final Language language;

    /** The value is a number, a text or a phrase. */
    private record Column(Phrase heading, int width, Function<Item, Object> value) {}

    private PartsWorkbook(Offer offer) {
        this.offer = offer;
        this.summary = new Summary(offer.items());
        this.language = offer.options().language;
    }

    /** The stems are the names of the positions' files in the archive, without their endings. */
    static byte[] of(Offer offer, List<String> stems) {
        PartsWorkbook parts = new PartsWorkbook(offer);
        return withFixedDates(Archive.bytes(out -> {
            try (Workbook workbook = new Workbook(out, "gearfit", "1.0")) {
                parts.list(
                        workbook.newWorksheet(Messages.phrase("offer.partsList").in(parts.language)), stems);
                parts.about(workbook.newWorksheet(Labels.OFFER.in(parts.language)));
            }
        }));
    }

    private List<Column> columns(List<String> stems) {
        return List.of(
                new Column(Phrase.verbatim("Pos."), 8, Item::number),
                new Column(
                        Messages.phrase("offer.name"),
                        28,
                        item -> item.position().name()),
                new Column(Labels.CODE, 38, item -> item.drive().code()),
                new Column(Labels.QUANTITY, 10, item -> item.position().quantity()),
                new Column(Labels.BRAKE, 9, item -> Labels.yesOrNo(options(item).brake())),
                new Column(
                        Labels.ENCODER,
                        10,
                        item -> Labels.encoder(options(item).encoder().orElse(""))),
                new Column(Labels.CONNECTOR, 11, item -> options(item).connector()),
                new Column(Messages.phrase("offer.sideLabel"), 7, item -> side(item.drive())),
                new Column(Labels.SEALS, 11, Item::seals),
                new Column(Labels.MOUNTING, 12, Item::mountingPosition),
                new Column(Messages.phrase("offer.windingRpm"), 11, PartsWorkbook::winding),
                new Column(Messages.phrase("offer.massEachKg"), 13, item -> mass(item.mass(), 1)),
                new Column(
                        TOTAL_MASS,
                        13,
                        item -> mass(item.mass(), item.position().quantity())),
                new Column(Labels.VERDICT, 19, PartsWorkbook::verdict),
                new Column(Messages.phrase("offer.fileName"), 28, item -> stems.get(item.number() - 1)),
                new Column(WARNINGS, 90, item -> lines(Remark.texts(item.toConfirm()))));
    }

    private void list(Worksheet sheet, List<String> stems) {
        List<Column> columns = columns(stems);
        int last = offer.items().size() + 1;
        Map<Phrase, Object> totals = Map.of(
                Labels.QUANTITY,
                summary.pieces(),
                TOTAL_MASS,
                mass(summary.mass(), 1),
                WARNINGS,
                lines(summary.massCaveats()));
        for (int index = 0; index < columns.size(); index++) {
            Column column = columns.get(index);
            sheet.width(index, column.width());
            put(sheet, 0, index, column.heading());
            sheet.style(0, index)
                    .bold()
                    .fontColor("FFFFFF")
                    .fillColor(Theme.ACCENT.hex().substring(1))
                    .set();
            for (Item item : offer.items()) {
                put(sheet, item.number(), index, column.value().apply(item));
            }
            put(sheet, last, index, index == 0 ? Labels.TOTAL : totals.getOrDefault(column.heading(), ""));
            sheet.style(last, index)
                    .bold()
                    .fillColor(Theme.PANEL.hex().substring(1))
                    .set();
        }
        sheet.freezePane(0, 1);
        sheet.pageOrientation("landscape");
    }

    private void about(Worksheet sheet) {
        Letterhead head = offer.options().letterhead;
        List<List<Object>> rows = new ArrayList<>(List.of(
                List.of(Messages.phrase("offer.from"), head.sender()),
                List.of(Labels.CUSTOMER, head.customer()),
                List.of(Labels.PROJECT, head.project()),
                List.of(Labels.REFERENCE, head.reference()),
                List.of(Labels.DATE, Summary.date())));
        summary.verdicts().forEach(line -> rows.add(List.of(Labels.VERDICT, line)));
        summary.smallPrint().forEach(line -> rows.add(List.of(Messages.phrase("offer.note"), line)));
        sheet.width(0, 14);
        sheet.width(1, 120);
        for (int row = 0; row < rows.size(); row++) {
            put(sheet, row, 0, rows.get(row).get(0));
            put(sheet, row, 1, rows.get(row).get(1));
            sheet.style(row, 0).bold().set();
        }
    }

    private void put(Worksheet sheet, int row, int column, Object value) {
        if (value instanceof Number number) {
            sheet.value(row, column, number);
            sheet.style(row, column).verticalAlignment("top").set();
            return;
        }
        String text = value instanceof Phrase phrase ? phrase.in(language) : value.toString();
        if (!text.isEmpty()) {
            sheet.value(row, column, text.substring(0, Math.min(text.length(), LONGEST_CELL)));
            // The text format keeps it text when the cell is edited, too.
            sheet.style(row, column)
                    .format("@")
                    .wrapText(true)
                    .verticalAlignment("top")
                    .set();
        }
    }

    private String lines(List<Phrase> phrases) {
        return phrases.stream().map(phrase -> phrase.in(language)).collect(Collectors.joining("\n"));
    }

    private static DriveOptions options(Item item) {
        return item.position().drive().options();
    }

    private static Object side(Drive drive) {
        return drive.gearUnit().isRightAngle() ? drive.options().side() : "";
    }

    private static Object winding(Item item) {
        return item.ratings().size() == 1 ? Math.round(item.ratings().get(0).n1N()) : "";
    }

    private static Object verdict(Item item) {
        return item.sizing().map(sizing -> sizing.verdict().label()).orElse(Messages.phrase("offer.notChecked"));
    }

    private static Object mass(OptionalDouble each, int pieces) {
        return each.isPresent() ? Math.rint(each.getAsDouble() * pieces * 1000) / 1000 : Labels.NOT_GIVEN;
    }

    /** fastexcel takes the workbook's date from the clock. */
    private static byte[] withFixedDates(byte[] workbook) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        // The JDK's ZipInputStream misreads the streamed ZIP64 entries that fastexcel writes.
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(workbook))
                .get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntriesInPhysicalOrder())) {
                files.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        files.computeIfPresent(
                "docProps/core.xml",
                (name, xml) -> new String(xml, StandardCharsets.UTF_8)
                        .replaceAll(
                                "\\d{4}-\\d\\d-\\d\\dT[^<]*", FileDate.header().toString())
                        .getBytes(StandardCharsets.UTF_8));
        return Archive.zip(files);
    }
}
