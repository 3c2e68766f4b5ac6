package org.relscope.internal.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.support.InputException;
import org.relscope.internal.support.Words;

/** The lines of a text that are not blank, each with its number, so that an error can name it. */
public final class Lines implements Closeable {

    private static final char BYTE_ORDER_MARK = '\ufeff';
    private static final char END_OF_FILE_MARK = '\u001a';
    private static final char NO_BREAK_SPACE = '\u00a0';
    private static final char UNDECODABLE = '\ufffd';

    private final String source;
    private final Reader reader;
    private final char[] buffer = new char[1 << 14];
    private final StringBuilder line = new StringBuilder();
    private int next;
    private int filled;
    private boolean afterCarriageReturn;
    private long linesEnded;
    private long number;

    Lines(String source, Reader reader) {
        this.source = source;
        this.reader = reader;
    }

    /** The next line without the space around it, or null at the end. */
    public @Nullable String next() throws IOException {
        line.setLength(0);
        while (next < filled || refill()) {
            char character = buffer[next++];
            boolean secondHalfOfLineEnd = afterCarriageReturn && character == '\n';
            afterCarriageReturn = character == '\r';
            if (character != '\n' && character != '\r') {
                append(character);
            } else if (!secondHalfOfLineEnd) {
                linesEnded++;
                if (!line.isEmpty()) {
                    break;
                }
            }
        }
        return line.isEmpty() ? null : line.toString().strip();
    }

    /** The next line that is no comment and has a field, split up; null at the end. */
    public @Nullable List<String> nextFields() throws IOException {
        for (String text = next(); text != null; text = next()) {
            List<String> fields = isComment(text) ? List.of() : Fields.split(text);
            if (!fields.isEmpty()) {
                return fields;
            }
        }
        return null;
    }

    public static boolean isComment(String line) {
        return line.startsWith("#") || line.startsWith("%");
    }

    /** The number of the line read last. */
    public long number() {
        return Math.max(1, number);
    }

    /** An error about the line read last. */
    public InputException error(String cause) {
        return errorAt(number(), cause);
    }

    public InputException errorAt(long line, String cause) {
        return InputException.at(source, line, cause);
    }

    public String source() {
        return source;
    }

    public int side(String field, String what) {
        return (int) integer(field, what, 1, Limits.LONGEST_SIDE);
    }

    /** A field that counts from 1, as an index from 0. */
    public int index(String field, String what, int count) {
        return (int) integer(field, what, 1, count) - 1;
    }

    /** A header's promise, which is refused before anything is read if it is over the limit. */
    public long entryCount(String field) {
        return integer(field, "the number of entries", 0, Limits.MOST_PAIRS);
    }

    public List<String> atLeast(int count, List<String> fields, String what) {
        if (fields.size() < count) {
            throw error(what + " must have " + Words.count(count, "field") + " or more, not " + fields.size());
        }
        return fields;
    }

    public void requireCount(long found, long promised, String noun) {
        if (found != promised) {
            throw error((found < promised ? "the file ends after " : "the file has ") + Words.count(found, noun)
                    + ", but its header promises " + Words.number(promised));
        }
    }

    /** A field of the line read last as a whole number within bounds; {@code what} names it in the error. */
    public long integer(String field, String what, long min, long max) {
        OptionalLong value = Fields.integer(field);
        if (value.isEmpty()) {
            throw error(what + " must be a whole number, not " + Words.quote(field));
        }
        if (value.getAsLong() < min || value.getAsLong() > max) {
            throw error(what + " must be from " + min + " to " + max + ", not " + Words.quote(field));
        }
        return value.getAsLong();
    }

    private void append(char character) {
        if (character > ' ' && character < NO_BREAK_SPACE && !line.isEmpty() && line.length() < Limits.LONGEST_LINE) {
            line.append(character);
            return;
        }
        boolean isSpace = character == NO_BREAK_SPACE || Character.isWhitespace(character);
        if (character == BYTE_ORDER_MARK || character == END_OF_FILE_MARK || (isSpace && line.isEmpty())) {
            return;
        }
        number = linesEnded + 1;
        if (character < ' ' && !isSpace) {
            throw error("this is not text, nor a binary format that Relscope reads");
        }
        if (character == UNDECODABLE) {
            throw new UndecodableTextException(source, number());
        }
        if (line.length() == Limits.LONGEST_LINE) {
            throw error("the line is longer than " + Words.count(Limits.LONGEST_LINE, "character"));
        }
        line.append(character == NO_BREAK_SPACE ? ' ' : character);
    }

    private boolean refill() throws IOException {
        next = 0;
        filled = Math.max(0, reader.read(buffer));
        return filled > 0;
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
