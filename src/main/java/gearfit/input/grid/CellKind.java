package gearfit.input.grid;

/** What a workbook says about a cell. Every cell of a text table is text. */
public enum CellKind {
    TEXT,
    NUMBER,
    DATE,
    ERROR,
    UNCALCULATED
}
