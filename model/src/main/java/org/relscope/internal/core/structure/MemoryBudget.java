package org.relscope.internal.core.structure;

import org.relscope.internal.core.query.SubjectKind;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Words;
import org.relscope.relation.Relation;

/** Refuses a structure that is too large before any of it is built. */
public final class MemoryBudget {
    /** Only the rows and columns of a nearly empty matrix can lead here, as the pairs to fill it would take far more. */
    private static final long MOST_BYTES = 500_000_000;

    /** While one structure is built, the one before it and the relation are still held. */
    private static final int SHARE_OF_HEAP = 3;

    private MemoryBudget() {}

    public static void require(long bits, StructureSpec spec, Relation relation) {
        long bytes = bits / Byte.SIZE;
        if (bytes > Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / SHARE_OF_HEAP)) {
            String limit = bytes > MOST_BYTES
                    ? "a structure may take " + megabytes(MOST_BYTES)
                    : "that takes a heap of " + megabytes(bytes * SHARE_OF_HEAP) + ", where this one has "
                            + megabytes(Runtime.getRuntime().maxMemory());
            SubjectKind subject = spec.type().subject();
            String needs = " needs at least " + megabytes(bytes) + ", and " + limit;
            throw new InputException(
                    subject == SubjectKind.RELATION
                            ? "as " + spec.type().title() + ", a matrix of "
                                    + Words.size(relation.rows(), relation.columns()) + " cells" + needs
                                    + "; a k²-tree takes no room for empty rows and columns"
                            : "as " + spec.title() + ", a " + subject.noun() + " of "
                                    + Words.count(relation.columns(), "position") + needs);
        }
    }

    private static String megabytes(long bytes) {
        return Words.number(Math.round((double) bytes / 1e6)) + " MB";
    }
}
