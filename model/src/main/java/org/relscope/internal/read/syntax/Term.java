package org.relscope.internal.read.syntax;

import java.util.List;

/** A piece of a literal. */
sealed interface Term {
    /** A number, a name or a string. */
    record Atom(String text, boolean isQuoted) implements Term {}

    /** What stands between terms, other than a comma. */
    enum Sign implements Term {
        /** A semicolon, or a line end with no comma before it. */
        BREAK,
        /** A colon or an arrow. */
        TO,
        BOTH_WAYS,
        EQUALS
    }

    /**
     * Terms in brackets.
     *
     * @param callee the name just before the bracket, or nothing
     * @param bracket a space for the text as a whole
     */
    record Group(String callee, char bracket, List<Term> terms, boolean hasCommas, long line, long lastLine)
            implements Term {
        List<Term> withoutBreaks() {
            return terms.stream().filter(term -> term != Sign.BREAK).toList();
        }
    }
}
