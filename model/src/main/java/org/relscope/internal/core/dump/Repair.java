package org.relscope.internal.core.dump;

import java.util.Optional;
import java.util.function.Function;

/**
 * A way to undo one kind of mistake. If the repaired arrays are right, the mistake explains the whole dump.
 *
 * @param undo empty if the arrays cannot have come from this mistake
 */
public record Repair(Cause cause, Function<ArraySet, Optional<ArraySet>> undo) {}
