package org.relscope.internal.structures.strings.stored;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The shape of a Huffman code of the symbols that occur. The lightest trees are joined first. Of equal weights a single
 * symbol goes before a joined tree, a smaller symbol before a larger, and an older tree before a newer.
 */
public final class HuffmanBranching implements Branching {
    private final Histogram histogram;
    private final int arity;
    private final int[] leafOfIndex;
    private final int[] symbolOfLeaf;

    /** For each inner node, the first leaf of each child but the first. */
    private final int[] cuts;

    private final int[] least;
    private final int[] greatest;

    /** A single symbol has no children. The weight is how often the tree's symbols occur. */
    public record Tree(List<Tree> children, int weight, int leaves, int least, int greatest) {
        private static Tree joining(List<Tree> children) {
            return new Tree(
                    children,
                    children.stream().mapToInt(Tree::weight).sum(),
                    children.stream().mapToInt(Tree::leaves).sum(),
                    children.stream().mapToInt(Tree::least).min().orElseThrow(),
                    children.stream().mapToInt(Tree::greatest).max().orElseThrow());
        }

        /** From left to right. */
        public IntStream symbols() {
            return children.isEmpty() ? IntStream.of(least) : children.stream().flatMapToInt(Tree::symbols);
        }
    }

    /** Tells of each tree that it makes by joining others. */
    public HuffmanBranching(Histogram histogram, int arity, boolean heavierFirst, Consumer<Tree> joined) {
        this.histogram = histogram;
        this.arity = arity;
        leafOfIndex = new int[histogram.size()];
        symbolOfLeaf = new int[histogram.size()];
        int nodes = Math.max(0, histogram.size() + arity - 3) / (arity - 1);
        cuts = new int[nodes * (arity - 1)];
        least = new int[nodes];
        greatest = new int[nodes];
        if (histogram.size() > 0) {
            number(join(heavierFirst, joined));
        }
    }

    private Tree join(boolean heavierFirst, Consumer<Tree> listener) {
        Queue<Tree> singles = IntStream.range(0, histogram.size())
                .mapToObj(i -> new Tree(List.of(), histogram.count(i), 1, histogram.symbol(i), histogram.symbol(i)))
                .sorted(Comparator.comparingInt(Tree::weight))
                .collect(Collectors.toCollection(ArrayDeque::new));
        Queue<Tree> joined = new ArrayDeque<>();
        // The first join takes just so many trees that every later one is full.
        for (int taken = 2 + (histogram.size() - 2) % (arity - 1); singles.size() + joined.size() > 1; taken = arity) {
            List<Tree> children = new ArrayList<>(taken);
            while (children.size() < taken) {
                boolean isSingle = joined.isEmpty()
                        || (!singles.isEmpty()
                                && singles.element().weight()
                                        <= joined.element().weight());
                children.add(heavierFirst ? 0 : children.size(), (isSingle ? singles : joined).remove());
            }
            Tree tree = Tree.joining(children);
            listener.accept(tree);
            joined.add(tree);
        }
        return (joined.isEmpty() ? singles : joined).remove();
    }

    private void number(Tree root) {
        record Placed(Tree tree, int firstLeaf) {}
        Queue<Placed> waiting = new ArrayDeque<>(List.of(new Placed(root, 0)));
        for (int node = 0; !waiting.isEmpty(); ) {
            int leaf = waiting.element().firstLeaf();
            Tree tree = waiting.remove().tree();
            if (tree.children().isEmpty()) {
                symbolOfLeaf[leaf] = tree.least();
                leafOfIndex[histogram.indexOf(tree.least())] = leaf;
                continue;
            }
            for (int child = 0; child < arity; child++) {
                if (child > 0) {
                    cuts[node * (arity - 1) + child - 1] = leaf;
                }
                if (child < tree.children().size()) {
                    waiting.add(new Placed(tree.children().get(child), leaf));
                    leaf += tree.children().get(child).leaves();
                }
            }
            least[node] = tree.least();
            greatest[node++] = tree.greatest();
        }
    }

    @Override
    public int arity() {
        return arity;
    }

    @Override
    public int leaves() {
        return symbolOfLeaf.length;
    }

    @Override
    public int leafOf(int symbol) {
        int index = histogram.indexOf(symbol);
        return index < 0 ? -1 : leafOfIndex[index];
    }

    @Override
    public int symbolOf(int leaf) {
        return symbolOfLeaf[leaf];
    }

    @Override
    public int cut(int node, int first, int last, int child) {
        return child == 0 ? first : child == arity ? last + 1 : cuts[node * (arity - 1) + child - 1];
    }

    @Override
    public int least(int node, int first) {
        return least[node];
    }

    @Override
    public int greatest(int node, int last) {
        return greatest[node];
    }

    @Override
    public long sizeBits() {
        return histogram.sizeBits() + (2L * leaves() + cuts.length + 2L * least.length) * Integer.SIZE;
    }
}
