package org.relscope.internal.document;

import java.util.Optional;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.files.samples.Sample;
import org.relscope.internal.structures.catalogue.Catalogue;

/**
 * What is wanted beside a relation. What is not given comes from the file, or stays as it is.
 *
 * @param step from 0
 * @param givenUp a version whose edits the user has already agreed to lose
 * @param then runs once the relation shows
 * @param followsPaper whether the paper's notation is asked for, in which the query is then written too
 */
public record OpenOptions(
        Optional<StructureSpec> spec,
        Optional<String> query,
        int step,
        Optional<Version> givenUp,
        Runnable then,
        boolean followsPaper) {
    public static final OpenOptions NONE = of(Optional.empty(), Optional.empty());

    public OpenOptions(
            Optional<StructureSpec> spec, Optional<String> query, int step, Optional<Version> givenUp, Runnable then) {
        this(spec, query, step, givenUp, then, false);
    }

    public static OpenOptions of(Optional<StructureSpec> spec, Optional<String> query) {
        return new OpenOptions(spec, query, 0, Optional.empty(), () -> {});
    }

    public OpenOptions andThen(Runnable next) {
        return new OpenOptions(spec, query, step, givenUp, next, followsPaper);
    }

    public OpenOptions followingPaper(boolean follows) {
        return new OpenOptions(spec, query, step, givenUp, then, follows);
    }

    OpenOptions givingUp(Version open) {
        return new OpenOptions(spec, query, step, Optional.of(open), then, followsPaper);
    }

    /** A sample brings a query, and may bring a structure. */
    OpenOptions orThoseOf(Sample sample) {
        Optional<StructureSpec> structure = spec.or(sample::spec);
        if (query.isPresent() || !followsPaper) {
            return new OpenOptions(
                    structure, query.or(() -> Optional.of(sample.query())), step, givenUp, then, followsPaper);
        }
        // The sample's own query counts from 0.
        return new OpenOptions(
                Optional.of(
                        structure.orElse(StructureSpec.of(Catalogue.standard())).followingPaper(true)),
                Optional.of(sample.query()),
                step,
                givenUp,
                then);
    }
}
