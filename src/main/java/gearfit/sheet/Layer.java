package gearfit.sheet;

/** What a mark is for. The names are those of the DXF layers and of the SVG classes. */
public enum Layer {
    OUTLINE,
    HIDDEN,
    CENTRE,
    DIMENSIONS,
    TEXT,
    FRAME
}
