package org.relscope.internal.read.archives;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.read.io.CountingStream;
import org.relscope.internal.read.io.Input;
import org.relscope.internal.read.io.LibraryStream;
import org.relscope.internal.read.io.Limits;

/** A tar archive. It has no index, so an entry is reached by reading up to it. Links and devices are passed over. */
final class Tar implements Archive {
    private static final String WHAT = "the tar archive";
    private static final int MAGIC_AT = 257;

    /** The library holds an entry's name and attributes whole. */
    private static final int LONGEST_HEADER = 1 << 20;

    private final Input input;
    private final List<String> names = new ArrayList<>();

    Tar(Input input, Progress progress) throws IOException {
        this.input = input;
        Entries entries = new Entries(progress);
        try (entries.tar) {
            for (String name = entries.next(); name != null; name = entries.next()) {
                names.add(name);
                EntryNames.requireWithinLimit(input, names.size());
            }
            // Up to the checksum of the gzip around it.
            entries.bytes.transferTo(OutputStream.nullOutputStream());
        }
    }

    static boolean isOne(Input input) {
        byte[] head = input.head();
        return head.length > MAGIC_AT + 8
                && new String(head, MAGIC_AT, 8, StandardCharsets.ISO_8859_1).matches("ustar(\\x00..|  \\x00)");
    }

    @Override
    public List<String> parts() {
        return names.stream().distinct().toList();
    }

    @Override
    public Input part(String name) {
        // Of two entries with one name, the later is the newer.
        int index = names.lastIndexOf(name);
        return input.part(name, progress -> {
            Entries entries = new Entries(progress);
            try {
                for (int passed = 0; passed <= index; passed++) {
                    entries.next();
                }
                return LibraryStream.open(() -> entries.tar, WHAT);
            } catch (IOException | RuntimeException failure) {
                entries.tar.close();
                throw failure;
            }
        });
    }

    private final class Entries {
        private final InputStream bytes;
        private final TarArchiveInputStream tar;
        private long position;
        private long headerEnd = Long.MAX_VALUE;

        Entries(Progress progress) throws IOException {
            bytes = new CountingStream(input.open(progress), done -> {
                position = done;
                if (done > headerEnd) {
                    throw input.error("the header of an entry is longer than " + Words.count(LONGEST_HEADER, "byte"));
                }
            });
            tar = new TarArchiveInputStream(bytes, StandardCharsets.UTF_8.name());
        }

        /** The name of the next plain file, or null at the end. */
        @Nullable
        String next() throws IOException {
            while (true) {
                Optional<TarArchiveEntry> next = LibraryStream.call(this::nextEntry, WHAT);
                if (next.isEmpty()) {
                    return null;
                }
                TarArchiveEntry entry = next.get();
                if (entry.isFile()
                        && entry.getSize() > 0
                        && !entry.isSymbolicLink()
                        && !entry.isLink()
                        && !entry.isSparse()) {
                    return EntryNames.tidied(entry.getName());
                }
            }
        }

        private Optional<TarArchiveEntry> nextEntry() throws IOException {
            TarArchiveEntry current = tar.getCurrentEntry();
            headerEnd = position
                    + LONGEST_HEADER
                    + (current == null ? 0 : Math.min(current.getSize(), Limits.MOST_UNPACKED_BYTES));
            Optional<TarArchiveEntry> entry = Optional.ofNullable(tar.getNextEntry());
            headerEnd = Long.MAX_VALUE;
            return entry;
        }
    }
}
