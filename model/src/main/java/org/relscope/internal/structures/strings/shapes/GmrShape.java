package org.relscope.internal.structures.strings.shapes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relscope.internal.core.bits.GmrSequence;
import org.relscope.internal.core.bits.UnaryGroups;
import org.relscope.internal.core.layout.Fact;
import org.relscope.internal.core.layout.Layout;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Segment;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.layout.TreeNode;
import org.relscope.internal.core.sequence.Alphabet;
import org.relscope.internal.core.support.Words;
import org.relscope.relation.Region;

/** The string over π, and under it the string with each chunk sorted, which is what X describes. */
public final class GmrShape extends LevelsShape {
    public static final String PLACES = "π";
    public static final String BY_CHUNK = "X";
    private static final String BY_SYMBOL = "A";

    /** More groups than this are not titled one by one. */
    private static final int MOST_SEGMENTS = 64;

    private final GmrSequence sequence;
    private final int symbols;
    private final Layout layout;

    public GmrShape(GmrSequence sequence, Alphabet alphabet, Region bounds) {
        super(alphabet, (int) sequence.length(), bounds);
        this.sequence = sequence;
        symbols = Math.max(1, alphabet.size());
        List<StoredArray> arrays = new ArrayList<>();
        arrays.add(new StoredArray(
                PLACES,
                "sorted places",
                StoredArray.Kind.INTEGERS,
                sequence.length(),
                sequence.width(),
                position -> sequence.placeOf(position) - firstOf(chunkOf(position)),
                segments(
                        sequence.chunks(),
                        1,
                        chunk -> "chunk " + chunk,
                        chunk -> Math.min(sequence.length(), firstOf(chunk)))));
        arrays.add(unary(
                BY_CHUNK,
                "by chunk",
                sequence.byChunk(),
                segments(
                        sequence.chunks(),
                        2,
                        chunk -> "chunk " + chunk,
                        chunk -> sequence.byChunk().startOf(chunk * symbols))));
        if (sequence.chunks() > 1) {
            arrays.add(unary(
                    BY_SYMBOL,
                    "by symbol",
                    sequence.bySymbol(),
                    segments(
                            symbols,
                            3,
                            spelling()::of,
                            symbol -> sequence.bySymbol().startOf(symbol * sequence.chunks()))));
        }
        long dataBits = arrays.stream()
                .mapToLong(array -> array.length() * array.width())
                .sum();
        layout = new Layout(arrays, List.of(), dataBits, sequence.sizeBits());
    }

    private static StoredArray unary(String name, String role, UnaryGroups groups, List<Segment> segments) {
        return StoredArray.ofBits(name, role, groups.bits().length(), groups.bits()::get, segments);
    }

    private static List<Segment> segments(int count, int hue, IntFunction<String> title, LongUnaryOperator start) {
        if (count > MOST_SEGMENTS || start.applyAsLong(count) == 0) {
            return start.applyAsLong(count) == 0
                    ? List.of()
                    : List.of(new Segment("", hue, 0, start.applyAsLong(count), 1));
        }
        return IntStream.range(0, count)
                .mapToObj(i -> new Segment(
                        title.apply(i), hue, start.applyAsLong(i), start.applyAsLong(i + 1L) - start.applyAsLong(i), 1))
                .toList();
    }

    public Layout layout() {
        return layout;
    }

    /** With one chunk, A would be the same as X, and is not stored. */
    public String bySymbolName() {
        return sequence.chunks() == 1 ? BY_CHUNK : BY_SYMBOL;
    }

    public int chunkOf(long position) {
        return (int) (position >>> sequence.width());
    }

    /** A chunk's first position, and its first place. */
    public long firstOf(long chunk) {
        return chunk << sequence.width();
    }

    @Override
    public int height() {
        return 1;
    }

    @Override
    public String levelName(int level) {
        return level == 0 ? "string" : "sorted";
    }

    @Override
    public String levelNote(int level) {
        return level == 0 ? "" : "not stored";
    }

    @Override
    public Optional<TreeNode> nodeAt(Position position) {
        return Optional.of(nodeOf(position.array().equals(PLACES) || sequence.length() == 0 ? 0 : 1));
    }

    /** A 1 of X or A stands for one position, and a 0 closes the count of a symbol in a chunk. */
    @Override
    public Optional<Region> cellsOf(Position position) {
        if (position.array().equals(PLACES) || sequence.length() == 0) {
            return Optional.of(position)
                    .filter(entry -> sequence.length() > 0)
                    .map(entry -> cellOf(0, (int) entry.index()));
        }
        boolean isByChunk = position.array().equals(BY_CHUNK);
        UnaryGroups groups = isByChunk ? sequence.byChunk() : sequence.bySymbol();
        long group = groups.groupAt(position.index());
        long symbol = isByChunk ? group % symbols : group / sequence.chunks();
        long chunk = isByChunk ? group / symbols : group % sequence.chunks();
        if (!groups.bits().get(position.index())) {
            return Optional.of(
                    new Region(symbol, symbol, firstOf(chunk), Math.min(sequence.length(), firstOf(chunk + 1)) - 1));
        }
        long place = sequence.byChunk().before(chunk * symbols + symbol) + position.index() - groups.startOf(group);
        return Optional.of(cellOf(1, (int) place));
    }

    @Override
    public List<Span> spansOver(Region cells) {
        if (!isPosition(cells)) {
            return List.of();
        }
        long position = cells.firstColumn();
        long place = sequence.placeOf(position);
        long group = sequence.byChunk().groupOf(place);
        long inBySymbol = sequence.bySymbol().startOf(group % symbols * sequence.chunks() + chunkOf(position))
                + place
                - sequence.byChunk().before(group);
        return Stream.of(
                        new Span(PLACES, position, 1),
                        new Span(BY_CHUNK, place + group, 1),
                        new Span(bySymbolName(), inBySymbol, 1))
                .distinct()
                .toList();
    }

    @Override
    public List<Fact> describe(TreeNode node) {
        return List.of(new Fact(
                "Chunks", Words.number(sequence.chunks()) + ", of up to " + Words.count(firstOf(1), "position")));
    }

    @Override
    public int symbolAt(int level, int entry) {
        return (int) (level == 0 ? sequence.symbolAt(entry) : sequence.byChunk().groupOf(entry) % symbols);
    }

    @Override
    StoredArray arrayOf(int level) {
        return layout.arrays().get(0);
    }

    @Override
    int down(int level, int entry) {
        return (int) sequence.placeOf(entry);
    }

    @Override
    int up(int level, int entry) {
        return sequence.positionOf(entry, GmrSequence.Listener.NONE);
    }

    @Override
    boolean startsGroup(int level, int entry) {
        return entry == firstOf(chunkOf(entry));
    }
}
