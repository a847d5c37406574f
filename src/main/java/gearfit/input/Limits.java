package gearfit.input;

import gearfit.base.BadInputException;
import gearfit.base.Messages;

/** How large users' files may be. Each limit is well above real use, and a file at it fits a 512 MB heap. */
public final class Limits {
    /** Any file that is read as a stream: a trace or a mesh. */
    public static final long FILE_BYTES = 2_000_000_000L;

    /** A pipe, which is kept in memory because it cannot be read twice. */
    public static final int PIPE_BYTES = 100_000_000;

    /** A JSON or YAML file. */
    public static final int DOCUMENT_BYTES = 16_000_000;

    /** Values in a JSON or YAML file, with each alias counted in full. */
    public static final int DOCUMENT_VALUES = 500_000;

    /** Lists and objects inside each other. */
    public static final int NESTING = 64;

    /** Rows of a table that is kept in memory: a parts list, segments or ratings. */
    public static final int ROWS = 200_000;

    /** Cells of a table that is kept in memory. */
    public static final int CELLS = 2_000_000;

    /** Characters of a table that is kept in memory. */
    public static final int TABLE_CHARACTERS = 32_000_000;

    /** Rows of a table that is read as a stream: a trace. */
    public static final int SAMPLES = 5_000_000;

    /** Cells in a row. */
    public static final int COLUMNS = 1_000;

    /** Characters in a cell, as in Excel. */
    public static final int CELL_CHARACTERS = 32_767;

    /** Characters in a line of a text table or a YAML file. */
    public static final int LINE_CHARACTERS = 200_000;

    /** A workbook as it is stored. */
    public static final int WORKBOOK_FILE_BYTES = 100_000_000;

    /** All parts of a workbook, unpacked. */
    public static final long WORKBOOK_BYTES = 400_000_000L;

    /** The parts of a workbook that are kept in memory, unpacked: its texts and styles. */
    public static final long WORKBOOK_TEXT_BYTES = 32_000_000L;

    /** Visible sheets of a workbook. */
    public static final int SHEETS = 250;

    /** Triangles of a machine's meshes. */
    public static final int TRIANGLES = 5_000_000;

    private Limits() {}

    /** The error for input past a limit: "PLACE: more than 200,000 rows. CURE". The things and the cure are keys of the bundles. */
    public static BadInputException exceeded(String place, long limit, String thingsKey, String cureKey) {

        return new BadInputException(Messages.text(
                "input.moreThan", place, Messages.count(limit), Messages.phrase(thingsKey), Messages.phrase(cureKey)));
    }
}
