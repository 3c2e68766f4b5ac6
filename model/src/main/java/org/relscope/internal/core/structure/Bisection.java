package org.relscope.internal.core.structure;

import java.util.Optional;
import org.relscope.internal.core.query.Answer;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.relation.Region;

/** Select from counting: a binary search for the line that holds the j-th pair, and then a search within that line. */
final class Bisection {
    private Bisection() {}

    /** A line of a region, and which of its pairs is sought. */
    private record Place(Region line, long j) {}

    static Answer select(Query query, Axis major, Calls calls) {
        return Answer.Pairs.of(line(query, major, calls)
                .map(line -> search("within", line, major.other(), calls).line()));
    }

    /** Lemma 3, for a structure whose lab_sel1 is quick however many rows lie below the rectangle. */
    static Answer selectByColumns(Query query, Calls calls) {
        return Answer.Pairs.of(line(query, Axis.COLUMNS, calls).map(column -> {
            Answer.Indices row =
                    (Answer.Indices) calls.call("within", Query.over(Operation.LAB_SEL1, column.line(), column.j()));
            return Region.cell(row.get(0), column.line().firstColumn());
        }));
    }

    private static Optional<Place> line(Query query, Axis axis, Calls calls) {
        Region region = calls.regions(query).get(0);
        if (calls.count("call", Query.over(Operation.REL_NUM, region, 1)) < query.ordinal()) {
            return Optional.empty();
        }
        Place place = search("call", new Place(region, query.ordinal()), axis, calls);
        calls.note(
                "found",
                () -> axis.noun() + " " + axis.name(axis.first(place.line()), calls.numbering()) + ", j = " + place.j(),
                "The search has narrowed to one line, and the pairs before that line come off j: ");
        return Optional.of(place);
    }

    /** Counts only the first half of what is left, so that the rectangles shrink as the search goes on. */
    private static Place search(String tag, Place within, Axis axis, Calls calls) {
        long low = axis.first(within.line());
        long high = axis.last(within.line());
        long j = within.j();
        while (low < high) {
            long middle = (low + high) >>> 1;
            long count = calls.count(tag, Query.over(Operation.REL_NUM, axis.slice(within.line(), low, middle), 1));
            if (count >= j) {
                high = middle;
            } else {
                j -= count;
                low = middle + 1;
            }
        }
        return new Place(axis.slice(within.line(), low, low), j);
    }
}
