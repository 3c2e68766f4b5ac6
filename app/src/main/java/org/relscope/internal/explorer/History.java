package org.relscope.internal.explorer;

import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import org.relscope.internal.structure.Contents;
import org.relscope.internal.structure.Instance;
import org.relscope.internal.structure.StructureSpec;
import org.relscope.internal.support.Progress;

/** The versions before and after the open one, for undo and redo. They outlast a change of structure. */
public final class History {
    private final Deque<Version> past = new ArrayDeque<>();
    private final Deque<Version> future = new ArrayDeque<>();
    private final ReadOnlyBooleanWrapper canUndo = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper canRedo = new ReadOnlyBooleanWrapper();

    /** The built structure is kept only while memory allows, as it can be built again from the contents. */
    record Version(Contents contents, SoftReference<Instance> built) {
        static Version of(Instance instance) {
            return new Version(instance.contents(), new SoftReference<>(instance));
        }

        Instance restore(StructureSpec spec, Progress progress) {
            Instance kept = built.get();
            return kept != null && kept.spec().equals(spec) ? kept : Instance.build(contents, spec, progress);
        }
    }

    History() {}

    public ReadOnlyBooleanProperty canUndoProperty() {
        return canUndo.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty canRedoProperty() {
        return canRedo.getReadOnlyProperty();
    }

    void record(Instance beforeEdit) {
        past.push(Version.of(beforeEdit));
        future.clear();
        publish();
    }

    Optional<Version> peek(boolean backwards) {
        return Optional.ofNullable((backwards ? past : future).peek());
    }

    /** Moves to the version that {@link #peek} gave, leaving the current one on the other side. */
    void move(boolean backwards, Instance current) {
        (backwards ? past : future).pop();
        (backwards ? future : past).push(Version.of(current));
        publish();
    }

    void clear() {
        past.clear();
        future.clear();
        publish();
    }

    private void publish() {
        canUndo.set(!past.isEmpty());
        canRedo.set(!future.isEmpty());
    }
}
