package gearfit.layout;

import gearfit.base.Messages;
import gearfit.base.Wording;
import gearfit.input.Node;
import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;

/** Paths as a layout file holds them: relative to it, and with slashes, so that it moves between systems. */
final class LayoutPaths {
    private LayoutPaths() {}

    static Path folderOf(Path file) {
        Path folder = file.getParent();
        return folder == null ? Path.of("") : folder;
    }

    /** Also takes the backslashes of a file that was written on Windows. */
    static Path read(Node node, Path folder) {
        if (node.text().isEmpty()) {
            throw node.error(Messages.text("layout.pathEmptyNameFile"));
        }
        try {
            return folder.resolve(node.text().replace('\\', '/'));
        } catch (InvalidPathException e) {
            throw node.error(Messages.text("layout.noPathSystemRename", Wording.quote(node.text())));
        }
    }

    static String write(Path file, Path folder) {
        Path from = located(folder.toAbsolutePath());
        Path absolute = file.toAbsolutePath();
        Path to = absolute.getParent() == null
                ? absolute
                : located(absolute.getParent()).resolve(absolute.getFileName());
        // On another Windows drive there is no relative path.
        Path shown = Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to;
        return shown.toString().replace(File.separatorChar, '/');
    }

    /** Behind a symbolic link, ".." leads elsewhere than the link's name suggests. */
    private static Path located(Path folder) {
        try {
            return folder.toRealPath();
        } catch (IOException e) {
            return folder.normalize();
        }
    }
}
