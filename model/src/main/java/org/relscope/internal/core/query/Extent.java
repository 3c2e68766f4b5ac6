package org.relscope.internal.core.query;

import java.util.ArrayList;
import java.util.List;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/** The cells that each operation is about: one rectangle, or two where an order starts or stops within a line. */
final class Extent {
    private final Query query;
    private final long lastRow;
    private final long lastColumn;
    private final List<Region> regions = new ArrayList<>(2);

    private Extent(Query query, Relation relation) {
        this.query = query;
        lastRow = relation.rows() - 1L;
        lastColumn = relation.columns() - 1L;
    }

    /** In the operation's own order, cut to the matrix, and without those that are empty. */
    static List<Region> of(Query query, Relation relation) {
        Extent extent = new Extent(query, relation);
        extent.collect();
        return extent.regions;
    }

    private void collect() {
        if (query.operation().needsSequence()) {
            collectOfSequence();
            return;
        }
        long alpha = first(Argument.ROW, Argument.FIRST_ROW, 0);
        long beta = first(Argument.ROW, Argument.LAST_ROW, lastRow);
        long x = first(Argument.COLUMN, Argument.FIRST_COLUMN, 0);
        long y = first(Argument.COLUMN, Argument.LAST_COLUMN, lastColumn);
        switch (query.operation()) {
            case LOCATE, BUILD, ADD_ROW, ADD_COLUMN -> {}
            case REL_RNK -> add(0, alpha, 0, x);
            case LAB_RNK, LAB_RNK1 -> add(0, alpha, x, y);
            case OBJ_RNK, OBJ_RNK1 -> add(alpha, beta, 0, x);
            case REL_SEL_LAB_MAJ, LAB_SEL, LAB_SEL1, LAB_MIN, LAB_MIN1 -> add(alpha, lastRow, x, y);
            case REL_SEL_OBJ_MAJ, OBJ_SEL, OBJ_SEL1, OBJ_MIN, OBJ_MIN1 -> add(alpha, beta, x, lastColumn);
            case REL_RNK_LAB_MAJ -> {
                add(0, alpha - 1, x, y);
                add(alpha, alpha, x, query.get(Argument.CUT_COLUMN));
            }
            case REL_RNK_OBJ_MAJ -> {
                add(alpha, beta, 0, x - 1);
                add(alpha, query.get(Argument.CUT_ROW), x, x);
            }
            case REL_MIN_LAB_MAJ -> {
                long z = query.get(Argument.CUT_COLUMN);
                if (z != x) {
                    add(alpha, alpha, z, y);
                }
                add(z == x ? alpha : alpha + 1, lastRow, x, y);
            }
            case REL_MIN_OBJ_MAJ -> {
                long gamma = query.get(Argument.CUT_ROW);
                if (gamma != alpha) {
                    add(gamma, beta, x, x);
                }
                add(alpha, beta, gamma == alpha ? x : x + 1, lastColumn);
            }
            default -> add(alpha, beta, x, y);
        }
    }

    /** Both bits of a bitmap lie in its one row. */
    private void collectOfSequence() {
        long top = lastRow == 0 ? 0 : first(Argument.SYMBOL, Argument.FIRST_SYMBOL, 0);
        long bottom = lastRow == 0 ? 0 : first(Argument.SYMBOL, Argument.LAST_SYMBOL, lastRow);
        long left = query.operation() == Operation.RANK ? 0 : first(Argument.INDEX, Argument.FIRST_INDEX, 0);
        add(Math.max(0, top), bottom, left, first(Argument.INDEX, Argument.LAST_INDEX, lastColumn));
    }

    private long first(Argument single, Argument end, long otherwise) {
        return query.takes(single) ? query.get(single) : query.takes(end) ? query.get(end) : otherwise;
    }

    private void add(long top, long bottom, long left, long right) {
        if (top <= Math.min(bottom, lastRow) && left <= Math.min(right, lastColumn)) {
            regions.add(new Region(top, Math.min(bottom, lastRow), left, Math.min(right, lastColumn)));
        }
    }
}
