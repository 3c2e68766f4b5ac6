package org.relscope.internal.structures.strings.steps;

import static org.relscope.internal.structures.strings.steps.StringTracer.entries;
import static org.relscope.internal.structures.strings.steps.StringTracer.occurrence;
import static org.relscope.internal.structures.strings.steps.StringTracer.positions;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Snapshot;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.layout.Stretch;
import org.relscope.internal.core.layout.Symbols;
import org.relscope.internal.core.structure.Construction;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.core.trace.Pseudocode;
import org.relscope.internal.structures.strings.shapes.Spelling;
import org.relscope.internal.structures.strings.shapes.WaveletMatrixShape;
import org.relscope.internal.structures.strings.stored.EntryRange;
import org.relscope.internal.structures.strings.stored.MatrixLevels;

/** Words a query on a wavelet matrix, and its construction. A method that is told of a result hands it back. */
public final class WaveletMatrixNarrator {
    private static final Pseudocode ACCESS = Pseudocode.of("""
            access(i)                              #start #enter
              for each level l
                b ← Bₗ[i]                          #read
                i ← rank_b(Bₗ, i) − 1              #rank
                if b = 1: i ← i + Z[l]             #zeros
                go down to entry i                 #down
              return the symbol with those bits    #result
            """);
    private static final String FOLLOW = """
              for each level l, unless [p, q] is empty
                b ← bit l of s, from the highest
                p ← rank_b(Bₗ, p − 1)              #rank
                q ← rank_b(Bₗ, q) − 1              #rank
                if b = 1: add Z[l] to both         #zeros
                go down to [p, q]                  #down
            """;
    private static final Pseudocode RANK = Pseudocode.of("""
            rank(s, i)                             #start
              [p, q] ← [0, i]                      #enter
            """ + FOLLOW + """
              return q − p + 1                     #result
            """);
    private static final Pseudocode SELECT = Pseudocode.of("""
            select(s, j)                           #start
              [p, q] ← [0, n − 1]                  #enter
            """ + FOLLOW + """
              if j > q − p + 1: return none        #none
              i ← p + j − 1                        #pick
              for each level l and its b, upwards
                i ← select_b(Bₗ, i + 1 − b·Z[l])   #select
              return i                             #result
            """);
    private static final Pseudocode COUNT = Pseudocode.of("""
            count(l, [p, q], s₁, s₂)               #start #enter
              if [p, q] is empty: return 0         #none
              if the bits so far allow only s₁ to s₂
                return q − p + 1                   #result
              for each bit b that allows some
                p′ ← rank_b(Bₗ, p − 1)             #rank
                q′ ← rank_b(Bₗ, q) − 1             #rank
                if b = 1: add Z[l] to both         #zeros
                add count(l + 1, [p′, q′], …)      #down
            """);
    private static final Pseudocode QUANTILE = Pseudocode.of("""
            quantile([p, q], j)                    #start #enter
              for each level l
                m ← rank₀(Bₗ, q) − rank₀(Bₗ, p − 1) #rank
                if j ≤ m: b ← 0                    #stay
                else b ← 1; j ← j − m              #pass
                if b = 1: skip Z[l] entries        #zeros
                go down to the entries that had b  #down
              return the symbol with those bits    #result
            """);
    private static final Pseudocode BUILD = Pseudocode.of("""
            build the wavelet matrix               #start
              for each level l
                append bit l of each symbol to Bₗ  #bits
                append the count of zeros to Z     #zeros
                put the zeros' symbols first       #zeros
            """);

    private final StringTracer tracer;
    private final MatrixLevels levels;
    private final WaveletMatrixShape shape;
    private final Spelling spelling;
    private int deepest;

    public WaveletMatrixNarrator(Probe probe, MatrixLevels levels, WaveletMatrixShape shape) {
        this.levels = levels;
        this.shape = shape;
        tracer = new StringTracer(probe);
        spelling = shape.spelling();
    }

    public static void build(Snapshot built, MatrixLevels levels, WaveletMatrixShape shape, Probe probe) {
        Construction construction = new Construction(
                built, built.layout().arrays().stream().map(StoredArray::name).toList(), BUILD, probe);
        construction.tell(
                "start",
                new Action.Start(),
                shape.idOf(0),
                "start with the string",
                "Each symbol is written as its number in the alphabet, with " + Words.count(levels.height(), "bit")
                        + ". Level 0 has them in the order of the string: " + shape.quote(0) + ".");
        for (int level = 0; level < levels.height(); level++) {
            Span bits = new Span(MatrixLevels.nameOf(level), 0, levels.length());
            construction.write(List.of(bits), List.of());
            construction.tell(
                    "bits",
                    new Action.Append(bits),
                    shape.idOf(level),
                    bits.array() + " ← " + construction.quote(bits),
                    bits.array() + " gets the " + Words.ordinal(level + 1L) + " bit of each symbol of this level: "
                            + construction.quote(bits) + ".");
            Span zeros = new Span(MatrixLevels.ZEROS, level, 1);
            construction.write(List.of(zeros), List.of(shape.nodeOf(level + 1)));
            construction.tell(
                    "zeros",
                    new Action.Append(zeros),
                    shape.idOf(level + 1),
                    zeros + " ← " + levels.zeros(level),
                    bits.array() + " has " + Words.count(levels.zeros(level), "zero")
                            + ". The symbols with a 0 go first and the others after them, each in their old order: "
                            + shape.quote(level + 1) + ".");
        }
    }

    public WaveletMatrixNarrator access(int position) {
        tracer.start(
                ACCESS,
                shape.idOf(0),
                () -> "access(" + position + ")",
                () -> "follows position " + position + " down the levels, and reads one bit of its symbol on each.");
        return enter(EntryRange.at(position));
    }

    public WaveletMatrixNarrator rank(int symbol, int position) {
        tracer.start(
                RANK,
                shape.idOf(0),
                () -> "rank(" + spelling.of(symbol) + ", " + position + ")",
                () -> "follows " + positions(new EntryRange(0, position))
                        + " down the levels, and keeps those that agree with " + bitsOf(symbol) + ".");
        return enter(new EntryRange(0, position));
    }

    public int rank(int level, int bit, int entry, int rank) {
        tracer.at(shape.idOf(level))
                .rank(
                        "rank",
                        () -> levels.array(level),
                        Symbols.bit(bit == 1),
                        entry,
                        rank,
                        call -> "We count the " + Symbols.bit(bit == 1).noun() + "s of "
                                + entries(new EntryRange(0, entry)) + ": " + call + ".");
        return rank;
    }

    public WaveletMatrixNarrator select(int symbol, long j) {
        tracer.start(
                SELECT,
                shape.idOf(0),
                () -> "select(" + spelling.of(symbol) + ", " + j + ")",
                () -> "goes down by " + bitsOf(symbol)
                        + ", to where all its occurrences lie together. Then it follows the " + Words.ordinal(j)
                        + " up.");
        return enter(new EntryRange(0, levels.length() - 1));
    }

    public WaveletMatrixNarrator count(EntryRange positions, int low, int high) {
        tracer.start(
                COUNT,
                shape.idOf(0),
                () -> "count",
                () -> "follows " + positions(positions) + " down until their bits allow only "
                        + spelling.range(low, high) + ", and adds up those entries.");
        return enter(positions);
    }

    public WaveletMatrixNarrator quantile(EntryRange positions, int j) {
        tracer.start(
                QUANTILE,
                shape.idOf(0),
                () -> "quantile",
                () -> "finds the " + Words.ordinal(j) + " smallest symbol of " + positions(positions)
                        + ", one bit on each level.");
        return enter(positions);
    }

    private WaveletMatrixNarrator enter(EntryRange positions) {
        arrive(
                "enter",
                Optional.empty(),
                0,
                positions,
                () -> "Level 0 is in the order of the string, so we start with " + entries(positions) + ".");
        return this;
    }

    public int read(int level, int entry, int bit) {
        Position position = new Position(MatrixLevels.nameOf(level), entry);
        tracer.at(shape.idOf(level))
                .read(
                        "read",
                        position,
                        bit,
                        () -> position + " is " + bit + ", which is the " + Words.ordinal(level + 1L)
                                + " bit of the symbol.");
        return bit;
    }

    public int zeros(int level, int zeros) {
        Position position = new Position(MatrixLevels.ZEROS, level);
        tracer.at(shape.idOf(level))
                .read(
                        "zeros",
                        position,
                        zeros,
                        () -> position + " is " + zeros + ". On the next level, the ones come after that many zeros.");
        return zeros;
    }

    public void down(int level, int bit, EntryRange above, EntryRange below) {
        arrive(
                "down",
                Optional.of(above.in(shape.idOf(level))),
                level + 1,
                below,
                () -> below.isEmpty()
                        ? "None of them has a " + bit + ", so no entry arrives on level " + (level + 1) + "."
                        : "With the bit " + bit + ", we arrive at " + entries(below) + " of level " + (level + 1)
                                + ".");
    }

    public int chose(int level, int zeros, int j, int bit) {
        tracer.note(
                bit == 0 ? "stay" : "pass",
                shape.idOf(level),
                () -> bit == 0 ? j + " ≤ " + zeros : "j = " + j + " − " + zeros + " = " + (j - zeros),
                () -> "The entries have " + Words.count(zeros, "zero") + ", and a 0 means a smaller symbol. So the "
                        + Words.ordinal(j) + " smallest has a " + bit
                        + (bit == 0 ? "." : ", and is the " + Words.ordinal(j - zeros) + " of the ones."));
        return bit;
    }

    public int symbol(int symbol) {
        tracer.note(
                "result",
                shape.idOf(deepest),
                () -> "the symbol is " + spelling.of(symbol),
                () -> "We have found " + bitsOf(symbol) + ".");
        return symbol;
    }

    public int ranked(int symbol, int rank) {
        tracer.note(
                "result",
                shape.idOf(deepest),
                () -> Words.count(rank, "occurrence"),
                () -> Words.count(rank, "entry agrees", "entries agree") + " with every bit of " + spelling.of(symbol)
                        + ", so the rank is " + rank + ".");
        return rank;
    }

    public void tooFew(int symbol, int occurrences) {
        tracer.tooFew(shape.idOf(deepest), spelling.of(symbol), occurrences);
    }

    public void picked(int symbol, long j, int entry) {
        arrive(
                "pick",
                Optional.empty(),
                deepest,
                EntryRange.at(entry),
                () -> "The occurrences have kept their order, so " + occurrence(j, spelling.of(symbol)) + " is entry "
                        + entry + ".");
    }

    public int up(int level, int bit, int below, int j, int entry) {
        Symbols sought = Symbols.bit(bit == 1);
        tracer.at(shape.idOf(level))
                .select(
                        "select",
                        () -> levels.array(level),
                        sought,
                        j,
                        entry,
                        call -> "Entry " + below + " of level " + (level + 1)
                                + (bit == 0 ? " lies among the " : " lies after the ")
                                + Words.count(levels.zeros(level), "zero") + ", so it is "
                                + occurrence(j, sought.noun()) + " above: " + call + ".");
        return entry;
    }

    public int selected(int position) {
        tracer.note(
                "result",
                shape.idOf(0),
                () -> "position " + position,
                () -> "The entries of level 0 are the positions, so the answer is " + position + ".");
        return position;
    }

    public int counted(int level, int least, int greatest, int entries) {
        tracer.note(
                entries == 0 ? "none" : "result",
                shape.idOf(level),
                () -> "add " + entries,
                () -> entries == 0
                        ? "Nothing has arrived, so this adds 0."
                        : "The bits so far allow only " + spelling.range(least, greatest) + ", so we add "
                                + Words.count(entries, "entry", "entries") + ".");
        return entries;
    }

    private void arrive(String tag, Optional<Stretch> from, int level, EntryRange entries, Supplier<String> caption) {
        deepest = level;
        tracer.carry(
                tag,
                from,
                entries.in(shape.idOf(level)),
                Optional.of(MatrixLevels.nameOf(level)).filter(name -> level < levels.height()),
                () -> "level " + level,
                caption);
    }

    /** Such as "the bits of c, 010". */
    private String bitsOf(int symbol) {
        return levels.height() == 0
                ? "the only symbol, " + spelling.of(symbol)
                : IntStream.range(0, levels.height())
                        .mapToObj(level -> Integer.toString(levels.bitOf(symbol, level)))
                        .collect(Collectors.joining("", "the bits of " + spelling.of(symbol) + " (", ")"));
    }
}
