package org.relscope.internal.document;

import java.lang.ref.SoftReference;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.relscope.internal.core.structure.Contents;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.support.Progress;

/** The versions before and after the open one, for undo and redo. They outlast a change of structure. */
public final class History {
    /** A program that keeps rewriting a large file must not fill the memory with its versions. */
    private static final int MOST_RELOADS_IN_A_ROW = 8;

    private final ObservableList<Entry> past = FXCollections.observableArrayList();
    private final ObservableList<Entry> future = FXCollections.observableArrayList();

    private int reloadsInARow;

    /** The built structure is kept only while memory allows, as it can be built again from the contents. */
    record Entry(
            Contents contents,
            SoftReference<Instance> built,
            Version.Lineage lineage,
            Version.Storage storage,
            Optional<RdfGraph> graph) {
        Entry(Instance instance, Version of) {
            this(instance.contents(), new SoftReference<>(instance), of.lineage(), of.storage(), of.graph());
        }

        Version restore(Version open, Progress progress) {
            Instance kept = built.get();
            StructureSpec spec = open.specAfterEdit(contents.relation());
            Instance instance =
                    kept != null && kept.spec().equals(spec) ? kept : Instance.build(contents, spec, progress);
            return withTriples(open).with(instance, progress).with(lineage);
        }

        /** The triples differ only across a reload, and then the file no longer holds them. */
        private Version withTriples(Version open) {
            if (graph.isEmpty()
                    || graph.map(RdfGraph::store).equals(open.graph().map(RdfGraph::store))) {
                return open.with(open.graph().filter(kept -> graph.isPresent()));
            }
            return open.with(graph.map(then -> then.edited(true)))
                    .with(new Version.Storage(
                            storage.name(), storage.saved(), open.storage().origin()));
        }
    }

    History() {}

    public ObservableValue<Boolean> canTravel(boolean backwards) {
        return Bindings.isNotEmpty(backwards ? past : future);
    }

    void record(Instance beforeEdit, Version of) {
        past.add(0, new Entry(beforeEdit, of));
        future.clear();
        reloadsInARow = 0;
    }

    /** Of many reloads in a row, the latest can be undone, and then the first, which took the user's own version. */
    void recordReload(Version before) {
        int earlier = reloadsInARow;
        if (earlier == MOST_RELOADS_IN_A_ROW) {
            past.remove(earlier - 2);
        }
        record(before.instance(), before);
        reloadsInARow = Math.min(earlier + 1, MOST_RELOADS_IN_A_ROW);
    }

    Optional<Entry> peek(boolean backwards) {
        return (backwards ? past : future).stream().findFirst();
    }

    /** Moves to the entry that {@link #peek} gave, leaving the open version on the other side. */
    void move(boolean backwards, Version open) {
        (backwards ? past : future).remove(0);
        (backwards ? future : past).add(0, new Entry(open.instance(), open));
        reloadsInARow = 0;
    }

    void clear() {
        reloadsInARow = 0;
        past.clear();
        future.clear();
    }
}
