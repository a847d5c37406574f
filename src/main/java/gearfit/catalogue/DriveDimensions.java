package gearfit.catalogue;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.base.Wording;
import gearfit.catalogue.Dimension.Form;
import gearfit.catalogue.Drive.OutputEnd;
import gearfit.catalogue.table.Assumptions;
import gearfit.catalogue.table.CatalogueRow;
import gearfit.catalogue.table.TableKind;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gathers a drive's dimensions: what its rows print, what follows from that, and what has to be assumed. */
final class DriveDimensions {
    private static final String NUMBER = "(\\d{1,5}(?:\\.\\d{1,9}|,\\d{1,2})?)";
    private static final Pattern SIZE = Pattern.compile("([□Øø∅⌀M]?) ?" + NUMBER + " ?([a-zA-Z]{1,2}\\d{1,2})?");
    private static final Pattern KEY = Pattern.compile("A? ?" + NUMBER + " ?[×x] ?" + NUMBER + " ?[×x] ?" + NUMBER);
    private static final Set<String> NO_DIMENSIONS =
            Set.of("type", "motor", "motor_size", "chapter", "note", "note_de");
    private static final Set<String> OF_THE_KEY = Set.of("l1", "t", "u");
    private static final double NO_CAP = Double.POSITIVE_INFINITY;

    private final Drive drive;
    private final Assumptions assumptions;
    private final Map<String, Dimension> found = new LinkedHashMap<>();

    private DriveDimensions(Drive drive) {
        this.drive = drive;
        this.assumptions = drive.series().tables().assumptions(drive.gearUnit());
    }

    static Map<String, Dimension> of(Drive drive) {
        DriveDimensions dimensions = new DriveDimensions(drive);
        drive.dimensionRows().forEach(dimensions::addPrinted);
        dimensions.addCentreHole();
        dimensions.addLengths();
        dimensions.addHolePatterns();
        dimensions.addAssumedSizes();
        return dimensions.found;
    }

    private void addPrinted(CatalogueRow row) {
        boolean keyed = drive.outputEnd() == OutputEnd.KEYED;
        for (String symbol : row.columns()) {
            if (NO_DIMENSIONS.contains(symbol) || (!keyed && OF_THE_KEY.contains(symbol))) {
                continue;
            }
            if (symbol.equals("u")) {
                addKey(row);
            } else {
                addSize(row, symbol);
            }
        }
    }

    private void addSize(CatalogueRow row, String symbol) {
        Matcher size = match(SIZE, row, symbol, Messages.phrase("catalogue.expectedSize"));
        CatalogueRow described = described(symbol);
        Form form = switch (size.group(1)) {
            case "" -> formOf(described);
            case "□" -> Form.SQUARE;
            case "M" -> Form.THREAD;
            default -> Form.DIAMETER;
        };
        if (size.group(1).isEmpty() && List.of("a1", "ap", "a").contains(symbol)) {
            throw row.error(Messages.text("catalogue.roundSquareWriteBefore", symbol));
        }
        String fit = size.group(3) == null ? "" : size.group(3);
        Origin origin = row.cell(symbol).origin();
        found.put(symbol, new Dimension(symbol, number(size, 2), form, fit, origin, described.phrase("meaning")));
    }

    private void addKey(CatalogueRow row) {
        Matcher key = match(KEY, row, "u", Messages.phrase("catalogue.expectedKeySize"));
        Origin origin = row.cell("u").origin();
        add("u", new Figure(number(key, 1), origin));
        add("u_height", new Figure(number(key, 2), origin));
        add("u_length", new Figure(number(key, 3), origin));
    }

    private void addCentreHole() {
        Dimension thread = found.get("s2");
        if (thread != null) {
            CatalogueRow hole = drive.series()
                    .tables()
                    .find(TableKind.CENTRE_HOLES, thread.size())
                    .orElseThrow(() -> missing(Messages.text("catalogue.depthCentreHoles", thread.size())));
            add("s2_depth", hole.figure("depth"));
        }
    }

    private void addLengths() {
        boolean inline = !drive.gearUnit().isRightAngle();
        boolean brake = drive.options().brake();
        String plain = inline ? "qp0" : "q0";
        String braked = inline ? "qp1" : "q1";
        String connector = inline ? "zp0" : "z0";
        String motor = brake ? braked : plain;
        double added = value(motor) - value(plain);
        if (brake) {
            derive("brake_length", added, braked + " - " + plain);
        }
        double encoder = encoderAddsLength() ? value("x0") : 0;
        if (encoder > 0) {
            derive("encoder_length", encoder, "x0");
        }
        String formula = encoder > 0 ? motor + " + x0" : motor;
        derive("motor_length", value(motor) + encoder, formula);
        double gearUnit = inline ? value("i2") + value("mp") : value("m1") + value("m");
        derive("overall_length", gearUnit + value("motor_length"), (inline ? "i2 + mp + " : "m1 + m + ") + formula);
        Origin withBrake = new Origin(Source.ASSUMED, Messages.phrase("catalogue.printedOnlyWithoutBrake"));
        add("connector_offset", new Figure(value(connector) + added, brake ? withBrake : Origin.formula(connector)));
    }

    private boolean encoderAddsLength() {
        Optional<CatalogueRow> rule = drive.options()
                .encoder()
                .flatMap(encoder -> drive.series()
                        .tables()
                        .find(TableKind.ENCODERS, drive.typeCode().motorSize(), encoder));
        return rule.isPresent()
                && switch (rule.get().text("adds_x0")) {
                    case "always" -> true;
                    case "never" -> false;
                    case "with brake" -> drive.options().brake();
                    default -> throw rule.get().error(Messages.text("catalogue.addsX0MustAlways"));
                };
    }

    private void addHolePatterns() {
        Dimension flange = found.get("a1");
        if (flange != null && flange.form() == Form.SQUARE) {
            Origin corners = new Origin(Source.DERIVED, Messages.phrase("catalogue.oneEachCornerSquare"));
            add("e1_holes", assumptions.find("e1_holes").orElse(new Figure(4, corners)));
            add("e1_angle", assumptions.find("e1_angle").orElse(new Figure(45, corners)));
        } else {
            assume("e1_holes", NO_CAP);
            assume("e1_angle", NO_CAP);
        }
        if (drive.outputEnd() == OutputEnd.FLANGE) {
            assume("ef_holes", NO_CAP);
            assume("ef_angle", NO_CAP);
        }
    }

    private void addAssumedSizes() {
        assume("nose_diameter", NO_CAP);
        if (drive.outputEnd() != OutputEnd.FLANGE) {
            assume("collar_diameter", value("nose_diameter") - 2);
        }
        if (found.containsKey("c1")) {
            assume("screw_head", NO_CAP);
            assume("housing_diameter", value("e1") - value("screw_head"));
        }
        if (drive.gearUnit().isRightAngle()) {
            assume("k_overhang", value("H") - value("h"));
            assume("adapter_length", NO_CAP);
        } else {
            assume("front_length", NO_CAP);
        }
        assume("corner_cut", NO_CAP);
        assume("connector_length", NO_CAP);
        assume("connector_width", NO_CAP);
    }

    private void assume(String symbol, double cap) {
        Optional<Figure> figure = assumptions.find(symbol, of -> found.containsKey(of) ? value(of) : Double.NaN, cap);
        add(symbol, figure.orElseThrow(() -> missing(symbol + " in assumed")));
    }

    private void derive(String symbol, double value, String formula) {
        add(symbol, new Figure(value, Origin.formula(formula)));
    }

    private void add(String symbol, Figure figure) {
        CatalogueRow described = described(symbol);
        found.put(
                symbol,
                new Dimension(
                        symbol, figure.value(), formOf(described), "", figure.origin(), described.phrase("meaning")));
    }

    private double value(String symbol) {
        Dimension dimension = found.get(symbol);
        if (dimension == null) {
            throw missing(symbol);
        }
        return dimension.value();
    }

    private CatalogueRow described(String symbol) {
        for (CatalogueRow row : drive.series().tables().rows(TableKind.SYMBOLS)) {
            if (row.text("symbol").equals(symbol)) {
                return row;
            }
        }
        throw missing(symbol + " in symbols");
    }

    private BadInputException missing(String what) {
        CatalogueRow blamed = drive.dimensionRows().stream()
                .filter(row -> row.origin().source() == Source.USER)
                .findFirst()
                .orElse(drive.dimensionRows().get(0));
        return blamed.error(Messages.text("catalogue.missingFromTables", drive.code(), what));
    }

    private static Form formOf(CatalogueRow described) {
        for (Form form : Form.values()) {
            if (form.name().equals(described.text("form").toUpperCase(Locale.ROOT))) {
                return form;
            }
        }
        throw described.error(Messages.text("catalogue.formMustLengthDiameter"));
    }

    private static Matcher match(Pattern pattern, CatalogueRow row, String symbol, Phrase expected) {
        Matcher matcher = pattern.matcher(row.text(symbol));
        if (!matcher.matches()) {
            throw row.error(Messages.text("catalogue.wrongValue", symbol, Wording.quote(row.text(symbol)), expected));
        }
        return matcher;
    }

    private static double number(Matcher matcher, int group) {
        return Double.parseDouble(matcher.group(group).replace(',', '.'));
    }
}
