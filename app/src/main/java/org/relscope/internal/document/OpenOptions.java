package org.relscope.internal.document;

import java.util.Optional;
import org.relscope.internal.catalogue.Catalogue;
import org.relscope.internal.samples.Sample;
import org.relscope.internal.structure.StructureSpec;

/**
 * What is wanted beside a relation. What is not given comes from the file, or stays as it is.
 *
 * @param step from 0
 * @param givenUp a version whose edits the user has already agreed to lose
 * @param then runs once the relation shows
 */
public record OpenOptions(
        Optional<StructureSpec> spec, Optional<String> query, int step, Optional<Version> givenUp, Runnable then) {
    public static final OpenOptions NONE = of(Optional.empty(), Optional.empty());

    public static OpenOptions of(Optional<StructureSpec> spec, Optional<String> query) {
        return new OpenOptions(spec, query, 0, Optional.empty(), () -> {});
    }

    public OpenOptions andThen(Runnable next) {
        return new OpenOptions(spec, query, step, givenUp, next);
    }

    OpenOptions givingUp(Version open) {
        return new OpenOptions(spec, query, step, Optional.of(open), then);
    }

    /** A sample brings a query, and may bring a structure. */
    OpenOptions orThoseOf(Sample sample) {
        Optional<String> structure = Optional.of(sample.structure()).filter(text -> !text.isEmpty());
        return new OpenOptions(
                spec.or(() -> structure.map(Catalogue::spec)),
                query.or(() -> Optional.of(sample.query())),
                step,
                givenUp,
                then);
    }
}
