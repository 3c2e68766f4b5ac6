package org.relscope.internal.features.rdf;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.OutputFile;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.document.Cue;
import org.relscope.internal.document.Document;
import org.relscope.internal.document.Document.Change;
import org.relscope.internal.document.Document.Guard;
import org.relscope.internal.document.RdfGraph;
import org.relscope.internal.document.Version;
import org.relscope.internal.document.jobs.JobQueue.Kind;
import org.relscope.internal.rdf.PatternParser;
import org.relscope.internal.rdf.StoreEditor;
import org.relscope.internal.rdf.StoreKind;
import org.relscope.internal.rdf.Triple;
import org.relscope.internal.rdf.TripleStore;
import org.relscope.relation.Relation;

/** What can be done to the open RDF data. The open relation is a working copy of one predicate's matrix. */
final class RdfModel {
    private final Document document;
    private final Guard matrixEdits;

    /** The question is put before edits of the matrix would be left out, and gets what goes on without them. */
    RdfModel(Document document, BiConsumer<Version, Runnable> question) {
        this.document = document;
        matrixEdits = new Guard(Version::isMatrixEdited, question);
    }

    void choose(String predicate) {
        document.replace(Kind.OPENING, document.version(), matrixEdits, (open, progress) -> {
            RdfGraph graph = open.graph().orElseThrow();
            return new Change(
                    graph.with(graph.store(), predicate, false, progress)
                            .after(open, graph.store(), open.spec(), progress),
                    () -> {});
        });
    }

    /** Whether the matrix is shown in the store's kind of tree, but with other parameters than the store's. */
    static boolean hasOtherParameters(Version open) {
        return open.graph()
                .map(RdfGraph::store)
                .filter(store -> store.spec().type().equals(open.spec().type())
                        && !store.spec().settings().equals(parametersFor(store.kind(), open)))
                .isPresent();
    }

    private static Map<String, String> parametersFor(StoreKind kind, Version open) {
        return open.spec().followingPaper(false).switchedTo(kind.spec().type()).settings();
    }

    /** The trees take those parameters of the shown matrix that mean the same to them. */
    void rebuild(StoreKind kind) {
        document.replace(Kind.OPENING, document.version(), matrixEdits, (open, progress) -> {
            RdfGraph graph = open.graph().orElseThrow();
            TripleStore store = graph.store().as(kind, parametersFor(kind, open), progress);
            return new Change(
                    graph.with(store, graph.predicate(), false, progress).after(open, store, store.spec(), progress),
                    () -> {});
        });
    }

    /** Changes the dictionary at once, and leaves the update of the predicate's tree on the player. */
    void update(Triple triple, boolean inserts) {
        document.replace(Kind.KEPT, document.version(), matrixEdits, (open, progress) -> {
            RdfGraph graph = open.graph().orElseThrow();
            StoreEditor editor = graph.store().edit();
            Query update = inserts
                    ? editor.makeRoomFor(triple)
                    : editor.onCell(Operation.DELETE, triple)
                            .orElseThrow(() -> new InputException(
                                    "there is no such triple, as one of its terms is not in the data in that place"));
            TripleStore before = inserts ? editor.build() : graph.store();
            boolean changed = inserts ? editor.insert(triple) : editor.delete(triple);
            Version next = graph.with(editor.build(), triple.predicate(), changed, progress)
                    .after(open, before, before.spec(), progress)
                    .running(update, Cue.PAUSED, progress);
            return new Change(next.savedAs(next.name(), next.storage().origin()), () -> {
                if (!editor.notes().isEmpty()) {
                    document.notices().tell(String.join("; ", editor.notes()) + ".");
                }
            });
        });
    }

    /** Turns the edits of the matrix into insertions and deletions of triples. What follows runs only if that worked. */
    void storeMatrixEdits(Version seen, Runnable then) {
        document.replace(Kind.KEPT, seen, Guard.NONE, (open, progress) -> {
            RdfGraph graph = open.graph().orElseThrow();
            Set<Triple> wanted = triplesOf(open.relation(), graph);
            Set<Triple> stored = triplesOf(graph.entry(graph.predicate()).relation(), graph);
            StoreEditor editor = graph.store().edit();
            wanted.stream().filter(triple -> !stored.contains(triple)).forEach(editor::insert);
            stored.stream().filter(triple -> !wanted.contains(triple)).forEach(editor::delete);
            TripleStore store = editor.build();
            return new Change(
                    graph.with(store, graph.predicate(), !wanted.equals(stored), progress)
                            .after(open, store, open.spec(), progress),
                    then);
        });
    }

    void export(Version seen, Path file) {
        document.save(seen, matrixEdits, shown -> (open, progress) -> {
            RdfGraph graph = open.graph().orElseThrow();
            String kept = document.inputs()
                    .keepDuring(List.of(file), () -> OutputFile.writeText(file, graph.store()::writeNTriples));
            return new Change(
                    open.with(Optional.of(graph.edited(false))),
                    () -> document.notices().tell("Saved " + file + "." + kept));
        });
    }

    private static Set<Triple> triplesOf(Relation relation, RdfGraph graph) {
        PatternParser parser = new PatternParser(graph.store().prefixes());
        Set<Triple> triples = new LinkedHashSet<>();
        relation.forEach((row, column) -> {
            Supplier<InputException> unnamed = () -> new InputException("the pair " + Words.cell(row, column)
                    + " has a row or a column without a term; insert new terms as triples");
            triples.add(new Triple(
                    parser.term(relation.rowLabels().nameOf(row).orElseThrow(unnamed)),
                    graph.predicate(),
                    parser.term(relation.columnLabels().nameOf(column).orElseThrow(unnamed))));
        });
        return triples;
    }
}
