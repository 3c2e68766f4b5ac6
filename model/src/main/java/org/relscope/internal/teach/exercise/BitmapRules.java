package org.relscope.internal.teach.exercise;

import static org.relscope.internal.teach.exercise.SequenceRules.array;
import static org.relscope.internal.teach.exercise.SequenceRules.blank;
import static org.relscope.internal.teach.exercise.SequenceRules.numbers;
import static org.relscope.internal.teach.exercise.SequenceRules.slips;
import static org.relscope.internal.teach.exercise.SequenceRules.textOf;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;
import org.relscope.internal.core.bits.BitString;
import org.relscope.internal.core.bits.RrrBitmap;
import org.relscope.internal.core.layout.Exhibit;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.support.Words;

/** The conventions and the usual slips of each structure of a bitmap. */
final class BitmapRules {
    private final Sequence bitmap;

    private BitmapRules(Instance instance) {
        bitmap = SequenceTasks.sequenceOf(instance);
    }

    static SequenceRules plain(Instance instance) {
        return new BitmapRules(instance).directory(instance);
    }

    private SequenceRules directory(Instance instance) {
        StoredArray superblocks = array(instance, "superblocks");
        StoredArray blocks = array(instance, "blocks");
        int superblock = superblocks.over().orElseThrow().stride();
        int block = blocks.over().orElseThrow().stride();
        String tooLate = "Each count is of the ones before its start, so the first is 0.";
        LongUnaryOperator since = start -> ones(start - start % superblock, start);
        Blank upper = blank(
                superblocks,
                slips().add(each(superblock, start -> ones(0, start + superblock)), tooLate)
                        .add(each(superblock, start -> ones(start, start + superblock)), tooLate)
                        .add(
                                each(superblock, start -> ones(0, start + 1)),
                                "The bit at which a superblock starts is not before it."),
                "Count the ones before position 0, those before position " + superblock + ", and so on.");
        Blank lower = blank(
                blocks,
                slips().add(
                                each(block, start -> ones(0, start)),
                                "The counts of the blocks start again from 0 in each superblock.")
                        .add(each(block, start -> since.applyAsLong(start) + ones(start, start + block)), tooLate)
                        .add(
                                each(block, start -> ones(start, start + block)),
                                "Those are the ones within each block. The directory adds up those before it.")
                        .add(
                                each(block, start -> since.applyAsLong(start) + ones(start, start + 1)),
                                "The bit at which a block starts is not before it."),
                "The first block of a superblock has 0. Each other has the count before it, plus the ones of the block before it.");
        return new SequenceRules(
                "A superblock covers " + Words.count(superblock, "bit")
                        + ", and counts the ones before it. A block covers "
                        + Words.count(block, "bit")
                        + ", and counts the ones between the start of its superblock and its own start.",
                "",
                List.of(
                        upper,
                        new Blank(lower.question(), lower.array(), lower.level(), superblock / block, lower.hint())),
                List.of(SequenceTasks.whole(instance)),
                Optional.of(new SequenceRules.ReadBack(
                        "how many ones each block has",
                        List.of(numbers(
                                "ones",
                                1,
                                each(block, start -> ones(start, start + block)),
                                slips().add(
                                                each(block, start -> ones(0, start)),
                                                "Those are the ones before each block. Take their differences."),
                                "Work out the ones before each block, and take them from those before the next.")))));
    }

    /** Offsets are asked for as numbers. How they are packed shows in the pointers. */
    static SequenceRules rrr(Instance instance) {
        BitmapRules rules = new BitmapRules(instance);
        int block = array(instance, "classes").over().orElseThrow().stride();
        RrrBitmap coded = new RrrBitmap(BitString.of(rules.bitmap), block, RrrBitmap.EncodingListener.NONE);
        LongUnaryOperator offset = start -> coded.offsetOf(start / block, coded.placeOf(start / block));
        return new SequenceRules(
                "The bits are cut into blocks of " + block + ", and the last is filled up with zeros."
                        + " A block's class is its number of ones."
                        + " Its offset is how many blocks of that class come before it in dictionary order, and is written here as a number."
                        + " An offset of class c takes ⌈lg C(" + block + ", c)⌉ bits."
                        + " For every " + Words.ordinal(coded.blocksPerSample())
                        + " block, from block 0 on, counts has the ones before it, and pointers has the bits of the offsets before it.",
                "",
                List.of(
                        blank(
                                array(instance, "classes"),
                                slips().add(
                                                rules.each(block, start -> rules.ones(0, start)),
                                                "A class counts the ones within its block, and not those before it."),
                                "Count the ones of each block."),
                        numbers(
                                "offsets",
                                3,
                                rules.each(block, offset),
                                slips().add(
                                                rules.each(block, start -> offset.applyAsLong(start) + 1),
                                                "The first block of a class has the offset 0.")
                                        .add(
                                                rules.each(
                                                        block,
                                                        start -> coded.blocksOfClass(coded.classOf(start / block))
                                                                - 1
                                                                - offset.applyAsLong(start)),
                                                "That is the opposite order. A block that begins with 0 comes before one that begins with 1."),
                                "For each 1, add the blocks of the class that agree up to there, and have a 0 in its place."),
                        blank(array(instance, "counts"), slips(), "Add up the classes before each sampled block."),
                        blank(
                                array(instance, "pointers"),
                                slips(),
                                "Add up the widths of the offsets before each sampled block. An empty or a full block has none.")));
    }

    static SequenceRules eliasFano(Instance instance) {
        StoredArray high = array(instance, "high");
        StoredArray low = array(instance, "low");
        Sequence bitmap = SequenceTasks.sequenceOf(instance);
        List<Blank> arrays = new ArrayList<>(List.of(blank(
                high,
                slips().add(high.text(0, high.length() - 1), "The last bucket is closed by a 0 too.")
                        .add(
                                high.text(0, high.length()).replaceAll("0+", "0"),
                                "A bucket with no ones still has its 0."),
                "It has a 1 for each one of the bitmap, and a 0 for each bucket.")));
        if (low.length() > 0) {
            arrays.add(blank(
                    low,
                    slips().add(
                                    textOf(LongStream.range(0, bitmap.length())
                                            .filter(at -> bitmap.get((int) at) == 1)),
                                    "Those are the whole positions. Keep only the low bits of each."),
                    "Divide the position of each one by the size of a bucket, and keep the remainder."));
        }
        return new SequenceRules(
                "The positions are cut into buckets, by all but their lowest ℓ bits."
                        + " For each bucket in turn, high has a 1 for each of its ones, and then a 0."
                        + " For each one in turn, low has its place in its bucket, from 0, unless ℓ is 0.",
                " Here ℓ = " + low.width() + ", so a bucket has " + Words.count(1L << low.width(), "position") + ".",
                arrays);
    }

    /** The shape of the tree depends on the updates that made it, so the task gives it, and asks for the counters. */
    static SequenceRules dynamic(Instance instance) {
        Exhibit.BlockTrees trees =
                (Exhibit.BlockTrees) instance.structure().layout().exhibits().get(0);
        List<Exhibit.BlockNode> nodes = trees.trees().get(0).root().children();
        List<Blank> counters = new ArrayList<>();
        List<String> shape = new ArrayList<>();
        for (int level = 1; ; level++) {
            counters.add(numbers(
                    "b, level " + level,
                    level,
                    textOf(nodes.stream().mapToLong(Exhibit.BlockNode::bits)),
                    slips(),
                    "Add up the lengths of the blocks below each entry."));
            counters.add(numbers(
                    "o, level " + level,
                    level,
                    textOf(nodes.stream().mapToLong(Exhibit.BlockNode::ones)),
                    slips().add(
                                    before(nodes, Exhibit.BlockNode::ones),
                                    "An entry counts the ones below it, and not those before it."),
                    "Count the ones of the blocks below each entry."));
            if (nodes.get(0).children().isEmpty()) {
                break;
            }
            shape.add(" The entries of level " + level + " have "
                    + listed(nodes, node -> node.children().size()) + " children.");
            nodes = nodes.stream().flatMap(node -> node.children().stream()).toList();
        }
        String hint = " over the blocks to the left, so the first number is 0.";
        return new SequenceRules(
                "The bits lie in blocks, under a tree with an entry for each block and for each node below the root."
                        + " Level 1 is the entries in the root, and each level is written from left to right."
                        + " An entry's b counts the bits below it, and its o counts the ones among them.",
                " The blocks have " + listed(nodes, Exhibit.BlockNode::bits) + " bits." + String.join("", shape),
                counters,
                List.of(SequenceTasks.whole(instance)),
                Optional.of(new SequenceRules.ReadBack(
                        "the position at which each block starts, and the ones before it",
                        List.of(
                                numbers(
                                        "starts",
                                        1,
                                        before(nodes, Exhibit.BlockNode::bits),
                                        slips(),
                                        "Add up b" + hint),
                                numbers(
                                        "ones",
                                        2,
                                        before(nodes, Exhibit.BlockNode::ones),
                                        slips(),
                                        "Add up o" + hint)))));
    }

    private static String listed(List<Exhibit.BlockNode> nodes, ToLongFunction<Exhibit.BlockNode> number) {
        return Words.listed(
                nodes.stream().mapToLong(number).mapToObj(Long::toString).toList());
    }

    /** For each node, the sum over those to its left. */
    private static String before(List<Exhibit.BlockNode> nodes, ToLongFunction<Exhibit.BlockNode> number) {
        return textOf(LongStream.range(0, nodes.size())
                .map(count -> nodes.stream().limit(count).mapToLong(number).sum()));
    }

    /** A number for each stretch of so many bits, from its start. */
    private String each(int step, LongUnaryOperator numberAt) {
        return textOf(LongStream.iterate(0, start -> start < bitmap.length(), start -> start + step)
                .map(numberAt));
    }

    private long ones(long from, long end) {
        return LongStream.range(from, Math.min(bitmap.length(), end))
                .map(at -> bitmap.get((int) at))
                .sum();
    }
}
