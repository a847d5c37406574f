package gearfit.catalogue.user;

import gearfit.base.BadInputException;
import gearfit.base.Decimals;
import gearfit.base.Messages;
import gearfit.catalogue.Catalogue;
import gearfit.catalogue.Drive;
import gearfit.catalogue.RatingLint;
import gearfit.catalogue.table.CatalogueRow;
import gearfit.catalogue.table.TableFile;
import gearfit.catalogue.table.TableKind;
import gearfit.input.Problems;
import gearfit.input.grid.Grid;
import gearfit.input.grid.Row;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads rating rows that were copied from a catalogue page. The page's headings, unit lines and winding lines may be
 * there or not.
 */
final class PastedRatings {
    private static final Pattern CODE_START = Pattern.compile("(?i)P[A-Z]{0,3} ?\\d{3}.*");
    private static final Pattern CODE_END = Pattern.compile("(?i).*[A-Z]{2}\\d{3}[UB]?");
    private static final Pattern WINDING = Pattern.compile("(?i)n\\W*_?\\W*1\\W*N\\W*=\\s*(\\d[.,' ]?\\d{3})");
    private static final List<Double> USUAL_WINDINGS = List.of(2000., 3000., 4500., 6000.);
    private static final int FIGURES_OF_A_DATA_ROW = 6;
    private static final int FIGURES_BESIDE_A_CODE = 2;

    private final Catalogue known;
    private final Map<String, List<CatalogueRow>> bySeries = new LinkedHashMap<>();
    private List<String> headings = List.of();
    private String winding = "";
    private int dataRows;

    private PastedRatings(Catalogue known) {
        this.known = known;
    }

    static List<TableFile> read(Grid grid, Catalogue known, Problems problems) {
        PastedRatings pasted = new PastedRatings(known);
        for (Row line : grid.rows()) {
            if (RatingColumns.isHeading(line)) {
                pasted.headings = RatingColumns.named(line);
            } else {
                problems.check(() -> pasted.take(line));
            }
        }
        if (pasted.dataRows == 0) {
            throw grid.error(Messages.text("catalogue.noTableGearfitKnows"));
        }
        List<TableFile> tables = new ArrayList<>();
        pasted.bySeries.forEach((series, rows) -> tables.add(new TableFile(TableKind.RATINGS, series, rows)));
        return tables;
    }

    private void take(Row line) {
        Matcher group = WINDING.matcher(String.join(" ", line.texts()));
        if (group.find()) {
            winding = group.group(1).replaceAll("\\D", "");
        } else if (isData(line)) {
            dataRows++;
            addRow(line);
        }
    }

    /** A row that is cut short counts too, so that it is refused rather than passed over as a title. */
    private static boolean isData(Row line) {
        long figures = IntStream.range(0, line.size()).filter(line::isNumber).count();
        return figures >= FIGURES_OF_A_DATA_ROW
                || (figures >= FIGURES_BESIDE_A_CODE
                        && line.texts().stream().anyMatch(CODE_START.asMatchPredicate())
                        && line.texts().stream().anyMatch(CODE_END.asMatchPredicate()));
    }

    private void addRow(Row line) {
        int start = firstMatch(line, CODE_START, 0);
        int end = firstMatch(line, CODE_END, start);
        while (CODE_END.matcher(line.text(end + 1)).matches()) {
            end++;
        }
        String type = String.join(" ", line.texts().subList(start, end + 1));
        Drive drive;
        try {
            drive = known.drive(type);
        } catch (BadInputException e) {
            throw line.error(String.join(" ", e.problems()));
        }
        // Where spaces separate the cells, the code is spread over several.
        int spread = end - start;
        List<String> columns = columns(line, drive, start, spread);
        Map<String, String> texts = new LinkedHashMap<>(Map.of("type", type));
        for (int index = 0; index < columns.size(); index++) {
            int cell = index > start ? index + spread : index;
            String text = line.text(cell);
            if (index != start && !columns.get(index).isEmpty() && !text.matches("[-–]?")) {
                boolean isText = text.contains("/") || columns.get(index).startsWith("note");
                texts.put(columns.get(index), isText ? text : Decimals.plain(line.number(cell)));
            }
        }
        CatalogueRow row = UserDocument.normalised(line.where(), TableKind.RATINGS, texts);
        bySeries.computeIfAbsent(drive.series().id(), unused -> new ArrayList<>())
                .add(row.has("n1N") ? row : row.with("n1N", winding.isEmpty() ? onlyWinding(row) : winding));
    }

    private List<String> columns(Row line, Drive drive, int start, int spread) {
        List<String> columns = new ArrayList<>(headings);
        if (headings.isEmpty()) {
            IntStream.range(0, start).takeWhile(line::isEmpty).forEach(unused -> columns.add(""));
            columns.addAll(RatingColumns.printed(drive.gearUnit().isRightAngle()));
        }
        List<String> names = columns.stream().filter(name -> !name.isEmpty()).toList();
        int filled = IntStream.range(0, line.size())
                        .filter(cell -> !line.isEmpty(cell))
                        .max()
                        .orElse(0)
                + 1
                - spread;
        String last = names.get(names.size() - 1);
        int empty = columns.lastIndexOf(last) + 1 - filled;
        if (empty < 0 || empty > (last.equals("note") ? 1 : 0) || columns.indexOf("type") != start) {
            throw line.error(Messages.text("catalogue.cellsDoNotMatch", names.size(), String.join(" ", names)));
        }
        return columns;
    }

    private static int firstMatch(Row line, Pattern pattern, int from) {
        return IntStream.range(from, line.size())
                .filter(cell -> pattern.matcher(line.text(cell)).matches())
                .findFirst()
                .orElseThrow(() -> line.error(Messages.text("catalogue.rowNoTypeCode")));
    }

    /** Without a group heading, the winding is n2N × i, if just one of the usual windings gives that n2N. */
    private static String onlyWinding(CatalogueRow row) {
        List<Double> fitting = USUAL_WINDINGS.stream()
                .filter(n1N -> RatingLint.speedsAgree(n1N, row.number("i"), row.number("n2N")))
                .toList();
        if (fitting.size() != 1) {
            throw row.error(Messages.text("catalogue.unusualWinding", row.text("n2N"), row.text("i")));
        }
        return Decimals.plain(fitting.get(0));
    }
}
