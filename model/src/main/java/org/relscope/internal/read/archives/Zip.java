package org.relscope.internal.read.archives;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.read.io.CountingStream;
import org.relscope.internal.read.io.Input;
import org.relscope.internal.read.io.LibraryStream;
import org.relscope.internal.read.io.Limits;

/** A ZIP archive, which is also what .xlsx and .npz files are. The file is open only while an entry is being read. */
public final class Zip implements Archive {
    private static final String WHAT = "the ZIP archive";

    private final Input input;
    private final LibraryStream.Call<SeekableByteChannel> channel;
    private final List<String> names;

    private Zip(Input input, LibraryStream.Call<SeekableByteChannel> channel) throws IOException {
        this.input = input;
        this.channel = channel;
        try (ZipFile zip = open()) {
            names = files(zip).map(Zip::nameOf).distinct().toList();
        }
        EntryNames.requireWithinLimit(input, names.size());
    }

    public static boolean isOne(Input input) {
        return input.startsWith('P', 'K', 3, 4) || input.startsWith('P', 'K', 5, 6);
    }

    public static Zip of(Input input) throws IOException {
        if (input.file().isPresent() && isSameBytes(input, input.file().get())) {
            return new Zip(input, () -> Files.newByteChannel(input.file().orElseThrow()));
        }
        // Its index is at its end, so one that comes as a stream must be held.
        try (InputStream in = input.open(Progress.NONE)) {
            byte[] bytes = in.readNBytes(Limits.MOST_BYTES_HELD + 1);
            if (bytes.length > Limits.MOST_BYTES_HELD) {
                throw input.error("a ZIP archive within another file may have at most " + (Limits.MOST_BYTES_HELD >> 20)
                        + " MiB; unpack the outer file first");
            }
            return new Zip(input, () -> new SeekableInMemoryByteChannel(bytes));
        }
    }

    private static boolean isSameBytes(Input input, Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return Arrays.equals(in.readNBytes(input.head().length), input.head());
        }
    }

    /** Whether its entries together are one matrix, as SciPy saves it. */
    public boolean isSparseMatrix() {
        return names.contains("shape.npy")
                && (names.contains("format.npy") || names.contains("indptr.npy") || names.contains("row.npy"));
    }

    @Override
    public List<String> parts() {
        return names;
    }

    @Override
    public Input part(String name) {
        if (!names.contains(name)) {
            throw input.error("its entry " + Words.quote(name) + " is missing");
        }
        return input.part(name, progress -> {
            ZipFile zip = open();
            try {
                ZipArchiveEntry entry = files(zip)
                        .filter(file -> nameOf(file).equals(name))
                        .findFirst()
                        .orElseThrow(() -> input.error("it has changed while it was being read"));
                requireReadable(entry);
                InputStream in = LibraryStream.open(() -> new Checked(zip, entry), WHAT);
                return new CountingStream(
                        in, done -> progress.report("Reading", done, Math.max(done, entry.getSize())));
            } catch (IOException | RuntimeException failure) {
                zip.close();
                throw failure;
            }
        });
    }

    private void requireReadable(ZipArchiveEntry entry) {
        if (entry.getGeneralPurposeBit().usesEncryption()) {
            throw input.error("the archive needs a password; unpack it first");
        }
        if (Stream.of(ZipMethod.STORED, ZipMethod.DEFLATED, ZipMethod.ENHANCED_DEFLATED, ZipMethod.BZIP2)
                .noneMatch(method -> method.getCode() == entry.getMethod())) {
            throw input.error("the archive is packed by a method that Relscope does not read; unpack it first");
        }
    }

    private ZipFile open() throws IOException {
        SeekableByteChannel bytes = channel.run();
        try {
            return LibraryStream.call(
                    () -> ZipFile.builder().setSeekableByteChannel(bytes).get(), WHAT);
        } catch (IOException failure) {
            bytes.close();
            throw failure;
        }
    }

    private static Stream<ZipArchiveEntry> files(ZipFile zip) {
        return Collections.list(zip.getEntries()).stream()
                .filter(entry -> !entry.isDirectory() && !entry.isUnixSymlink() && entry.getSize() != 0);
    }

    private static String nameOf(ZipArchiveEntry entry) {
        return EntryNames.tidied(entry.getName());
    }

    /** The library does not compare the checksum, and a damaged entry could be another matrix. */
    private static final class Checked extends CheckedInputStream {
        private final ZipFile zip;
        private final long checksum;

        Checked(ZipFile zip, ZipArchiveEntry entry) throws IOException {
            super(zip.getInputStream(entry), new CRC32());
            this.zip = zip;
            checksum = entry.getCrc();
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            if (count < 0 && getChecksum().getValue() != checksum) {
                throw new IOException("wrong checksum");
            }
            return count;
        }

        @Override
        public void close() throws IOException {
            try (zip) {
                super.close();
            }
        }
    }
}
