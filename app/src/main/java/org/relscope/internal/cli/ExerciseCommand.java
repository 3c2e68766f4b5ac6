package org.relscope.internal.cli;

import java.nio.file.Path;
import java.util.List;
import org.relscope.internal.cli.parts.RelationCommand;
import org.relscope.internal.cli.parts.StructureOptions;
import org.relscope.internal.cli.parts.Terminal;
import org.relscope.internal.exercise.SheetWriter;
import org.relscope.internal.exercise.Worksheet;
import org.relscope.internal.structure.StructureSpec;
import org.relscope.relation.Relation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "exercise", description = "Write a worksheet, and beside it its key.")
final class ExerciseCommand extends RelationCommand {
    @Mixin
    private StructureOptions structure = new StructureOptions();

    @Option(names = "--seed", paramLabel = "S", description = "The same seed gives the same sheet (default: 1).")
    private long seed = 1;

    @Option(
            names = "--count",
            paramLabel = "N",
            description = "Write N variants, from seed S on, each named for its seed.")
    private int count = 1;

    @Option(names = "--keep-matrix", description = "Set the first task on FILE itself, and not on a variant of it.")
    private boolean keepsMatrix;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            required = true,
            description = "The sheet: .html or .tex. The key's name ends in -key.")
    private Path out = Path.of("");

    ExerciseCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    protected void run() {
        StructureSpec spec = structure.spec();
        Relation relation = relation();
        terminal.notes(List.of("wrote "
                + SheetWriter.write(each -> Worksheet.of(relation, spec, each, keepsMatrix), seed, count, out)));
    }
}
