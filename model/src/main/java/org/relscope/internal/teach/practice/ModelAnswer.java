package org.relscope.internal.teach.practice;

import java.util.List;
import org.relscope.internal.core.layout.Layout;
import org.relscope.internal.core.layout.Snapshot;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.layout.TreeShape;

/** Arrays of a model answer that no structure holds, beside a tree. */
record ModelAnswer(Layout layout, TreeShape tree) implements Snapshot {
    ModelAnswer(List<StoredArray> arrays, TreeShape tree) {
        this(new Layout(arrays, List.of(), 0, 0), tree);
    }
}
