package gearfit.input.grid;

import gearfit.input.Limits;
import gearfit.input.number.DecimalMark;
import gearfit.input.number.Numeral;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/** The decimal marks that a table shows, which settle its ambiguous numbers. */
public final class DecimalMarkSurvey {
    private final DecimalMark[] byColumn = new DecimalMark[Limits.COLUMNS];
    private final boolean allRowsAreData;
    private DecimalMark inData = DecimalMark.UNKNOWN;
    private DecimalMark inPreamble = DecimalMark.UNKNOWN;

    private DecimalMarkSurvey(boolean allRowsAreData) {
        this.allRowsAreData = allRowsAreData;
        Arrays.fill(byColumn, DecimalMark.UNKNOWN);
    }

    /** Surveys a whole grid. Its preamble counts apart, since exports mix marks between that and their data. */
    static DecimalMarkSurvey of(Grid grid) {
        DecimalMarkSurvey survey = new DecimalMarkSurvey(false);
        grid.forEach(survey::add);
        return survey;
    }

    /** Surveys the columns that are read, so that item numbers such as 1.1 in another one settle nothing. */
    public static DecimalMarkSurvey of(List<Row> rows, Collection<Integer> columns) {
        DecimalMarkSurvey survey = new DecimalMarkSurvey(true);
        for (Row row : rows) {
            columns.forEach(column -> survey.addData(column, row.provenMark(column)));
        }
        return survey;
    }

    /** The decimal mark for an ambiguous cell: its column's, else the file's. */
    DecimalMark settle(Row row, int column) {
        DecimalMark mark = byColumn[column].orElse(inData);
        if (!allRowsAreData && !(mark == inPreamble || startsWithNumber(row) || row.isData())) {
            mark = inPreamble.orElse(mark == row.writtenMark(column) ? mark : DecimalMark.UNKNOWN);
        }
        boolean pointInCommaFile = mark == DecimalMark.UNKNOWN
                && row.grid().separator() == Separator.COMMA
                && row.writtenMark(column) == DecimalMark.POINT;
        return pointInCommaFile ? DecimalMark.POINT : mark;
    }

    public boolean showsOnlyPoints() {
        return inData == DecimalMark.POINT;
    }

    private void add(Row row) {
        boolean data = startsWithNumber(row) || row.isData();
        for (int column = 0; column < row.size(); column++) {
            if (data) {
                addData(column, row.provenMark(column));
            } else {
                inPreamble = inPreamble.and(row.provenMark(column));
            }
        }
    }

    private void addData(int column, DecimalMark mark) {
        byColumn[column] = byColumn[column].and(mark);
        inData = inData.and(mark);
    }

    private static boolean startsWithNumber(Row row) {
        return !row.isEmpty(0) && Numeral.isDigit(row.text(0).charAt(0));
    }
}
