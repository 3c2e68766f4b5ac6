package org.relscope.internal.read.sequences;

import java.io.IOException;
import java.io.Reader;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.read.io.Input;
import org.relscope.internal.read.io.Limits;
import org.relscope.internal.read.io.UndecodableTextException;

/** The code points of a text, however long its lines are. Every kind of line break comes as \n. */
final class Characters {
    private final Input input;
    private final Reader reader;
    private final char[] buffer = new char[1 << 14];
    private int position;
    private int end;
    private long count;
    private long lineBreaks;

    /** That of the last character or word, from 1. */
    private long line = 1;

    private boolean hasCarriageReturns;

    Characters(Input input, Reader reader) {
        this.input = input;
        this.reader = reader;
    }

    /** Negative at the end. */
    int next() throws IOException {
        int unit = peek();
        if (unit < 0) {
            return unit;
        }
        position++;
        line = lineBreaks + 1;
        if (++count > Sequence.LONGEST) {
            throw error("the text has more than " + Words.count(Sequence.LONGEST, "character"));
        }
        if (unit == '\ufffd') {
            throw new UndecodableTextException(input.source(), line);
        }
        if (unit == '\r' || unit == '\n') {
            hasCarriageReturns |= unit == '\r';
            int skipped = unit == '\r' && peek() == '\n' ? 1 : 0;
            position += skipped;
            lineBreaks++;
            return '\n';
        }
        boolean isPair = Character.isHighSurrogate((char) unit) && Character.isLowSurrogate((char) peek());
        return isPair ? Character.toCodePoint((char) unit, buffer[position++]) : unit;
    }

    void forEachWord(IntPredicate separates, Consumer<String> action) throws IOException {
        for (String word = nextWord(separates); !word.isEmpty(); word = nextWord(separates)) {
            action.accept(word);
        }
    }

    /** Empty at the end. */
    private String nextWord(IntPredicate separates) throws IOException {
        StringBuilder word = new StringBuilder();
        for (int next = next(); next >= 0 && (word.isEmpty() || !separates.test(next)); next = next()) {
            if (!separates.test(next)) {
                word.appendCodePoint(next);
            }
            if (word.length() > Limits.LONGEST_LINE) {
                throw error("a word has more than " + Words.count(Limits.LONGEST_LINE, "character"));
            }
        }
        return word.toString();
    }

    long lineBreaks() {
        return lineBreaks;
    }

    boolean hasCarriageReturns() {
        return hasCarriageReturns;
    }

    InputException error(String cause) {
        return InputException.at(input.source(), line, cause);
    }

    private int peek() throws IOException {
        if (position == end) {
            position = 0;
            end = Math.max(0, reader.read(buffer));
        }
        return position < end ? buffer[position] : -1;
    }
}
