package org.relscope.internal.core.query;

import java.util.Locale;

/** The ways to make one relation of two. */
public enum SetOperation {
    UNION("∪"),
    INTERSECTION("∩"),
    DIFFERENCE("−"),
    SYMMETRIC_DIFFERENCE("△");

    private final String sign;

    SetOperation(String sign) {
        this.sign = sign;
    }

    /** The name on the command line. */
    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String title() {
        return word().replace('-', ' ');
    }

    /** Such as "A ∪ B". */
    public String formula() {
        return "A " + sign + " B";
    }

    /** For 64 cells at once. */
    public long apply(long inA, long inB) {
        return switch (this) {
            case UNION -> inA | inB;
            case INTERSECTION -> inA & inB;
            case DIFFERENCE -> inA & ~inB;
            case SYMMETRIC_DIFFERENCE -> inA ^ inB;
        };
    }

    public boolean keeps(boolean inA, boolean inB) {
        return apply(inA ? 1 : 0, inB ? 1 : 0) != 0;
    }
}
