package org.relscope.internal.structures.strings.steps;

import static java.util.Objects.requireNonNull;
import static org.relscope.internal.structures.strings.steps.StringTracer.entries;
import static org.relscope.internal.structures.strings.steps.StringTracer.occurrence;
import static org.relscope.internal.structures.strings.steps.StringTracer.positions;

import java.util.Optional;
import java.util.function.Supplier;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Stretch;
import org.relscope.internal.core.sequence.Alphabet;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.core.trace.Pseudocode;
import org.relscope.internal.structures.strings.shapes.Spelling;
import org.relscope.internal.structures.strings.stored.EntryRange;
import org.relscope.internal.structures.strings.stored.WaveletNode;

/** Words a query on a wavelet tree. A method that is told of a result hands it back. */
public final class WaveletTreeNarrator {
    private static final Pseudocode ACCESS = Pseudocode.of("""
            access(i)                              #start
              v ← the root                         #enter
              while v is not a leaf
                b ← Bᵥ[i]                          #read
                i ← rank_b(Bᵥ, i) − 1              #rank
                v ← child b of v                   #down
              return the symbol of v               #result
            """);
    private static final Pseudocode RANK = Pseudocode.of("""
            rank(s, i)                             #start
              v ← the root                         #enter
              while v is not a leaf and i ≥ 0
                b ← the child of v that has s
                i ← rank_b(Bᵥ, i) − 1              #rank
                v ← child b of v                   #down
              return i + 1                         #result
            """);
    private static final Pseudocode SELECT = Pseudocode.of("""
            select(s, j)                           #start
              v ← the leaf of s; i ← j − 1         #enter
              if v has no entry i: return none     #none
              while v is child b of a node u
                i ← select_b(Bᵤ, i + 1); v ← u     #select
              return i                             #result
            """);
    private static final Pseudocode COUNT = Pseudocode.of("""
            count(v, [p, q], s₁, s₂)               #start #enter
              if [p, q] is empty: return 0         #none
              if v has only symbols from s₁ to s₂
                return q − p + 1                   #result
              for each child b that may have some
                p′ ← rank_b(Bᵥ, p − 1)             #rank
                q′ ← rank_b(Bᵥ, q) − 1             #rank
                add count(child b, [p′, q′], …)    #down
            """);
    private static final Pseudocode QUANTILE = Pseudocode.of("""
            quantile([p, q], j)                    #start
              v ← the root; b ← 0                  #enter
              while v is not a leaf
                p′ ← rank_b(Bᵥ, p − 1)             #rank
                q′ ← rank_b(Bᵥ, q) − 1             #rank
                m ← the length of [p′, q′]         #down
                if j > m: j ← j − m; b ← b + 1     #pass
                else go to [p′, q′] of child b; b ← 0 #stay
              return the symbol of v               #result
            """);
    private static final Pseudocode QUANTILE_OUT_OF_ORDER = Pseudocode.of("""
            quantile([p, q], j)                    #start
              [p, q] of the root waits             #enter
              take the waiting v with the least symbol
                for each child b of v
                  p′ ← rank_b(Bᵥ, p − 1)           #rank
                  q′ ← rank_b(Bᵥ, q) − 1           #rank
                  [p′, q′] waits, unless empty     #down
                if v is a leaf, with m entries
                  if j > m: j ← j − m              #pass
                  else return the symbol of v      #stay #result
            """);

    private final StringTracer tracer;
    private final Spelling spelling;
    private final WaveletNode root;
    private NodeId place;

    public WaveletTreeNarrator(Probe probe, Alphabet alphabet, WaveletNode root) {
        this.root = root;
        tracer = new StringTracer(probe);
        spelling = new Spelling(alphabet);
        place = root.id();
    }

    public WaveletTreeNarrator access(int position) {
        tracer.start(
                ACCESS,
                place,
                () -> "access(" + position + ")",
                () -> "follows position " + position + " down to the leaf of its symbol.");
        return enter(EntryRange.at(position));
    }

    public WaveletTreeNarrator rank(int symbol, int position) {
        tracer.start(
                RANK,
                place,
                () -> "rank(" + spelling.of(symbol) + ", " + position + ")",
                () -> "follows " + positions(new EntryRange(0, position)) + " down to the leaf of "
                        + spelling.of(symbol) + ", and counts those that arrive.");
        return enter(new EntryRange(0, position));
    }

    public int rank(WaveletNode node, int digit, int entry, int rank) {
        tracer.at(node.id())
                .rank(
                        "rank",
                        node::array,
                        node.sought(digit),
                        entry,
                        rank,
                        call -> call + ": of " + entries(new EntryRange(0, entry)) + ", "
                                + goOn(rank, node.child(digit)));
        return rank;
    }

    public WaveletTreeNarrator select(int symbol, long j) {
        tracer.start(
                SELECT,
                place,
                () -> "select(" + spelling.of(symbol) + ", " + j + ")",
                () -> "starts at the leaf of " + spelling.of(symbol) + ", and follows its " + Words.ordinal(j)
                        + " entry up to the root.");
        return this;
    }

    public WaveletTreeNarrator count(EntryRange positions, int low, int high) {
        tracer.start(
                COUNT,
                place,
                () -> "count",
                () -> "follows " + positions(positions) + " down to the nodes that have only "
                        + spelling.range(low, high) + ", and adds up the entries that arrive.");
        return enter(positions);
    }

    public WaveletTreeNarrator quantile(EntryRange positions, int j) {
        tracer.start(
                QUANTILE,
                place,
                () -> "quantile",
                () -> "follows " + positions(positions) + " down to the leaf of their " + Words.ordinal(j)
                        + " smallest symbol.");
        return enter(positions);
    }

    public WaveletTreeNarrator quantileOutOfOrder(EntryRange positions, int j) {
        tracer.start(
                QUANTILE_OUT_OF_ORDER,
                place,
                () -> "quantile",
                () -> "seeks the " + Words.ordinal(j) + " smallest symbol of " + positions(positions)
                        + ". A Huffman tree's leaves are not in order, so it always goes on at the node with the least symbol.");
        return enter(positions);
    }

    private WaveletTreeNarrator enter(EntryRange positions) {
        arrive(
                "enter",
                Optional.empty(),
                root,
                positions,
                () -> "The root has an entry for each position, so we start with " + entries(positions) + ".");
        return this;
    }

    public int read(WaveletNode node, int entry, int digit) {
        tracer.at(node.id())
                .read(
                        "read",
                        new Position(node.name(), entry),
                        digit,
                        () -> node.name() + "[" + entry + "] is " + digit + ", so the symbol is in "
                                + nameOf(node.child(digit)) + ".");
        return digit;
    }

    public int rankToward(int symbol, WaveletNode node, int digit, int entry, int rank) {
        tracer.at(node.id())
                .rank(
                        "rank",
                        node::array,
                        node.sought(digit),
                        entry,
                        rank,
                        call -> "The symbol " + spelling.of(symbol) + " is written as " + digit + " here, and " + call
                                + ". So " + goOn(rank, node.child(digit)));
        return rank;
    }

    public void down(WaveletNode child, EntryRange above, EntryRange below) {
        arrive(
                "down",
                Optional.of(above.in(requireNonNull(child.parent()).id())),
                child,
                below,
                () -> below.isEmpty()
                        ? "No entry arrives in " + nameOf(child) + "."
                        : "We arrive at " + entries(below) + " of " + nameOf(child) + ".");
    }

    public int symbol(WaveletNode leaf) {
        tracer.note(
                "result",
                leaf.id(),
                () -> "the symbol is " + spelling.of(leaf.least()),
                () -> "This is the leaf of " + spelling.of(leaf.least()) + ", so that is the symbol.");
        return leaf.least();
    }

    public int ranked(int symbol, int rank) {
        tracer.note(
                "result",
                place,
                () -> Words.count(rank, "occurrence"),
                () -> (rank == 0 ? "No entry reaches" : Words.count(rank, "entry has reached", "entries have reached"))
                        + " a leaf of " + spelling.of(symbol) + ", so the rank is " + rank + ".");
        return rank;
    }

    public void tooFew(WaveletNode node, int symbol, int occurrences) {
        tracer.tooFew(node.id(), spelling.of(symbol), occurrences);
    }

    public void atLeaf(WaveletNode leaf, int entry) {
        arrive(
                "enter",
                Optional.empty(),
                leaf,
                EntryRange.at(entry),
                () -> "The leaf of " + spelling.of(leaf.least()) + " has "
                        + Words.count(leaf.length(), "entry", "entries") + ", and "
                        + occurrence(entry + 1L, spelling.of(leaf.least())) + " is entry " + entry + ".");
    }

    public int up(WaveletNode parent, int digit, int j, int entry) {
        tracer.at(parent.id())
                .select(
                        "select",
                        parent::array,
                        parent.sought(digit),
                        j,
                        entry,
                        call -> "Entry " + (j - 1) + " of child " + digit + " is "
                                + occurrence(j, Integer.toString(digit)) + " of " + parent.name() + ", and " + call
                                + ".");
        return entry;
    }

    public int selected(int position) {
        tracer.note(
                "result",
                root.id(),
                () -> "position " + position,
                () -> "The root's entries are the positions, so the answer is " + position + ".");
        return position;
    }

    public int counted(WaveletNode node, int entries) {
        tracer.note(
                entries == 0 ? "none" : "result",
                node.id(),
                () -> "add " + entries,
                () -> entries == 0
                        ? "Nothing has arrived, so this node adds 0."
                        : "Every symbol of " + nameOf(node) + " is wanted, so it adds "
                                + Words.count(entries, "entry", "entries") + ".");
        return entries;
    }

    /** Whether the j-th smallest is among so many entries of a node. */
    public boolean holds(WaveletNode node, int entries, int j) {
        boolean holds = j <= entries;
        tracer.note(
                holds ? "stay" : "pass",
                node.id(),
                () -> holds ? j + " ≤ " + entries : "j = " + j + " − " + entries + " = " + (j - entries),
                () -> "Of the symbols that are left, the smallest are in " + nameOf(node) + ", which has " + entries
                        + " of them. "
                        + (holds
                                ? "So the " + Words.ordinal(j) + " is here."
                                : "So we want the " + Words.ordinal(j - entries) + " of the others."));
        return holds;
    }

    private void arrive(
            String tag, Optional<Stretch> from, WaveletNode node, EntryRange entries, Supplier<String> caption) {
        place = node.id();
        tracer.carry(
                tag,
                from,
                entries.in(place),
                Optional.of(node).filter(WaveletNode::hasArray).map(WaveletNode::name),
                () -> node.isLeaf() ? "leaf " + spelling.of(node.least()) : node.name(),
                caption);
    }

    private String goOn(int entries, WaveletNode child) {
        return Words.count(entries, "entry goes", "entries go") + " on to " + nameOf(child) + ".";
    }

    private String nameOf(WaveletNode node) {
        return node.isLeaf() ? "the leaf of " + spelling.of(node.least()) : "the node of " + spelling.symbolsOf(node);
    }
}
