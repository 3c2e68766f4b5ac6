package org.relscope.internal.cli.parts;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Locale;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.structure.Instance;

/** One line for the answer, after one line per step. */
public record PlainQueryPrinter(PrintWriter out) implements QueryPrinter {
    @Override
    public Instance print(Instance instance, Query query, boolean traced) throws IOException {
        Instance.Outcome outcome = traced
                ? QueryPrinter.trace(
                        instance,
                        query,
                        (step, tally) -> out.println(String.format(
                                Locale.ROOT,
                                "%4d  %-8s %s",
                                tally.steps(),
                                step.action().kind(),
                                "  ".repeat(tally.depthOf(step)) + step.caption())))
                : instance.run(query);
        outcome.answer().print(out);
        out.println();
        return outcome.after();
    }
}
