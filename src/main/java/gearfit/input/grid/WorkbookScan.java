package gearfit.input.grid;

import gearfit.base.BadInputException;
import gearfit.input.Limits;
import gearfit.input.text.UserFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * Unpacks a workbook once before the XLSX library does, to learn two thingsKey that the library does not tell: whether the
 * workbook would exhaust memory, whatever sizes it states, and which cells are merged.
 */
final class WorkbookScan {
    private static final int ROW_BYTES = 4_000_000;
    private static final int ROW_END = (int) packed("row>");
    private static final int ROW_START = (int) packed("<row");
    private static final int CELL_REFERENCE = (int) packed(" r=\"");
    private static final long MERGED_RANGE = packed("ll ref=\"");
    private static final int COLUMN_LETTERS = 3;
    private static final int LONGEST_RANGE = 21;
    private static final Pattern ID = Pattern.compile("\\sId=\"([^\"]*+)\"");
    private static final Pattern TARGET = Pattern.compile("\\sTarget=\"([^\"]*+)\"");

    private final UserFile file;
    private final byte[] buffer = new byte[1 << 16];
    private final Map<String, MergedCells> mergedByPart = new HashMap<>();
    private final StringBuilder relations = new StringBuilder();
    private final StringBuilder range = new StringBuilder();
    private long unpackedBytes;
    private long heldBytes;
    private long lastEightBytes;
    private int bytesInRow;
    private int ranges;
    private int columnLetters = -1;
    private boolean inRange;

    private WorkbookScan(UserFile file) {
        this.file = file;
    }

    /** Refuses a workbook past the limits; returns the merged cells by the id of their sheet's relation. */
    static Map<String, MergedCells> scan(UserFile file) throws IOException {
        file.atMost(Limits.WORKBOOK_FILE_BYTES);
        ZipFile.Builder builder = ZipFile.builder();
        if (file.path().isPresent()) {
            builder.setPath(file.path().get());
        } else {
            builder.setByteArray(file.head(Limits.WORKBOOK_FILE_BYTES));
        }
        WorkbookScan scan = new WorkbookScan(file);
        try (ZipFile zip = builder.get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    scan.unpack(entry.getName().toLowerCase(Locale.ROOT), in);
                }
            }
        }
        return scan.mergedByRelation();
    }

    private void unpack(String name, InputStream in) throws IOException {
        boolean sheet = name.contains("worksheets/") && name.endsWith(".xml");
        boolean unread = name.matches(".*(media/|embeddings/|calcchain|pivotcache|drawings/|charts/).*");
        bytesInRow = 0;
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            unpackedBytes += count;
            heldBytes += sheet || unread ? 0 : count;
            if (unpackedBytes > Limits.WORKBOOK_BYTES) {
                throw exceeded(Limits.WORKBOOK_BYTES / 1_000_000, "input.mbWhenUnpacked");
            }
            if (heldBytes > Limits.WORKBOOK_TEXT_BYTES) {
                throw exceeded(Limits.WORKBOOK_TEXT_BYTES / 1_000_000, "input.mbTextsStyles");
            }
            if (sheet) {
                scanSheet(count, mergedByPart.computeIfAbsent(lastName(name), part -> new MergedCells()));
            } else if (name.endsWith("workbook.xml.rels")) {
                relations.append(new String(buffer, 0, count, StandardCharsets.ISO_8859_1));
            }
        }
    }

    /** The library holds a whole row, with room for every column up to the last that a cell's reference names. */
    private void scanSheet(int count, MergedCells merged) throws IOException {
        for (int i = 0; i < count; i++) {
            byte next = buffer[i];
            columnLetters = columnLetters >= 0 && next > '9' ? columnLetters + 1 : -1;
            if (columnLetters > COLUMN_LETTERS) {
                throw new IOException("A cell lies past the last column");
            }
            if (inRange) {
                extendRange((char) next, merged);
            }
            lastEightBytes = lastEightBytes << Byte.SIZE | (next & 0xFF);
            int lastFour = (int) lastEightBytes;
            inRange |= lastEightBytes == MERGED_RANGE;
            columnLetters = lastFour == CELL_REFERENCE ? 0 : columnLetters;
            bytesInRow = lastFour == ROW_END || lastFour == ROW_START || inRange ? 0 : bytesInRow + 1;
        }
        if (bytesInRow > ROW_BYTES) {
            throw exceeded(ROW_BYTES / 1_000_000, "input.mbInOneRow");
        }
    }

    private void extendRange(char next, MergedCells merged) {
        if (next != '"' && range.length() < LONGEST_RANGE) {
            range.append(next);
            return;
        }
        if (++ranges > Limits.ROWS) {
            throw exceeded(Limits.ROWS, "input.mergedCells");
        }
        merged.add(range);
        range.setLength(0);
        inRange = false;
    }

    private Map<String, MergedCells> mergedByRelation() {
        Map<String, MergedCells> merged = new HashMap<>();
        for (String element : relations.toString().split("<Relationship ", Limits.ROWS)) {
            Matcher id = ID.matcher(" " + element);
            Matcher target = TARGET.matcher(" " + element);
            if (id.find() && target.find()) {
                merged.put(id.group(1), mergedByPart.getOrDefault(lastName(target.group(1)), new MergedCells()));
            }
        }
        return merged;
    }

    private BadInputException exceeded(long limit, String thingsKey) {
        return Limits.exceeded(file.name(), limit, thingsKey, "input.copyTableNewWorkbookSave");
    }

    private static String lastName(String path) {
        return path.substring(path.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
    }

    /** Up to eight characters as one number, to compare with the last bytes read. */
    private static long packed(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.US_ASCII);
        return ByteBuffer.allocate(Long.BYTES)
                .put(Long.BYTES - bytes.length, bytes)
                .getLong();
    }
}
