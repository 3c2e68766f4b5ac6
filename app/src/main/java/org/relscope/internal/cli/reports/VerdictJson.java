package org.relscope.internal.cli.reports;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.debug.check.ByteMap;
import org.relscope.internal.debug.check.Difference;
import org.relscope.internal.debug.check.UnreadableDumpException;
import org.relscope.internal.debug.check.Verdict;
import org.relscope.internal.debug.walklog.LogVerdict;
import org.relscope.relation.Region;

/** The keys of {@code check --json}. */
public final class VerdictJson {
    private VerdictJson() {}

    public static void write(JsonGenerator json, Verdict verdict, boolean withRegions) throws IOException {
        json.writeBooleanField("matches", verdict.matches());
        Difference first = verdict.first().orElse(null);
        if (first != null) {
            json.writeStringField("array", first.position().array());
            json.writeNumberField("position", first.position().index());
            if (verdict.cause().isPresent()) {
                json.writeStringField("cause", verdict.cause().get().id());
            }
            if (first.node().isPresent()) {
                Region cells = first.node().get().region();
                json.writeNumberField("level", first.node().get().level());
                json.writeFieldName("submatrix");
                json.writeArray(
                        new long[] {cells.firstRow(), cells.lastRow(), cells.firstColumn(), cells.lastColumn()}, 0, 4);
            }
            if (first.place().isPresent()) {
                json.writeStringField("place", first.place().get());
            }
            if (verdict.violation().isPresent()) {
                json.writeStringField("brokenRule", verdict.violation().get().toString());
            }
            json.writeNumberField("missingPairs", verdict.missing().pairs());
            json.writeNumberField("extraPairs", verdict.extra().pairs());
        }
        json.writeStringField("structure", verdict.spec().type().id());
        json.writeStringField("message", verdict.message());
        if (verdict.reading().how().isPresent()) {
            json.writeStringField("reading", verdict.reading().how().get());
        }
        if (withRegions && verdict.reading().bytes().isPresent()) {
            json.writeArrayFieldStart("regions");
            for (ByteMap.ByteRegion region :
                    verdict.reading().bytes().get().get().regions()) {
                json.writeStartObject();
                json.writeNumberField("start", region.start());
                json.writeNumberField("length", region.length());
                json.writeStringField("kind", region.kind().id());
                json.writeStringField("title", region.title());
                json.writeEndObject();
            }
            json.writeEndArray();
        }
    }

    public static void write(JsonGenerator json, LogVerdict verdict, StructureSpec spec) throws IOException {
        json.writeBooleanField("matches", verdict.matches());
        if (verdict.fault().isPresent()) {
            json.writeNumberField("line", verdict.faultyLine().orElseThrow().number());
            json.writeStringField("cause", verdict.fault().get().cause().id());
        }
        json.writeNumberField("steps", verdict.moves().size());
        json.writeStringField("structure", spec.type().id());
        json.writeStringField("message", verdict.message());
    }

    public static void writeUnreadable(JsonGenerator json, String message) throws IOException {
        json.writeBooleanField("matches", false);
        json.writeStringField("cause", UnreadableDumpException.CAUSE);
        json.writeStringField("message", message);
    }
}
