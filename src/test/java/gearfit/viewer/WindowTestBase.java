package gearfit.viewer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A fresh window and folder for each test. */
abstract class WindowTestBase {
    @TempDir
    Path folder;

    OpenWindow window;

    @BeforeEach
    void openWindow() {
        window = new OpenWindow(folder.resolve("settings"));
    }

    @AfterEach
    void closeWindow() {
        if (window != null) {
            window.close();
        }
    }

    Path copy(String example) throws IOException {
        Files.createDirectories(folder.resolve(example).getParent());
        return Files.copy(Path.of("examples", example), folder.resolve(example));
    }

    /** Chooses a menu item that asks for a file, and waits until that is written. */
    Path written(String item, String name) {
        window.answer(folder.resolve(name));
        window.menu(item);
        window.awaitText("#status", name.contains(".") ? folder.resolve(name).toString() : folder.resolve(name) + ".");
        return folder.resolve(name);
    }
}
