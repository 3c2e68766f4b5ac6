package org.relscope.internal.core.dump;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.support.LongList;
import org.relscope.internal.core.support.PairKeys;
import org.relscope.internal.core.support.Words;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/** Collects what a decoder finds: the pairs, the first broken rule, and which node each entry belongs to. */
public final class Decoding {
    /** A few bits can stand for a huge block, so the pairs are held to a share of the heap. */
    public static final long MOST_PAIRS = Runtime.getRuntime().maxMemory() / 64;

    private final boolean isStrict;
    private final Predicate<String> keepsSegmentsOf;
    private final Predicate<Region> isWanted;
    private LongList pairs = new LongList();
    private final List<DecodedSegment> segments = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private Region extent = Region.cell(0, 0);
    private @Nullable Violation violation;
    private @Nullable Relation relation;
    private long count;
    private boolean keepsPairs = true;

    /** Ends a strict decoding, of which only the success matters. */
    private static final class Unsound extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Unsound() {
            super(null, null, false, false);
        }
    }

    private Decoding(boolean isStrict, Predicate<String> keepsSegmentsOf, Predicate<Region> isWanted) {
        this.isStrict = isStrict;
        this.keepsSegmentsOf = keepsSegmentsOf;
        this.isWanted = isWanted;
    }

    /** Goes on past broken rules, to decode as much as can be. */
    public static Decoding lenient(Predicate<String> keepsSegmentsOf, Consumer<Decoding> decoder) {
        Decoding decoding = new Decoding(false, keepsSegmentsOf, extent -> true);
        decoder.accept(decoding);
        return decoding;
    }

    /** Only which node each entry belongs to, which spares the memory of the pairs. */
    public static List<DecodedSegment> segmentsOf(Predicate<String> arrays, Consumer<Decoding> decoder) {
        Decoding decoding = new Decoding(false, arrays, extent -> true);
        decoding.keepsPairs = false;
        decoder.accept(decoding);
        return decoding.segments;
    }

    /** Gives up at the first broken rule, which makes a wrong guess cheap. */
    public static Optional<Decoding> ifSound(Consumer<Decoding> decoder) {
        return ifSound(extent -> true, decoder);
    }

    /** Also gives up as soon as the arrays turn out to cover an extent that is not wanted. */
    public static Optional<Decoding> ifSound(Predicate<Region> isWanted, Consumer<Decoding> decoder) {
        Decoding decoding = new Decoding(true, array -> false, isWanted);
        try {
            decoder.accept(decoding);
            return Optional.of(decoding);
        } catch (Unsound unsound) {
            return Optional.empty();
        }
    }

    /** The cells that the arrays cover, padding included. It is set before any pair is added. */
    public void cover(Region cells) {
        giveUpIf(!isWanted.test(cells));
        extent = cells;
    }

    /** Ends a strict decoding whose failure is foreseen. A lenient one goes on, and reports the rules in order. */
    public void giveUpIf(boolean isHopeless) {
        if (isStrict && isHopeless) {
            throw new Unsound();
        }
    }

    public void broken(String array, long index, Supplier<String> rule) {
        giveUpIf(true);
        if (violation == null) {
            violation = new Violation(new Position(array, index), rule.get());
        }
    }

    /** Reports an array that does not end where it should. The reason completes "it should have N entries, as". */
    public void expectLength(String name, DumpedArray array, long length, Supplier<String> reason) {
        if (!array.canEndAt(length)) {
            long actual = array.length() < length ? array.length() : array.leastLength();
            broken(
                    name,
                    Math.min(actual, length),
                    () -> name + " has " + Words.count(actual, "entry", "entries") + " but should have "
                            + Words.number(length) + ", as " + reason.get());
        }
    }

    /** Whether so many more pairs can be held; if not, that counts as a broken rule at the entry that asks. */
    public boolean hasRoomFor(double more, String array, long index) {
        boolean fits = (double) count + more <= (double) MOST_PAIRS;
        if (!fits) {
            broken(
                    array,
                    index,
                    () -> "the dump decodes to more than the " + Words.count(MOST_PAIRS, "pair")
                            + " that fit in this heap");
        }
        return fits;
    }

    /** A cell beyond the largest possible matrix is dropped. */
    public void pair(long row, long column) {
        if (Math.max(row, column) < Integer.MAX_VALUE) {
            if (keepsPairs) {
                pairs.add(PairKeys.of((int) row, (int) column));
            }
            count++;
        }
    }

    /** In place of adding its pairs one by one. */
    public void decodedAs(Relation whole) {
        relation = whole;
    }

    /** Makes room at once for so many more pairs. */
    public void expectPairs(long more) {
        if (keepsPairs && pairs.size() == 0) {
            pairs = new LongList((int) Math.min(MOST_PAIRS, Math.min(1 << 28, more)));
        }
    }

    public void addSegment(DecodedSegment segment) {
        if (segment.length() > 0 && keepsSegmentsOf.test(segment.array())) {
            segments.add(segment);
        }
    }

    public void note(String assumption) {
        notes.add(assumption);
    }

    public Region extent() {
        return extent;
    }

    /** The pairs in a matrix as large as the extent. */
    public Relation relation() {
        if (relation == null) {
            Relation.Builder builder = Relation.builder();
            for (long key : byRow()) {
                builder.add(PairKeys.row(key), PairKeys.column(key));
            }
            pairs = new LongList();
            relation = builder.build((int) Math.min(Integer.MAX_VALUE, extent.height()), (int)
                    Math.min(Integer.MAX_VALUE, extent.width()));
        }
        return relation;
    }

    /** A tree gives the pairs of each row from left to right, so dealing them out to their rows sorts them in one pass. */
    private long[] byRow() {
        if (extent.height() > 4L * pairs.size()) {
            return pairs.toArray();
        }
        int[] next = new int[(int) extent.height() + 1];
        for (int pair = 0; pair < pairs.size(); pair++) {
            next[PairKeys.row(pairs.get(pair)) + 1]++;
        }
        for (int row = 1; row < next.length; row++) {
            next[row] += next[row - 1];
        }
        long[] sorted = new long[pairs.size()];
        for (int pair = 0; pair < pairs.size(); pair++) {
            sorted[next[PairKeys.row(pairs.get(pair))]++] = pairs.get(pair);
        }
        return sorted;
    }

    public Optional<Violation> violation() {
        return Optional.ofNullable(violation);
    }

    public List<DecodedSegment> segments() {
        return segments;
    }

    public List<String> notes() {
        return notes;
    }
}
