package org.relscope.internal.cli.parts;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.function.UnaryOperator;
import org.relscope.internal.core.structure.Contents;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Progress;
import org.relscope.relation.Relation;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command that works on the relation in one file. */
public abstract class RelationCommand extends TerminalCommand {

    @Parameters(index = "0", paramLabel = "FILE", description = "The relation.")
    private String file = "";

    @Mixin
    private FormatOption format = new FormatOption();

    protected RelationCommand(Terminal terminal) {
        super(terminal);
    }

    protected abstract void run() throws IOException;

    @Override
    public final Integer call() throws IOException {
        run();
        if (terminal.out().checkError()) {
            throw new InputException("the output could not be written");
        }
        return status();
    }

    /** After a run without an error. */
    protected int status() {
        return ExitCode.OK;
    }

    protected final Relation relation() {
        return format.read(file, terminal);
    }

    /** The relation with the rows and columns that a workspace has marked as free. */
    protected final Contents contents() {
        return format.contents(file, terminal);
    }

    protected final StructureSpec spec(StructureOptions structure, Relation relation) {
        return structure.spec(relation, format.source(file));
    }

    /** The parameters are checked first, as reading may take long. */
    protected final Instance instance(StructureOptions structure) {
        return instance(structure, spec -> spec);
    }

    protected final Instance instance(StructureOptions structure, UnaryOperator<StructureSpec> notation) {
        structure.check();
        Contents contents = contents();
        return Instance.build(contents, notation.apply(spec(structure, contents.relation())), Progress.NONE);
    }

    protected final Instance instance(StructureSpec spec) {
        return Instance.build(contents(), spec, Progress.NONE);
    }

    public static void writeSize(JsonGenerator json, Relation relation) throws IOException {
        json.writeNumberField("rows", relation.rows());
        json.writeNumberField("columns", relation.columns());
        json.writeNumberField("pairs", relation.pairs());
    }
}
