package gearfit.sheet;

import java.util.Locale;

/** The group codes and values of a part of a DXF file, and the handles that all its parts draw from. */
final class DxfTags {
    static final String NO_OWNER = "0";

    private final StringBuilder text = new StringBuilder();
    private final DxfTags file;
    private int lastHandle = 0x1F;

    DxfTags() {
        this.file = this;
    }

    /** Another part of the same file. */
    DxfTags(DxfTags file) {
        this.file = file;
    }

    String newHandle() {
        return Integer.toHexString(++file.lastHandle).toUpperCase(Locale.ROOT);
    }

    DxfTags tag(int code, String value) {
        code(code).append(value).append('\n');
        return this;
    }

    DxfTags tag(int code, int value) {
        code(code).append(value).append('\n');
        return this;
    }

    DxfTags real(int code, double value) {
        SheetNumbers.append(code(code), value, 8).append('\n');
        return this;
    }

    DxfTags flatPoint(int code, Point point) {
        return real(code, point.x()).real(code + 10, point.y());
    }

    DxfTags point(int code, Point point) {
        return flatPoint(code, point).real(code + 20, 0);
    }

    /** Begins an entity, an object or a table's entry. */
    DxfTags begin(String type, String handle, String owner) {
        return tag(0, type).tag(type.equals("DIMSTYLE") ? 105 : 5, handle).tag(330, owner);
    }

    DxfTags section(String name, DxfTags content) {
        tag(0, "SECTION").tag(2, name);
        text.append(content.text);
        return tag(0, "ENDSEC");
    }

    @Override
    public String toString() {
        return text.toString();
    }

    private StringBuilder code(int code) {
        return text.append(code < 10 ? "  " : code < 100 ? " " : "")
                .append(code)
                .append('\n');
    }
}
