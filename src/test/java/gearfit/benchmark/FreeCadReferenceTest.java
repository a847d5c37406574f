package gearfit.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.ObjectMapper;
import gearfit.Gearfit;
import gearfit.catalogue.Drive;
import gearfit.testing.ForeignTool;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FreeCadReferenceTest {
    /** The script leaves the connector's corners square, and is otherwise the same. */
    @Test
    void scriptThatWeRaceAgainstBuildsTheSameDrives(@TempDir Path folder) throws IOException {
        Gearfit gearfit = Gearfit.open();
        List<Drive> drives = Stream.of(
                        "P421 LM403U", "PE412 LM403U", "P432 EZ402U", "PHA522 EZ401U", "PHQ1141_K813 EZ701U")
                .map(gearfit::drive)
                .toList();
        Map<String, String> environment = FreeCadReference.prepare(drives, folder);
        Path volumes = folder.resolve("volumes.json");
        environment.put("GEARFIT_VOLUMES", volumes.toString());

        ForeignTool.named("freecadcmd").runWith(environment, FreeCadReference.SCRIPT);

        double[] measured = new ObjectMapper().readValue(volumes.toFile(), double[].class);
        for (int index = 0; index < drives.size(); index++) {
            assertThat(gearfit.model(drives.get(index)).part().volume())
                    .isCloseTo(measured[index], withinPercentage(0.1));
        }
    }
}
