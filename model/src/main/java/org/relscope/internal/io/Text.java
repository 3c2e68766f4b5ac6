package org.relscope.internal.io;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import org.relscope.internal.support.Progress;

/** A named text that can be read more than once: first to detect its format, then to parse it. */
record Text(String name, long bytes, Opener opener) {
    private static final int SNIFFED_BYTES = 1 << 16;
    private static final Charset LEGACY = Charset.forName("windows-1252");

    @FunctionalInterface
    interface Opener {
        InputStream open() throws IOException;
    }

    /** Unpacks gzip, and decodes by the byte-order mark or, without one, by the look of the first bytes. */
    Lines lines(Progress progress, Consumer<String> notes) throws IOException {
        InputStream raw = opener.open();
        try {
            InputStream in = new BufferedInputStream(new Reporting(raw, bytes, progress), SNIFFED_BYTES);
            byte[] start = peek(in);
            if (startsWith(start, 0x1f, 0x8b)) {
                in = new BufferedInputStream(new GZIPInputStream(in), SNIFFED_BYTES);
                start = peek(in);
            }
            Charset charset = charsetOf(start);
            if (charset.equals(LEGACY)) {
                notes.accept("the text is not UTF-8, so it was read as Windows-1252");
            }
            return new Lines(name, new InputStreamReader(in, charset));
        } catch (IOException | RuntimeException failure) {
            raw.close();
            throw failure;
        }
    }

    private static byte[] peek(InputStream in) throws IOException {
        in.mark(SNIFFED_BYTES);
        byte[] start = in.readNBytes(SNIFFED_BYTES);
        in.reset();
        return start;
    }

    private static Charset charsetOf(byte[] start) {
        boolean twoBytes = start.length >= 2;
        if (startsWith(start, 0xff, 0xfe) || (twoBytes && start[0] != 0 && start[1] == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        if (startsWith(start, 0xfe, 0xff) || (twoBytes && start[0] == 0 && start[1] != 0)) {
            return StandardCharsets.UTF_16BE;
        }
        boolean whole = start.length < SNIFFED_BYTES;
        CoderResult result = StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(start), CharBuffer.allocate(start.length), whole);
        return result.isError() ? LEGACY : StandardCharsets.UTF_8;
    }

    private static boolean startsWith(byte[] bytes, int first, int second) {
        return bytes.length >= 2 && bytes[0] == (byte) first && bytes[1] == (byte) second;
    }

    /** Reports how much of the file has been read. */
    private static final class Reporting extends FilterInputStream {
        private final long total;
        private final Progress progress;
        private long done;

        Reporting(InputStream in, long total, Progress progress) {
            super(in);
            this.total = total;
            this.progress = progress;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = in.read(buffer, offset, length);
            done += Math.max(0, count);
            progress.report("Reading", done, total);
            return count;
        }
    }
}
