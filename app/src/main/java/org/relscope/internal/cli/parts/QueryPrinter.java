package org.relscope.internal.cli.parts;

import java.io.IOException;
import java.util.function.BiConsumer;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.trace.Cost;
import org.relscope.internal.core.trace.Step;
import org.relscope.internal.core.trace.Tally;

/** Runs one query and prints its answer. Steps are printed as they happen, so a trace of any length is complete. */
public interface QueryPrinter {
    /** Returns the instance to go on with. */
    Instance print(Instance instance, Query query, boolean traced) throws IOException;

    /** Runs a query, and hands on each step with the tally up to it. The last step gives the answer. */
    static Instance.Outcome trace(Instance instance, Query query, BiConsumer<Step, Tally> listener) {
        Tally tally = new Tally();
        Instance.Outcome outcome =
                instance.run(query, tally.probe(wording -> listener.accept(wording.get(), tally)), Progress.NONE);
        tally.add(Cost.Unit.FREE);
        listener.accept(tally.finish(query, outcome.answer(), instance.numbering()), tally);
        return outcome;
    }
}
