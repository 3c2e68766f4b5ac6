package org.relscope.internal.structures.dk2.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.relscope.internal.core.bits.Bits;
import org.relscope.internal.core.layout.Exhibit;
import org.relscope.internal.core.layout.Segment;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.structures.dk2.counted.Block;
import org.relscope.internal.structures.dk2.counted.Branch;
import org.relscope.internal.structures.dk2.counted.CountedTree;
import org.relscope.internal.structures.dk2.counted.Node;
import org.relscope.internal.structures.dk2.groups.BitGroups;
import org.relscope.internal.structures.dk2.groups.CodedGroups;
import org.relscope.internal.structures.dk2.groups.Groups;
import org.relscope.internal.structures.dk2.groups.Optimum;
import org.relscope.internal.structures.dk2.groups.Vocabulary;
import org.relscope.internal.structures.k2.levels.K2Bits;

/** Ttree, Ltree and the vocabulary in neutral terms. */
public final class Dk2Exhibits {
    private Dk2Exhibits() {}

    public static List<Exhibit> of(BitGroups nodes, Groups leaves) {
        Exhibit trees = new Exhibit.BlockTrees(
                "Ttree and Ltree", List.of(blockTree(nodes, K2Bits.T), blockTree(leaves, K2Bits.L)));
        return leaves instanceof CodedGroups coded ? List.of(trees, vocabulary(coded)) : List.of(trees);
    }

    /** The codewords as Ltree holds them, and the vocabulary's tables. */
    public static List<StoredArray> tables(CodedGroups groups, int level) {
        Vocabulary vocabulary = groups.vocabulary();
        CountedTree tree = groups.tree();
        long bits = tree.root().bits();
        int words = vocabulary.size();
        List<StoredArray> tables = new ArrayList<>(List.of(
                StoredArray.ofBits(
                        "codes",
                        "ETDC codewords",
                        bits,
                        tree::get,
                        Segment.whole(
                                "one per leaf; a chunk that starts with 1 ends it",
                                level,
                                bits,
                                groups.coding().etdc().chunkBits())),
                new StoredArray(
                        "V",
                        "vocabulary",
                        StoredArray.Kind.BIT_STRINGS,
                        words,
                        groups.coding().cells(),
                        code -> vocabulary.word((int) code),
                        Segment.whole("by code", level, words, 1)),
                table(
                        "F",
                        "frequencies",
                        "by code",
                        level,
                        words,
                        tree.root().ones(tree.geometry()),
                        vocabulary::frequency),
                table("H", "hash table", "code + 1, or 0", level, vocabulary.slots(), words, vocabulary::slot)));
        vocabulary.optimum().ifPresent(best -> {
            tables.add(table("VP", "best place", "by code", level, words, words, best::place));
            tables.add(table("VPinv", "VP⁻¹, its code", "by place", level, words, words, best::code));
            tables.add(table(
                    "Top",
                    "first place",
                    "by frequency",
                    level,
                    words == 0 ? 0 : Math.min(vocabulary.frequency(best.code(0)) + 1, Optimum.STORED_FREQUENCIES),
                    words,
                    best::top));
        });
        return tables;
    }

    private static StoredArray table(
            String name, String role, String title, int level, int length, long largest, IntUnaryOperator entries) {
        return StoredArray.ofIntegers(
                name,
                role,
                length,
                Bits.widthOf(largest),
                index -> entries.applyAsInt((int) index),
                Segment.whole(title, level, length, 1));
    }

    public static Exhibit.BlockTree blockTree(Groups groups, String array) {
        Branch root = groups.tree().root();
        return new Exhibit.BlockTree(
                Dk2Captions.treeName(groups),
                array,
                !array.equals(K2Bits.L),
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
                                    .map(best -> ", VP " + best.place(code) + ", Top "
                                            + best.top(vocabulary.frequency(code)))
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
