package gearfit.viewer;

import static gearfit.viewer.OpenWindow.await;
import static gearfit.viewer.OpenWindow.fx;
import static gearfit.viewer.OpenWindow.onFx;
import static org.assertj.core.api.Assertions.assertThat;

import gearfit.base.Language;
import gearfit.viewer.kit.Preferences;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Test;

class ViewerLanguageTest extends WindowTestBase {
    @Test
    void anErrorOnScreenChangesItsLanguage() {
        window.click("#task-sizing");
        window.type("#hours_per_day", "acht");
        window.awaitText("#hours_per_day-problem", "is not a number");

        window.menu("language-de");
        window.awaitText("#hours_per_day-problem", "ist keine Zahl");

        window.menu("language-en");
        window.awaitText("#hours_per_day-problem", "is not a number");
    }

    @Test
    void anErrorFromAWorkerThreadIsGerman() {
        switchToGerman();
        window.open(folder.resolve("maschine.step"));

        window.awaitText("#problems", "Als STL oder OBJ exportieren.");
    }

    @Test
    void contextMenusAreGermanAndNumberFormatsStay() {
        Locale formats = Locale.getDefault(Locale.Category.FORMAT);
        switchToGerman();
        TextField code = (TextField) window.node("#code");
        await("the field to be laid out", () -> code.getSkin() != null);

        onFx(() -> code.fireEvent(
                new ContextMenuEvent(ContextMenuEvent.CONTEXT_MENU_REQUESTED, 5, 5, 50, 50, false, null)));

        window.node("Kopieren");
        assertThat(Locale.getDefault(Locale.Category.FORMAT)).isEqualTo(formats);
    }

    @Test
    void shortcutsNameGermanKeysAndWork() {
        switchToGerman();
        MenuBar bar = (MenuBar) window.node(".menu-bar");
        MenuItem newLayout = fx(() -> bar.getMenus().get(0).getItems().get(1));
        assertThat(newLayout.getAccelerator().getDisplayText()).contains("Strg", "Umschalt", "N");

        onFx(() ->
                bar.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.DIGIT3, false, true, false, false)));

        window.node("#add-mesh");
    }

    @Test
    void aLanguageThatIsAskedForIsNotRemembered() {
        switchToGerman();
        Path settings = folder.resolve("settings");

        assertThat(new Preferences(settings, Optional.of(Language.ENGLISH))
                        .language()
                        .get())
                .isEqualTo(Language.ENGLISH);
        assertThat(new Preferences(settings).language().get()).isEqualTo(Language.GERMAN);
    }

    private void switchToGerman() {
        window.menu("language-de");
        window.awaitText("#task-sizing", "Auslegung");
    }
}
