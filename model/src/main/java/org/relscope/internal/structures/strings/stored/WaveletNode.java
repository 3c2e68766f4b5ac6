package org.relscope.internal.structures.strings.stored;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.bits.Slice;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Symbols;
import org.relscope.relation.Region;

/** A node of a wavelet tree, as it is reached from the root. It has an entry for each position that holds one of its symbols. */
public final class WaveletNode {
    private final WaveletNodes nodes;
    private final Branching branching;
    private final @Nullable WaveletNode parent;
    private final int digit;
    private final int level;

    /** Its row in the table, if it has an array. */
    private final int number;

    private final int firstLeaf;
    private final int lastLeaf;
    private final int length;

    WaveletNode(
            WaveletNodes nodes,
            @Nullable WaveletNode parent,
            int digit,
            int number,
            int firstLeaf,
            int lastLeaf,
            int length) {
        this.nodes = nodes;
        this.parent = parent;
        this.digit = digit;
        this.number = number;
        this.firstLeaf = firstLeaf;
        this.lastLeaf = lastLeaf;
        this.length = length;
        branching = nodes.branching();
        level = parent == null ? 0 : parent.level + 1;
    }

    public @Nullable WaveletNode parent() {
        return parent;
    }

    /** Which child of its parent it is. */
    public int digit() {
        return digit;
    }

    public int level() {
        return level;
    }

    public int length() {
        return length;
    }

    public boolean isLeaf() {
        return firstLeaf >= lastLeaf;
    }

    public boolean hasArray() {
        return !isLeaf() && length > 0;
    }

    /** Its smallest symbol, and so a leaf's only one. */
    public int least() {
        return length == 0 ? firstLeaf : isLeaf() ? branching.symbolOf(firstLeaf) : branching.least(number, firstLeaf);
    }

    public int greatest() {
        return isLeaf() ? least() : branching.greatest(number, lastLeaf);
    }

    public int symbolCount() {
        return lastLeaf - firstLeaf + 1;
    }

    /** As its leaves have them, from left to right. */
    public IntStream symbols() {
        return IntStream.rangeClosed(firstLeaf, lastLeaf).map(branching::symbolOf);
    }

    public boolean has(int symbol) {
        int leaf = branching.leafOf(symbol);
        return firstLeaf <= leaf && leaf <= lastLeaf;
    }

    /** The child that has one of this node's symbols. */
    public int digitOf(int symbol) {
        int leaf = branching.leafOf(symbol);
        int child = 0;
        while (cut(child + 1) <= leaf) {
            child++;
        }
        return child;
    }

    public int childCount() {
        return hasArray() ? Math.min(branching.arity(), symbolCount()) : 0;
    }

    public List<WaveletNode> children() {
        return IntStream.range(0, childCount()).mapToObj(this::child).toList();
    }

    /** The child that has this row in the table. */
    WaveletNode childInRow(int row) {
        return children().stream()
                .filter(child -> child.hasArray() && child.number == row)
                .findFirst()
                .orElseThrow();
    }

    public WaveletNode child(int child) {
        int childNumber = WaveletNodes.childRow(nodes.get(number, WaveletNodes.CHILDREN), Math.min(1, child));
        for (int earlier = 1; earlier < child; earlier++) {
            childNumber += cut(earlier + 1) - cut(earlier) > 1 && count(earlier) > 0 ? 1 : 0;
        }
        return new WaveletNode(nodes, this, child, childNumber, cut(child), cut(child + 1) - 1, count(child));
    }

    public int get(int entry) {
        return (int) nodes.joined().sequence().symbolAt(start() + entry);
    }

    /** How often a digit occurs in entries 0 to {@code entry}, which may be −1. */
    public int rank(int sought, int entry) {
        return (int) nodes.joined().sequence().countBefore(sought(sought), start() + entry + 1)
                - nodes.before(number, sought);
    }

    public int select(int sought, int j) {
        return (int) (nodes.joined()
                        .sequence()
                        .select(sought(sought), (long) nodes.before(number, sought) + j, start(), start() + length)
                - start());
    }

    public Symbols sought(int sought) {
        return branching.arity() == 2 ? Symbols.bit(sought == 1) : Symbols.between(sought, sought);
    }

    /** B and then the path, with a hexadecimal digit for each level. */
    public String name() {
        return parent == null ? "B" : parent.name() + Integer.toHexString(digit);
    }

    public Slice array() {
        return new Slice(nodes.joined().sequence(), start(), length, name(), name(), false);
    }

    /** The symbols of a Huffman tree's node need not be all those between its least and its greatest. */
    public NodeId id() {
        return new NodeId(level, new Region(least(), greatest(), 0, Math.max(0, nodes.length() - 1)));
    }

    /** In the joined array. */
    public long start() {
        return nodes.get(number, WaveletNodes.START);
    }

    private int cut(int child) {
        return branching.cut(number, firstLeaf, lastLeaf, child);
    }

    private int count(int sought) {
        return nodes.before(number + 1, sought) - nodes.before(number, sought);
    }
}
