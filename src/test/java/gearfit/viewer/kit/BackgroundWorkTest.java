package gearfit.viewer.kit;

import static gearfit.viewer.OpenWindow.await;
import static gearfit.viewer.OpenWindow.fx;
import static gearfit.viewer.OpenWindow.onFx;
import static org.assertj.core.api.Assertions.assertThat;

import gearfit.viewer.OpenWindow;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackgroundWorkTest {
    private final Semaphore begun = new Semaphore(0);
    private final Semaphore proceed = new Semaphore(0);
    private final List<Object> answers = new ArrayList<>();

    @BeforeEach
    void startJavaFx() {
        OpenWindow.start();
    }

    @Test
    void aLateResultNeverShows() {
        LatestOnlyWorker latest = new LatestOnlyWorker();
        onFx(() -> latest.compute(() -> held("old"), answers::add, answers::add));
        begun.acquireUninterruptibly();
        onFx(() -> latest.compute(() -> "new", answers::add, answers::add));
        proceed.release();

        await("an answer", () -> !answers.isEmpty());
        assertThat(fx(() -> List.copyOf(answers))).containsExactly("new");
    }

    @Test
    void aCancelledExportLeavesTheOlderFile(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("drive.step"), "older");
        Jobs jobs = new Jobs((title, problems) -> answers.add(problems));
        onFx(() -> jobs.write(
                file,
                job -> job.write(Map.of(file, out -> out.write(held("newer").getBytes(StandardCharsets.UTF_8))))));
        begun.acquireUninterruptibly();

        onFx(() -> jobs.cancel(jobs.current().getValue().orElseThrow()));
        proceed.release();
        jobs.awaitWriters();

        assertThat(file).hasContent("older");
        assertThat(folder.toFile().list()).containsExactly("drive.step");
        assertThat(fx(() -> jobs.status().get().english())).isEqualTo("Cancelled.");
        assertThat(answers).isEmpty();
    }

    private String held(String result) {
        begun.release();
        proceed.acquireUninterruptibly();
        return result;
    }
}
