package org.relscope.internal.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.cli.parts.PaperOption;
import org.relscope.internal.cli.parts.RelationCommand;
import org.relscope.internal.cli.parts.Script;
import org.relscope.internal.cli.parts.StructureOptions;
import org.relscope.internal.cli.parts.Terminal;
import org.relscope.internal.core.layout.Layout;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.query.SubjectKind;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.support.OutputFile;
import org.relscope.internal.debug.check.ArrayLiteral;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "layout", description = "Print the stored arrays, after a script's updates if one is given.")
final class LayoutCommand extends RelationCommand {
    @Mixin
    private StructureOptions structure = new StructureOptions();

    @Mixin
    private PaperOption paper = new PaperOption();

    @Option(
            names = "--script",
            paramLabel = "F",
            description = "Run these operations first, one to a line; - is standard input.")
    private @Nullable String script;

    @Option(names = "--json", description = "Print JSON.")
    private boolean asJson;

    LayoutCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    protected void run() throws IOException {
        Instance loaded = instance(structure, paper::applyTo);
        Instance instance = script == null
                ? loaded
                : Script.run(
                        script,
                        terminal,
                        loaded,
                        (current, query) -> current.run(query).after());
        Layout layout = instance.structure().layout();
        Numbering numbering = instance.numbering();
        if (!asJson) {
            layout.forEachNamedArray(
                    array -> terminal.out().println(ArrayLiteral.BITS.of(array.named(numbering.array(array.name())))));
            return;
        }
        terminal.printJson(json -> {
            json.writeStringField("structure", instance.spec().type().id());
            // These decide which bits the arrays hold, so check needs them.
            for (String name : instance.spec().type().subject() == SubjectKind.RELATION
                    ? List.of("k", "leaf")
                    : instance.spec().followingPaper(false).settings().keySet()) {
                String setting = instance.spec().settings().get(name);
                if (setting != null) {
                    json.writeStringField(name, setting);
                }
            }
            writeSize(json, instance.relation());
            json.writeObjectFieldStart("arrays");
            layout.forEachNamedArray(array -> OutputFile.Content.writeUnchecked(json, out -> {
                out.writeFieldName(numbering.array(array.name()));
                writeEntries(out, array);
            }));
            json.writeEndObject();
        });
    }

    private static void writeEntries(JsonGenerator json, StoredArray array) throws IOException {
        if (array.kind() == StoredArray.Kind.BITS) {
            // Raw, so that millions of bits never stand in memory as one string.
            json.writeRawValue("\"");
            for (long index = 0; index < array.length(); index++) {
                json.writeRaw(array.get(index) == 0 ? '0' : '1');
            }
            json.writeRaw('"');
            return;
        }
        json.writeStartArray();
        for (long index = 0; index < array.length(); index++) {
            String text = array.text(index);
            if (array.kind() == StoredArray.Kind.INTEGERS && text.matches("(0|[1-9][0-9]*)(\\.[0-9]+)?")) {
                json.writeNumber(text);
            } else {
                json.writeString(text);
            }
        }
        json.writeEndArray();
    }
}
