package org.relscope.internal.read.io;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.CancellationException;
import org.relscope.internal.core.support.InputException;

/** A stream that a library unpacks. Damage may show in it as any exception, and all of them become one plain message. */
public final class LibraryStream extends FilterInputStream {
    private final String what;

    /** A call of the library. */
    @FunctionalInterface
    public interface Call<T> {
        T run() throws IOException;
    }

    private LibraryStream(InputStream in, String what) {
        super(in);
        this.what = what;
    }

    /**
     * Opens the stream, and guards its opening too.
     *
     * @param what such as "the ZIP archive" */
    public static InputStream open(Call<InputStream> opener, String what) throws IOException {
        return new LibraryStream(call(opener, what), what);
    }

    public static <T> T call(Call<T> call, String what) throws IOException {
        try {
            return call.run();
        } catch (InputException | CancellationException ours) {
            throw ours;
        } catch (IOException | RuntimeException failure) {
            throw new IOException(what + " is damaged or cut short", failure);
        }
    }

    @Override
    public int read() throws IOException {
        return call(in::read, what);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        return call(() -> in.read(buffer, offset, length), what);
    }
}
