package org.relscope.internal.cli.parts;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.function.BiConsumer;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.query.Answer;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Cost;
import org.relscope.internal.core.trace.Step;
import org.relscope.internal.core.trace.Tally;

/** Runs one query and prints its answer. Steps are printed as they happen, so a trace of any length is complete. */
public record QueryPrinter(Terminal terminal, boolean traced) {
    /** One line for the answer, after one line per step. Returns the instance to go on with. */
    public Instance printText(Instance instance, Query query) throws IOException {
        Instance.Outcome outcome = traced ? trace(instance, query, this::printStep) : instance.run(query);
        outcome.answer().print(terminal.out());
        terminal.out().println();
        return outcome.after();
    }

    private void printStep(Step step, Tally tally) {
        String caption = "  ".repeat(tally.depthOf(step)) + step.caption();
        terminal.out()
                .println(String.format(
                        Locale.ROOT,
                        "%4d  %-8s %s",
                        tally.steps(),
                        step.action().kind(),
                        caption));
    }

    /** The same as one object: {@code query}, then {@code steps} if it is traced, then {@code answer}. */
    public Instance printJson(Instance instance, Query query) throws IOException {
        // Run first without a trace, so that a refused query leaves no half-written object.
        Instance.Outcome outcome = instance.run(query);
        Numbering numbering = instance.numbering();
        terminal.printJson(json -> {
            json.writeStringField("query", query.text(numbering));
            if (traced) {
                json.writeArrayFieldStart("steps");
                trace(instance, query, (step, tally) -> writeStep(json, step, tally.cost(), numbering));
                json.writeEndArray();
            }
            json.writeFieldName("answer");
            writeAnswer(json, outcome.answer(), numbering);
        });
        return outcome.after();
    }

    /** Runs a query, and hands on each step with the tally up to it. The last step gives the answer. */
    private static Instance.Outcome trace(Instance instance, Query query, BiConsumer<Step, Tally> listener) {
        Tally tally = new Tally();
        Instance.Outcome outcome =
                instance.run(query, tally.probe(wording -> listener.accept(wording.get(), tally)), Progress.NONE);
        tally.add(Cost.Unit.FREE);
        listener.accept(tally.finish(query, outcome.answer(), instance.numbering()), tally);
        return outcome;
    }

    private static void writeStep(JsonGenerator json, Step step, Cost cost, Numbering numbering) {
        try {
            json.writeStartObject();
            json.writeStringField("kind", step.action().kind());
            Span subject = step.action().subject().orElse(null);
            if (subject != null) {
                json.writeStringField("array", numbering.array(subject.array()));
                json.writeNumberField("position", numbering.of(subject.start()));
            }
            if (step.action() instanceof Action.Read read) {
                json.writeNumberField("value", read.value());
            } else if (step.action() instanceof Action.Counting counting) {
                json.writeNumberField("count", counting.count());
            }
            json.writeStringField("caption", step.caption());
            json.writeNumberField("ranks", cost.ranks());
            json.writeNumberField("selects", cost.selects());
            json.writeNumberField("reads", cost.reads());
            json.writeNumberField("nodeRanks", cost.nodeRanks());
            json.writeNumberField("counters", cost.counters());
            json.writeEndObject();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static void writeAnswer(JsonGenerator json, Answer answer, Numbering numbering) throws IOException {
        if (answer instanceof Answer.Truth truth) {
            json.writeBoolean(truth.value());
        } else if (answer instanceof Answer.Count count) {
            json.writeNumber(count.value());
        } else if (answer instanceof Answer.Symbol || answer instanceof Answer.Place) {
            if (answer.size() == 0) {
                json.writeNull();
            } else if (answer instanceof Answer.Symbol found && found.alphabet().hasNames()) {
                json.writeString(found.alphabet().name(found.symbol()));
            } else {
                json.writeNumber(answer.item(0));
            }
        } else {
            json.writeStartArray();
            for (int i = 0; i < answer.size(); i++) {
                if (answer instanceof Answer.Pairs pairs) {
                    json.writeStartArray();
                    writeIndex(json, Axis.ROWS, pairs.row(i), numbering);
                    writeIndex(json, Axis.COLUMNS, pairs.column(i), numbering);
                    json.writeEndArray();
                } else if (answer instanceof Answer.Indices indices) {
                    writeIndex(json, indices.axis(), indices.get(i), numbering);
                }
            }
            json.writeEndArray();
        }
    }

    private static void writeIndex(JsonGenerator json, Axis axis, int index, Numbering numbering) throws IOException {
        if (axis == Axis.ROWS && !numbering.letters().isEmpty()) {
            json.writeString(numbering.row(index));
        } else {
            json.writeNumber(numbering.of(index));
        }
    }
}
