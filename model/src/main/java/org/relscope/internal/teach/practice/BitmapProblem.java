package org.relscope.internal.teach.practice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.LongUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.relscope.internal.core.bits.BitString;
import org.relscope.internal.core.bits.BitVector;
import org.relscope.internal.core.bits.Bits;
import org.relscope.internal.core.bits.Slice;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.layout.Segment;
import org.relscope.internal.core.layout.Snapshot;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.layout.Symbols;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Pseudocode;
import org.relscope.internal.core.trace.Recorder;
import org.relscope.internal.core.trace.Replay;
import org.relscope.internal.core.trace.Step;
import org.relscope.internal.core.trace.Trace;
import org.relscope.internal.core.trace.Tracer;
import org.relscope.internal.structures.catalogue.Catalogue;
import org.relscope.internal.teach.exercise.Blank;
import org.relscope.internal.teach.exercise.Question;
import org.relscope.internal.teach.exercise.Questions;
import org.relscope.internal.teach.exercise.Slips;
import org.relscope.internal.teach.exercise.Task;
import org.relscope.relation.Relation;

/** A plain bitmap, whose directory is to be filled in and then used for rank and select. */
final class BitmapProblem {
    private static final String NAME = "B";
    private static final int LENGTH = 48;
    private static final Pseudocode CODE = Pseudocode.of("""
            the directory  #start
              for each block, from the left
                if a superblock starts here
                  note the ones before it  #superblock
                note the ones since then  #block
            rank: add both notes and a popcount  #rank
            select: search the notes, then scan  #select
            """);

    /** The views need a matrix and a tree, of which a bitmap has none. */
    private final Instance nothing = Instance.build(Relation.empty(1, 1), StructureSpec.of(Catalogue.standard()));

    private final BitVector bits;
    private final int block;
    private final int superblock;
    private final List<Action.Counting> questions;

    BitmapProblem(Random random) {
        int ones = LENGTH / 3 + random.nextInt(LENGTH / 4);
        List<Boolean> shuffled =
                IntStream.range(0, LENGTH).mapToObj(at -> at < ones).collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(shuffled, random);
        BitString.Builder builder = new BitString.Builder();
        shuffled.forEach(builder::add);
        bits = new BitVector(builder.build());
        block = bits.blockLength();
        superblock = bits.superblockLength();
        questions = List.of(
                rank(Symbols.ONE, superblock + 1L + random.nextInt(LENGTH - superblock - 2)),
                rank(Symbols.ZERO, block + 1L + random.nextInt(superblock - block - 2)),
                select(Symbols.ONE, ones / 2L + random.nextInt(ones / 2)),
                select(Symbols.ZERO, 3L + random.nextInt(LENGTH - ones - 3)));
    }

    Problem problem() {
        Trace trace = trace();
        List<Blank> blanks = new ArrayList<>(directory());
        for (int index = 0; index < trace.lastIndex(); index++) {
            if (trace.frames().get(index).step().action() instanceof Action.Counting counting) {
                blanks.add(Blank.of(Questions.before(trace, index).orElseThrow(), hintFor(counting)));
            }
        }
        StoredArray bitmap = bitmap();
        List<Blank> given = bitmap.segments().stream()
                .map(part -> new Blank(
                        new Slips(Numbering.FROM_ZERO)
                                .ask(
                                        NAME + ", " + part.title(),
                                        Question.Form.BITS,
                                        bitmap.text(part.start(), part.end())),
                        NAME,
                        part.level(),
                        block,
                        ""))
                .toList();
        Task task = new Task(
                Task.Kind.COUNT,
                "Fill in the directory of this bitmap, and then answer the questions with its help.",
                "A superblock covers " + superblock + " bits, and counts the ones before it. A block covers " + block
                        + " bits, and counts the ones between the start of its superblock and its own start. "
                        + "Positions count from 0, rank(p) includes position p, and select(j) counts j from 1.",
                given,
                Optional.empty(),
                blanks,
                List.of());
        return new Problem(
                task,
                nothing,
                nothing,
                Draft.fixed(blanks.stream()
                        .map(blank -> Line.of(blank).with(List.of()))
                        .toList()),
                () -> trace);
    }

    private List<Blank> directory() {
        String tooLate = "Each count is of the ones before its start, so the first is 0.";
        Question superblocks = new Slips(Numbering.FROM_ZERO)
                .add(counts(superblock, start -> ones(0, start + superblock)), tooLate)
                .add(counts(superblock, start -> ones(start, start + superblock)), tooLate)
                .add(
                        counts(superblock, start -> ones(0, start + 1)),
                        "The bit at which a superblock starts is not before it.")
                .ask("Superblocks", Question.Form.TEXT, counts(superblock, start -> ones(0, start)));
        Question blocks = new Slips(Numbering.FROM_ZERO)
                .add(
                        counts(block, start -> ones(0, start)),
                        "The counts of the blocks start again from 0 in each superblock.")
                .add(counts(block, start -> sinceSuperblock(start) + ones(start, start + block)), tooLate)
                .add(
                        counts(block, start -> ones(start, start + block)),
                        "Those are the ones within each block. The directory adds up those before it.")
                .add(
                        counts(block, start -> sinceSuperblock(start) + ones(start, start + 1)),
                        "The bit at which a block starts is not before it.")
                .ask("Blocks", Question.Form.TEXT, counts(block, this::sinceSuperblock));
        return List.of(
                new Blank(
                        superblocks,
                        superblocks.prompt(),
                        0,
                        1,
                        "Count the ones before position 0, and those before position " + superblock + "."),
                new Blank(
                        blocks,
                        blocks.prompt(),
                        0,
                        superblock / block,
                        "The first block of a superblock has 0. Each other has the count before it, plus the ones of the block before it."));
    }

    private String hintFor(Action.Counting counting) {
        long position = counting.position().index();
        boolean ofZeros = counting.sought().equals(Symbols.ZERO);
        return counting instanceof Action.Rank
                ? "Add the counts of superblock " + position / superblock + " and block " + position / block
                        + " to the ones in "
                        + Words.range("position", position - position % block, position) + "."
                        + (ofZeros ? " The zeros are the rest of the " + (position + 1) + " positions." : "")
                : "Find the last block with fewer than " + counting.sought().count(counting.count())
                        + " before it, and count on from its start."
                        + (ofZeros ? " The zeros before a block are its position less the ones." : "");
    }

    private Trace trace() {
        return Replay.record(nothing.relation(), snapshot(0, 0), this::tell, Progress.NONE);
    }

    private void tell(Recorder recorder) {
        Tracer tracer = new Tracer(recorder, CODE);
        tracer.tell(
                "start",
                new Action.Start(),
                "start",
                "The directory is made once, in one pass over the " + LENGTH + " bits.");
        IntStream.range(0, LENGTH / block).forEach(number -> tellBlock(tracer, number));
        for (Action.Counting question : questions) {
            tracer.tell(
                    question.kind(),
                    question,
                    question.call(),
                    question.call() + ". Press ↓ to see how the directory finds it.");
        }
        recorder.finish(Step.plain(
                new Action.Finish(), "done", "However long the bitmap is, a rank reads two counts and one block."));
    }

    private void tellBlock(Tracer tracer, int number) {
        int start = number * block;
        int above = start / superblock;
        if (start % superblock == 0) {
            tracer.probe().structureChanged(() -> snapshot(above + 1, number));
            tracer.tell(
                    "superblock",
                    new Action.Append(new Span("super", above, 1)),
                    "superblock " + above + " ← " + ones(0, start),
                    "Superblock " + above + " starts at position " + start + ", and has "
                            + Symbols.ONE.count(ones(0, start)) + " before it.");
        }
        tracer.probe().structureChanged(() -> snapshot(above + 1, number + 1));
        tracer.tell(
                "block",
                new Action.Append(new Span("block", number, 1)),
                "block " + number + " ← " + sinceSuperblock(start),
                start % superblock == 0
                        ? "Block " + number + " starts where its superblock does, so its count is 0."
                        : "Block " + number + " counts the ones in "
                                + Words.range("position", (long) above * superblock, start - 1L) + ", which are "
                                + sinceSuperblock(start) + ".");
    }

    private Action.Counting rank(Symbols sought, long position) {
        return Action.Rank.of(
                Slice.all(NAME, bits), sought, position, bits.countBefore(sought, position + 1), Numbering.FROM_ZERO);
    }

    private Action.Counting select(Symbols sought, long j) {
        return Action.Select.of(
                Slice.all(NAME, bits), sought, j, bits.select(sought, j, 0, LENGTH), Numbering.FROM_ZERO);
    }

    /** With so many counts of each kind written. */
    private Snapshot snapshot(int superblocks, int blocks) {
        return new ModelAnswer(
                List.of(
                        bitmap(),
                        table("super", "ones before it", superblocks, number -> ones(0, number * superblock)),
                        table("block", "ones since then", blocks, number -> sinceSuperblock(number * block))),
                nothing.structure().tree());
    }

    private StoredArray bitmap() {
        return StoredArray.ofBits(
                NAME,
                "the bitmap",
                LENGTH,
                bits::get,
                IntStream.iterate(0, start -> start < LENGTH, start -> start + superblock)
                        .mapToObj(start -> new Segment(
                                "superblock " + start / superblock,
                                1 + start / superblock,
                                start,
                                Math.min(superblock, LENGTH - start),
                                block))
                        .toList());
    }

    private static StoredArray table(String name, String role, int length, LongUnaryOperator counts) {
        return StoredArray.ofIntegers(
                name, role, length, Bits.widthOf(LENGTH), counts, Segment.whole("", 0, length, 1));
    }

    private static String counts(int step, LongUnaryOperator countAt) {
        return Blank.textOf(
                LongStream.iterate(0, start -> start < LENGTH, start -> start + step)
                        .map(countAt)
                        .boxed()
                        .toList(),
                false);
    }

    private long sinceSuperblock(long start) {
        return ones(start - start % superblock, start);
    }

    private long ones(long from, long end) {
        return bits.countBefore(Symbols.ONE, Math.min(LENGTH, end)) - bits.countBefore(Symbols.ONE, from);
    }
}
