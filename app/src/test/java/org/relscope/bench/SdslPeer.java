package org.relscope.bench;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.LongUnaryOperator;
import java.util.stream.Stream;
import org.relscope.internal.core.bits.BitString;
import org.relscope.internal.core.bits.PackedInts;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.sequence.Sequence;

/** SDSL in a process of its own: {@code sdsl_peer.cpp}, compiled here against the installed library. */
final class SdslPeer implements AutoCloseable {
    private final Path folder = Files.createTempDirectory("relscope-sdsl");
    private final Path values = folder.resolve("values");
    private final Process process;
    private final BufferedReader replies;
    private final Writer commands;

    /** A thread's CPU time, and the sum of the answers. */
    record Turn(long nanos, long sum) {}

    SdslPeer() throws IOException, InterruptedException {
        Path source = folder.resolve("sdsl_peer.cpp");
        try (InputStream text = requireNonNull(SdslPeer.class.getResourceAsStream("sdsl_peer.cpp"))) {
            Files.copy(text, source);
        }
        String program = folder.resolve("sdsl_peer").toString();
        ProcessBuilder compiler = new ProcessBuilder(
                "g++", "-O3", "-march=native", "-DNDEBUG", source.toString(), "-o", program, "-lsdsl");
        if (compiler.inheritIO().start().waitFor() != 0) {
            throw new IOException("this benchmark needs g++ and SDSL, which is libsdsl-dev on Debian");
        }
        process = new ProcessBuilder(program)
                .directory(folder.toFile())
                .redirectError(Redirect.INHERIT)
                .start();
        replies = process.inputReader(StandardCharsets.UTF_8);
        commands = process.outputWriter(StandardCharsets.UTF_8);
    }

    /** Returns the size in bits. */
    long build(String name, Sequence sequence) throws IOException {
        write(sequence.length(), Math.max(1, sequence.alphabet().bitsPerSymbol()), at -> sequence.get((int) at));
        return Long.parseLong(ask("build " + name));
    }

    /** Sets the queries of the next runs. Each is two numbers: a symbol, and a position or a j. */
    void pose(int[] queries) throws IOException {
        write(queries.length, Integer.SIZE, at -> queries[(int) at]);
    }

    Turn run(String name, Operation operation) throws IOException {
        String[] reply = ask("run " + name + " " + operation.word()).split(" ", -1);
        return new Turn(Long.parseLong(reply[0]), Long.parseLong(reply[1]));
    }

    private void write(long count, int width, LongUnaryOperator valueAt) throws IOException {
        BitString bits = PackedInts.of(count, width, valueAt).bits();
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(values)))) {
            out.writeLong(Long.reverseBytes(count));
            out.writeLong(Long.reverseBytes(width));
            for (long at = 0; at < bits.length(); at += Long.SIZE) {
                out.writeLong(Long.reverseBytes(bits.read(at, (int) Math.min(Long.SIZE, bits.length() - at))));
            }
        }
    }

    private String ask(String command) throws IOException {
        commands.write(command + " " + values.getFileName() + "\n");
        commands.flush();
        return requireNonNull(replies.readLine(), "SDSL has stopped");
    }

    @Override
    public void close() throws IOException {
        commands.close();
        process.onExit().join();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
        }
        Files.delete(folder);
    }
}
