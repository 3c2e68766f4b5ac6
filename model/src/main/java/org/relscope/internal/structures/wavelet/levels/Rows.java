package org.relscope.internal.structures.wavelet.levels;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.relation.Region;

/** A range of rows, both ends included. */
public record Rows(int first, int last) {
    private static final Pattern NAME = Pattern.compile("(0|[1-9][0-9]{0,9})-(0|[1-9][0-9]{0,9})");

    public static Rows of(Region region) {
        return new Rows((int) region.firstRow(), (int) region.lastRow());
    }

    public static Optional<Rows> named(String name) {
        Matcher ends = NAME.matcher(name);
        return ends.matches()
                        && Math.max(Long.parseLong(ends.group(1)), Long.parseLong(ends.group(2))) < Integer.MAX_VALUE
                ? Optional.of(new Rows(Integer.parseInt(ends.group(1)), Integer.parseInt(ends.group(2))))
                : Optional.empty();
    }

    public int size() {
        return last - first + 1;
    }

    public boolean contains(Rows other) {
        return first <= other.first && other.last <= last;
    }

    /** The name of its array, such as "0-3". */
    public String name() {
        return first + "-" + last;
    }

    public NodeId id(int level, int columns) {
        return new NodeId(level, new Region(first, last, 0, columns - 1L));
    }
}
