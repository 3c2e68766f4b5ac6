package org.relscope.internal.read.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.support.Cores;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.LongList;
import org.relscope.internal.core.support.PairKeys;
import org.relscope.internal.core.support.Words;

/** The lines of a text that are not blank, each with its number, so that an error can name it. */
public final class Lines implements Closeable {

    private static final char BYTE_ORDER_MARK = '\ufeff';
    private static final char END_OF_FILE_MARK = '\u001a';
    private static final char NO_BREAK_SPACE = '\u00a0';
    private static final char UNDECODABLE = '\ufffd';

    private static final int FIRST_BATCH = 1 << 10;
    private static final int LARGEST_BATCH = 1 << 21;
    private static final int CHARACTERS_PER_TASK = 1 << 16;

    private final String source;
    private final Reader reader;
    private char[] buffer = new char[1 << 14];
    private final StringBuilder line = new StringBuilder();
    private int next;
    private int filled;
    private boolean afterCarriageReturn;
    private long linesEnded;
    private long number;

    public Lines(String source, Reader reader) {
        this.source = source;
        this.reader = reader;
    }

    /** The next line without the space around it, or null at the end. */
    public @Nullable String next() throws IOException {
        for (String text = nextUntrimmed(); text != null; text = nextUntrimmed()) {
            String trimmed = text.strip();
            if (!trimmed.isEmpty()) {
                return trimmed;
            }
        }
        return null;
    }

    /** The next line that has any character, with its spaces and tabs, which may stand for empty cells. */
    public @Nullable String nextUntrimmed() throws IOException {
        line.setLength(0);
        while (next < filled || refill()) {
            int start = next;
            int end = start;
            while (end < filled && isPlain(buffer[end])) {
                end++;
            }
            boolean endsLine = end < filled && (buffer[end] == '\n' || buffer[end] == '\r');
            boolean isSecondHalfOfLineEnd = afterCarriageReturn && buffer[start] == '\n';
            afterCarriageReturn = endsLine && buffer[end] == '\r';
            next = Math.min(filled, end + 1);
            if (!endsLine) {
                append(start, end);
            } else if (!isSecondHalfOfLineEnd) {
                // Most lines lie whole in the buffer, and are copied only once.
                String text = line.isEmpty()
                        ? new String(buffer, start, end - start)
                        : line.append(buffer, start, end - start).toString();
                number = text.isBlank() ? number : linesEnded + 1;
                linesEnded++;
                if (!text.isEmpty()) {
                    return withinLimit(text);
                }
            }
        }
        String text = line.toString();
        number = text.isBlank() ? number : linesEnded + 1;
        return text.isEmpty() ? null : text;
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

    /**
     * Takes the plain lines that come next, as many as there are or fewer, and gives their pairs in order. While a pair is given,
     * its line counts as the one read last. They are parsed in batches, on all cores. A batch is twice as long as the one
     * before it, so little work is lost at a line that is not plain.
     *
     * @return how many were taken, which is at most {@code most}
     */
    public long nextPairs(PairLines plain, long most, PairLines.Sink sink) throws IOException {
        long taken = 0;
        for (int batch = FIRST_BATCH; ; batch = Math.min(2 * batch, LARGEST_BATCH)) {
            int[] cuts = cutAtLineEnds(batch);
            PairLines.Parsed[] parts = new PairLines.Parsed[cuts.length - 1];
            Cores.forEach(parts.length, part -> parts[part] = plain.parse(buffer, cuts[part], cuts[part + 1]));
            for (int part = 0; part < parts.length; part++) {
                LongList pairs = parts[part].pairs();
                if (pairs.size() > most - taken) {
                    return taken;
                }
                for (int i = 0; i < pairs.size(); i++) {
                    number = ++linesEnded;
                    sink.accept(PairKeys.row(pairs.get(i)), PairKeys.column(pairs.get(i)));
                }
                taken += pairs.size();
                next = parts[part].end();
                if (next < cuts[part + 1]) {
                    return taken;
                }
            }
            if (parts.length == 0) {
                return taken;
            }
        }
    }

    /** Where the tasks' shares start of the whole lines among so many next characters, and where the last ends. */
    private int[] cutAtLineEnds(int characters) throws IOException {
        readAhead(characters);
        if (afterCarriageReturn && next < filled) {
            afterCarriageReturn = false;
            next += buffer[next] == '\n' ? 1 : 0;
        }
        int[] cuts = new int[(characters - 1) / CHARACTERS_PER_TASK + 2];
        cuts[0] = next;
        int count = 1;
        for (; count < cuts.length; count++) {
            int cut = Math.min(filled, next + Math.min(characters, count * CHARACTERS_PER_TASK));
            while (cut > cuts[count - 1] && buffer[cut - 1] != '\n') {
                cut--;
            }
            if (cut == cuts[count - 1]) {
                break;
            }
            cuts[count] = cut;
        }
        return Arrays.copyOf(cuts, count);
    }

    /** Makes the buffer hold so many next characters, unless the text ends sooner. */
    private void readAhead(int characters) throws IOException {
        if (filled - next < characters) {
            char[] room = buffer.length < characters ? new char[characters] : buffer;
            System.arraycopy(buffer, next, room, 0, filled - next);
            buffer = room;
            filled -= next;
            next = 0;
            for (int read = 0; read >= 0 && filled < characters; filled += Math.max(0, read)) {
                read = reader.read(buffer, filled, buffer.length - filled);
            }
        }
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
        return Fields.integer(field, what, min, max, this::error);
    }

    private static boolean isPlain(char character) {
        return character < NO_BREAK_SPACE
                ? character >= ' ' || character == '\t'
                : character > NO_BREAK_SPACE && character < BYTE_ORDER_MARK;
    }

    /** Takes a run of plain characters, and the one that ended it unless that was the end of the buffer. */
    private void append(int start, int end) {
        line.append(buffer, start, end - start);
        if (end < filled) {
            char character = buffer[end];
            if (character == UNDECODABLE) {
                throw new UndecodableTextException(source, linesEnded + 1);
            }
            if (character != BYTE_ORDER_MARK && character != END_OF_FILE_MARK) {
                if (character < ' ' && !Character.isWhitespace(character)) {
                    throw errorAt(linesEnded + 1, "this is not text, nor a binary format that Relscope reads");
                }
                line.append(character == NO_BREAK_SPACE ? ' ' : character);
            }
        }
        if (line.length() > Limits.LONGEST_LINE) {
            throw tooLong(linesEnded + 1);
        }
    }

    private String withinLimit(String text) {
        if (text.length() > Limits.LONGEST_LINE) {
            throw tooLong(number);
        }
        return text;
    }

    private InputException tooLong(long at) {
        return errorAt(at, "the line is longer than " + Words.count(Limits.LONGEST_LINE, "character"));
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
