package org.relscope.internal.tester;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Progress;

/**
 * A command that is started anew for each run, with no shell in between. It runs with the user's rights: the limits
 * are there for bugs, and are no sandbox.
 */
public record ExternalProgram(List<String> command, Optional<Path> folder) implements Program {
    public static final String MATRIX = "{matrix}";
    static final int MOST_OUTPUT_BYTES = 16 << 20;

    private static final int MILLIS_BETWEEN_LOOKS = 20;
    private static final int MILLIS_TO_DRAIN = 1000;

    public ExternalProgram {
        if (command.isEmpty() || command.get(0).isBlank()) {
            throw new InputException("give the command that runs the program, such as python3 k2tree.py");
        }
        command = List.copyOf(command);
    }

    /** Splits at spaces outside quotes. A backslash is an ordinary character, as in the paths of Windows. */
    public static List<String> wordsOf(String line) {
        return Pattern.compile("(?:\"[^\"]*+\"|'[^']*+'|\\S)++")
                .matcher(line)
                .results()
                .map(word -> word.group().replaceAll("\"([^\"]*)\"|'([^']*)'", "$1$2"))
                .toList();
    }

    /** The files that the command names, which change when the program is edited or built again. */
    public List<Path> files() {
        List<String> words = command.stream()
                .flatMap(word -> Stream.of(word.split(File.pathSeparator, -1)))
                .toList();
        List<String> classPath = Stream.concat(
                        Stream.of("."),
                        words.stream()
                                .filter(word ->
                                        resolve(word).filter(Files::isDirectory).isPresent()))
                .toList();
        return words.stream()
                .flatMap(word -> Stream.concat(
                        Stream.of(word, word + ".exe"),
                        classPath.stream().map(root -> root + "/" + word.replace('.', '/') + ".class")))
                .flatMap(word -> resolve(word).stream())
                .filter(Files::isRegularFile)
                .map(Path::normalize)
                .distinct()
                .toList();
    }

    private Optional<Path> resolve(String word) {
        try {
            return word.isEmpty()
                    ? Optional.empty()
                    : Optional.of(folder.orElse(Path.of("")).resolve(word).toAbsolutePath());
        } catch (InvalidPathException noPath) {
            return Optional.empty();
        }
    }

    @Override
    public Result run(String matrix, String operations, Duration limit, Progress progress) {
        if (command.stream().noneMatch(word -> word.contains(MATRIX))) {
            return run(command, matrix + operations, limit, progress);
        }
        try {
            Path file = Files.createTempFile("relscope-matrix", ".txt");
            try {
                Files.writeString(file, matrix);
                return run(
                        command.stream()
                                .map(word -> word.replace(MATRIX, file.toString()))
                                .toList(),
                        operations,
                        limit,
                        progress);
            } finally {
                Files.deleteIfExists(file);
            }
        } catch (IOException failure) {
            throw InputException.of("the matrix's temporary file", failure);
        }
    }

    private Result run(List<String> words, String input, Duration limit, Progress progress) {
        List<String> line = new ArrayList<>(words);
        // Windows looks for a relative path from Relscope's own folder, not from the program's.
        resolve(words.get(0))
                .filter(program -> folder.isPresent() && words.get(0).matches(".*[/\\\\].*"))
                .ifPresent(program -> line.set(0, program.toString()));
        long start = System.nanoTime();
        try (ProcessFamily family = ProcessFamily.start(line, folder)) {
            Process process = family.head();
            Capture output = new Capture(process.getInputStream());
            Capture errors = new Capture(process.getErrorStream());
            inBackground(() -> feed(process, input));
            Ending ending = Ending.EXITED;
            while (ending == Ending.EXITED && !process.waitFor(MILLIS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS)) {
                family.noteMembers();
                progress.report("Running", 0, 0);
                ending = output.isFull() || errors.isFull()
                        ? Ending.TOO_MUCH_OUTPUT
                        : System.nanoTime() - start > limit.toNanos() ? Ending.TIMED_OUT : Ending.EXITED;
            }
            Duration took = Duration.ofNanos(System.nanoTime() - start);
            int status = ending == Ending.EXITED ? process.exitValue() : -1;
            family.end();
            byte[] printed = output.bytes();
            String complaints = new String(errors.bytes(), StandardCharsets.UTF_8);
            family.requireStarted(status, complaints);
            return new Result(
                    output.isFull() || errors.isFull() ? Ending.TOO_MUCH_OUTPUT : ending,
                    status,
                    printed,
                    complaints,
                    took);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    private static void feed(Process process, String input) {
        try (OutputStream in = process.getOutputStream()) {
            in.write(input.getBytes(StandardCharsets.UTF_8));
        } catch (IOException closed) {
            // A program need not read all of its input.
        }
    }

    private static Thread inBackground(Runnable work) {
        Thread thread = new Thread(work, "relscope-program");
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    /** Reads one of the program's streams up to the limit, and then leaves it waiting. */
    private static final class Capture {
        private final ByteArrayOutputStream kept = new ByteArrayOutputStream();
        private final Thread reader;

        Capture(InputStream stream) {
            reader = inBackground(() -> readFrom(stream));
        }

        private void readFrom(InputStream stream) {
            byte[] buffer = new byte[1 << 14];
            try {
                for (int count = stream.read(buffer); count >= 0 && !isFull(); count = stream.read(buffer)) {
                    kept.write(buffer, 0, count);
                }
            } catch (IOException closed) {
                // The program was ended; what it wrote until then is kept.
            }
        }

        boolean isFull() {
            return kept.size() > MOST_OUTPUT_BYTES;
        }

        byte[] bytes() throws InterruptedException {
            reader.join(MILLIS_TO_DRAIN);
            return kept.toByteArray();
        }
    }
}
