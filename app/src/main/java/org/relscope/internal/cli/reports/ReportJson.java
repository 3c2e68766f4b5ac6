package org.relscope.internal.cli.reports;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.relscope.internal.cli.parts.RelationCommand;
import org.relscope.internal.core.structure.Parameter;
import org.relscope.internal.core.support.OutputFile;
import org.relscope.internal.measure.compare.Comparison;
import org.relscope.internal.measure.compare.Counts;
import org.relscope.internal.measure.compare.Finding;
import org.relscope.internal.measure.compare.Measurement;
import org.relscope.internal.measure.compare.Report;
import org.relscope.internal.measure.compare.Setup;
import org.relscope.internal.measure.compare.TimedTask;
import org.relscope.internal.measure.compare.Trial;

/** A report as the fields of a JSON object. */
record ReportJson(JsonGenerator json, Report report, boolean detailed) {

    void write() throws IOException {
        Comparison comparison = report.comparison();
        RelationCommand.writeSize(json, comparison.relation());
        for (Comparison.Baseline baseline : comparison.baselines()) {
            json.writeNumberField(baseline.key(), baseline.bits());
        }
        json.writeStringField(
                "method", (report.preface() + " " + comparison.plan().method()).strip());
        json.writeArrayFieldStart("structures");
        for (Measurement each : comparison.measurements()) {
            json.writeStartObject();
            writeBasics(each);
            if (detailed) {
                writeTrial(each.trial());
                writeDetails(each);
            }
            json.writeEndObject();
        }
        json.writeEndArray();
        if (report.winner().isPresent()) {
            json.writeStringField("best", report.winner().get().line());
        }
        if (!report.findings().isEmpty()) {
            writeFindings();
        }
    }

    private void writeBasics(Measurement each) throws IOException {
        json.writeStringField("structure", each.trial().setup().type().id());
        if (each.wasBuilt()) {
            json.writeNumberField("sizeBits", each.sizeBits());
            json.writeNumberField(
                    report.comparison().unit().equals("pair") ? "bitsPerPair" : "bitsPerSymbol", each.bitsPerUnit());
            writeObject("bitsByArray", each.bitsByArray(), name -> name, json::writeNumber);
            writeObject("bitsByLevel", each.bitsByLevel(), String::valueOf, json::writeNumber);
            writeObject(
                    "nanos", each.timings(), TimedTask::key, timing -> json.writeNumber(Math.round(timing.nanos())));
        }
        json.writeStringField("note", each.note());
    }

    private void writeTrial(Trial trial) throws IOException {
        Setup setup = trial.setup();
        json.writeStringField("setup", setup.line());
        json.writeObjectFieldStart("parameters");
        for (Parameter parameter : setup.type().parameters()) {
            json.writeStringField(parameter.name(), setup.value(parameter.name()));
        }
        json.writeEndObject();
        json.writeStringField("setMethod", setup.method().name());
        if (trial.setting().isPresent()) {
            json.writeObjectFieldStart("sweep");
            json.writeStringField("series", trial.series());
            json.writeStringField("name", trial.setting().get().name());
            json.writeStringField("value", trial.setting().get().value());
            json.writeEndObject();
        }
        RelationCommand.writeSize(json, trial.subject().relation());
    }

    private void writeDetails(Measurement each) throws IOException {
        writeObject("spread", each.timings(), TimedTask::key, timing -> {
            json.writeStartObject();
            json.writeNumberField("least", Math.round(timing.least()));
            json.writeNumberField("most", Math.round(timing.most()));
            json.writeNumberField("rounds", timing.rounds());
            json.writeEndObject();
        });
        writeObject("counts", each.counts(), TimedTask::key, counts -> {
            json.writeStartObject();
            for (Counts.Kind kind : Counts.Kind.values()) {
                json.writeNumberField(kind.word(), kind.of(counts));
            }
            json.writeEndObject();
        });
        if (report.comparison().plan().isContest()) {
            json.writeArrayFieldStart("unbeatenAt");
            for (TimedTask task : each.timings().keySet()) {
                if (report.comparison().unbeaten(task).contains(each)) {
                    json.writeString(task.key());
                }
            }
            json.writeEndArray();
        }
    }

    private void writeFindings() throws IOException {
        json.writeArrayFieldStart("findings");
        for (Finding finding : report.findings()) {
            json.writeStartObject();
            json.writeStringField("paper", finding.paper());
            json.writeStringField("run", finding.here());
            json.writeStringField("verdict", finding.agreement().name().toLowerCase(Locale.ROOT));
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private <K, V> void writeObject(
            String field, Map<K, V> entries, Function<K, String> name, OutputFile.Content<V> value) throws IOException {
        json.writeObjectFieldStart(field);
        for (Map.Entry<K, V> entry : entries.entrySet()) {
            json.writeFieldName(name.apply(entry.getKey()));
            value.writeTo(entry.getValue());
        }
        json.writeEndObject();
    }
}
