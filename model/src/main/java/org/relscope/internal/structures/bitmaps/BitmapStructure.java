package org.relscope.internal.structures.bitmaps;

import org.relscope.internal.core.layout.TreeShape;
import org.relscope.internal.core.sequence.Alphabet;
import org.relscope.internal.core.structure.SequenceStructure;

/** A structure that holds a bitmap. The first of its arrays is B, whether or not that is stored. */
interface BitmapStructure extends SequenceStructure {
    @Override
    default Alphabet alphabet() {
        return Alphabet.BITS;
    }

    @Override
    default TreeShape tree() {
        return new BitmapShape(layout());
    }
}
