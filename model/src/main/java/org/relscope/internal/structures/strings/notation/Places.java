package org.relscope.internal.structures.strings.notation;

import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.sequence.Alphabet;
import org.relscope.internal.core.structure.Instance;
import org.relscope.relation.Region;

/** Words that the notations of strings share. */
final class Places {
    private Places() {}

    /** Such as ", for the c at position 4", or nothing if an entry stands for no single position. */
    static String ofSymbol(Position position, Instance right) {
        Alphabet alphabet = Sequences.in(right.relation()).orElseThrow().alphabet();
        return right.structure()
                .tree()
                .cellsOf(position)
                .filter(Region::isCell)
                .map(cell -> ", for the symbol " + alphabet.label((int) cell.firstRow()) + " at position "
                        + cell.firstColumn())
                .orElse("");
    }
}
