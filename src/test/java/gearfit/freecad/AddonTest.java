package gearfit.freecad;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gearfit.base.EnvironmentException;
import gearfit.cli.Run;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AddonTest {
    private static final byte[] OLD = "old".getBytes(UTF_8);

    @TempDir
    Path mod;

    @Test
    void installsEveryFileAndUninstallsWithoutATrace() throws IOException {
        assertThat(freecad("install").out()).startsWith("Installed the add-on in " + mod.resolve("gearfit"));
        Path source = Path.of("src/main/freecad");
        assertThat(Folders.files(source))
                .filteredOn(name -> !name.contains("__pycache__"))
                .contains("package.xml")
                .allSatisfy(name ->
                        assertThat(mod.resolve("gearfit/" + name)).hasSameBinaryContentAs(source.resolve(name)));
        assertThat(freecad("install").out()).startsWith("Updated");
        assertThat(freecad("uninstall").out()).startsWith("Removed");
        assertThat(mod).isEmptyDirectory();
        assertThat(freecad("uninstall").out()).contains("installed nothing");
        assertThat(freecad("remove").exit()).isEqualTo(2);
    }

    @Test
    void anUpdateDropsOldFilesAndBothKeepTheUsers() throws IOException {
        Addon.in(mod).install(Map.of("lib/gone.py", OLD), List.of("gearfit"));
        Path bytecode = write("gearfit/lib/__pycache__/gone.cpython-311.pyc");
        Path notes = write("gearfit/lib/notes.txt");
        Path neighbour = write("other/Init.py");
        Path link = Files.createSymbolicLink(mod.resolve("gearfit/link"), mod.resolve("other"));

        assertThat(freecad("install").exit()).isZero();
        assertThat(mod.resolve("gearfit/lib/gone.py")).doesNotExist();
        assertThat(bytecode).doesNotExist();

        assertThat(freecad("uninstall").out()).contains("Kept lib/notes.txt");
        assertThat(Folders.files(mod)).containsExactly("gearfit/lib/notes.txt", "gearfit/link", "other/Init.py");
        assertThat(List.of(notes, neighbour))
                .allSatisfy(file -> assertThat(file).hasContent("mine"));
        assertThat(link).isSymbolicLink();
        assertThat(freecad("install").exit()).isZero();
    }

    @Test
    void anotherAddonOfTheSameNameIsLeftAlone() throws IOException {
        Path theirs = write("gearfit/InitGui.py");
        Run refused = freecad("install");
        assertThat(refused.exit()).isEqualTo(2);
        assertThat(refused.err()).contains(theirs + " was not installed by gearfit");
        freecad("uninstall");
        assertThat(Folders.files(mod)).containsExactly("gearfit/InitGui.py");
        assertThat(theirs).hasContent("mine");
    }

    @Test
    void aLinkedFolderAndADamagedRecordAreRefused() throws IOException {
        write("checkout/installation.json");
        Path link = Files.createSymbolicLink(mod.resolve("gearfit"), mod.resolve("checkout"));
        assertThat(freecad("uninstall").err()).contains("was not installed by gearfit");
        Files.delete(link);
        Files.move(mod.resolve("checkout"), link);
        assertThat(freecad("install").err()).contains("installation.json is damaged");
        assertThat(Folders.files(mod)).containsExactly("gearfit/installation.json");
    }

    @Test
    void aFailedUpdateLeavesTheOldAddonWhole() throws IOException {
        Addon addon = Addon.in(mod);
        addon.install(Map.of("a.py", OLD), List.of("gearfit"));
        Map<String, byte[]> unwritable = Map.of("a.py", new byte[0], "a.py/b.py", new byte[0]);
        assertThatThrownBy(() -> addon.install(unwritable, List.of("gearfit")))
                .isInstanceOf(EnvironmentException.class);
        assertThat(mod.toFile().list()).containsExactly("gearfit");
        assertThat(mod.resolve("gearfit/a.py")).hasContent("old");
        assertThat(Run.gearfit("freecad", "install", "--dir", write("a file")).exit())
                .isEqualTo(3);
    }

    @Test
    void readsTheAddonFromAJar() throws IOException {
        Path jar = mod.resolve("my gearfit.jar");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (String name : List.of("freecad-addon/package.xml", "freecad-addon/a/", "freecad-addon/a/b.py", "c")) {
                zip.putNextEntry(new ZipEntry("gearfit/" + name));
            }
        }
        URI inJar = URI.create("jar:" + jar.toUri() + "!/gearfit/freecad-addon/package.xml");
        assertThat(AddonFiles.read(inJar.toURL())).containsOnlyKeys("package.xml", "a/b.py");
    }

    @Test
    void recordsTheLauncherExceptOnWindows() {
        Properties system = new Properties();
        system.putAll(Map.of("gearfit.launcher", "/opt/gearfit", "os.name", "Linux", "java.class.path", "/opt/g.jar"));
        assertThat(ProgramCommand.of(system)).containsExactly("/opt/gearfit");
        system.put("os.name", "Windows 11");
        assertThat(ProgramCommand.of(system)).endsWith("-cp", "/opt/g.jar", "gearfit.cli.Main");
    }

    private Run freecad(String action) {
        return Run.gearfit("freecad", action, "--dir", mod);
    }

    private Path write(String name) throws IOException {
        Path file = mod.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, "mine");
    }
}
