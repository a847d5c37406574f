package gearfit.freecad;

import gearfit.base.EnvironmentException;
import gearfit.base.Messages;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/** The add-on as it ships on the class path: in a jar, or in a folder of classes. */
final class AddonFiles {
    private static final String ROOT = "gearfit/freecad-addon/";

    private AddonFiles() {}

    /** The content of each file, by its path in the add-on. */
    static SortedMap<String, byte[]> read() {
        return read(Objects.requireNonNull(AddonFiles.class.getResource("/" + ROOT + "package.xml")));
    }

    static SortedMap<String, byte[]> read(URL packageXml) {
        SortedMap<String, byte[]> files = new TreeMap<>();
        try {
            if (packageXml.openConnection() instanceof JarURLConnection inJar) {
                inJar.setUseCaches(false);
                readJar(inJar, files);
            } else {
                Path folder = Objects.requireNonNull(Path.of(packageXml.toURI()).getParent());
                for (String name : Folders.files(folder)) {
                    files.put(name, Files.readAllBytes(folder.resolve(name)));
                }
            }
        } catch (IOException | URISyntaxException e) {
            throw new EnvironmentException(Messages.text("freecad.cannotReadAddInstall", packageXml), e);
        }
        return files;
    }

    private static void readJar(JarURLConnection connection, SortedMap<String, byte[]> files) throws IOException {
        try (JarFile jar = connection.getJarFile()) {
            for (JarEntry entry : Collections.list(jar.entries())) {
                if (entry.getName().startsWith(ROOT) && !entry.isDirectory()) {
                    try (InputStream in = jar.getInputStream(entry)) {
                        files.put(entry.getName().substring(ROOT.length()), in.readAllBytes());
                    }
                }
            }
        }
    }
}
