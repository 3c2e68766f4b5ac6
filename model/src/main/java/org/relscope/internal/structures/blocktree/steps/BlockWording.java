package org.relscope.internal.structures.blocktree.steps;

import org.relscope.internal.core.trace.Pseudocode;
import org.relscope.internal.structures.blocktree.pointers.Pointers;
import org.relscope.internal.structures.k2.levels.K2Bits;
import org.relscope.internal.structures.k2.steps.K2Wording;

/** Every search of a block tree has the listing of the paper's access. */
public final class BlockWording extends K2Wording {
    private static final String ACCESS = """
              access(all of it, the root) #start
            access(R, p)
              {word}
              if p ≥ |T|: take it if L[p − |T|] = 1 #leaf #report #best
              else if T[p] = 1 #read
                j ← rank₁(T, p) #rank
            {inside}
                access(R ∩ c, c), for each child c #descend
              else if N[rank₀(T, p) − 1] = 1 #zero #flag
                q ← rank₁(N, there) − D[d] − 1 #index
                p ← p − P[q] #pointer
                R ← R + (O[2q], O[2q + 1]) #offsets
            {known}
                access(R, back(p)) #jump
            back(p)
              while R ⊄ p: p ← select₁(T, p div k²) #climb
            """;

    private static final String INSIDE = """
            if p ⊂ R, and rank finds no copy below #inside
              add the ones of L[its run] #popcount
        """;

    private final Pointers pointers;

    public BlockWording(K2Bits tree, Pointers pointers, boolean hasVocabulary) {
        super(tree, hasVocabulary);
        this.pointers = pointers;
    }

    @Override
    protected String meaningOfZero(int level) {
        return pointers.existAt(level) ? "is either empty or a copy" : "is empty, as this level has no pointers";
    }

    @Override
    protected Pseudocode search(String listing) {
        boolean counts = listing.contains("{inside}");
        return fit(listing.lines().findFirst().orElseThrow() + "\n"
                + ACCESS.replace("{inside}", counts ? INSIDE : "")
                        .replace("{known}", counts ? "    if its source was counted: add that #known" : ""));
    }
}
