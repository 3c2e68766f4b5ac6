package org.relscope.internal.read.io;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Words;

/** Undoes gzip and bzip2, and holds all that is unpacked from a file to the limit for its size. */
final class Unpacking {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final int SIGNATURE_BYTES = 10;

    private final String source;
    private final long mostBytes;

    Unpacking(String source, long packedSize) {
        this.source = source;
        mostBytes = Math.min(
                Limits.MOST_UNPACKED_BYTES,
                Math.max(Limits.FREELY_UNPACKED_BYTES, packedSize * Limits.LARGEST_UNPACKING_RATIO));
    }

    /** Buffered. A browser may pack a packed download again, so there can be several layers. */
    InputStream open(InputStream raw) throws IOException {
        try {
            InputStream in = new BufferedInputStream(raw, BUFFER_BYTES);
            for (int layers = 0; ; layers++) {
                in.mark(SIGNATURE_BYTES);
                String start = new String(in.readNBytes(SIGNATURE_BYTES), StandardCharsets.ISO_8859_1);
                in.reset();
                boolean isGzip = start.startsWith("\u001f\u008b");
                if (!isGzip && !(start.startsWith("BZh") && start.matches("(?s)BZh[1-9](1AY&SY|\\x17rE8P.)"))) {
                    return in;
                }
                if (layers == Limits.MOST_PACKING_LAYERS) {
                    throw new InputException(source + ": it is packed more than " + layers + " times over");
                }
                in = new BufferedInputStream(
                        limited(isGzip ? new GZIPInputStream(in, BUFFER_BYTES) : Bzip2.open(in)), BUFFER_BYTES);
            }
        } catch (IOException | RuntimeException failure) {
            raw.close();
            throw failure;
        }
    }

    InputStream limited(InputStream unpacked) {
        return new CountingStream(unpacked, done -> {
            if (done > mostBytes) {
                throw new InputException(source + ": it unpacks to more than " + Words.number(mostBytes >> 20)
                        + " MiB, the limit for a packed file of its size");
            }
        });
    }

    /** A class of its own, so that the library is loaded only for such a file. */
    private static final class Bzip2 {
        static InputStream open(InputStream in) throws IOException {
            return LibraryStream.open(() -> new BZip2CompressorInputStream(in, true), "the bzip2 file");
        }
    }
}
