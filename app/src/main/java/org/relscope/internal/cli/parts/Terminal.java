package org.relscope.internal.cli.parts;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.relscope.internal.core.support.InputFiles;
import org.relscope.internal.core.support.OutputFile;
import org.relscope.internal.host.WindowsConsole;

/**
 * The three standard streams, and the files that the command has read. Results go to {@code out}; notes and errors go to
 * {@code err}. Input that is not Unicode is in {@code legacyInput}.
 */
public record Terminal(InputStream in, Charset legacyInput, PrintWriter out, PrintWriter err, InputFiles inputs) {
    /** What Notepad and PowerShell call ANSI, in western Europe and the Americas. */
    static final Charset ANSI = Charset.forName("windows-1252");

    private static final JsonFactory JSON = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
            .build();

    /** Pipes and files get UTF-8 on every system, as scripts compare the output. */
    public static Terminal of(InputStream in, OutputStream out, OutputStream err) {
        return new Terminal(in, ANSI, printer(utf8(out)), printer(utf8(err)), new InputFiles());
    }

    public static Terminal ofProcess() {
        return new Terminal(
                System.in,
                WindowsConsole.typedEncoding().orElse(ANSI),
                printer(WindowsConsole.writerOf(WindowsConsole.Stream.OUT)
                        .orElseGet(() -> utf8(new FileOutputStream(FileDescriptor.out)))),
                printer(WindowsConsole.writerOf(WindowsConsole.Stream.ERR).orElseGet(() -> utf8(System.err))),
                new InputFiles());
    }

    private static Writer utf8(OutputStream stream) {
        return new OutputStreamWriter(stream, StandardCharsets.UTF_8);
    }

    /** Lines end in a plain line feed on every system. */
    private static PrintWriter printer(Writer writer) {
        return new PrintWriter(new BufferedWriter(writer)) {
            @Override
            public void println() {
                write('\n');
            }
        };
    }

    public void tell(String message) {
        out.flush();
        err.println("relscope: " + message);
        err.flush();
    }

    public void notes(List<String> notes) {
        notes.forEach(note -> tell("note: " + note));
    }

    /** Every command writes its files through this, so that none destroys one of its inputs. */
    public void write(List<Path> files, Runnable writing) {
        inputs.keepDuring(files, writing, note -> notes(List.of(note)));
    }

    /** Prints one JSON object on a line of its own. */
    public void printJson(OutputFile.Content<JsonGenerator> fields) throws IOException {
        try (JsonGenerator json = JSON.createGenerator(out)) {
            json.writeStartObject();
            fields.writeTo(json);
            json.writeEndObject();
        }
        out.println();
    }
}
