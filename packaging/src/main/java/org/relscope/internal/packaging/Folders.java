package org.relscope.internal.packaging;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Whole folders, and the files inside jars. */
final class Folders {
    private Folders() {}

    static Path emptied(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> all = Files.walk(folder)) {
                for (Path each : all.sorted(Comparator.reverseOrder()).toList()) {
                    // Windows does not delete what is read-only, as a class archive is.
                    if (!Files.isSymbolicLink(each)) {
                        each.toFile().setWritable(true);
                    }
                    Files.delete(each);
                }
            }
        }
        return Files.createDirectories(folder);
    }

    static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> all = Files.walk(from)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                write(to.resolve(from.relativize(file).toString()), Files.readAllBytes(file));
            }
        }
    }

    static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        }
    }

    /** Copies the wanted files of a folder in a jar. They are named from that folder on. */
    static void extract(Path jar, String from, Predicate<String> wanted, Path to) throws IOException {
        Map<String, byte[]> files =
                filesIn(jar, name -> name.startsWith(from) && wanted.test(name.substring(from.length())));
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            write(to.resolve(file.getKey().substring(from.length())), file.getValue());
        }
    }

    /** By their names in the jar. */
    static Map<String, byte[]> filesIn(Path jar, Predicate<String> wanted) throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (!entry.isDirectory() && wanted.test(entry.getName())) {
                    files.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
                }
            }
        }
        return files;
    }

    static Path write(Path file, byte[] content) throws IOException {
        Files.createDirectories(requireNonNull(file.getParent()));
        return Files.write(file, content);
    }

    static String nameOf(Path file) {
        return String.valueOf(file.getFileName());
    }
}
