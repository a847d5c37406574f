package gearfit.base;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;

/** Writes files whole or not at all: to a temporary file beside the target, which is then moved into place. */
public final class OutputFile {
    private static final int BUFFER_BYTES = 1 << 16;

    private OutputFile() {}

    /** The bytes of one file. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private record Staged(Path name, Path temporary, Path target) {}

    /** Writes one file; an older file of that name stays as it was if anything fails. */
    public static void write(Path file, Content content) {
        writeAll(Map.of(file, content));
    }

    /** Writes several files, and moves none into place until all are complete. */
    public static void writeAll(Map<Path, Content> files) {
        List<Staged> staged = new ArrayList<>();
        try {
            files.forEach((file, content) -> stage(file, content, staged));
            staged.forEach(OutputFile::moveIntoPlace);
            staged.clear();
        } finally {
            staged.forEach(each -> each.temporary().toFile().delete());
        }
    }

    /** Makes a folder and its parents. */
    public static void createFolder(Path folder) {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
        } catch (IOException e) {
            throw failure(folder, e);
        }
    }

    /** The file's ending in lower case and without the dot; empty if it has none. */
    public static String ending(Path file) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    private static void stage(Path file, Content content, List<Staged> staged) {
        try {
            Path target = replaceableTarget(file);
            String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
            Path temporary = target.resolveSibling(".gearfit-" + unique + ".tmp");
            staged.add(new Staged(file, temporary, target));
            try (OutputStream out = new BufferedOutputStream(
                    Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW), BUFFER_BYTES)) {
                content.writeTo(out);
            }
        } catch (IOException e) {
            throw failure(file, e);
        } catch (UncheckedIOException e) {
            throw failure(file, new IOException(e.getMessage(), e));
        }
    }

    /** Follows a symbolic link, and refuses what a move would replace although its owner protects it. */
    private static Path replaceableTarget(Path file) throws IOException {
        if (!Files.exists(file)) {
            return file.toAbsolutePath();
        }
        if (!Files.isRegularFile(file)) {
            throw new FileSystemException(file.toString(), null, Messages.text("base.folderDeviceNotFile"));
        }
        if (!Files.isWritable(file)) {
            throw new AccessDeniedException(file.toString());
        }
        return file.toRealPath();
    }

    private static void moveIntoPlace(Staged file) {
        try {
            Files.move(file.temporary(), file.target(), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw failure(file.name(), e);
        }
    }

    private static EnvironmentException failure(Path file, IOException cause) {
        String advice;
        if (cause instanceof NoSuchFileException) {
            advice = Messages.text("base.folderDoesNotExist");
        } else if (cause instanceof AccessDeniedException) {
            advice = Messages.text("base.permissionDeniedCloseFile");
        } else if (cause instanceof FileAlreadyExistsException) {
            advice = Messages.text("base.fileWayFolderChoose");
        } else if (cause instanceof FileSystemException refused && refused.getReason() != null) {
            advice = Messages.text("base.chooseAnotherPath", refused.getReason());
        } else {
            advice = Messages.text("base.freeSomeSpaceChoose", String.valueOf(cause.getMessage()));
        }
        return new EnvironmentException(Messages.text("base.cannotWrite", file, advice), cause);
    }
}
