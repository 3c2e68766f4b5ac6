package org.relscope.internal.core.layout;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.function.LongUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.relscope.internal.core.support.InputException;

/**
 * A live, read-only view of one of a structure's arrays.
 *
 * @param role what it holds, in a few words
 * @param width the bits in an entry
 * @param segments cover the array from its start, in order
 * @param isPartlyImplied whether some or all of its entries are worked out and not stored
 * @param spelling how an integer entry is written
 * @param over present if its entries are counters that stand over another array
 */
public record StoredArray(
        String name,
        String role,
        Kind kind,
        long length,
        int width,
        LongUnaryOperator entries,
        List<Segment> segments,
        Annotation.Source annotations,
        boolean isPartlyImplied,
        LongFunction<String> spelling,
        Optional<Over> over) {
    /** An entry of a bitmap that a student has yet to fill in. */
    public static final long BLANK = -1;

    /** Entry i stands over the i-th stretch of {@code stride} entries of an array. */
    public record Over(String array, int stride) {}

    public enum Kind {
        BITS,
        INTEGERS,
        /** Entries of several bits that mean nothing as numbers, such as small submatrices. The first bit is lowest. */
        BIT_STRINGS
    }

    public StoredArray(
            String name,
            String role,
            Kind kind,
            long length,
            int width,
            LongUnaryOperator entries,
            List<Segment> segments) {
        this(
                name,
                role,
                kind,
                length,
                width,
                entries,
                segments,
                Annotation.Source.NONE,
                false,
                Long::toString,
                Optional.empty());
    }

    public StoredArray annotated(Annotation.Source source) {
        return new StoredArray(
                name, role, kind, length, width, entries, segments, source, isPartlyImplied, spelling, over);
    }

    public StoredArray partlyImplied(boolean implied) {
        return new StoredArray(
                name, role, kind, length, width, entries, segments, annotations, implied, spelling, over);
    }

    public StoredArray spelled(LongFunction<String> words) {
        return new StoredArray(
                name, role, kind, length, width, entries, segments, annotations, isPartlyImplied, words, over);
    }

    public StoredArray standingOver(String array, int stride) {
        Optional<Over> place = Optional.of(new Over(array, stride));
        return new StoredArray(
                name, role, kind, length, width, entries, segments, annotations, isPartlyImplied, spelling, place);
    }

    public StoredArray named(String other) {
        return new StoredArray(
                other, role, kind, length, width, entries, segments, annotations, isPartlyImplied, spelling, over);
    }

    public static StoredArray ofBits(
            String name, String role, long length, LongPredicate bits, List<Segment> segments) {
        return new StoredArray(name, role, Kind.BITS, length, 1, index -> bits.test(index) ? 1 : 0, segments);
    }

    public static StoredArray ofIntegers(
            String name, String role, long length, int width, LongUnaryOperator entries, List<Segment> segments) {
        return new StoredArray(name, role, Kind.INTEGERS, length, width, entries, segments);
    }

    /** What the entries of some arrays take, whether or not they are stored. */
    public static long bitsOf(List<StoredArray> arrays) {
        return arrays.stream().mapToLong(StoredArray::bits).sum();
    }

    public long bits() {
        return length * width;
    }

    public long get(long index) {
        return entries.applyAsLong(Objects.checkIndex(index, length));
    }

    /** Refuses a position that the user gave, if the array has no such entry. */
    public void checkPosition(long index, Numbering numbering) {
        if (index < 0 || index >= length) {
            throw new InputException("position " + numbering.of(index) + " is outside " + name + ", which "
                    + (length == 0
                            ? "is empty"
                            : "has positions " + numbering.of(0) + " to " + numbering.of(length - 1)));
        }
    }

    /** An entry as it is printed and drawn. */
    public String text(long index) {
        long entry = get(index);
        return switch (kind) {
            case BITS -> entry == 0 ? "0" : entry == BLANK ? "" : "1";
            case INTEGERS -> spelling.apply(entry);
            case BIT_STRINGS -> bitString(entry, width);
        };
    }

    /** The entries from {@code start} to just before {@code end}, run together. */
    public String text(long start, long end) {
        return LongStream.range(start, end).mapToObj(this::text).collect(Collectors.joining());
    }

    /** The first entries alone. */
    public StoredArray prefix(long count) {
        List<Segment> begun = segments.stream()
                .filter(segment -> segment.start() < count)
                .map(segment -> new Segment(
                        segment.title(),
                        segment.level(),
                        segment.start(),
                        Math.min(segment.length(), count - segment.start()),
                        segment.groupSize()))
                .toList();
        Annotation.Source complete = (first, last) -> annotations.over(first, last).stream()
                .filter(annotation -> annotation.start() + annotation.length() <= count)
                .toList();
        return new StoredArray(name, role, kind, count, width, entries, begun, complete, false, spelling, over);
    }

    public Segment segmentAt(long index) {
        return segments.stream()
                .filter(segment -> index < segment.end())
                .findFirst()
                .orElseThrow();
    }

    /** The low bits of a word, lowest first, which is their order in an array. */
    public static String bitString(long bits, int count) {
        StringBuilder text = new StringBuilder(count);
        for (int i = 0; i < count; i++) {
            text.append(bits >>> i & 1);
        }
        return text.toString();
    }
}
