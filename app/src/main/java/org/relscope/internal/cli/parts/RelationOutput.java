package org.relscope.internal.cli.parts;

import java.nio.file.Path;
import java.util.List;
import org.relscope.internal.files.formats.RelationWriter;
import org.relscope.relation.Relation;
import picocli.CommandLine.Option;

/** The option that names the file for a relation that a command makes. */
public final class RelationOutput {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            required = true,
            description = "The file to write; its extension gives the format.")
    private Path file = Path.of("");

    public void write(Relation relation, Terminal terminal) {
        terminal.write(List.of(file), () -> terminal.notes(RelationWriter.write(relation, file)));
    }
}
