package org.relscope.internal.cli.parts;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.relscope.internal.layout.Span;
import org.relscope.internal.query.Answer;
import org.relscope.internal.query.Query;
import org.relscope.internal.structure.Instance;
import org.relscope.internal.trace.Action;
import org.relscope.internal.trace.Cost;
import org.relscope.internal.trace.Step;

/** One object per query: {@code query}, then {@code steps} if it is traced, then {@code answer}. */
public record JsonQueryPrinter(Terminal terminal) implements QueryPrinter {
    @Override
    public Instance print(Instance instance, Query query, boolean traced) throws IOException {
        // Run first without a trace, so that a refused query leaves no half-written object.
        Instance.Outcome outcome = instance.run(query);
        terminal.printJson(json -> {
            json.writeStringField("query", query.toString());
            if (traced) {
                json.writeArrayFieldStart("steps");
                QueryPrinter.trace(instance, query, (step, tally) -> writeStep(json, step, tally.cost()));
                json.writeEndArray();
            }
            json.writeFieldName("answer");
            writeAnswer(json, outcome.answer());
        });
        return outcome.after();
    }

    private static void writeStep(JsonGenerator json, Step step, Cost cost) {
        try {
            json.writeStartObject();
            json.writeStringField("kind", step.action().kind());
            Span subject = step.action().subject().orElse(null);
            if (subject != null) {
                json.writeStringField("array", subject.array());
                json.writeNumberField("position", subject.start());
            }
            if (step.action() instanceof Action.Read read) {
                json.writeNumberField("value", read.value());
            } else if (step.action() instanceof Action.Counting counting) {
                json.writeNumberField("count", counting.count());
            }
            json.writeStringField("caption", step.caption());
            json.writeNumberField("ranks", cost.ranks());
            json.writeNumberField("selects", cost.selects());
            json.writeEndObject();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static void writeAnswer(JsonGenerator json, Answer answer) throws IOException {
        if (answer instanceof Answer.Truth truth) {
            json.writeBoolean(truth.value());
        } else if (answer instanceof Answer.Count count) {
            json.writeNumber(count.value());
        } else {
            json.writeStartArray();
            for (int i = 0; i < answer.size(); i++) {
                if (answer instanceof Answer.Pairs pairs) {
                    json.writeArray(new int[] {pairs.row(i), pairs.column(i)}, 0, 2);
                } else {
                    json.writeNumber(((Answer.Indices) answer).get(i));
                }
            }
            json.writeEndArray();
        }
    }
}
