package org.relscope.internal.cli;

import java.nio.file.Path;
import java.util.List;
import org.relscope.internal.cli.parts.RelationCommand;
import org.relscope.internal.cli.parts.StructureOptions;
import org.relscope.internal.cli.parts.Terminal;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.teach.exercise.SheetFiles;
import org.relscope.internal.teach.exercise.SheetFormat;
import org.relscope.internal.teach.exercise.Worksheet;
import org.relscope.relation.Relation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "exercise",
        description = "Write a worksheet and its key, a Moodle question bank, or a page that checks itself.")
final class ExerciseCommand extends RelationCommand {
    @Mixin
    private StructureOptions structure = new StructureOptions();

    @Option(names = "--seed", paramLabel = "S", description = "The same seed gives the same sheet (default: 1).")
    private long seed = 1;

    @Option(
            names = "--count",
            paramLabel = "N",
            description = "Write N variants, from seed S on. Each printed one is named for its seed.")
    private int count = 1;

    @Option(names = "--keep-matrix", description = "Set the first task on FILE itself, and not on a variant of it.")
    private boolean keepsMatrix;

    @Option(names = "--interactive", description = "Write one .html page that checks the answers, with no network.")
    private boolean isInteractive;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            required = true,
            description = "A sheet to print, .html or .tex, whose key's name ends in -key; or a bank for Moodle, .xml.")
    private Path out = Path.of("");

    ExerciseCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    protected void run() {
        structure.check();
        Relation relation = relation();
        StructureSpec spec = spec(structure, relation);
        SheetFiles files = new SheetFiles(out, SheetFormat.of(out, isInteractive), seed, count);
        terminal.write(
                files.all(),
                () -> terminal.notes(
                        List.of("wrote " + files.write(each -> Worksheet.of(relation, spec, each, keepsMatrix)))));
    }
}
