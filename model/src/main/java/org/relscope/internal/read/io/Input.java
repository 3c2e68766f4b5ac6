package org.relscope.internal.read.io;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Progress;

/** A file, a part of one or a pasted text, which can be read more than once: to detect its format, then to parse it. */
public final class Input {
    private static final int HEAD_BYTES = 1 << 16;

    private final Origin origin;
    private final String source;
    private final String ownName;
    private final Opener opener;
    private final byte[] head;
    private final Charset charset;
    private final boolean isCharsetGiven;
    private @Nullable TextStart start;

    /** Opens the bytes from their start. */
    @FunctionalInterface
    public interface Opener {
        InputStream open(Progress progress) throws IOException;
    }

    /** What the user gave. All that is unpacked from it shares its limit. */
    private record Origin(String name, Optional<Path> file, long size, Unpacking unpacking) {}

    private Input(Origin origin, String source, String ownName, Opener opener, Optional<Charset> given) {
        this.origin = origin;
        this.source = source;
        this.ownName = ownName;
        this.opener = opener;
        try (InputStream in = origin.unpacking().open(opener.open(Progress.NONE))) {
            head = in.readNBytes(HEAD_BYTES);
        } catch (IOException failure) {
            throw InputException.of(source, failure);
        }
        charset = given.orElseGet(() -> Encodings.of(head, head.length < HEAD_BYTES));
        isCharsetGiven = given.isPresent();
    }

    private static Input whole(String source, Optional<Path> file, long size, LibraryStream.Call<InputStream> bytes) {
        String name = file.map(path -> String.valueOf(path.getFileName())).orElse(source);
        return new Input(
                new Origin(name, file, size, new Unpacking(source, size)),
                source,
                name,
                progress -> new CountingStream(bytes.run(), done -> progress.report("Reading", done, size)),
                Optional.empty());
    }

    public static Input of(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            if (attributes.isDirectory()) {
                throw new InputException(file + ": this is a folder, not a file");
            }
            if (attributes.isRegularFile()) {
                return whole(file.toString(), Optional.of(file), attributes.size(), () -> Files.newInputStream(file));
            }
            // A pipe can be read only once, and detection needs a look of its own.
            return of(file.toString(), Files.readAllBytes(file));
        } catch (IOException failure) {
            throw InputException.of(file, failure);
        }
    }

    public static Input of(String name, byte[] content) {
        return whole(name, Optional.empty(), content.length, () -> new ByteArrayInputStream(content));
    }

    public static Input of(String name, String content) {
        return of(name, content.getBytes(StandardCharsets.UTF_8));
    }

    /** An entry or a sheet of this input. Its name is only shown, and is never used as a path. */
    public Input part(String name, Opener content) {
        return new Input(
                origin,
                source + " (" + name + ")",
                name,
                progress -> origin.unpacking().limited(content.open(progress)),
                Optional.empty());
    }

    /** The same bytes as text in a character set that the user has named. */
    public Input in(Charset given) {
        return new Input(origin, source, ownName, opener, Optional.of(given));
    }

    /** What messages call it. */
    public String source() {
        return source;
    }

    /** Without its folder. */
    public String name() {
        return origin.name();
    }

    /** For a part, the file that holds it. */
    public Optional<Path> file() {
        return origin.file();
    }

    /** In lower case, and under any .gz or .bz2. It only settles what the content leaves open. */
    public String extension() {
        String name = ownName.toLowerCase(Locale.ROOT).replaceFirst("\\.(gz|bz2)$", "");
        return name.substring(name.lastIndexOf('.') + 1);
    }

    public long packedSize() {
        return origin.size();
    }

    /** Whether it has more than so many bytes, packed or unpacked. None of them is held to find that out. */
    public boolean isLongerThan(long bytes) {
        if (ownName.equals(origin.name()) && origin.size() > bytes) {
            return true;
        }
        try (InputStream in = open(Progress.NONE)) {
            byte[] buffer = new byte[HEAD_BYTES];
            long left = bytes;
            for (int count = 0; count >= 0 && left >= 0; left -= Math.max(0, count)) {
                count = in.read(buffer);
            }
            return left < 0;
        } catch (IOException failure) {
            throw InputException.of(source, failure);
        }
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

    /** The bytes, unpacked if they are packed with gzip or bzip2. */
    public InputStream open(Progress progress) throws IOException {
        return origin.unpacking().open(opener.open(progress));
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

    /** Whether the text is read as Windows-1252. */
    public boolean isLegacy() {
        return charset.equals(Encodings.LEGACY);
    }

    /** The other character set to try when a text that began as plain ASCII turns out not to be UTF-8. */
    public Optional<Input> asLegacy() {
        boolean isOpen = !isCharsetGiven
                && charset.equals(StandardCharsets.UTF_8)
                && IntStream.range(0, head.length).allMatch(index -> head[index] >= 0);
        return isOpen ? Optional.of(in(Encodings.LEGACY)) : Optional.empty();
    }

    public InputException error(String cause) {
        return new InputException(source + ": " + cause);
    }

    public boolean startsWith(int... bytes) {
        return head.length >= bytes.length
                && IntStream.range(0, bytes.length).allMatch(index -> head[index] == (byte) bytes[index]);
    }
}
