package org.relscope.internal.structures.lists;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.relscope.internal.structures.lists.codecs.CodedRows;
import org.relscope.internal.structures.lists.steps.ScanObserver;
import org.relscope.relation.Region;

/** The algorithms of adjacency lists. All decode a row from its start. */
record RowScan(CodedRows rows, ScanObserver observer) {
    /** What to do after a pair. */
    enum Next {
        PAIR,
        ROW,
        STOP
    }

    @FunctionalInterface
    interface Visitor {
        Next found(int row, int column);
    }

    /** Decodes the rows of a rectangle. */
    void run(Region region, Visitor visitor) {
        Next[] next = {Next.ROW};
        for (int row = (int) region.firstRow(); next[0] != Next.STOP && row <= region.lastRow(); row++) {
            int current = row;
            observer.opened(row);
            next[0] = Next.PAIR;
            rows.decode(row, (word, start, bits, value, column, count) -> {
                observer.decoded(word, start, bits, value, column, count);
                long last = Math.min(region.lastColumn(), (long) column + count - 1);
                for (long found = Math.max(column, region.firstColumn());
                        next[0] == Next.PAIR && found <= last;
                        found++) {
                    observer.reported(current, (int) found);
                    next[0] = visitor.found(current, (int) found);
                }
                return next[0] == Next.PAIR && (count == 0 || last < region.lastColumn());
            });
        }
    }

    /** The first pair of the word that holds an entry of the code array, if that word stands for any. */
    Optional<Region> locate(long entry) {
        int row = rows.rowAt(entry, middle -> observer.compared(middle, rows.startsBy(middle, entry)));
        observer.opened(row);
        List<Region> found = new ArrayList<>(1);
        rows.decode(row, (word, start, bits, value, column, count) -> {
            observer.decoded(word, start, bits, value, column, count);
            boolean holds = start + bits > entry * rows.entryBits();
            if (holds && count > 0) {
                observer.reported(row, column);
                found.add(Region.cell(row, column));
            }
            return !holds;
        });
        return found.stream().findFirst();
    }
}
