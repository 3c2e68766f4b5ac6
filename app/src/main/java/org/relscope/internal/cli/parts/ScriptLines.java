package org.relscope.internal.cli.parts;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a script, in any encoding that an editor or a shell saves. It never reads beyond the line that is asked
 * for, since the next may depend on the answer to this one.
 */
public final class ScriptLines {
    private final Charset legacy;
    private final boolean isWide;
    private final BufferedReader lines;

    /** A line that is neither UTF-8, UTF-16 nor UTF-32 is read in the legacy encoding. */
    public ScriptLines(InputStream stream, Charset legacy) throws IOException {
        this.legacy = legacy;
        InputStream bytes = new BufferedInputStream(stream);
        bytes.mark(Integer.BYTES);
        Charset units = unitsOf(bytes);
        bytes.reset();
        isWide = !units.equals(ISO_8859_1);
        lines = new BufferedReader(new InputStreamReader(bytes, units));
    }

    /** Null at the end. */
    @Nullable
    public String next() throws IOException {
        String line = lines.readLine();
        return line == null ? null : (isWide ? line : decoded(line.getBytes(ISO_8859_1))).replace("\ufeff", "");
    }

    boolean hasMoreAtOnce() throws IOException {
        return lines.ready();
    }

    /** By the byte-order mark, or the zero half of a first letter. Latin-1 stands for single bytes, as it keeps them all. */
    private static Charset unitsOf(InputStream start) throws IOException {
        int first = start.read();
        int second = start.read();
        if (first == 0xff && second == 0xfe) {
            return Arrays.equals(start.readNBytes(2), new byte[2]) ? Charset.forName("UTF-32LE") : UTF_16LE;
        }
        if (first == 0) {
            return second == 0 ? Charset.forName("UTF-32BE") : UTF_16BE;
        }
        return first == 0xfe && second == 0xff ? UTF_16BE : second == 0 ? UTF_16LE : ISO_8859_1;
    }

    private String decoded(byte[] line) {
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(line)).toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(line, legacy);
        }
    }
}
