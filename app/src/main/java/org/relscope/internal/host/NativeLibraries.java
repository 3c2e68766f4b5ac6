package org.relscope.internal.host;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.function.Predicate;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Takes one system's native libraries out of the jar. Two systems' libraries have the same names, so JavaFX cannot find
 * them there by itself. It and JLine look along {@code java.library.path} next, which they read when they need it.
 */
final class NativeLibraries {
    private static final String SEARCH_PATH = "java.library.path";

    private NativeLibraries() {}

    /** False in an installed program and in a build's own class path, which have their libraries in place. */
    static boolean arePacked() {
        return NativeLibraries.class.getResource("/" + Host.LINUX_X64.nativesFolder()) != null;
    }

    /** Puts the libraries whose file names are wanted on the search path, if they are packed. */
    static void provide(Host host, Predicate<String> wanted) throws IOException {
        URL packed = NativeLibraries.class.getResource("/" + host.nativesFolder());
        if (packed != null && packed.openConnection() instanceof JarURLConnection connection) {
            String cache = System.getProperty("javafx.cachedir", System.getProperty("user.home") + "/.openjfx/cache");
            Path folder = unpack(connection.getJarFile(), host, wanted, cache);
            System.setProperty(SEARCH_PATH, folder + File.pathSeparator + System.getProperty(SEARCH_PATH, ""));
        }
    }

    /** Returns a folder that is named for its content, so that no version replaces a library that another has loaded. */
    static Path unpack(ZipFile jar, Host host, Predicate<String> wanted, String cache) throws IOException {
        List<? extends ZipEntry> libraries = jar.stream()
                .filter(entry -> entry.getName().startsWith(host.nativesFolder()) && !entry.isDirectory())
                .filter(entry -> wanted.test(nameOf(entry)))
                .toList();
        int content = libraries.stream().map(ZipEntry::getCrc).toList().hashCode();
        try {
            // Java calls a home that it cannot find "?".
            Path folder = Path.of(cache, "relscope-" + host.id() + "-" + Integer.toHexString(content));
            if (!cache.startsWith("?")) {
                return copy(jar, libraries, Files.createDirectories(folder).toAbsolutePath());
            }
        } catch (IOException | InvalidPathException unwritable) {
            // The homes in a lab may be read-only or full.
        }
        Path folder = Files.createTempDirectory("relscope-");
        folder.toFile().deleteOnExit();
        libraries.forEach(library -> folder.resolve(nameOf(library)).toFile().deleteOnExit());
        return copy(jar, libraries, folder);
    }

    private static Path copy(ZipFile jar, List<? extends ZipEntry> libraries, Path folder) throws IOException {
        for (ZipEntry library : libraries) {
            Path file = folder.resolve(nameOf(library));
            if (!isCopyOf(library, file)) {
                // Two starts at once must not see each other's half-written files.
                Path draft = Files.createTempFile(folder, "library", ".part");
                try (InputStream in = jar.getInputStream(library)) {
                    Files.copy(in, draft, StandardCopyOption.REPLACE_EXISTING);
                    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
                } finally {
                    Files.deleteIfExists(draft);
                }
            }
        }
        return folder;
    }

    private static boolean isCopyOf(ZipEntry library, Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        CRC32 checksum = new CRC32();
        checksum.update(Files.readAllBytes(file));
        return checksum.getValue() == library.getCrc();
    }

    private static String nameOf(ZipEntry entry) {
        return entry.getName().substring(entry.getName().lastIndexOf('/') + 1);
    }
}
