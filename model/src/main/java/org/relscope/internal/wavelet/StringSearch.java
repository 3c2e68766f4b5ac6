package org.relscope.internal.wavelet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import org.relscope.internal.query.Answer;
import org.relscope.internal.query.Axis;
import org.relscope.internal.query.Operation;
import org.relscope.internal.support.LongList;
import org.relscope.internal.support.PairKeys;
import org.relscope.internal.trace.Pseudocode;
import org.relscope.relation.PairConsumer;
import org.relscope.relation.Region;

/**
 * BinRel-Str's algorithms, lemmas 19 to 23. Each has two forms: one goes through the rows with ranks on S, and the
 * other through the columns with binary searches in S. The one along the rectangle's shorter side is taken.
 */
final class StringSearch {
    static final Pseudocode LOCATE = Pseudocode.of("""
            locate(p) #start
              if B[p] = 0: return none
              i ← rank₁(B, p) − 1 #bit
              α ← S[i] #read
              x ← rank₀(B, p) #line
              return (α, x) #report
            """);

    private static final String BY_ROWS = """
              [p, q] ← the columns' part of S, by map #map
              for each row γ of the rectangle
                a, b ← rank of γ at p − 1 and at q #rank
                γ has b − a pairs here #count
                for each i of them that is needed
                  m ← select of γ's (a + i)-th #select
                  take (γ, unmap(m)) #unmap #report
            """;

    private static final String BY_COLUMNS = """
              for each column z of the rectangle
                [p, q] ← its part of S, by map #map
                [a, b] ← binary search for α..β #search
                z has b − a + 1 pairs here #count
                for each i in [a, b] that is needed
                  take (S[i], z) #read #report
            """;

    private final StringWalk walk;

    /** The pairs of one row or column within the rectangle, in order. */
    private record Line(int index, long size, LongFunction<Region> pair) {}

    StringSearch(StringWalk walk) {
        this.walk = walk;
    }

    static Pseudocode listing(Operation operation, Region region) {
        return Pseudocode.of(
                operation.signature() + " #start\n" + (scanAxis(region) == Axis.ROWS ? BY_ROWS : BY_COLUMNS));
    }

    /** Lemma 19. */
    long count(Region region) {
        long[] count = {0};
        scan(region, line -> {
            count[0] += line.size();
            return true;
        });
        return count[0];
    }

    void range(Region region, PairConsumer found) {
        forEachPair(region, Long.MAX_VALUE, found);
    }

    /** Lemmas 20 and 21: the rows or columns that have a pair. At least the first {@code wanted} of them are given. */
    Answer.Indices lines(Region region, Axis axis, long wanted) {
        LongList found = new LongList();
        if (axis == scanAxis(region)) {
            scan(region, line -> {
                found.add(line.index());
                return found.size() < wanted;
            });
        } else {
            forEachPair(region, wanted, (row, column) -> found.add(axis == Axis.ROWS ? row : column));
        }
        return new Answer.Indices(axis, found);
    }

    /** Lemmas 22 and 23: the j-th pair in row-major or column-major order. */
    Optional<Region> select(Region region, Axis major, long j) {
        if (major != scanAxis(region)) {
            LongList keys = new LongList();
            forEachPair(
                    region,
                    j,
                    (row, column) ->
                            keys.add(major == Axis.ROWS ? PairKeys.of(row, column) : PairKeys.of(column, row)));
            return Arrays.stream(keys.toSortedSet())
                    .skip(j - 1)
                    .mapToObj(key -> major == Axis.ROWS
                            ? Region.cell(PairKeys.row(key), PairKeys.column(key))
                            : Region.cell(PairKeys.column(key), PairKeys.row(key)))
                    .findFirst();
        }
        long[] left = {j};
        List<Region> found = new ArrayList<>(1);
        scan(region, line -> {
            if (left[0] <= line.size()) {
                found.add(line.pair().apply(left[0] - 1));
            }
            left[0] -= line.size();
            return found.isEmpty();
        });
        return found.stream().findFirst();
    }

    private void forEachPair(Region region, long mostPerLine, PairConsumer found) {
        scan(region, line -> {
            for (long i = 0; i < Math.min(mostPerLine, line.size()); i++) {
                Region cell = line.pair().apply(i);
                found.accept((int) cell.firstRow(), (int) cell.firstColumn());
            }
            return true;
        });
    }

    private static Axis scanAxis(Region region) {
        return region.height() < region.width() ? Axis.ROWS : Axis.COLUMNS;
    }

    /** Visits the lines that have pairs, for as long as the visitor says true. */
    private void scan(Region region, Predicate<Line> visitor) {
        Axis axis = scanAxis(region);
        long from = walk.before(region.firstColumn());
        Interval part = axis == Axis.ROWS
                ? walk.enter(from, region.firstColumn(), region.lastColumn())
                : new Interval(walk.root(), from, from);
        for (int index = (int) axis.first(region); index <= axis.last(region); index++) {
            if (axis == Axis.COLUMNS) {
                part = walk.enter(part.end(), index, index);
            }
            Line line = axis == Axis.ROWS ? row(index, part) : column(index, part, Rows.of(region));
            walk.tell(axis, index, line.size());
            if (line.size() > 0 && !visitor.test(line)) {
                return;
            }
        }
    }

    private Line row(int row, Interval part) {
        long before = walk.rank(row, part.from());
        return new Line(
                row, walk.rank(row, part.end()) - before, i -> walk.report(row, walk.column(row, before + i + 1)));
    }

    private Line column(int column, Interval part, Rows rows) {
        long from = rows.first() == 0 ? part.from() : walk.search(part.from(), part.end(), rows.first());
        long end =
                rows.last() == walk.root().rows().last() ? part.end() : walk.search(from, part.end(), rows.last() + 1L);
        return new Line(column, end - from, i -> walk.report(walk.rowAt(from + i), column));
    }
}
