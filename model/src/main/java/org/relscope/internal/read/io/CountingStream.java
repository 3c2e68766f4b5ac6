package org.relscope.internal.read.io;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongConsumer;

/** Tells a listener how many bytes have passed, so that it can show progress or enforce a limit. */
public final class CountingStream extends FilterInputStream {
    private final LongConsumer listener;
    private long done;

    public CountingStream(InputStream in, LongConsumer listener) {
        super(in);
        this.listener = listener;
    }

    @Override
    public int read() throws IOException {
        int value = in.read();
        passed(value < 0 ? 0 : 1);
        return value;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = in.read(buffer, offset, length);
        passed(Math.max(0, count));
        return count;
    }

    @Override
    public long skip(long count) throws IOException {
        // In steps, as a packed stream skips by unpacking.
        return Math.max(0, read(new byte[(int) Math.min(Math.max(0, count), 1 << 13)]));
    }

    private void passed(int count) {
        done += count;
        listener.accept(done);
    }
}
