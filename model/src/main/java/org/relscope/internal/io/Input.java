package org.relscope.internal.io;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.support.InputException;
import org.relscope.internal.support.Progress;
import org.relscope.internal.support.Words;

/** A file or a pasted text that can be read more than once: first to detect its format, then to parse it. */
public final class Input {
    private static final int HEAD_BYTES = 1 << 16;
    private static final Charset LEGACY = Charset.forName("windows-1252");
    private static final Pattern DECLARED_ENCODING =
            Pattern.compile("<\\?xml[^>]{0,80}encoding=[\"']([A-Za-z][\\w-]{0,30})[\"']");

    private final String source;
    private final Optional<Path> file;
    private final long size;
    private final Opener opener;
    private final byte[] head;
    private Charset charset;
    private @Nullable TextStart start;

    @FunctionalInterface
    private interface Opener {
        InputStream open() throws IOException;
    }

    private Input(String source, Optional<Path> file, long size, Opener opener) {
        this.source = source;
        this.file = file;
        this.size = size;
        this.opener = opener;
        try (InputStream in = unpacked(opener, source, size, Progress.NONE)) {
            head = in.readNBytes(HEAD_BYTES);
        } catch (IOException failure) {
            throw InputException.of(source, failure);
        }
        charset = charsetOf(head);
    }

    public static Input of(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            if (attributes.isDirectory()) {
                throw new InputException(file + ": this is a folder, not a file");
            }
            if (attributes.isRegularFile()) {
                return new Input(
                        file.toString(), Optional.of(file), attributes.size(), () -> Files.newInputStream(file));
            }
            // A pipe can be read only once, and detection needs a look of its own.
            return of(file.toString(), Files.readAllBytes(file));
        } catch (IOException failure) {
            throw InputException.of(file, failure);
        }
    }

    public static Input of(String name, byte[] content) {
        return new Input(name, Optional.empty(), content.length, () -> new ByteArrayInputStream(content));
    }

    public static Input of(String name, String content) {
        return of(name, content.getBytes(StandardCharsets.UTF_8));
    }

    /** What messages call it. */
    public String source() {
        return source;
    }

    /** Without its folder. */
    public String name() {
        return file.map(path -> String.valueOf(path.getFileName())).orElse(source);
    }

    public Optional<Path> file() {
        return file;
    }

    /** In lower case, and under any .gz. It only settles what the content leaves open. */
    public String extension() {
        String name = name().toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
        return name.substring(name.lastIndexOf('.') + 1);
    }

    public long packedSize() {
        return size;
    }

    /** The first bytes, unpacked. */
    public byte[] head() {
        return head;
    }

    /** The same as text, with line feeds. */
    public String headText() {
        return new String(head, charset)
                .replace("\ufeff", "")
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    public TextStart start() {
        if (start == null) {
            start = TextStart.of(headText());
        }
        return start;
    }

    /** The first lines as a preview shows them; of a binary file, the first bytes in hexadecimal. */
    public List<String> firstLines(int count) {
        String text = headText();
        if (text.chars().limit(1024).noneMatch(character -> character < '\t')) {
            return text.lines()
                    .limit(count)
                    .map(line -> line.substring(0, Math.min(line.length(), 200)))
                    .toList();
        }
        return IntStream.range(0, Math.min(count, (head.length + 15) / 16))
                .mapToObj(line ->
                        HexFormat.ofDelimiter(" ").formatHex(head, 16 * line, Math.min(head.length, 16 * line + 16)))
                .toList();
    }

    /** All of it, if it is text of no more than so many bytes. */
    public Optional<String> shortText(int bytes) {
        return Optional.of(headText())
                .filter(text -> head.length <= Math.min(bytes, HEAD_BYTES - 1)
                        && text.chars().noneMatch(character -> character < '\t'));
    }

    /** The bytes, unpacked if they are gzipped. */
    public InputStream open(Progress progress) throws IOException {
        return unpacked(opener, source, size, progress);
    }

    /** Decodes by the byte-order mark or the declared encoding or, without either, by the look of the first bytes. */
    public Reader reader(Progress progress) throws IOException {
        Reader reader = new BufferedReader(new InputStreamReader(open(progress), charset));
        reader.mark(1);
        if (reader.read() != '\ufeff') {
            reader.reset();
        }
        return reader;
    }

    public Lines lines(Progress progress) throws IOException {
        return new Lines(source, reader(progress));
    }

    public Optional<String> encodingNote() {
        return Optional.of("the text is not UTF-8, so it was read as Windows-1252")
                .filter(note -> charset.equals(LEGACY));
    }

    /** For a text whose first bytes were plain ASCII and whose later ones are not UTF-8; false if that is not the case. */
    public boolean retryAsLegacy() {
        boolean isOpen = charset.equals(StandardCharsets.UTF_8)
                && IntStream.range(0, head.length).allMatch(index -> head[index] >= 0);
        charset = isOpen ? LEGACY : charset;
        start = null;
        return isOpen;
    }

    public InputException error(String cause) {
        return new InputException(source + ": " + cause);
    }

    public boolean startsWith(int... bytes) {
        return head.length >= bytes.length
                && IntStream.range(0, bytes.length).allMatch(index -> head[index] == (byte) bytes[index]);
    }

    private static InputStream unpacked(Opener opener, String source, long size, Progress progress) throws IOException {
        InputStream raw = opener.open();
        try {
            InputStream in = new BufferedInputStream(
                    new Counting(raw, done -> progress.report("Reading", done, size)), HEAD_BYTES);
            in.mark(2);
            boolean isPacked = in.read() == 0x1f && in.read() == 0x8b;
            in.reset();
            long most = Math.min(
                    Limits.MOST_UNPACKED_BYTES,
                    Math.max(Limits.FREELY_UNPACKED_BYTES, size * Limits.LARGEST_UNPACKING_RATIO));
            return !isPacked
                    ? in
                    : new BufferedInputStream(
                            new Counting(new GZIPInputStream(in, HEAD_BYTES), done -> {
                                if (done > most) {
                                    throw new InputException(
                                            source + ": it unpacks to more than " + Words.number(most >> 20)
                                                    + " MiB, the limit for a packed file of its size");
                                }
                            }),
                            HEAD_BYTES);
        } catch (IOException | RuntimeException failure) {
            raw.close();
            throw failure;
        }
    }

    private static Charset charsetOf(byte[] start) {
        int first = ByteBuffer.wrap(Arrays.copyOf(start, Integer.BYTES)).getInt();
        if (start.length >= Integer.BYTES && (first == 0xfffe0000 || first == 0xfeff)) {
            return Charset.forName("UTF-32");
        }
        if (first >>> 16 == 0xfffe || (start.length >= 2 && start[0] != 0 && start[1] == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        if (first >>> 16 == 0xfeff || (start.length >= 2 && start[0] == 0 && start[1] != 0)) {
            return StandardCharsets.UTF_16BE;
        }
        Matcher declared = DECLARED_ENCODING.matcher(new String(start, StandardCharsets.ISO_8859_1));
        if (declared.lookingAt()
                && Charset.isSupported(declared.group(1))
                && !declared.group(1).toUpperCase(Locale.ROOT).startsWith("UTF")) {
            return Charset.forName(declared.group(1));
        }
        boolean isUtf8 = !StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(start), CharBuffer.allocate(start.length), start.length < HEAD_BYTES)
                .isError();
        return isUtf8 ? StandardCharsets.UTF_8 : LEGACY;
    }

    /** Tells how many bytes have passed. */
    private static final class Counting extends FilterInputStream {
        private final LongConsumer listener;
        private long done;

        Counting(InputStream in, LongConsumer listener) {
            super(in);
            this.listener = listener;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = in.read(buffer, offset, length);
            done += Math.max(0, count);
            listener.accept(done);
            return count;
        }
    }
}
