package org.relscope.internal.read.matrices;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.regex.Pattern;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.read.Cells;
import org.relscope.internal.read.FormatReader;
import org.relscope.internal.read.Request;
import org.relscope.internal.read.SignedFormat;
import org.relscope.internal.read.io.Input;
import org.relscope.internal.read.io.Limits;
import org.relscope.relation.Relation;

/**
 * Netpbm's bitmap: P1 or P4, the width, the height, and the pixels row by row, where 1 is black and a pair. P1 writes them
 * as digits. P4 packs eight to a byte from the highest bit, and starts each row on a new byte.
 */
public record Pbm(Input input, InputStream in) {
    private static final Pattern OPENING =
            Pattern.compile("P[14](?:\\s|#[^\\r\\n]*+){1,400}+[0-9]+(?:\\s|#[^\\r\\n]*+){1,400}+[0-9]");

    public static final FormatReader READER =
            new SignedFormat(request -> isOpenedBy(request.input().head()), Pbm::read, Set.of());

    private static boolean isOpenedBy(byte[] head) {
        return OPENING.matcher(new String(head, StandardCharsets.ISO_8859_1)).lookingAt();
    }

    private static Relation read(Request request) throws IOException {
        try (InputStream in = request.input().open(request.progress())) {
            return new Pbm(request.input(), in).read();
        }
    }

    private Relation read() throws IOException {
        String magic = new String(in.readNBytes(2), StandardCharsets.ISO_8859_1);
        if (!magic.equals("P1") && !magic.equals("P4")) {
            throw input.error("a PBM image begins with P1 or P4");
        }
        int columns = side("width");
        int rows = side("height");
        Cells.requireReadable(input, rows, columns);
        Relation.Builder pairs = Relation.builder();
        for (int row = 0; row < rows; row++) {
            int pixels = 0;
            for (int column = 0; column < columns; column++) {
                pixels = magic.equals("P1")
                        ? digit(row) << 7
                        : column % Byte.SIZE == 0 ? in.read() : (pixels << 1) & 0xff;
                if (pixels < 0) {
                    throw input.error("the file is cut short in row " + row + " of " + Words.number(rows));
                }
                if ((pixels & 0x80) != 0) {
                    pairs.add(row, column);
                }
            }
        }
        if (nextVisible() >= 0) {
            throw input.error(
                    "there is more after the " + Words.size(rows, columns) + " pixels that the header promises");
        }
        return pairs.build(rows, columns);
    }

    /** Negative at the end. */
    private int digit(int row) throws IOException {
        int character = nextVisible();
        if (character >= 0 && character != '0' && character != '1') {
            throw input.error("a pixel of row " + row + " is " + Words.quote(Character.toString(character))
                    + "; it must be 0 or 1");
        }
        return character < 0 ? -1 : character - '0';
    }

    /** Takes the one white space after the number too, as the pixels may follow at once. */
    private int side(String what) throws IOException {
        long value = 0;
        for (int digit = nextVisible();
                digit >= '0' && digit <= '9' && value <= Limits.LONGEST_SIDE;
                digit = in.read()) {
            value = 10 * value + digit - '0';
        }
        if (value < 1 || value > Limits.LONGEST_SIDE) {
            throw input.error("the " + what + " must be a whole number from 1 to " + Limits.LONGEST_SIDE);
        }
        return (int) value;
    }

    private int nextVisible() throws IOException {
        boolean isComment = false;
        int character = in.read();
        for (;
                character >= 0 && (isComment || character == '#' || Character.isWhitespace(character));
                character = in.read()) {
            isComment = character == '#' || (isComment && character != '\n' && character != '\r');
        }
        return character;
    }

    public static void write(Relation relation, OutputStream out) throws IOException {
        byte[] pixels = Cells.packed(relation, "an image");
        out.write(("P4\n" + relation.columns() + " " + relation.rows() + "\n").getBytes(StandardCharsets.US_ASCII));
        out.write(pixels);
    }
}
