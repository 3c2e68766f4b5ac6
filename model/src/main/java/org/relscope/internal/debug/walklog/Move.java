package org.relscope.internal.debug.walklog;

import java.util.Optional;
import java.util.OptionalLong;
import org.relscope.internal.core.layout.Position;

/**
 * A line of a log under one convention.
 *
 * @param array the array that the line is about, or the joined ones
 * @param index from 0: the entry read, the last one counted, or the one selected. It may lie outside the array.
 * @param entry the same in the structure's own terms, unless it lies outside
 * @param truth the value that the line should have, unless there is none
 */
public record Move(LogLine line, String array, long index, Optional<Position> entry, OptionalLong truth) {
    public boolean is(LogLine.Kind kind) {
        return line.kind() == kind;
    }

    public boolean hasRightValue() {
        return truth.equals(OptionalLong.of(line.value()));
    }
}
