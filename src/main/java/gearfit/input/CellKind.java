package gearfit.input;

/** What a workbook says about a cell. Every cell of a text table is text. */
enum CellKind {
    TEXT,
    NUMBER,
    DATE,
    ERROR,
    UNCALCULATED
}
