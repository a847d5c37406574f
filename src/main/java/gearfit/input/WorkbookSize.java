package gearfit.input;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.Locale;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Unpacks a workbook once and keeps nothing, to refuse one that would exhaust memory. Stated sizes can be wrong. */
final class WorkbookSize {
    private static final int ROW_BYTES = 4_000_000;
    private static final int ROW_END = 'r' << 24 | 'o' << 16 | 'w' << 8 | '>';
    private static final int ROW_START = '<' << 24 | 'r' << 16 | 'o' << 8 | 'w';
    private static final int REFERENCE = ' ' << 24 | 'r' << 16 | '=' << 8 | '"';
    private static final int COLUMN_LETTERS = 3;
    private static final String CURE = "Copy the table to a new workbook, or save it as CSV.";

    private final UserFile file;
    private final byte[] buffer = new byte[1 << 16];
    private long total;
    private long held;
    private int lastFour;
    private int sinceRow;
    private int letters = -1;

    private WorkbookSize(UserFile file) {
        this.file = file;
    }

    static void check(UserFile file) throws IOException {
        file.atMost(Limits.WORKBOOK_FILE_BYTES);
        ZipFile.Builder builder = ZipFile.builder();
        if (file.path().isPresent()) {
            builder.setPath(file.path().get());
        } else {
            builder.setByteArray(file.head(Limits.WORKBOOK_FILE_BYTES));
        }
        WorkbookSize size = new WorkbookSize(file);
        try (ZipFile zip = builder.get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    size.unpack(entry.getName().toLowerCase(Locale.ROOT), in);
                }
            }
        }
    }

    private void unpack(String name, InputStream in) throws IOException {
        boolean sheet = name.contains("worksheets/") && name.endsWith(".xml");
        boolean unread = name.matches(".*(media/|embeddings/|calcchain|pivotcache|drawings/|charts/).*");
        sinceRow = 0;
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            total += count;
            held += sheet || unread ? 0 : count;
            if (total > Limits.WORKBOOK_BYTES) {
                throw Limits.exceeded(file.name(), Limits.WORKBOOK_BYTES / 1_000_000, "MB when unpacked", CURE);
            }
            if (held > Limits.WORKBOOK_TEXT_BYTES) {
                throw Limits.exceeded(
                        file.name(), Limits.WORKBOOK_TEXT_BYTES / 1_000_000, "MB of texts and styles", CURE);
            }
            if (sheet) {
                scanRows(count);
            }
        }
    }

    /** The library holds a whole row, with room for every column up to the last that a cell's reference names. */
    private void scanRows(int count) throws IOException {
        for (int i = 0; i < count; i++) {
            byte next = buffer[i];
            letters = letters >= 0 && next > '9' ? letters + 1 : -1;
            if (letters > COLUMN_LETTERS) {
                throw new IOException("A cell lies past the last column");
            }
            lastFour = lastFour << Byte.SIZE | (next & 0xFF);
            if (lastFour == REFERENCE) {
                letters = 0;
            }
            sinceRow = lastFour == ROW_END || lastFour == ROW_START ? 0 : sinceRow + 1;
        }
        if (sinceRow > ROW_BYTES) {
            throw Limits.exceeded(file.name(), ROW_BYTES / 1_000_000, "MB in one row", CURE);
        }
    }
}
