package org.relscope.internal.core.query;

import java.util.Locale;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.support.Words;
import org.relscope.relation.Relation;

/** What a relation can be taken for, and so which structures can hold it. */
public enum SubjectKind {
    RELATION,

    /** A relation of one row. */
    BITMAP,

    /** A relation with exactly one pair in each column. */
    STRING;

    public static SubjectKind of(Relation relation) {
        if (Sequences.declaredIn(relation).isEmpty() && relation.rows() == 1) {
            return BITMAP;
        }
        return Sequences.in(relation)
                .map(sequence -> sequence.isBitmap() ? BITMAP : STRING)
                .orElse(RELATION);
    }

    public String noun() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether a structure for this kind holds a subject of the other. Every subject is a relation. */
    public boolean admits(SubjectKind other) {
        return this == RELATION || this == other;
    }

    /** The least subject of this kind, for asking a structure what only a built one knows. */
    public Relation least() {
        return this == STRING ? Sequences.relationOf(Sequence.ofNumbers(new int[] {0})) : Relation.empty(1, 1);
    }

    /** Why a relation is not of this kind, and what would be. */
    public String whyNot(Relation relation) {
        SubjectKind kind = of(relation);
        String advice = this == BITMAP
                ? "; write one as bits:0110, or read a file with --format bits"
                : "; write one as text:abracadabra, or read a file with --format text, words or numbers";
        return "this is a " + kind.noun()
                + (kind != RELATION
                        ? ""
                        : this == BITMAP
                                ? " of " + Words.count(relation.rows(), "row") + ", not of one"
                                : " that does not have exactly one pair in each column")
                + advice;
    }
}
