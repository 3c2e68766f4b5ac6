package org.relscope.internal.core.structure;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The parameter that says into how many parts a node is cut. A dump may state it, and may have been made with another.
 *
 * @param usualLists the settings with one value per level that programs are known to use
 */
public record Arity(Parameter parameter, List<String> usualLists) {
    /** The same structure with each other plausible setting. */
    public Stream<StructureSpec> alternativesTo(StructureSpec spec) {
        return Stream.concat(
                        IntStream.rangeClosed(parameter.min(), parameter.max()).mapToObj(Integer::toString),
                        usualLists.stream())
                .map(text -> spec.with(parameter.name(), text))
                .filter(other -> !other.equals(spec));
    }
}
