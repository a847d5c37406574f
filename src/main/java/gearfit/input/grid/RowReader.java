package gearfit.input.grid;

import org.jspecify.annotations.Nullable;

/** One pass over the rows of a text table or a sheet. */
interface RowReader extends AutoCloseable {
    /** The next row that holds anything, or null at the end. */
    @Nullable
    Row next();

    @Override
    void close();
}
