package org.relscope.internal.core.trace;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.query.Answer;
import org.relscope.internal.core.query.Argument;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.support.Words;

/** Counts steps and their cost. */
public final class Tally {
    private long steps;
    private long ranks;
    private long selects;
    private long reads;
    private long writes;
    private long nodeRanks;
    private long counters;
    private int depth;

    public void add(Cost.Unit unit) {
        steps++;
        count(unit);
    }

    /** Adds to the cost, but not to the steps. */
    public void count(Cost.Unit unit) {
        switch (unit) {
            case RANK -> ranks++;
            case SELECT -> selects++;
            case READ -> reads++;
            case WRITE -> writes++;
            case NODE_RANK -> nodeRanks++;
            case COUNTER -> counters++;
            case FREE -> {}
        }
    }

    /** A probe that counts here, and then hands on each step's wording. */
    public Probe probe(Consumer<Supplier<Step>> listener) {
        return new Probe() {
            @Override
            public void step(Cost.Unit cost, Supplier<Step> wording) {
                add(cost);
                listener.accept(wording);
            }

            @Override
            public void count(Cost.Unit cost) {
                Tally.this.count(cost);
            }
        };
    }

    public long steps() {
        return steps;
    }

    /** Follows the inner calls, and returns how many a step lies in. */
    public int depthOf(Step step) {
        return step.action() instanceof Action.Call
                ? depth++
                : step.action() instanceof Action.Return ? --depth : depth;
    }

    public Cost cost() {
        return new Cost(ranks, selects, reads, writes, nodeRanks, counters);
    }

    /** The last step of every run. */
    public Step finish(Query query, Answer answer, Numbering numbering) {
        return Step.plain(
                new Action.Finish(),
                query.operation() == Operation.BUILD ? "done" : "answer: " + answer.summary(),
                verdict(query, answer, numbering)
                        + (query.operation() == Operation.BUILD ? "" : " It took " + cost() + "."));
    }

    private static String verdict(Query query, Answer answer, Numbering numbering) {
        boolean yes = answer.equals(new Answer.Truth(true));
        Supplier<String> cell = () -> numbering.cell(query.get(Argument.ROW), query.get(Argument.COLUMN));
        return switch (query.operation()) {
            case CELL -> cell.get() + (yes ? " is a pair: the answer is true." : " is no pair: the answer is false.");
            case INSERT -> cell.get() + (yes ? " has been inserted." : " was a pair already, so nothing has changed.");
            case DELETE -> cell.get() + (yes ? " has been deleted." : " was no pair, so nothing has changed.");
            case ADD_ROW, ADD_COLUMN -> "The new index is " + answer.summary() + ".";
            case REMOVE_ROW, REMOVE_COLUMN -> "The number of pairs removed is " + answer.summary() + ".";
            case INSERT_AT, DELETE_AT -> "The length is now " + answer.summary() + ".";
            case BUILD ->
                "Apart from any directory, the finished arrays take "
                        + Words.count(((Answer.Count) answer).value(), "bit") + ".";
            default -> "The answer is " + answer.summary() + (answer.summary().endsWith("…") ? "" : ".");
        };
    }
}
