package org.relscope.internal.dk2;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.relscope.internal.k2.K2Structure;
import org.relscope.internal.layout.Exhibit;
import org.relscope.internal.support.Words;

/** Ttree, Ltree and the vocabulary in neutral terms. */
final class Dk2Exhibits {
    private Dk2Exhibits() {}

    static List<Exhibit> of(BitGroups nodes, Groups leaves) {
        Exhibit trees = new Exhibit.BlockTrees(
                "Ttree and Ltree", List.of(blockTree(nodes, K2Structure.T), blockTree(leaves, K2Structure.L)));
        return leaves instanceof CodedGroups coded ? List.of(trees, vocabulary(coded)) : List.of(trees);
    }

    private static Exhibit.BlockTree blockTree(Groups groups, String array) {
        Branch root = groups.tree().root();
        return new Exhibit.BlockTree(
                Dk2Captions.treeName(groups),
                array,
                array.equals(K2Structure.T),
                new Entry(groups, root, root.bits(), root.ones(groups.tree().geometry())));
    }

    private static Exhibit vocabulary(CodedGroups groups) {
        Vocabulary vocabulary = groups.vocabulary();
        String summary = Words.count(vocabulary.size() - vocabulary.freeCount(), "word") + ", "
                + Words.count(vocabulary.freeCount(), "free code") + "; the codewords take "
                + Words.count(groups.tree().root().bits(), "bit")
                + vocabulary
                        .optimum()
                        .map(best -> ", at best " + Words.number(best.bits()))
                        .orElse("");
        return new Exhibit.Vocabulary("Vocabulary", summary, groups.coding().side(), vocabulary.size(), code -> {
            long word = vocabulary.word(code);
            String note = vocabulary.frequency(code) == 0
                    ? ""
                    : "H[" + vocabulary.slotOf(word) + "]"
                            + vocabulary
                                    .optimum()
                                    .map(best -> ", VP " + best.place(code))
                                    .orElse("");
            return new Exhibit.Word(word, groups.coding().etdc().text(code), vocabulary.frequency(code), note);
        });
    }

    /** A node with the counters that its parent's entry holds for it, so that the view shows what is stored. */
    private record Entry(Groups groups, Node node, long storedBits, long ones) implements Exhibit.BlockNode {
        @Override
        public long bits() {
            return groups.span(new CountedTree.Extent(0, 0, storedBits, ones)).length();
        }

        @Override
        public List<Exhibit.BlockNode> children() {
            if (node instanceof Branch branch) {
                return IntStream.range(0, branch.children.length)
                        .<Exhibit.BlockNode>mapToObj(
                                i -> new Entry(groups, branch.children[i], branch.bits[i], branch.onesAt(i)))
                        .toList();
            }
            return List.of();
        }

        @Override
        public int used() {
            return node instanceof Block block ? block.length : ((Branch) node).children.length;
        }

        @Override
        public int capacity() {
            return node instanceof Block block
                    ? block.capacity
                    : groups.tree().geometry().fanout();
        }

        @Override
        public String contents(int limit) {
            if (node instanceof Block block) {
                return IntStream.range(0, Math.min(limit, block.length))
                        .mapToObj(offset -> block.get(offset) ? "1" : "0")
                        .collect(Collectors.joining());
            }
            return "";
        }
    }
}
