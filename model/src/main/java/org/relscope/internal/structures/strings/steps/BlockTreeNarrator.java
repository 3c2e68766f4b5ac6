package org.relscope.internal.structures.strings.steps;

import static org.relscope.internal.structures.strings.steps.StringTracer.occurrence;

import java.util.Optional;
import org.relscope.internal.core.bits.Slice;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.layout.Stretch;
import org.relscope.internal.core.layout.Symbols;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.core.trace.Pseudocode;
import org.relscope.internal.structures.strings.shapes.BlockTreeShape;
import org.relscope.internal.structures.strings.stored.BlockLevels;
import org.relscope.internal.structures.strings.stored.StringBlock;

/** Words a query on a block tree. */
public final class BlockTreeNarrator implements BlockTreeObserver {
    private static final Pseudocode ACCESS = Pseudocode.of("""
            access(i)                              #start
              for each level
                b, i ← the child that has i        #enter
                if D[b] = 0                        #mark
                  c ← rank₀(D, b) − 1              #copy
                  b ← P[c]; i ← i + O[c]           #pointer
                  if i is past b: take the next    #land
                m ← rank₁(D, b) − 1                #marked
              return L[m·leaf + i]                 #leaf
            """);
    private static final Pseudocode RANK = Pseudocode.of("""
            rank(s, i)                             #start
              if s never occurs: return 0          #none
              for each level
                add C[b, s] of each child before i #sibling
                b, i ← the child that has i        #enter
                if D[b] = 0                        #mark
                  c ← rank₀(D, b) − 1              #copy
                  b ← P[c]; i ← i + O[c]           #pointer
                  subtract G[c, s]                 #skipped
                  if i is past b: add C[b, s]      #source
                  go to b, or the next if so       #land
                m ← rank₁(D, b) − 1                #marked
              read leaf m up to i; add each s      #leaf
            """);
    private static final Pseudocode SELECT = Pseudocode.of("""
            select(s, j)                           #start
              for each level
                while j > C[b, s]: j ← j − C[b, s] #sibling
                if no child is left: return none   #none
                b ← the child that has the j-th    #enter
                if D[b] = 0                        #mark
                  c ← rank₀(D, b) − 1              #copy
                  b ← P[c], from O[c] on           #pointer
                  j ← j + G[c, s]                  #skipped
                  if j > C[b, s]: j ← j − C[b, s]  #source
                  go to b, or the next if so       #land
                m ← rank₁(D, b) − 1                #marked
              read leaf m up to its j-th s         #leaf
            """);

    private final StringTracer tracer;
    private final BlockTreeShape shape;
    private final BlockLevels tree;
    private final int symbol;
    private boolean isSelect;
    private NodeId place;
    private Optional<Stretch> followed = Optional.empty();

    /** What a rank has added up so far. */
    private long sum;

    private BlockTreeNarrator(Probe probe, BlockTreeShape shape, BlockLevels tree, int symbol) {
        this.shape = shape;
        this.tree = tree;
        this.symbol = symbol;
        tracer = new StringTracer(probe);
        place = shape.root().id();
    }

    /** The symbol is that of a rank or a select. */
    public static BlockTreeObserver of(Probe probe, BlockTreeShape shape, BlockLevels tree, int symbol) {
        return probe.isListening() ? new BlockTreeNarrator(probe, shape, tree, symbol) : NONE;
    }

    @Override
    public void access(int position) {
        followed = Optional.of(new Stretch(place, position, 1));
        tracer.start(
                ACCESS,
                place,
                () -> "access(" + position + ")",
                () -> "follows position " + position
                        + " down to a leaf, and jumps to the source of each copy on the way.");
    }

    @Override
    public void rank(int position) {
        followed = Optional.of(new Stretch(place, position, 1));
        tracer.start(
                RANK,
                place,
                () -> "rank(" + name() + ", " + position + ")",
                () -> "follows position " + position + " down to a leaf, and adds up the counts of " + name()
                        + " that it passes.");
    }

    @Override
    public void select(long j) {
        isSelect = true;
        tracer.start(
                SELECT,
                place,
                () -> "select(" + name() + ", " + j + ")",
                () -> "lets the counts of " + name() + " lead it down to the leaf that has the " + Words.ordinal(j)
                        + ".");
    }

    @Override
    public void absent() {
        tracer.note(
                "none",
                place,
                () -> "no " + name(),
                () -> "The string has no " + name() + ", so no block has a counter for it.");
    }

    @Override
    public void tooFew(long occurrences) {
        tracer.tooFew(place, name(), occurrences);
    }

    @Override
    public void readCount(StringBlock block, boolean isSource, long entry, int count) {
        long total = sum += count;
        Position position = new Position(block.array('C'), entry);
        tracer.at(shape.idOf(block))
                .read(
                        isSource ? "source" : "sibling",
                        position,
                        count,
                        () -> position + " says that block " + block.index() + " has " + occurrences(count)
                                + (isSelect ? "." : ". It lies before our position, so the sum is now " + total + "."));
    }

    @Override
    public void entered(StringBlock block, long target) {
        arrive("enter", followed, block, target, "Level " + block.level() + " has blocks of " + block.size() + ". ");
    }

    @Override
    public void readMark(StringBlock block) {
        Position position = new Position(block.array('D'), block.index());
        tracer.read(
                "mark",
                position,
                block.isMarked() ? 1 : 0,
                () -> position
                        + (block.isMarked() ? " is 1, so the block is marked." : " is 0, so the block is a copy."));
    }

    @Override
    public void jumped(StringBlock copy) {
        int rank = copy.rank();
        StringBlock source = copy.source();
        tracer.rank(
                "copy",
                () -> marksOf(copy),
                Symbols.ZERO,
                copy.index(),
                rank,
                call -> call + ", so this is the " + Words.ordinal(rank) + " copy of its level.");
        Position pointer = new Position(copy.array('P'), rank - 1L);
        Position offset = new Position(copy.array('O'), rank - 1L);
        tracer.read(
                "pointer",
                pointer,
                source.index(),
                () -> pointer + " is " + source.index() + ": the leftmost occurrence starts in that block.");
        tracer.read(
                "pointer",
                offset,
                copy.offset(),
                () -> offset + " is " + copy.offset() + ": it starts at that offset, which is position "
                        + (source.start() + copy.offset()) + ".");
        tracer.tell(
                "pointer",
                new Action.Jump(pointer, new Span(copy.array('D'), source.index(), 1), "block " + source.index()),
                "jump to block " + source.index(),
                "The query jumps to block " + source.index() + ", and shifts by " + copy.offset() + ".");
    }

    @Override
    public void readSkipped(StringBlock copy, long entry, int count) {
        long total = sum -= count;
        Position position = new Position(copy.array('G'), entry);
        tracer.read(
                "skipped",
                position,
                count,
                () -> position + " says that the block has " + occurrences(count)
                        + " before the offset, outside the copy. So "
                        + (isSelect ? "we must pass those too." : "the sum is now " + total + "."));
    }

    @Override
    public void landed(StringBlock block, long target) {
        arrive("land", Optional.empty(), block, target, "A source lies in marked blocks. ");
    }

    @Override
    public void rankedMark(StringBlock block) {
        int before = block.rank() - 1;
        tracer.rank(
                "marked",
                () -> marksOf(block),
                Symbols.ONE,
                block.index(),
                block.rank(),
                call -> call + ", so "
                        + (block.level() < tree.height()
                                ? "its children start at block " + before + " × " + tree.arity() + " = "
                                        + before * tree.arity() + " of the next level."
                                : "its symbols start at " + before + " × " + block.size() + " = "
                                        + before * block.size() + " in L."));
    }

    @Override
    public void readLeaf(long entry, int found) {
        Position position = new Position(BlockLevels.LEAVES, entry);
        String label = shape.spelling().of(found);
        tracer.tell(
                "leaf",
                new Action.Read(position, found),
                position + " = " + label,
                position + " holds the number " + found + ", so the symbol is " + label + ".");
    }

    @Override
    public void scanned(long first, int length, int found, int answer) {
        Span span = new Span(BlockLevels.LEAVES, first, length);
        tracer.tell(
                "leaf",
                new Action.Scan(span, found),
                isSelect ? "position " + answer : (answer - found) + " + " + found + " = " + answer,
                isSelect
                        ? "In the leaf, " + occurrence(found, name()) + " is at offset " + (length - 1)
                                + ". With the blocks that we passed, less the copies' offsets, that is position "
                                + answer + "."
                        : span + " has " + occurrences(found) + ". With the sum of " + (answer - found)
                                + ", that makes " + answer + ".");
    }

    private void arrive(String tag, Optional<Stretch> from, StringBlock block, long target, String opening) {
        place = shape.idOf(block);
        Stretch to = isSelect ? new Stretch(place, 0, block.length()) : new Stretch(place, target, 1);
        followed = Optional.of(to);
        tracer.carry(
                tag,
                from,
                to,
                Optional.empty(),
                () -> "block " + block.index(),
                () -> opening + "We want " + (isSelect ? occurrence(target, name()) : "offset " + target) + " of block "
                        + block.index() + ".");
    }

    private static Slice marksOf(StringBlock block) {
        return Slice.all(block.array('D'), block.stored().marks());
    }

    private String occurrences(int count) {
        return Words.count(count, "occurrence") + " of " + name();
    }

    private String name() {
        return shape.spelling().of(symbol);
    }
}
