package org.relscope.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.cli.parts.FormatOption;
import org.relscope.internal.cli.parts.Terminal;
import org.relscope.internal.cli.parts.TerminalCommand;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.OutputFile;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.files.formats.Identified;
import org.relscope.internal.rdf.PatternParser;
import org.relscope.internal.rdf.RdfReader;
import org.relscope.internal.rdf.Solutions;
import org.relscope.internal.rdf.Solver;
import org.relscope.internal.rdf.StoreEditor;
import org.relscope.internal.rdf.StoreKind;
import org.relscope.internal.rdf.Strategy;
import org.relscope.internal.rdf.TriplePattern;
import org.relscope.internal.rdf.TripleStore;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "rdf", description = "Answer a triple pattern, or join two. With no pattern, list the predicates.")
final class RdfCommand extends TerminalCommand {

    @Parameters(index = "0", paramLabel = "FILE", description = "N-Triples, Turtle or RDF/XML.")
    private String file = "";

    @Parameters(
            index = "1..*",
            paramLabel = "PATTERN",
            description = "Such as '?s rdfs:label \"text\"', with N-Triples terms or the file's prefixes.")
    private List<String> patterns = new ArrayList<>();

    @Mixin
    private FormatOption format = new FormatOption();

    @Option(names = "--strategy", paramLabel = "NAME", description = "independent, chain or interactive (the default).")
    private Strategy strategy = Strategy.INTERACTIVE;

    @Option(names = "--dynamic", description = "Use dk²-trees.")
    private boolean isDynamic;

    @Option(names = "--indexed", description = "Add the predicate indexes of k²-triples+ to the static trees.")
    private boolean isIndexed;

    @Option(
            names = {"-p", "--parameter"},
            paramLabel = "NAME=VALUE",
            description = "Set a parameter of the trees, such as k=4,4,2 or leaf=8; repeatable.")
    private Map<String, String> settings = new LinkedHashMap<>();

    @Option(names = "--prefix", paramLabel = "NAME=IRI", description = "Define a prefix; repeatable.")
    private Map<String, String> prefixes = new LinkedHashMap<>();

    @Option(
            names = "--delete",
            paramLabel = "TRIPLE",
            description = "Delete a triple first; repeatable. FILE does not change.")
    private List<String> deletions = new ArrayList<>();

    @Option(
            names = "--insert",
            paramLabel = "TRIPLE",
            description = "Insert a triple, after the deletions; repeatable.")
    private List<String> insertions = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.nt",
            description = "Write the triples, after the updates, as N-Triples.")
    private @Nullable Path out;

    RdfCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() throws IOException {
        if (isDynamic && isIndexed) {
            throw new InputException("--indexed is for the static trees, so it cannot go with --dynamic");
        }
        StoreKind kind = isDynamic ? StoreKind.DYNAMIC : isIndexed ? StoreKind.INDEXED : StoreKind.STATIC;
        StructureSpec spec = kind.spec(settings);
        Identified source = format.source(file, terminal).identify(Progress.NONE);
        TripleStore read = RdfReader.read(source.input(), source.format(), kind, Progress.NONE)
                .as(kind, spec.settings(), Progress.NONE);
        PatternParser parser = new PatternParser(read.prefixes().with(prefixes));
        TripleStore store = deletions.isEmpty() && insertions.isEmpty() ? read : updated(read, parser);
        Optional.ofNullable(out)
                .ifPresent(to -> terminal.write(List.of(to), () -> OutputFile.writeText(to, store::writeNTriples)));
        if (patterns.isEmpty()) {
            list(store);
            return Commands.DONE;
        }
        Solutions solutions = Solver.solve(
                store,
                patterns.stream()
                        .flatMap(text -> parser.patterns(text).stream())
                        .toList(),
                strategy,
                Progress.NONE);
        terminal.notes(solutions.notes());
        solutions.writeTsv(terminal.out());
        return Commands.DONE;
    }

    private TripleStore updated(TripleStore store, PatternParser parser) {
        StoreEditor editor = store.edit();
        deletions.stream()
                .flatMap(text -> parser.patterns(text).stream())
                .map(TriplePattern::asTriple)
                .filter(triple -> !editor.delete(triple))
                .forEach(triple -> terminal.notes(List.of("there was no triple " + triple)));
        insertions.stream()
                .flatMap(text -> parser.patterns(text).stream())
                .map(TriplePattern::asTriple)
                .forEach(editor::insert);
        terminal.notes(editor.notes());
        return editor.build();
    }

    private void list(TripleStore store) {
        terminal.notes(List.of(store.summary()));
        terminal.out().println("predicate\ttriples\tsizeBits");
        store.predicates()
                .forEach(predicate -> terminal.out()
                        .println(predicate + "\t"
                                + store.tree(predicate).relation().pairs() + "\t"
                                + store.tree(predicate).structure().layout().sizeBits()));
    }
}
