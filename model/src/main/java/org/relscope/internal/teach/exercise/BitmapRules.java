package org.relscope.internal.teach.exercise;

import static org.relscope.internal.teach.exercise.SequenceRules.array;
import static org.relscope.internal.teach.exercise.SequenceRules.blank;
import static org.relscope.internal.teach.exercise.SequenceRules.slips;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.support.Words;

/** The conventions and the usual slips of each structure of a bitmap. */
final class BitmapRules {
    private final int[] bits;

    private BitmapRules(Instance instance) {
        bits = SequenceTasks.sequenceOf(instance).toArray();
    }

    static SequenceRules plain(Instance instance) {
        return new BitmapRules(instance).plain(array(instance, "superblocks"), array(instance, "blocks"));
    }

    private SequenceRules plain(StoredArray superblocks, StoredArray blocks) {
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
                Optional.of(Blank.of(
                        slips().add(
                                        each(block, start -> ones(0, start)),
                                        "Those are the ones before each block. Take their differences.")
                                .ask("Ones", Question.Form.TEXT, each(block, start -> ones(start, start + block))),
                        "Work out the ones before each block, and take them from those before the next.")));
    }

    /** A number for each stretch of so many bits, from its start. */
    private String each(int step, LongUnaryOperator numberAt) {
        return Blank.textOf(
                LongStream.iterate(0, start -> start < bits.length, start -> start + step)
                        .map(numberAt)
                        .boxed()
                        .toList(),
                false);
    }

    private long ones(long from, long end) {
        return Arrays.stream(bits, (int) from, (int) Math.min(bits.length, end)).sum();
    }
}
