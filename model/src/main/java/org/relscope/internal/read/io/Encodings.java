package org.relscope.internal.read.io;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Words;

/** The character set of a text, by its first bytes or by the user's word. */
public final class Encodings {
    /** What a text that is not UTF-8 is taken to be. */
    static final Charset LEGACY = Charset.forName("windows-1252");

    private static final Pattern DECLARED =
            Pattern.compile("<\\?xml[^>]{0,80}encoding=[\"']([A-Za-z][\\w-]{0,30})[\"']");

    private Encodings() {}

    public static Charset named(String name) {
        try {
            // Python's spellings, which tutorials teach.
            return Charset.forName(name.strip().replaceFirst("(?i)-sig$", "").replaceFirst("(?i)^latin-", "latin"));
        } catch (IllegalArgumentException unknown) {
            throw new InputException(
                    "there is no encoding " + Words.quote(name)
                            + "; usual ones are UTF-8, UTF-16, windows-1250 to windows-1258, ISO-8859-1, Shift_JIS and GBK",
                    unknown);
        }
    }

    /** By the byte-order mark or an XML declaration or, without either, by whether the bytes are UTF-8. */
    static Charset of(byte[] start, boolean isWhole) {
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
        Matcher declared = DECLARED.matcher(new String(start, StandardCharsets.ISO_8859_1));
        if (declared.lookingAt()
                && Charset.isSupported(declared.group(1))
                && !declared.group(1).toUpperCase(Locale.ROOT).startsWith("UTF")) {
            return Charset.forName(declared.group(1));
        }
        boolean isUtf8 = !StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(start), CharBuffer.allocate(start.length), isWhole)
                .isError();
        return isUtf8 ? StandardCharsets.UTF_8 : LEGACY;
    }
}
