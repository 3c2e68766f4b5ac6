package org.relscope.internal.trace;

import org.relscope.internal.query.Answer;
import org.relscope.internal.support.Words;

/** Counts steps and their cost. */
public final class Tally {
    private long steps;
    private long ranks;
    private long selects;
    private long reads;
    private long writes;

    public void add(Cost.Unit unit) {
        steps++;
        switch (unit) {
            case RANK -> ranks++;
            case SELECT -> selects++;
            case READ -> reads++;
            case WRITE -> writes++;
            case FREE -> {}
        }
    }

    public long steps() {
        return steps;
    }

    public Cost cost() {
        return new Cost(ranks, selects, reads, writes);
    }

    /** The last step of every run. */
    public Step finish(Answer answer, long stepsLeftOut) {
        String leftOut =
                stepsLeftOut == 0 ? "" : Words.count(stepsLeftOut, "further step") + " ran without being recorded. ";
        return Step.plain(
                new Action.Finish(),
                "answer: " + answer.summary(),
                leftOut + "The answer is " + answer.summary() + ". It took " + cost() + ".");
    }
}
