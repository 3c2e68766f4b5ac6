package org.relscope.internal.strip;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.relscope.internal.core.query.Answer;
import org.relscope.internal.core.query.Argument;
import org.relscope.internal.core.query.Names;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.Playhead;
import org.relscope.relation.Region;

/**
 * What the strip marks of a query. The answer is marked only at the last step.
 *
 * @param first the first of the positions that the query is about; there are none if it is after the last
 * @param given the position that the query names, or −1
 * @param answered the position that holds the answer, or −1
 * @param answeredSymbols those whose occurrences among the positions make up the answer
 */
record StripMarks(String heading, long first, long last, long given, long answered, IntPredicate answeredSymbols) {
    private static final IntPredicate NO_SYMBOLS = new BitSet()::get;

    static StripMarks of(Picture picture, Sequence sequence) {
        Optional<Playhead> playhead =
                picture.playhead().filter(now -> picture.proposed().isEmpty());
        Query query = picture.proposed()
                .or(() -> playhead.map(now -> now.trace().query()))
                .orElse(null);
        if (query == null || query.operation() == Operation.BUILD) {
            return new StripMarks(Sequences.sizeOf(sequence, picture.relation()), 0, -1, -1, -1, NO_SYMBOLS);
        }
        Optional<Answer> answer = playhead.filter(
                        now -> now.index() == now.trace().lastIndex())
                .map(now -> now.trace().answer());
        String heading = new Names(picture.relation(), picture.numbering()).of(query, answer);
        long given = query.takes(Argument.INDEX) ? query.get(Argument.INDEX) : -1;
        Optional<Region> region = query.region(picture.relation());
        long first = region.map(Region::firstColumn).orElse(0L);
        long last = region.map(Region::lastColumn).orElse(-1L);
        boolean isDone = answer.isPresent();
        IntPredicate counted = isDone ? symbolsOf(query, answer.get()) : NO_SYMBOLS;
        return switch (query.operation()) {
            case ACCESS, INSERT_AT -> new StripMarks(heading, 0, -1, given, isDone ? given : -1, NO_SYMBOLS);
            case DELETE_AT -> new StripMarks(heading, 0, -1, isDone ? -1 : given, -1, NO_SYMBOLS);
            case SELECT -> {
                long found =
                        answer.map(place -> ((Answer.Place) place).position()).orElse(-1L);
                yield new StripMarks(heading, 0, isDone && found < 0 ? last : found, -1, found, counted);
            }
            default -> new StripMarks(heading, first, last, given, -1, counted);
        };
    }

    private static IntPredicate symbolsOf(Query query, Answer answer) {
        if (answer instanceof Answer.Symbol found) {
            return symbol -> symbol == found.symbol();
        }
        if (query.takes(Argument.SYMBOL)) {
            return symbol -> symbol == query.get(Argument.SYMBOL);
        }
        return query.takes(Argument.FIRST_SYMBOL)
                ? symbol -> symbol >= query.get(Argument.FIRST_SYMBOL) && symbol <= query.get(Argument.LAST_SYMBOL)
                : NO_SYMBOLS;
    }

    boolean covers(long position) {
        return position >= first && position <= last;
    }

    /** The position to keep in view, or −1. */
    long main() {
        return answered >= 0 ? answered : given >= 0 ? given : first <= last ? first : -1;
    }
}
