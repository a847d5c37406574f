package gearfit.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Set;
import java.util.TreeSet;

/** The lists of what releases have offered. {@code -Drelease=record} adds today's lines, and never removes one. */
public final class Recorded {
    static final Path FOLDER = Path.of("src/test/resources/gearfit/release");

    private Recorded() {}

    /** Fails with each line of the list that is no longer offered. */
    public static void assertStillOffered(String list, Collection<String> today) {
        Path file = FOLDER.resolve(list);
        try {
            Set<String> released = new TreeSet<>(Files.readAllLines(file));
            if ("record".equals(System.getProperty("release"))) {
                released.addAll(today);
                Files.write(file, released);
            }
            assertThat(released).as("the lines of %s", file).isNotEmpty();
            released.removeAll(Set.copyOf(today));
            assertThat(released).as("released, and now gone").isEmpty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
