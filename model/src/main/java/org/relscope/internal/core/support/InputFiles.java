package org.relscope.internal.core.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** The files that a command or a window has read. One that is written over is first copied, as it may hold more than was read. */
public final class InputFiles {
    private final Set<Path> files = ConcurrentHashMap.newKeySet();

    public void add(List<Path> read) {
        files.addAll(read);
    }

    /** Runs what writes the outputs, and gives a note for each input that it has changed, also if it then failed. */
    public void keepDuring(List<Path> outputs, Runnable writing, Consumer<String> notes) {
        Map<Path, Path> copies = new LinkedHashMap<>();
        try {
            outputs.stream().filter(this::contains).forEach(input -> copies.put(input, copyOf(input)));
            writing.run();
        } finally {
            copies.forEach((input, copy) -> {
                if (!removeIfSame(copy, input)) {
                    notes.accept(input.getFileName() + " was written over, and its old content is kept as "
                            + (Files.isSymbolicLink(input) ? copy : copy.getFileName()));
                }
            });
        }
    }

    /** The same for a window, which shows the notes as sentences that each begin with a space. */
    public String keepDuring(List<Path> outputs, Runnable writing) {
        StringBuilder sentences = new StringBuilder();
        keepDuring(outputs, writing, note -> sentences.append(' ').append(note).append('.'));
        return sentences.toString();
    }

    private boolean contains(Path output) {
        return Files.isRegularFile(output) && files.stream().anyMatch(input -> isSameFile(input, output));
    }

    /** Also through links and other spellings. A file that is gone is no other file. */
    public static boolean isSameFile(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException gone) {
            return false;
        }
    }

    private static Path copyOf(Path input) {
        try {
            return OutputFile.backUp(input.toRealPath());
        } catch (IOException failure) {
            throw InputException.of(input + " is an input, and no copy of it could be kept", failure);
        }
    }

    private static boolean removeIfSame(Path copy, Path input) {
        try {
            return Files.mismatch(copy, input) < 0 && Files.deleteIfExists(copy);
        } catch (IOException unknown) {
            return false;
        }
    }
}
