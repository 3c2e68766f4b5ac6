package org.relscope.internal.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.util.List;
import org.relscope.internal.io.OutputFile;

/** The three standard streams. Results go to {@code out}; notes and errors go to {@code err}. */
record Terminal(InputStream in, PrintWriter out, PrintWriter err) {
    private static final JsonFactory JSON = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
            .build();

    void tell(String message) {
        out.flush();
        err.println("relscope: " + message);
        err.flush();
    }

    void notes(List<String> notes) {
        notes.forEach(note -> tell("note: " + note));
    }

    /** Prints one JSON object on a line of its own. */
    void printJson(OutputFile.Content<JsonGenerator> fields) throws IOException {
        try (JsonGenerator json = JSON.createGenerator(out)) {
            json.writeStartObject();
            fields.writeTo(json);
            json.writeEndObject();
        }
        out.println();
    }
}
