package gearfit.sheet;

import gearfit.base.OutputFile;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Writes a page as DXF 2007 in millimetres. What the page shows to scale has its true size in model space. */
public final class DxfWriter {
    /** Where text would otherwise be read as a code, such as {@code %%c} or {@code \P}. */
    private static final Pattern INSIDE_A_CODE = Pattern.compile("(?<=%)(?=[%<])|(?<=\\\\)");

    /** The only line weights that DXF has, in hundredths of a millimetre. */
    private static final List<Integer> WEIGHTS =
            List.of(0, 5, 9, 13, 15, 18, 20, 25, 30, 35, 40, 50, 53, 60, 70, 80, 90, 100, 106, 120, 140, 158, 200, 211);

    private static final int OWN_BLOCK = 32;
    private static final int PLACED_TEXT = 128;
    private static final int DIAMETER_TYPE = 3;

    private final Page page;
    private final DxfTags file = new DxfTags();
    private final DxfTags blocks = new DxfTags(file);
    private final Map<String, String> blockRecords = new LinkedHashMap<>();

    /** Model space or a block: where entities go, and the handle of their owner. */
    private record Space(DxfTags tags, String owner) {
        DxfTags entity(String type, Layer layer) {
            return tags.begin(type, tags.newHandle(), owner)
                    .tag(100, "AcDbEntity")
                    .tag(8, layer.name());
        }
    }

    private DxfWriter(Page page) {
        this.page = page;
    }

    /** Marks take their layer's colour, and pictures are left out. */
    public static OutputFile.Content of(Page page) {
        return out -> out.write(new DxfWriter(page).document().getBytes(StandardCharsets.UTF_8));
    }

    private String document() {
        Box extent = Box.around(List.of(inModel(Point.ORIGIN), inModel(new Point(page.width(), page.height()))));
        DxfTables tables = new DxfTables(file, page, extent);
        Space model = new Space(new DxfTags(file), block("*Model_Space", List.of()));
        block("*Paper_Space", List.of());
        page.marks().forEach(mark -> draw(model, mark));
        DxfTags declared = tables.tables(blockRecords);
        DxfTags objects = tables.objects();
        return file.section("HEADER", tables.header())
                .section("CLASSES", new DxfTags(file))
                .section("TABLES", declared)
                .section("BLOCKS", blocks)
                .section("ENTITIES", model.tags())
                .section("OBJECTS", objects)
                .tag(0, "EOF")
                .toString();
    }

    /** Defines a block, and returns the handle of its record. */
    private String block(String name, List<Mark> marks) {
        String handle = file.newHandle();
        blockRecords.put(name, handle);
        blocks.begin("BLOCK", file.newHandle(), handle).tag(100, "AcDbEntity").tag(8, "0");
        blocks.tag(100, "AcDbBlockBegin").tag(2, name).tag(70, name.startsWith("*D") ? 1 : 0);
        blocks.point(10, Point.ORIGIN).tag(3, name).tag(1, "");
        marks.forEach(mark -> draw(new Space(blocks, handle), mark));
        blocks.begin("ENDBLK", file.newHandle(), handle).tag(100, "AcDbEntity").tag(8, "0");
        blocks.tag(100, "AcDbBlockEnd");
        return handle;
    }

    private void draw(Space space, Mark mark) {
        if (mark instanceof Mark.Line line) {
            stroked(space, "LINE", line.pen()).tag(100, "AcDbLine");
            space.tags().point(10, inModel(line.from())).point(11, inModel(line.to()));
        } else if (mark instanceof Mark.Polyline polyline) {
            DxfTags out = stroked(space, "LWPOLYLINE", polyline.pen()).tag(100, "AcDbPolyline");
            out.tag(90, polyline.points().size()).tag(70, polyline.closed() ? 1 : 0);
            polyline.points().forEach(point -> out.flatPoint(10, inModel(point)));
        } else if (mark instanceof Mark.Arc arc) {
            arc(space, arc);
        } else if (mark instanceof Mark.Fill fill) {
            fill(space, fill);
        } else if (mark instanceof Mark.Text text) {
            text(space, text);
        } else if (mark instanceof Mark.Measure measure) {
            dimension(space, measure);
        }
    }

    private static DxfTags stroked(Space space, String type, Pen pen) {
        long wanted = Math.round(pen.width() * 100);
        int weight = WEIGHTS.stream().filter(each -> each >= wanted).findFirst().orElse(211);
        return space.entity(type, pen.layer())
                .tag(6, DxfTables.lineType(pen.dash()))
                .tag(370, weight);
    }

    private void arc(Space space, Mark.Arc arc) {
        DxfTags out = stroked(space, arc.isCircle() ? "CIRCLE" : "ARC", arc.pen());
        out.tag(100, "AcDbCircle").point(10, inModel(arc.centre())).real(40, arc.radius() / page.scale());
        if (!arc.isCircle()) {
            out.tag(100, "AcDbArc").real(50, arc.start()).real(51, (arc.start() + arc.sweep()) % 360);
        }
    }

    private void fill(Space space, Mark.Fill fill) {
        List<Point> corners = fill.points().stream().map(this::inModel).toList();
        if (corners.size() == 3) {
            DxfTags out = space.entity("SOLID", fill.layer()).tag(100, "AcDbTrace");
            out.point(10, corners.get(0)).point(11, corners.get(1));
            out.point(12, corners.get(2)).point(13, corners.get(2));
            return;
        }
        DxfTags out = space.entity("HATCH", fill.layer()).tag(420, fill.colour().rgb());
        out.tag(100, "AcDbHatch")
                .point(10, Point.ORIGIN)
                .flatPoint(210, Point.ORIGIN)
                .real(230, 1);
        out.tag(2, "SOLID").tag(70, 1).tag(71, 0).tag(91, 1);
        out.tag(92, 3).tag(72, 0).tag(73, 1).tag(93, corners.size());
        corners.forEach(corner -> out.flatPoint(10, corner));
        out.tag(97, 0).tag(75, 0).tag(76, 1).tag(98, 0);
    }

    /** Programs disagree on how a code is escaped, but none reads a code across two entities. */
    private void text(Space space, Mark.Text text) {
        String[] pieces = INSIDE_A_CODE.split(text.text(), 0);
        if (pieces.length == 1) {
            piece(space, text);
            return;
        }
        Point start = text.start();
        for (String piece : pieces) {
            piece(space, new Mark.Text(piece, start, text.style(), Align.LEFT, text.angle(), text.layer()));
            start = start.toward(text.angle(), text.style().width(piece));
        }
    }

    private void piece(Space space, Mark.Text text) {
        DxfTags out = space.entity("TEXT", text.layer()).tag(100, "AcDbText").point(10, inModel(text.start()));
        out.real(40, text.style().capitalHeight() / page.scale())
                .tag(1, text.text().replace("^", "^ "));
        out.real(50, text.angle())
                .real(41, DxfTables.WIDTH_FACTOR)
                .tag(7, text.style().bold() ? DxfTables.BOLD_STYLE : DxfTables.STYLE);
        if (text.align() != Align.LEFT) {
            out.tag(72, text.align() == Align.CENTRE ? 1 : 2).point(11, inModel(text.at()));
        }
        out.tag(100, "AcDbText");
    }

    private void dimension(Space space, Mark.Measure measure) {
        String name = "*D" + (blockRecords.size() - 1);
        block(name, measure.parts());
        boolean diameter = measure.kind() == Mark.Measure.Kind.DIAMETER;
        Point to = measure.to();
        Point definition = switch (measure.kind()) {
            case HORIZONTAL -> new Point(to.x(), measure.through().y());
            case VERTICAL -> new Point(measure.through().x(), to.y());
            case DIAMETER -> measure.from();
        };
        DxfTags out = space.entity("DIMENSION", measure.layer()).tag(100, "AcDbDimension");
        out.tag(2, name).point(10, inModel(definition));
        out.point(11, inModel(measure.label().bounds().centre()));
        out.tag(70, OWN_BLOCK + PLACED_TEXT + (diameter ? DIAMETER_TYPE : 0)).tag(71, 5);
        // A CAD system writes the Ø of a diameter by itself.
        out.tag(1, diameter ? measure.pattern().replace("Ø<>", "<>") : measure.pattern());
        out.real(42, measure.length() / page.scale()).tag(3, DxfTables.STYLE);
        if (diameter) {
            out.tag(100, "AcDbDiametricDimension").point(15, inModel(to)).real(40, 0);
        } else {
            out.tag(100, "AcDbAlignedDimension")
                    .point(13, inModel(measure.from()))
                    .point(14, inModel(to));
            out.real(50, measure.kind() == Mark.Measure.Kind.VERTICAL ? 90 : 0).tag(100, "AcDbRotatedDimension");
        }
    }

    private Point inModel(Point point) {
        Point origin = page.origin();
        return new Point((point.x() - origin.x()) / page.scale(), (point.y() - origin.y()) / page.scale());
    }
}
