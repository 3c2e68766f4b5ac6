package org.relscope.internal.structures.k2.steps;

import java.util.Optional;
import org.relscope.internal.core.trace.Pseudocode;
import org.relscope.internal.structures.k2.levels.K2Bits;

/** Fits the listings and the captions that all k²-trees share to one variant. */
public class K2Wording {
    private final K2Bits tree;
    private final Optional<String> leafCode;

    /** With a vocabulary, {@code leafCode} says where a leaf's place in it comes from. */
    public K2Wording(K2Bits tree, Optional<String> leafCode) {
        this.tree = tree;
        this.leafCode = leafCode;
    }

    /** For the static variants, whose vocabulary has directly addressable codes. */
    public K2Wording(K2Bits tree, boolean hasVocabulary) {
        this(tree, hasVocabulary ? Optional.of("chunks, by rank") : Optional.empty());
    }

    public final K2Bits tree() {
        return tree;
    }

    /** What completes "this block" for a 0 of T. */
    protected String meaningOfZero(int level) {
        return tree.foldsOnes() ? "is either empty or full" : "is empty and has no children";
    }

    /** The listing of a search, given the one of {@link K2Listings}. */
    protected Pseudocode search(String listing) {
        return fit(listing);
    }

    /** Fills in the placeholders of a listing; a line left blank is dropped. */
    public Pseudocode fit(String listing) {
        boolean uniform = tree.levels().subdivision().isUniform();
        return Pseudocode.of(listing.replace("{children}", uniform ? "j · k²" : "start + (j − first) · k²")
                .replace("{group}", uniform ? "p div k²" : "number of p's group")
                .replace("{uniform}", tree.foldsOnes() ? "C[rank₀(T, p) − 1]" : "false")
                .replace("{full}", tree.foldsOnes() ? "else if C[rank₀(T, p) − 1]: take all #colour #full" : "")
                .replace("{inside}", tree.foldsOnes() ? "" : K2Listings.INSIDE)
                .replace(
                        "{word}",
                        leafCode.map(code -> "decode the leaf: V[" + code + "] #word")
                                .orElse("")));
    }
}
