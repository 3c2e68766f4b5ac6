package org.relscope.internal.core.structure;

import java.util.Optional;
import org.relscope.internal.core.query.Answer;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.support.LongList;
import org.relscope.internal.core.support.PairKeys;
import org.relscope.relation.PairConsumer;
import org.relscope.relation.Region;

/** Collects results, and gives them in the form that one of the 27 operations answers in. */
public final class Findings implements PairConsumer {
    private final Operation operation;
    private final LongList items = new LongList(2);
    private long count;

    public Findings(Operation operation) {
        this.operation = operation;
    }

    @Override
    public void accept(int row, int column) {
        items.add(
                switch (operation.group()) {
                    case ROWS -> row;
                    case COLUMNS -> column;
                    default -> PairKeys.of(row, column);
                });
    }

    void addAll(Answer answer) {
        if (operation.counts()) {
            count += answer instanceof Answer.Count number ? number.value() : answer.size();
        } else if (answer instanceof Answer.Pairs pairs) {
            for (int i = 0; i < pairs.size(); i++) {
                accept(pairs.row(i), pairs.column(i));
            }
        } else {
            for (int i = 0; i < answer.size(); i++) {
                items.add(((Answer.Indices) answer).get(i));
            }
        }
    }

    /** The answer that consists of one pair's row, column or both, or of nothing. */
    public static Answer of(Operation operation, Optional<Region> cell) {
        Findings findings = new Findings(operation);
        cell.ifPresent(pair -> findings.accept((int) pair.firstRow(), (int) pair.firstColumn()));
        return findings.answer();
    }

    public Answer answer() {
        Answer listed = switch (operation.group()) {
            case ROWS -> new Answer.Indices(Axis.ROWS, items);
            case COLUMNS -> new Answer.Indices(Axis.COLUMNS, items);
            default -> new Answer.Pairs(items);
        };
        return operation.counts() ? new Answer.Count(count + listed.size()) : listed;
    }
}
