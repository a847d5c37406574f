package gearfit.release;

import gearfit.Gearfit;
import gearfit.base.BadInputException;
import gearfit.base.EnvironmentException;
import gearfit.base.OutputFile;
import gearfit.drawing.Drawing;
import gearfit.drawing.DrawingFormat;
import gearfit.export.ModelFormat;
import gearfit.layout.SpaceSelection;
import gearfit.sheet.PdfWriter;
import gearfit.solid.Profile;
import gearfit.solid.Stack;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Every signature of a release must stay. */
class ReleasedApiTest {
    /** The front door, the exceptions, and what the Java examples of the manual start from. */
    private static final List<Class<?>> ROOTS = List.of(
            Gearfit.class,
            BadInputException.class,
            EnvironmentException.class,
            Drawing.class,
            DrawingFormat.class,
            ModelFormat.class,
            OutputFile.class,
            PdfWriter.class,
            Profile.class,
            SpaceSelection.class,
            Stack.class);

    @Test
    void noSignatureIsGone() {
        Recorded.assertStillOffered("api.txt", new ApiSurface(ROOTS).signatures());
    }
}
