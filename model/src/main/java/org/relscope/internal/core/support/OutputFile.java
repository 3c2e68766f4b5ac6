package org.relscope.internal.core.support;

import java.io.BufferedWriter;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Writes a file whole or not at all: the content goes to a neighbour and to the disk, and then takes the file's name. */
public final class OutputFile {
    /** Writes to a stream or a writer. */
    @FunctionalInterface
    public interface Content<T> {
        void writeTo(T out) throws IOException;

        /** For a target in memory, or a caller that can pass on no checked exception. */
        static <T> T writeUnchecked(T out, Content<T> content) {
            try {
                content.writeTo(out);
                return out;
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
    }

    private static final long LONGEST_WAIT_MILLIS = 400;
    private static final int MOST_BYTES_IN_NAME = 255;

    private OutputFile() {}

    /** In lower case, without the dot. */
    public static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) : "";
    }

    public static void writeText(Path file, Content<Writer> content) {
        write(file, encoded(content));
    }

    public static void write(Path file, Content<OutputStream> content) {
        try {
            if (Files.isDirectory(file)) {
                throw new InputException(file + ": this is a folder, not a file");
            }
            if (!Files.exists(file)) {
                replace(file, content);
            } else if (!Files.isRegularFile(file)) {
                // A pipe or a device must be written to, not replaced.
                try (OutputStream out = Files.newOutputStream(file)) {
                    content.writeTo(out);
                }
            } else if (Files.isWritable(file)) {
                replace(file.toRealPath(), content);
            } else {
                throw new AccessDeniedException(file.toString());
            }
        } catch (IOException failure) {
            throw InputException.of(file, failure);
        }
    }

    /** In UTF-8. */
    public static Content<OutputStream> encoded(Content<Writer> content) {
        return bytes -> {
            Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
            content.writeTo(out);
            out.flush();
        };
    }

    /** Copies a file to NAME.bak, or to NAME.2.bak and so on if that is taken, and returns the copy. */
    static Path backUp(Path file) throws IOException {
        try (DraftFile draft = new DraftFile(file)) {
            draft.fill(out -> Files.copy(file, out), file);
            return Files.move(
                    draft.file(),
                    unusedName(
                            file,
                            String.valueOf(file.getFileName()),
                            number -> (number == 1 ? "" : "." + number) + ".bak"));
        }
    }

    /** A name that no file has yet, such as "week 1 (2).txt" beside "week 1.txt". */
    public static Path nameForSecond(Path file, String extension) {
        String stem = String.valueOf(file.getFileName()).replaceFirst("( \\([0-9]{1,3}\\))?\\.[^.]*$", "");
        return unusedName(file, stem, number -> " (" + (number + 1) + ")." + extension);
    }

    private static Path unusedName(Path neighbour, String stem, IntFunction<String> ending) {
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> neighbour.resolveSibling(fitted(stem, ending.apply(number))))
                .filter(name -> !Files.exists(name, LinkOption.NOFOLLOW_LINKS))
                .findFirst()
                .orElseThrow();
    }

    /** Shortens the stem until a file system takes the name. */
    private static String fitted(String stem, String ending) {
        return stem.isEmpty() || (stem + ending).getBytes(StandardCharsets.UTF_8).length <= MOST_BYTES_IN_NAME
                ? stem + ending
                : fitted(stem.substring(0, stem.offsetByCodePoints(stem.length(), -1)), ending);
    }

    private static void replace(Path target, Content<OutputStream> content) throws IOException {
        try (DraftFile draft = new DraftFile(target)) {
            draft.fill(content, target);
            if (!renamed(draft.file(), target)) {
                overwrite(target, draft.file());
            }
        }
    }

    /** Windows refuses while any program has either file open, as a virus scanner or a watcher has for a moment. */
    private static boolean renamed(Path draft, Path target) throws IOException {
        for (long millis = 10; ; millis *= 2) {
            try {
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
                return true;
            } catch (FileSystemException refused) {
                if (millis > LONGEST_WAIT_MILLIS) {
                    if (Files.exists(target) && Files.exists(draft)) {
                        return false;
                    }
                    throw refused;
                }
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(millis));
            }
        }
    }

    /** A program that only reads a file usually lets others write to it, though not replace it. */
    private static void overwrite(Path target, Path draft) throws IOException {
        RandomAccessFile file;
        try {
            file = new RandomAccessFile(target.toFile(), "rw");
        } catch (FileNotFoundException held) {
            throw new InputException(
                    target + ": another program has this file open; close it there, or save under another name", held);
        }
        try (file) {
            // Not through the file's channel, which a cancelled job would close half-way.
            file.setLength(Files.copy(draft, new FileOutputStream(file.getFD())));
            file.getFD().sync();
        } catch (IOException failure) {
            Path rescued = Files.move(draft, nameForSecond(target, extension(target)));
            throw new InputException(
                    target + ": it could not be written whole; the new content is in " + rescued, failure);
        }
    }
}
