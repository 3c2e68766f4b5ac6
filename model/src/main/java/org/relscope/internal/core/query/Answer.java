package org.relscope.internal.core.query;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.sequence.Alphabet;
import org.relscope.internal.core.support.LongList;
import org.relscope.internal.core.support.OutputFile;
import org.relscope.internal.core.support.PairKeys;
import org.relscope.internal.core.support.Words;
import org.relscope.relation.Region;

/** The complete result of an operation: a list of items, which is one item long for a truth or a number. */
public sealed interface Answer {
    int size();

    /** One item as the command line prints it. */
    String item(int index);

    /** The same answer, whose rows and columns are written in another way. */
    default Answer numbered(Numbering numbering) {
        return this;
    }

    /** Short enough for a caption, however long the answer is. */
    default String summary() {
        return item(0);
    }

    /** As short as can be: the item if there is only one, and otherwise how many there are. */
    default String brief() {
        return size() == 0
                ? "none"
                : size() == 1 ? item(0) : summary().substring(0, summary().indexOf(':'));
    }

    /** Writes the items with spaces between them, or "none". */
    default void print(Appendable out) throws IOException {
        if (size() == 0) {
            out.append("none");
        }
        for (int i = 0; i < size(); i++) {
            out.append(i == 0 ? "" : " ").append(item(i));
        }
    }

    default String text() {
        return OutputFile.Content.writeUnchecked(new StringBuilder(), this::print)
                .toString();
    }

    private static String list(int size, String noun, IntFunction<String> item) {
        int shown = Math.min(size, 6);
        String items = IntStream.range(0, shown).mapToObj(item).collect(Collectors.joining(", "));
        return size == 0 ? "no " + noun + "s" : Words.count(size, noun) + ": " + items + (shown < size ? ", …" : "");
    }

    record Truth(boolean value) implements Answer {
        @Override
        public int size() {
            return 1;
        }

        @Override
        public String item(int index) {
            return Boolean.toString(value);
        }
    }

    record Count(long value) implements Answer {
        @Override
        public int size() {
            return 1;
        }

        @Override
        public String item(int index) {
            return Long.toString(value);
        }
    }

    /** A symbol of a bitmap or a string, or none if its number is negative. */
    record Symbol(int symbol, Alphabet alphabet) implements Answer {
        @Override
        public int size() {
            return symbol < 0 ? 0 : 1;
        }

        @Override
        public String item(int index) {
            return Alphabet.onOneLine(alphabet.name(symbol));
        }

        @Override
        public String summary() {
            return symbol < 0 ? "none" : alphabet.label(symbol);
        }

        @Override
        public String brief() {
            return summary();
        }
    }

    /** A position of a bitmap or a string, or none if it is negative. */
    record Place(long position, Numbering numbering) implements Answer {
        public Place(long position) {
            this(position, Numbering.FROM_ZERO);
        }

        @Override
        public Place numbered(Numbering other) {
            return new Place(position, other);
        }

        @Override
        public int size() {
            return position < 0 ? 0 : 1;
        }

        @Override
        public String item(int index) {
            return Long.toString(numbering.of(position));
        }

        @Override
        public String summary() {
            return position < 0 ? "none" : "position " + item(0);
        }
    }

    /** Rows or columns, ascending. */
    final class Indices implements Answer {
        private final Axis axis;
        private final long[] indices;
        private final Numbering numbering;

        public Indices(Axis axis, LongList indices) {
            this(axis, indices.toSortedSet(), Numbering.FROM_ZERO);
        }

        private Indices(Axis axis, long[] indices, Numbering numbering) {
            this.axis = axis;
            this.indices = indices;
            this.numbering = numbering;
        }

        @Override
        public Indices numbered(Numbering other) {
            return new Indices(axis, indices, other);
        }

        /** The j-th alone, counting from 1, or none. */
        public Indices only(long j) {
            LongList one = new LongList(1);
            Arrays.stream(indices).skip(j - 1).limit(1).forEach(one::add);
            return new Indices(axis, one);
        }

        public Axis axis() {
            return axis;
        }

        public int get(int index) {
            return (int) indices[index];
        }

        @Override
        public int size() {
            return indices.length;
        }

        @Override
        public String item(int index) {
            return axis.name(get(index), numbering);
        }

        @Override
        public String summary() {
            return list(size(), axis.noun(), this::item);
        }
    }

    /** Pairs in row-major order. */
    final class Pairs implements Answer {
        private final long[] keys;
        private final Numbering numbering;

        public Pairs(LongList keys) {
            this(keys.toSortedSet(), Numbering.FROM_ZERO);
        }

        private Pairs(long[] keys, Numbering numbering) {
            this.keys = keys;
            this.numbering = numbering;
        }

        @Override
        public Pairs numbered(Numbering other) {
            return new Pairs(keys, other);
        }

        /** One pair, or none. */
        public static Pairs of(Optional<Region> cell) {
            LongList keys = new LongList(1);
            cell.ifPresent(pair -> keys.add(PairKeys.of((int) pair.firstRow(), (int) pair.firstColumn())));
            return new Pairs(keys);
        }

        public Optional<Region> first() {
            return size() == 0 ? Optional.empty() : Optional.of(cell(0));
        }

        public Region cell(int index) {
            return Region.cell(row(index), column(index));
        }

        @Override
        public String brief() {
            return size() == 1 ? numbering.cell(row(0), column(0)) : Answer.super.brief();
        }

        public int row(int index) {
            return PairKeys.row(keys[index]);
        }

        public int column(int index) {
            return PairKeys.column(keys[index]);
        }

        @Override
        public int size() {
            return keys.length;
        }

        @Override
        public String item(int index) {
            return numbering.row(row(index)) + "," + numbering.of(column(index));
        }

        @Override
        public String summary() {
            return list(size(), "pair", index -> numbering.cell(row(index), column(index)));
        }
    }
}
