package org.relscope.internal.cli.parts;

import org.relscope.internal.core.structure.StructureSpec;
import picocli.CommandLine.Option;

/** The option that switches to the notation of the structure's paper. */
public final class PaperOption {
    @Option(
            names = "--paper",
            description = "Number and name things as the structure's paper does, in arguments and in output.")
    private boolean isGiven;

    public boolean isGiven() {
        return isGiven;
    }

    public StructureSpec applyTo(StructureSpec spec) {
        return isGiven ? spec.followingPaper(true) : spec;
    }
}
