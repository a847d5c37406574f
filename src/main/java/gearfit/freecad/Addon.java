package gearfit.freecad;

import gearfit.base.BadInputException;
import gearfit.base.EnvironmentException;
import gearfit.base.Messages;
import gearfit.base.OutputFile;
import gearfit.input.Documents;
import gearfit.input.Json;
import gearfit.input.Node;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/**
 * The add-on's place in a Mod folder. A change is made ready beside it and then renamed into place, so FreeCAD never
 * sees half of it. A record lists the files that were installed; all others are the user's, and stay.
 */
public final class Addon {
    private static final String RECORD = "installation.json";

    private final Path modFolder;
    private final Path folder;

    private Addon(Path modFolder) {
        this.modFolder = modFolder;
        this.folder = modFolder.resolve("gearfit");
    }

    public static Addon in(Path modFolder) {
        return new Addon(modFolder.toAbsolutePath());
    }

    public Path folder() {
        return folder;
    }

    public boolean isInstalled() {
        return Files.isRegularFile(folder.resolve(RECORD));
    }

    /** Installs or updates the add-on, and records how to start the running program. */
    public void install() {
        install(AddonFiles.read(), ProgramCommand.of(System.getProperties()));
    }

    void install(Map<String, byte[]> shipped, List<String> command) {
        Map<String, byte[]> files = new TreeMap<>(shipped);
        String record = Json.write(new Installation(1, command, List.copyOf(files.keySet())));
        files.put(RECORD, record.getBytes(StandardCharsets.UTF_8));
        OutputFile.createFolder(modFolder);
        replaceWith(files);
    }

    /** Removes the add-on, and returns the files that stay in its folder since they are not its own. */
    public List<String> uninstall() {
        return replaceWith(Map.of());
    }

    private List<String> replaceWith(Map<String, byte[]> files) {
        try {
            List<String> foreign = foreignFiles();
            foreign.stream().filter(files::containsKey).findFirst().ifPresent(name -> {
                throw notOurs(folder.resolve(name));
            });
            // FreeCAD looks only one level deep, so it loads nothing from here even after a crash.
            Path work = Files.createTempDirectory(modFolder, ".gearfit-");
            Path fresh = work.resolve("new");
            try {
                stage(fresh, files, foreign);
            } catch (IOException e) {
                Folders.delete(work);
                throw e;
            }
            swap(work, fresh);
            return foreign;
        } catch (IOException e) {
            String reason = e instanceof AccessDeniedException
                    ? Messages.text("freecad.permissionDenied")
                    : String.valueOf(e.getMessage());
            throw new EnvironmentException(Messages.text("freecad.cannotChangeCloseFreecad", folder, reason), e);
        }
    }

    private List<String> foreignFiles() throws IOException {
        if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS) && !Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
            throw notOurs(folder);
        }
        Set<String> own = new HashSet<>();
        if (isInstalled()) {
            own.add(RECORD);
            own.addAll(recordedFiles());
        }
        return Folders.files(folder).stream()
                .filter(name -> !own.contains(name) && !own.contains(sourceOfBytecode(name)))
                .toList();
    }

    private List<String> recordedFiles() {
        try {
            return Documents.read(folder.resolve(RECORD)).get("files").items().stream()
                    .map(Node::text)
                    .toList();
        } catch (BadInputException e) {
            throw new BadInputException(
                    Messages.text("freecad.damagedGearfitCannotTell", folder.resolve(RECORD), folder), e);
        }
    }

    /** Python leaves a/__pycache__/b.cpython-311.pyc behind for a/b.py. */
    private static String sourceOfBytecode(String name) {
        return name.replaceFirst("__pycache__/([^./]+)\\.[^/]*pyc$", "$1.py");
    }

    private void stage(Path fresh, Map<String, byte[]> files, List<String> foreign) throws IOException {
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Files.write(withParents(fresh.resolve(file.getKey())), file.getValue());
        }
        for (String name : foreign) {
            Files.copy(
                    folder.resolve(name),
                    withParents(fresh.resolve(name)),
                    LinkOption.NOFOLLOW_LINKS,
                    StandardCopyOption.COPY_ATTRIBUTES);
        }
    }

    /** If the old folder cannot even be put back, it stays in {@code work} rather than be lost. */
    private void swap(Path work, Path fresh) throws IOException {
        Path old = work.resolve("old");
        try {
            moveIfPresent(folder, old);
            moveIfPresent(fresh, folder);
        } catch (IOException e) {
            moveIfPresent(old, folder);
            Folders.delete(work);
            throw e;
        }
        Folders.delete(work);
    }

    private static void moveIfPresent(Path from, Path to) throws IOException {
        if (Files.exists(from)) {
            Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    private static Path withParents(Path file) throws IOException {
        Files.createDirectories(Objects.requireNonNull(file.getParent()));
        return file;
    }

    private static BadInputException notOurs(Path path) {
        return new BadInputException(Messages.text("freecad.notInstalledGearfitLeft", path));
    }

    /** What the add-on is told of the program, and which files an uninstall removes. */
    record Installation(int format, List<String> command, List<String> files) {}
}
