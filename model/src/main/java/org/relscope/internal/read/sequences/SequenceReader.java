package org.relscope.internal.read.sequences;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.relscope.internal.core.bits.BitString;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.sequence.Alphabet;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.read.Fit;
import org.relscope.internal.read.FormatReader;
import org.relscope.internal.read.Reading;
import org.relscope.internal.read.Request;

/** Reads a whole text as a bitmap or a string. Any text is a string, so these formats are never detected, and must be named. */
public record SequenceReader(Alphabet.Kind kind) implements FormatReader {
    /** What may stand between bits or numbers, besides white space. */
    private static final String PUNCTUATION = ",;[](){}";

    private static final String BIT_GROUPING = "_|·";

    @Override
    public Fit fit(Request request) {
        return Fit.NONE;
    }

    @Override
    public Reading read(Request request) throws IOException {
        try (Reader reader = request.input().reader(request.progress())) {
            Characters text = new Characters(request.input(), reader);
            Sequence sequence = switch (kind) {
                case BITS -> bits(text);
                case CHARACTERS -> characters(text, request);
                case WORDS -> words(text);
                case NUMBERS -> numbers(text);
            };
            if (sequence.length() == 0) {
                throw request.input().error("there is no data in it");
            }
            return request.reading(Sequences.relationOf(sequence));
        }
    }

    private static Sequence bits(Characters text) throws IOException {
        BitString.Builder bits = new BitString.Builder();
        for (int next = text.next(); next >= 0; next = text.next()) {
            if (next == '0' || next == '1') {
                bits.add(next == '1');
            } else if (!separates(next) && BIT_GROUPING.indexOf(next) < 0) {
                throw text.error("a bit is 0 or 1, not " + Words.quote(Character.toString(next)));
            }
        }
        BitString all = bits.build();
        return Sequence.of(Alphabet.BITS, (int) all.length(), position -> all.get(position) ? 1 : 0);
    }

    /** The break that ends a file of one line is no part of that line. */
    private static Sequence characters(Characters text, Request request) throws IOException {
        IntStream.Builder read = IntStream.builder();
        for (int next = text.next(); next >= 0; next = text.next()) {
            read.add(next);
        }
        int[] all = read.build().toArray();
        boolean endsItsOnlyLine = text.lineBreaks() == 1 && all[all.length - 1] == '\n';
        if (text.hasCarriageReturns() && !endsItsOnlyLine) {
            request.note("each line break was read as the one character \\n");
        }
        return Sequence.ofCharacters(endsItsOnlyLine ? Arrays.copyOf(all, all.length - 1) : all);
    }

    private static Sequence words(Characters text) throws IOException {
        Map<String, Integer> seen = new LinkedHashMap<>();
        IntStream.Builder indices = IntStream.builder();
        text.forEachWord(
                Character::isWhitespace, word -> indices.add(seen.computeIfAbsent(word, unseen -> seen.size())));
        return Sequence.ofNames(
                Alphabet.Kind.WORDS, List.copyOf(seen.keySet()), indices.build().toArray());
    }

    private static Sequence numbers(Characters text) throws IOException {
        IntStream.Builder numbers = IntStream.builder();
        text.forEachWord(SequenceReader::separates, word -> {
            boolean isWhole = word.length() <= 18 && word.chars().allMatch(digit -> digit >= '0' && digit <= '9');
            if (!isWhole || Long.parseLong(word) >= Integer.MAX_VALUE) {
                throw text.error("a symbol must be a whole number from 0 to " + (Integer.MAX_VALUE - 1) + ", not "
                        + Words.quote(word));
            }
            numbers.add((int) Long.parseLong(word));
        });
        return Sequence.ofNumbers(numbers.build().toArray());
    }

    private static boolean separates(int character) {
        return Character.isWhitespace(character)
                || Character.isSpaceChar(character)
                || PUNCTUATION.indexOf(character) >= 0;
    }
}
