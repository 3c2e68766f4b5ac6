package org.relscope.internal.core.trace;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A listing whose lines can be lit. A line ends in {@code #tag} if steps refer to it, and a statement of several lines
 * repeats its tag. The first line is the title.
 *
 * @param tags those of each line
 */
public record Pseudocode(List<String> lines, List<List<String>> tags) {
    public static final Pseudocode NONE = of("");

    public static Pseudocode of(String listing) {
        List<List<String>> parts = listing.lines()
                .filter(line -> !line.isBlank())
                .map(line -> List.of(line.split("#", -1)))
                .toList();
        return new Pseudocode(
                parts.stream().map(line -> line.get(0).stripTrailing()).toList(),
                parts.stream()
                        .map(line -> line.stream().skip(1).map(String::strip).toList())
                        .toList());
    }

    /** The empty tag is that of the title. */
    public Line line(String tag) {
        if (tag.isEmpty()) {
            return title();
        }
        for (int index = 0; index < tags.size(); index++) {
            if (tags.get(index).contains(tag)) {
                return new Line(this, index, tag);
            }
        }
        throw new IllegalArgumentException("no line of " + lines + " has the tag " + tag);
    }

    public Line title() {
        return new Line(this, 0, "");
    }

    public int indentOf(int index) {
        return lines.get(index).length() - lines.get(index).stripLeading().length();
    }

    /** The first line of a statement. */
    public record Line(Pseudocode code, int index, String tag) {
        /** Whether a line is part of the statement. */
        public boolean covers(int other) {
            return other == index || code.tags.get(other).contains(tag);
        }

        /** The lines that lead up to the statement: the loops and conditions around it, and those before it that have no step. */
        public Set<Integer> leadUp() {
            Set<Integer> found = new HashSet<>();
            int indent = code.indentOf(index);
            boolean adjoins = true;
            for (int above = index - 1; above >= 0 && indent > 0; above--) {
                adjoins = code.indentOf(above) < indent
                        || (adjoins
                                && code.indentOf(above) == indent
                                && code.tags.get(above).isEmpty());
                if (adjoins) {
                    found.add(above);
                    indent = code.indentOf(above);
                }
            }
            return found;
        }
    }
}
