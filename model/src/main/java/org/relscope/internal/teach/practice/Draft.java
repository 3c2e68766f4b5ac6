package org.relscope.internal.teach.practice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.relation.Relation;

/** An answer as it is being entered, with the cursor on one of its slots. It never changes: an edit gives another. */
public final class Draft {
    private static final int LARGEST_NUMBER = 99;
    private static final int MOST_SURPLUS = 32;

    private final Optional<DraftLines> growth;
    private final List<Line> lines;
    private final Place cursor;

    /** Whether the entry under the cursor has just been typed, so that a further digit continues it. */
    private final boolean isTyping;

    /** A slot of one of the lines. */
    public record Place(int line, int index) {}

    private Draft(Optional<DraftLines> growth, List<Line> lines, Place wanted, boolean isTyping) {
        this.growth = growth;
        this.lines = lines;
        this.isTyping = isTyping;
        int line = Math.max(0, Math.min(lines.size() - 1, wanted.line()));
        cursor = new Place(line, Math.max(0, Math.min(lines.get(line).slots() - 1, wanted.index())));
    }

    /** Arrays, whose lines come and go with the bits above them. */
    static Draft growing(DraftLines growth, List<Line> lines) {
        return new Draft(Optional.of(growth), growth.measure(lines), new Place(0, 0), false);
    }

    static Draft fixed(List<Line> lines) {
        return new Draft(Optional.empty(), lines, new Place(0, 0), false);
    }

    public List<Line> lines() {
        return lines;
    }

    public Place cursor() {
        return cursor;
    }

    public Line line() {
        return lines.get(cursor.line());
    }

    public boolean grows() {
        return growth.isPresent();
    }

    public boolean isAtBlank() {
        return line().get(cursor.index()) == StoredArray.BLANK;
    }

    /** The entry under the cursor, in its array. */
    public Position position() {
        return new Position(line().array(), (long) line().offsetIn(lines) + cursor.index());
    }

    /** The slot of an entry. The last line of its array takes one that lies beyond the end. */
    public Optional<Place> placeOf(Position position) {
        return IntStream.range(0, lines.size())
                .filter(line -> lines.get(line).array().equals(position.array())
                        && lines.get(line).offsetIn(lines) <= position.index())
                .mapToObj(line ->
                        new Place(line, (int) position.index() - lines.get(line).offsetIn(lines)))
                .reduce((earlier, later) -> later);
    }

    /** The first slot that stands for a node. */
    public Optional<Place> placeOf(NodeId node) {
        return places().filter(
                        place -> lines.get(place.line()).nodeAt(place.index()).equals(Optional.of(node)))
                .findFirst();
    }

    Stream<Place> blanks() {
        return places().filter(place -> lines.get(place.line()).get(place.index()) == StoredArray.BLANK);
    }

    Relation pairs() {
        return growth.orElseThrow().pairsOf(lines);
    }

    public Draft at(Place place) {
        return new Draft(growth, lines, place, false);
    }

    /** To the next slot or the one before, also from one line to another. */
    public Draft moved(int slots) {
        List<Place> all = places().toList();
        return at(all.get(Math.max(0, Math.min(all.size() - 1, all.indexOf(cursor) + slots))));
    }

    /** A bit moves the cursor on. A number does not, as it may have another digit. */
    public Draft typed(int digit) {
        Line line = line();
        if (!line.isBits()) {
            long longer = 10 * line.get(cursor.index()) + digit;
            return set(isTyping && longer <= LARGEST_NUMBER ? longer : digit).typing();
        }
        if (digit > 1) {
            return this;
        }
        // What is typed past the very end is kept as a surplus, and not written over the last bit.
        int index = cursor.index() + (isTyping && grows() && cursor.index() < line.wanted() + MOST_SURPLUS ? 1 : 0);
        Draft written = set(index, digit).at(new Place(cursor.line(), index));
        Draft next = written.moved(1);
        return next.cursor.equals(written.cursor) ? written.typing() : next;
    }

    /** On a blank it writes a 1, and a 0 in the line's other blanks, so that only the ones need be clicked. */
    public Draft flipped() {
        Line line = line();
        if (!line.isBits()) {
            return this;
        }
        List<Long> values = line.fitted(line.slots());
        if (isAtBlank()) {
            values.replaceAll(value -> Math.max(0, value));
        }
        values.set(cursor.index(), 1 - values.get(cursor.index()));
        return with(values);
    }

    /** Takes back the entry that was just typed, or else the one before the cursor. */
    public Draft erased(long blank) {
        return (isTyping ? this : moved(-1)).set(blank);
    }

    /** With a group of zeros before the one that the cursor is in. */
    public Draft inserted() {
        Line line = line();
        if (!grows() || line.values().size() >= line.wanted() + MOST_SURPLUS) {
            return this;
        }
        List<Long> values = line.fitted(line.slots());
        values.addAll(groupStart(), Collections.nCopies(line.groupSize(), 0L));
        return with(values).at(new Place(cursor.line(), groupStart()));
    }

    /** Without the group that the cursor is in. A line of a fixed length has only its entry cleared. */
    public Draft removed(long blank) {
        if (!grows()) {
            return set(blank);
        }
        List<Long> values = line().fitted(groupStart() + line().groupSize() + line().slots());
        values.subList(groupStart(), groupStart() + line().groupSize()).clear();
        return with(values);
    }

    private int groupStart() {
        return cursor.index() - cursor.index() % line().groupSize();
    }

    private Stream<Place> places() {
        return IntStream.range(0, lines.size())
                .boxed()
                .flatMap(line -> IntStream.range(0, lines.get(line).slots()).mapToObj(index -> new Place(line, index)));
    }

    private Draft typing() {
        return new Draft(growth, lines, cursor, true);
    }

    private Draft set(long value) {
        return set(cursor.index(), value);
    }

    private Draft set(int index, long value) {
        List<Long> values = line().fitted(Math.max(index + 1, line().slots()));
        values.set(index, value);
        return with(values);
    }

    /** An edit changes only the lines after its own, so the cursor stays on that. */
    private Draft with(List<Long> values) {
        List<Line> changed = new ArrayList<>(lines);
        changed.set(cursor.line(), line().with(values));
        return new Draft(growth, growth.map(rule -> rule.measure(changed)).orElse(List.copyOf(changed)), cursor, false);
    }
}
