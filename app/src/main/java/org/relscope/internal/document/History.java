package org.relscope.internal.document;

import java.lang.ref.SoftReference;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.relscope.internal.core.structure.Contents;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.support.Progress;

/** The versions before and after the open one, for undo and redo. They outlast a change of structure. */
public final class History {
    private final ObservableList<Entry> past = FXCollections.observableArrayList();
    private final ObservableList<Entry> future = FXCollections.observableArrayList();

    /** The built structure is kept only while memory allows, as it can be built again from the contents. */
    public record Entry(Contents contents, SoftReference<Instance> built, Version.Lineage lineage) {
        Entry(Instance instance, Version.Lineage lineage) {
            this(instance.contents(), new SoftReference<>(instance), lineage);
        }

        Version restore(Version open, Progress progress) {
            Instance kept = built.get();
            Instance instance = kept != null && kept.spec().equals(open.spec())
                    ? kept
                    : Instance.build(contents, open.spec(), progress);
            return open.with(instance, progress).with(lineage);
        }
    }

    History() {}

    public ObservableValue<Boolean> canTravel(boolean backwards) {
        return Bindings.isNotEmpty(backwards ? past : future);
    }

    public void record(Instance beforeEdit, Version.Lineage lineage) {
        past.add(0, new Entry(beforeEdit, lineage));
        future.clear();
    }

    Optional<Entry> peek(boolean backwards) {
        return (backwards ? past : future).stream().findFirst();
    }

    /** Moves to the entry that {@link #peek} gave, leaving the open version on the other side. */
    public void move(boolean backwards, Version open) {
        (backwards ? past : future).remove(0);
        (backwards ? future : past).add(0, new Entry(open.instance(), open.lineage()));
    }

    public void clear() {
        past.clear();
        future.clear();
    }
}
