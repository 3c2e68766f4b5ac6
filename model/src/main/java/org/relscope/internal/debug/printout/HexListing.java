package org.relscope.internal.debug.printout;

import java.io.ByteArrayOutputStream;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The bytes of a file as xxd, hexdump -C or od -Ax -tx1 lists them. */
public final class HexListing {
    private static final Pattern LINE =
            Pattern.compile("([0-9a-fA-F]{6,8}):?((?: {1,2}(?:[0-9a-fA-F]{2}){1,4}(?!\\S)){0,32})(?:  .*| *)");

    private HexListing() {}

    /** Empty unless every line has the address at which the one before it ended. */
    public static Optional<byte[]> bytesOf(String text) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        boolean hasLetters = false;
        for (Iterator<String> lines = text.strip().lines().iterator(); lines.hasNext(); ) {
            Matcher line = LINE.matcher(lines.next());
            if (!line.matches() || Long.parseLong(line.group(1), 16) != bytes.size()) {
                return Optional.empty();
            }
            hasLetters |= !PrintedArray.looksLikeBits(line.group(2));
            bytes.writeBytes(HexFormat.of().parseHex(line.group(2).replace(" ", "")));
        }
        return hasLetters ? Optional.of(bytes.toByteArray()) : Optional.empty();
    }
}
