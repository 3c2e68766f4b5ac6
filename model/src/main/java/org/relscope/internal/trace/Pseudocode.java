package org.relscope.internal.trace;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A listing whose lines can be lit. A line ends in {@code #tag} if steps refer to it; the first line is the title. */
public record Pseudocode(List<String> lines, Map<String, Integer> tags) {
    public static final Pseudocode NONE = of("");

    public static Pseudocode of(String listing) {
        List<String> lines = new ArrayList<>();
        Map<String, Integer> tags = new HashMap<>();
        listing.lines().filter(line -> !line.isBlank()).forEach(line -> {
            List<String> parts = List.of(line.split("#", -1));
            parts.stream().skip(1).forEach(tag -> tags.putIfAbsent(tag.strip(), lines.size()));
            lines.add(parts.get(0).stripTrailing());
        });
        return new Pseudocode(List.copyOf(lines), Map.copyOf(tags));
    }

    public Line line(String tag) {
        return new Line(this, requireNonNull(tags.get(tag), tag));
    }

    public Line title() {
        return new Line(this, 0);
    }

    /** One line of a listing. */
    public record Line(Pseudocode code, int index) {}
}
