package org.relscope.internal.explorer;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.relscope.internal.query.Operation;
import org.relscope.internal.query.Query;
import org.relscope.internal.rdf.PatternParser;
import org.relscope.internal.rdf.StoreEditor;
import org.relscope.internal.rdf.StoreKind;
import org.relscope.internal.rdf.Triple;
import org.relscope.internal.rdf.TripleStore;
import org.relscope.internal.structure.Contents;
import org.relscope.internal.structure.Instance;
import org.relscope.internal.structure.StructureSpec;
import org.relscope.internal.support.InputException;
import org.relscope.internal.support.OutputFile;
import org.relscope.internal.support.Progress;
import org.relscope.internal.support.Words;
import org.relscope.relation.Relation;

/** What can be done to the open RDF data. The open relation is a working copy of one predicate's matrix. */
public final class GraphActions {
    private final Explorer explorer;

    public GraphActions(Explorer explorer) {
        this.explorer = explorer;
    }

    public void choose(String predicate) {
        submit((graph, open, progress) -> show(
                graph.with(graph.store(), predicate, graph.isEdited(), progress),
                graph.store(),
                open.instance().spec(),
                Optional.empty(),
                progress));
    }

    public void rebuild(StoreKind kind) {
        submit((graph, open, progress) -> {
            TripleStore store = graph.store().as(kind, progress);
            return show(
                    graph.with(store, graph.predicate(), graph.isEdited(), progress),
                    store,
                    kind.spec(),
                    Optional.empty(),
                    progress);
        });
    }

    /** Changes the dictionary at once, and leaves the insertion into the predicate's tree on the player. */
    public void insert(Triple triple) {
        submit((graph, open, progress) -> {
            StoreEditor editor = graph.store().edit();
            Query insertion = editor.makeRoomFor(triple);
            TripleStore before = editor.build();
            boolean isNew = editor.insert(triple);
            return showUpdate(graph, before, editor, triple, insertion, isNew, progress);
        });
    }

    public void delete(Triple triple) {
        submit((graph, open, progress) -> {
            StoreEditor editor = graph.store().edit();
            Query deletion = editor.onCell(Operation.DELETE, triple)
                    .orElseThrow(() -> new InputException(
                            "there is no such triple, as one of its terms is not in the data in that place"));
            return showUpdate(graph, graph.store(), editor, triple, deletion, editor.delete(triple), progress);
        });
    }

    /** Turns the edits of the matrix into insertions and deletions of triples. What follows runs only if that worked. */
    public void storeMatrixEdits(Runnable then) {
        submit((graph, open, progress) -> {
            Set<Triple> wanted = triplesOf(open.relation(), graph);
            Set<Triple> stored = triplesOf(graph.entry(graph.predicate()).relation(), graph);
            StoreEditor editor = graph.store().edit();
            wanted.stream().filter(triple -> !stored.contains(triple)).forEach(editor::insert);
            stored.stream().filter(triple -> !wanted.contains(triple)).forEach(editor::delete);
            TripleStore store = editor.build();
            Runnable show = show(
                    graph.with(store, graph.predicate(), graph.isEdited() || !wanted.equals(stored), progress),
                    store,
                    open.instance().spec(),
                    Optional.empty(),
                    progress);
            return () -> {
                show.run();
                then.run();
            };
        });
    }

    public void export(Path file) {
        submit((graph, open, progress) -> {
            OutputFile.writeText(file, graph.store()::writeNTriples);
            return () -> {
                explorer.setGraph(Optional.of(graph.saved()));
                explorer.tell("Saved " + file + ".");
            };
        });
    }

    /** Shows the graph's predicate as it is in a store, which may be from just before an update. */
    Runnable show(Graph graph, TripleStore from, StructureSpec spec, Optional<Query> update, Progress progress) {
        Instance tree = from.tree(graph.predicate());
        Relation relation = from.labelled(tree.relation());
        Graph.Entry entry = graph.entry(graph.predicate());
        Instance instance = spec.equals(tree.spec())
                ? tree.labelled(relation.rowLabels(), relation.columnLabels())
                : Instance.build(Contents.of(relation), spec, progress);
        String name = graph.name() + ", " + entry.title();
        Runnable show = explorer.prepare(
                new Document(name, instance, entry.density().updatedFor(relation, progress), relation),
                update.map(query -> same -> query),
                0,
                false,
                progress);
        return () -> {
            show.run();
            explorer.setGraph(Optional.of(graph));
            explorer.markSaved(name, explorer.document().relation());
        };
    }

    private Runnable showUpdate(
            Graph graph,
            TripleStore before,
            StoreEditor editor,
            Triple triple,
            Query update,
            boolean changed,
            Progress progress) {
        Runnable show = show(
                graph.with(editor.build(), triple.predicate(), graph.isEdited() || changed, progress),
                before,
                before.kind().spec(),
                Optional.of(update),
                progress);
        return () -> {
            show.run();
            if (!editor.notes().isEmpty()) {
                explorer.tell(String.join("; ", editor.notes()) + ".");
            }
        };
    }

    private static Set<Triple> triplesOf(Relation relation, Graph graph) {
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

    @FunctionalInterface
    private interface Job {
        Runnable run(Graph graph, Document open, Progress progress);
    }

    private void submit(Job job) {
        explorer.worker().submit(false, () -> {
            Optional<Graph> graph = explorer.graphProperty().get();
            Document open = explorer.document();
            return progress ->
                    graph.map(present -> job.run(present, open, progress)).orElse(() -> {});
        });
    }
}
