package org.relscope.internal.host;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Optional;
import org.jline.nativ.Kernel32;

/**
 * A console on Windows. It reads bytes in a code page from the days of DOS, which has no ₁ or →, so it is given
 * characters instead. Its code page is left alone, as it outlives the program.
 */
public final class WindowsConsole {
    public static final String LIBRARY = "jlinenative.dll";

    /** The standard streams, with the numbers that {@code GetStdHandle} knows them by. */
    public enum Stream {
        IN(-10),
        OUT(-11),
        ERR(-12);

        private final int number;

        Stream(int number) {
            this.number = number;
        }
    }

    /** Older consoles refuse long writes. */
    private static final int LONGEST_WRITE = 8192;

    private static final int UTF_8_PAGE = 65001;
    private static final boolean IS_REACHABLE = loadLibrary();

    private WindowsConsole() {}

    /** Empty if the stream is a pipe or a file, or if this is not Windows. */
    public static Optional<Writer> writerOf(Stream stream) {
        return handleOf(stream).map(ConsoleWriter::new);
    }

    /** The encoding of what is typed. Empty if standard input is not a Windows console. */
    public static Optional<Charset> typedEncoding() {
        return handleOf(Stream.IN)
                .map(handle -> Kernel32.GetConsoleOutputCP())
                .map(page -> page == UTF_8_PAGE ? "UTF-8" : "cp" + page)
                .filter(Charset::isSupported)
                .map(Charset::forName);
    }

    private static Optional<Long> handleOf(Stream stream) {
        return IS_REACHABLE
                ? Optional.of(Kernel32.GetStdHandle(stream.number))
                        .filter(handle -> Kernel32.GetConsoleMode(handle, new int[1]) != 0)
                : Optional.empty();
    }

    private static boolean loadLibrary() {
        if (!Host.current().equals(Optional.of(Host.WINDOWS_X64))) {
            return false;
        }
        try {
            NativeLibraries.provide(Host.WINDOWS_X64, LIBRARY::equals);
            Kernel32.GetLastError();
            return true;
        } catch (IOException | LinkageError unloadable) {
            return false;
        }
    }

    private static final class ConsoleWriter extends Writer {
        private final long handle;

        ConsoleWriter(long handle) {
            this.handle = handle;
        }

        @Override
        public void write(char[] text, int offset, int length) throws IOException {
            int[] written = new int[1];
            for (int done = 0; done < length; done += written[0]) {
                char[] part = Arrays.copyOfRange(text, offset + done, offset + Math.min(length, done + LONGEST_WRITE));
                if (Kernel32.WriteConsoleW(handle, part, part.length, written, 0) == 0 || written[0] == 0) {
                    throw new IOException("the console is closed");
                }
            }
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    }
}
