package gearfit.sheet;

import java.util.List;
import java.util.Map;

/** What a DXF file declares before and after its entities: the header, the symbol tables and the objects. */
final class DxfTables {
    static final String STYLE = "GEARFIT";
    static final String BOLD_STYLE = "GEARFIT_BOLD";

    /** Makes Arial, and the wider fonts that stand in for it, no wider than the font that text was measured in. */
    static final double WIDTH_FACTOR = 0.9;

    private static final String STANDARD = "Standard";
    private static final int MILLIMETRES = 4;

    private final DxfTags file;
    private final DxfTags out;
    private final Page page;
    private final Box extent;
    private final String plotStyle;
    private final String textStyle;
    private String table = DxfTags.NO_OWNER;

    /** The extent is that of the page, in model space. */
    DxfTables(DxfTags file, Page page, Box extent) {
        this.file = file;
        this.out = new DxfTags(file);
        this.page = page;
        this.extent = extent;
        this.plotStyle = file.newHandle();
        this.textStyle = file.newHandle();
    }

    static String lineType(Pen.Dash dash) {
        return switch (dash) {
            case SOLID -> "Continuous";
            case DASHED -> "DASHED";
            case DASH_DOT -> "CENTER";
        };
    }

    /** Must be made after all other parts, since it names the first free handle. */
    DxfTags header() {
        DxfTags header = new DxfTags(file);
        header.tag(9, "$ACADVER").tag(1, "AC1021").tag(9, "$DWGCODEPAGE").tag(3, "ANSI_1252");
        header.tag(9, "$INSBASE").point(10, Point.ORIGIN);
        header.tag(9, "$EXTMIN").point(10, new Point(extent.left(), extent.bottom()));
        header.tag(9, "$EXTMAX").point(10, new Point(extent.right(), extent.top()));
        header.tag(9, "$LIMMIN").flatPoint(10, new Point(extent.left(), extent.bottom()));
        header.tag(9, "$LIMMAX").flatPoint(10, new Point(extent.right(), extent.top()));
        header.tag(9, "$LTSCALE").real(40, 1 / page.scale()).tag(9, "$DIMSCALE").real(40, 1 / page.scale());
        header.tag(9, "$TEXTSTYLE").tag(7, STYLE).tag(9, "$DIMSTYLE").tag(2, STYLE);
        header.tag(9, "$LUNITS").tag(70, 2).tag(9, "$LWDISPLAY").tag(290, 1);
        header.tag(9, "$INSUNITS").tag(70, MILLIMETRES).tag(9, "$MEASUREMENT").tag(70, 1);
        return header.tag(9, "$HANDSEED").tag(5, file.newHandle());
    }

    /** The blocks are given by name, with the handles of their records. */
    DxfTags tables(Map<String, String> blocks) {
        table("VPORT", 1, this::viewport);
        table("LTYPE", Pen.Dash.values().length + 2, this::lineTypes);
        table("LAYER", Layer.values().length + 2, this::layers);
        table("STYLE", 3, () -> {
            style(file.newHandle(), STANDARD, "txt");
            // A DXF file cannot carry a font, and every CAD system has Arial or a stand-in for it.
            style(textStyle, STYLE, "arial.ttf");
            style(file.newHandle(), BOLD_STYLE, "arialbd.ttf");
        });
        table("VIEW", 0, () -> {});
        table("UCS", 0, () -> {});
        table("APPID", 1, () -> entry("APPID", "RegApp", "ACAD").tag(70, 0));
        table("DIMSTYLE", 2, this::dimensionStyles);
        table(
                "BLOCK_RECORD",
                blocks.size(),
                () -> blocks.forEach((name, handle) -> entry("BLOCK_RECORD", handle, "Block", name)));
        return out;
    }

    DxfTags objects() {
        DxfTags objects = new DxfTags(file);
        String root = file.newHandle();
        String groups = file.newHandle();
        String plotStyles = file.newHandle();
        objects.begin("DICTIONARY", root, DxfTags.NO_OWNER).tag(100, "AcDbDictionary");
        objects.tag(3, "ACAD_GROUP")
                .tag(350, groups)
                .tag(3, "ACAD_PLOTSTYLENAME")
                .tag(350, plotStyles);
        objects.begin("DICTIONARY", groups, root).tag(100, "AcDbDictionary");
        objects.begin("ACDBDICTIONARYWDFLT", plotStyles, root).tag(100, "AcDbDictionary");
        objects.tag(3, "Normal")
                .tag(350, plotStyle)
                .tag(100, "AcDbDictionaryWithDefault")
                .tag(340, plotStyle);
        return objects.begin("ACDBPLACEHOLDER", plotStyle, plotStyles);
    }

    private void table(String name, int count, Runnable entries) {
        table = file.newHandle();
        out.tag(0, "TABLE").tag(2, name).tag(5, table).tag(330, DxfTags.NO_OWNER);
        out.tag(100, "AcDbSymbolTable").tag(70, count);
        if (name.equals("DIMSTYLE")) {
            out.tag(100, "AcDbDimStyleTable");
        }
        entries.run();
        out.tag(0, "ENDTAB");
    }

    private DxfTags entry(String type, String kind, String name) {
        return entry(type, file.newHandle(), kind, name);
    }

    private DxfTags entry(String type, String handle, String kind, String name) {
        out.begin(type, handle, table).tag(100, "AcDbSymbolTableRecord");
        return out.tag(100, "AcDb" + kind + "TableRecord").tag(2, name);
    }

    private void viewport() {
        entry("VPORT", "Viewport", "*Active").tag(70, 0);
        out.flatPoint(10, Point.ORIGIN).flatPoint(11, new Point(1, 1)).flatPoint(12, extent.centre());
        out.flatPoint(16, Point.ORIGIN).real(36, 1).point(17, Point.ORIGIN);
        out.real(40, extent.height())
                .real(41, extent.width() / extent.height())
                .real(42, 50)
                .tag(72, 1000);
    }

    private void lineTypes() {
        lineType("ByBlock", List.of());
        lineType("ByLayer", List.of());
        for (Pen.Dash dash : Pen.Dash.values()) {
            lineType(lineType(dash), dash.pattern());
        }
    }

    private void lineType(String name, List<Double> pattern) {
        entry("LTYPE", "Linetype", name).tag(70, 0).tag(3, "").tag(72, 'A').tag(73, pattern.size());
        out.real(40, pattern.stream().mapToDouble(Double::doubleValue).sum());
        for (int i = 0; i < pattern.size(); i++) {
            out.real(49, i % 2 == 0 ? pattern.get(i) : -pattern.get(i)).tag(74, 0);
        }
    }

    private void layers() {
        layer("0", 7, Pen.Dash.SOLID);
        layer("Defpoints", 7, Pen.Dash.SOLID);
        for (Layer layer : Layer.values()) {
            // Colours of the standard palette that can be read on black and on white.
            switch (layer) {
                case HIDDEN -> layer(layer.name(), 8, Pen.Dash.DASHED);
                case CENTRE -> layer(layer.name(), 1, Pen.Dash.DASH_DOT);
                case DIMENSIONS -> layer(layer.name(), 150, Pen.Dash.SOLID);
                case OUTLINE, TEXT, FRAME -> layer(layer.name(), 7, Pen.Dash.SOLID);
            }
        }
    }

    private void layer(String name, int colour, Pen.Dash dash) {
        entry("LAYER", "Layer", name).tag(70, 0).tag(62, colour).tag(6, lineType(dash));
        out.tag(290, name.equals("Defpoints") ? 0 : 1).tag(370, -3).tag(390, plotStyle);
    }

    private void style(String handle, String name, String font) {
        entry("STYLE", handle, "TextStyle", name)
                .tag(70, 0)
                .real(40, 0)
                .real(41, WIDTH_FACTOR)
                .real(50, 0);
        out.tag(71, 0).real(42, 2.5).tag(3, font).tag(4, "");
    }

    /** Set so that a dimension looks the same after a CAD system has drawn it anew. */
    private void dimensionStyles() {
        List<Mark.Text> labels = page.marks().stream()
                .filter(Mark.Measure.class::isInstance)
                .map(mark -> ((Mark.Measure) mark).label())
                .toList();
        double height = labels.isEmpty() ? 2.5 : labels.get(0).style().capitalHeight();
        boolean comma = labels.stream().anyMatch(label -> label.text().contains(","));
        entry("DIMSTYLE", "DimStyle", STANDARD).tag(70, 0);
        entry("DIMSTYLE", "DimStyle", STYLE).tag(70, 0);
        out.real(40, 1 / page.scale()); // DIMSCALE
        out.real(41, height).real(42, 0.8).real(44, 1.5); // DIMASZ, DIMEXO, DIMEXE
        out.real(140, height).real(141, 0).real(144, 1).real(147, 0.9); // DIMTXT, DIMCEN, DIMLFAC, DIMGAP
        out.tag(73, 0).tag(74, 0).tag(77, 1).tag(78, 8); // text along and above the line, no trailing zeros
        out.tag(172, 1).tag(271, 3).tag(277, 2).tag(278, comma ? ',' : '.'); // DIMTOFL, DIMDEC, DIMLUNIT, DIMDSEP
        out.tag(340, textStyle);
    }
}
