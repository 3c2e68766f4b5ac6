package org.relscope.internal.cli;

import java.nio.file.Path;
import java.util.List;
import org.relscope.internal.cli.parts.RelationCommand;
import org.relscope.internal.cli.parts.Terminal;
import org.relscope.internal.core.structure.Contents;
import org.relscope.internal.files.formats.RelationWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "convert", description = "Write the relation in another format.")
final class ConvertCommand extends RelationCommand {
    @Parameters(
            index = "1",
            paramLabel = "OUT",
            description =
                    "Its extension gives the format: .edges, .mtx, .pbm, .png, .relscope, .grid or .txt for a 0/1 grid,"
                            + " .csv for an edge list with labels, or .grid.csv for a grid with labels.")
    private Path out = Path.of("");

    ConvertCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    protected void run() {
        Contents contents = contents();
        terminal.write(List.of(out), () -> terminal.notes(RelationWriter.write(contents, out)));
    }
}
