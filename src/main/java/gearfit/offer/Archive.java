package gearfit.offer;

import gearfit.base.FileDate;
import gearfit.base.OutputFile;
import gearfit.catalogue.DriveOptions;
import gearfit.drawing.Drawing;
import gearfit.drawing.DrawingFormat;
import gearfit.export.ExportOptions;
import gearfit.export.ModelFormat;
import gearfit.parts.FileStems;
import gearfit.shape.DriveModel;
import gearfit.solid.Part;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/** The ZIP of an offer: the document, the parts list, and an envelope and a drawing for each position. */
final class Archive {
    /** The earliest time that a ZIP file holds without a field that depends on the time zone. */
    private static final LocalDateTime EARLIEST = LocalDateTime.of(1980, 1, 2, 0, 0);

    private static final int PLAIN_FILE = UnixStat.FILE_FLAG | UnixStat.DEFAULT_FILE_PERM;

    private Archive() {}

    static OutputFile.Content of(Offer offer, OutputFile.Content pdf, List<Drawing> drawings, ParallelWork work) {
        List<String> stems = stems(offer.items());
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put("offer.pdf", bytes(pdf));
        files.put("parts-list.xlsx", PartsWorkbook.of(offer, stems));
        List<List<byte[]>> made = work.each(
                offer.items(),
                item -> List.of(
                        bytes(ModelFormat.STEP.content(envelope(item), ExportOptions.DEFAULT)),
                        bytes(DrawingFormat.DXF.content(drawings.get(item.number() - 1)))));
        for (int i = 0; i < made.size(); i++) {
            files.put("models/" + stems.get(i) + ".step", made.get(i).get(0));
            files.put("drawings/" + stems.get(i) + ".dxf", made.get(i).get(1));
        }
        return out -> out.write(zip(files));
    }

    /** The same files always give the same bytes. */
    static byte[] zip(Map<String, byte[]> files) {
        LocalDateTime date = LocalDateTime.ofInstant(FileDate.header(), ZoneOffset.UTC);
        long onTheLocalClock = (date.isBefore(EARLIEST) ? EARLIEST : date)
                .atZone(ZoneId.systemDefault())
                .toInstant()
                .toEpochMilli();
        return bytes(out -> {
            try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(out)) {
                for (Map.Entry<String, byte[]> file : files.entrySet()) {
                    ZipArchiveEntry entry = new ZipArchiveEntry(file.getKey());
                    entry.setTime(onTheLocalClock);
                    // Without a Unix mode, Info-ZIP's unzip takes the names for DOS text and garbles umlauts.
                    entry.setUnixMode(PLAIN_FILE);
                    zip.putArchiveEntry(entry);
                    zip.write(file.getValue());
                    zip.closeArchiveEntry();
                }
            }
        });
    }

    static byte[] bytes(OutputFile.Content content) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            content.writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    private static Part envelope(Item item) {
        return DriveModel.of(
                        item.position().drive().with(DriveOptions.standard().withEnvelope(true)))
                .part();
    }

    /** As "02_Hubachse", so that the files sort like the positions. */
    private static List<String> stems(List<Item> items) {
        int digits = Math.max(2, Integer.toString(items.size()).length());
        List<String> stems = new ArrayList<>();
        for (Item item : items) {
            String number = Integer.toString(item.number());
            stems.add("0".repeat(digits - number.length()) + number + "_"
                    + FileStems.of(List.of(item.position())).get(0));
        }
        return stems;
    }
}
