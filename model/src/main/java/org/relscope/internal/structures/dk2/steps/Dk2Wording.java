package org.relscope.internal.structures.dk2.steps;

import java.util.Optional;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.core.trace.Pseudocode;
import org.relscope.internal.structures.k2.levels.K2Bits;
import org.relscope.internal.structures.k2.steps.K2Narrator;
import org.relscope.internal.structures.k2.steps.K2Questions;
import org.relscope.internal.structures.k2.steps.K2Wording;
import org.relscope.relation.Region;

/** The listings of the updates. They, and those of the queries, end with a line for findLeaf. */
public final class Dk2Wording extends K2Wording {
    private static final String INSERT = """
        insert(r, c)
          p ← 0;  mode ← search #start
          for each level
            p ← p + the child over (r, c)
            if mode = search
              read T[p], or L[p − |T|] #read #leaf
              {word}
              if 0: flip it;  mode ← append #flip
            else insert a group of k² zeros #insert
              and flip its bit p #flipAgain
            j ← rank₁(T, p) #rank
            p ← {children} #descend
          after a change: recount the path #recount
            expand, split or merge a block #reshape
        """;

    private static final String DELETE = """
        delete(r, c)
          p ← 0 #start
          for each level, down to the cell
            p ← p + the child over (r, c)
            if T[p], or L[p − |T|], is 0: return #read #leaf
            {word}
            p ← {children}, j = rank₁(T, p) #rank #descend
          flip the cell's bit #flip
          while its k² siblings are all 0
            remove them #remove
            flip their parent's bit #flipAgain
          after a change: recount the path #recount
            shrink, merge, expand, split a block #reshape
        """;

    private final boolean hasVocabulary;

    public Dk2Wording(K2Bits tree, boolean hasVocabulary) {
        super(tree, hasVocabulary ? Optional.of("its codeword") : Optional.empty());
        this.hasVocabulary = hasVocabulary;
    }

    @Override
    public Pseudocode fit(String listing) {
        return super.fit(listing + "to reach a bit of T or L: findLeaf #find\n");
    }

    /** Tells the first step of an insertion or a deletion. */
    public K2Narrator openUpdate(Probe probe, int row, int column, boolean inserting) {
        String listing =
                (inserting ? INSERT : DELETE) + (hasVocabulary ? "  keep H, V and F up to date #vocabulary\n" : "");
        String aim = "To " + (inserting ? "insert " : "delete ") + Words.cell(row, column) + ", first look for it. ";
        return new K2Questions(this, probe).open(listing, Region.cell(row, column), aim);
    }
}
