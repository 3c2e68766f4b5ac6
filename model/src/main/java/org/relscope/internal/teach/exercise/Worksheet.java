package org.relscope.internal.teach.exercise;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.query.SubjectKind;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.structure.Parameter;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Frame;
import org.relscope.internal.core.trace.Step;
import org.relscope.internal.core.trace.Trace;
import org.relscope.relation.Relation;

/**
 * Four tasks on one structure, with all that their key needs. The same seed gives the same sheet.
 *
 * @param written the matrix, bitmap or string whose arrays are to be written, and then updated
 * @param decoded the structure whose arrays are given, to be decoded and then queried
 */
public record Worksheet(
        long seed, Instance written, Instance decoded, List<Trace> traced, Query update, Instance updated) {
    private static final int QUERIES_TRIED = 24;

    /** What fills a third of a page. */
    private static final int BEST_STEPS = 14;

    /** The first task is on a variant of the relation, unless it keeps the matrix. */
    public static Worksheet of(Relation relation, StructureSpec spec, long seed, boolean keepsMatrix) {
        if (spec.followsPaper()) {
            // A sheet states its own conventions, and counts from 0.
            return of(relation, spec.followingPaper(false), seed, keepsMatrix);
        }
        spec.checkHolds(relation);
        Optional<String> refusal = keepsMatrix ? whyNotKept(relation, spec) : Optional.empty();
        if (refusal.isPresent()) {
            throw new InputException(refusal.get());
        }
        // The first numbers of Random are alike for seeds that are alike, as those of a class will be.
        Random random = new Random(new SplittableRandom(seed).nextLong());
        if (SequenceTasks.suits(spec)) {
            return ofSequence(relation, SequenceRules.forPaper(spec), seed, keepsMatrix, random);
        }
        Variants variants = new Variants(relation, random);
        Instance written = Instance.build(keepsMatrix ? relation : variants.next(), spec);
        Instance decoded = Instance.build(variants.next(), spec);
        Trace traced = Stream.generate(() -> decoded.record(query(decoded.relation(), random), Progress.NONE)
                        .trace())
                .limit(QUERIES_TRIED)
                .min(Comparator.comparingInt(trace -> Math.abs(worked(trace).size() - BEST_STEPS)
                        + (trace.answer().size() == 0 ? BEST_STEPS : 0)))
                .orElseThrow();
        Query update = update(written.relation(), random);
        return new Worksheet(
                seed,
                written,
                decoded,
                List.of(traced),
                update,
                written.run(update).after());
    }

    private static Worksheet ofSequence(
            Relation relation, StructureSpec spec, long seed, boolean isKept, Random random) {
        SequenceVariants variants = new SequenceVariants(Sequences.in(relation).orElseThrow(), random);
        Instance written = Instance.build(isKept ? relation : variants.next(), spec);
        Instance decoded = Instance.build(variants.next(), spec);
        List<Trace> traced = SequenceVariants.queries(SequenceTasks.sequenceOf(decoded), random).stream()
                .map(query -> decoded.record(query, Progress.NONE).trace())
                .toList();
        Query update = SequenceVariants.update(SequenceTasks.sequenceOf(written), random);
        return new Worksheet(
                seed, written, decoded, traced, update, written.run(update).after());
    }

    /** The four tasks in words, with their rules and their keys. */
    record Variant(String title, long seed, List<Task> tasks) {}

    Variant variant() {
        return new Variant(
                titleOf(written.spec()),
                seed,
                SequenceTasks.suits(written.spec())
                        ? List.of(
                                SequenceTasks.write(written),
                                SequenceTasks.decode(decoded),
                                SequenceTasks.count(
                                        decoded,
                                        traced.stream().map(Trace::query).toList()),
                                SequenceTasks.update(written, update))
                        : List.of(
                                Tasks.write(written),
                                Tasks.decode(decoded),
                                Tasks.trace(decoded, traced.get(0).query()),
                                Tasks.update(written, update)));
    }

    /** With the main parameter even if it is the default, such as "k²-tree, k = 2". The coding of bitmaps changes no answer. */
    static String titleOf(StructureSpec spec) {
        if (SequenceTasks.suits(spec)) {
            // The rules of each task state the sizes of a bitmap's blocks.
            return spec.type().subject() == SubjectKind.BITMAP ? spec.type().title() : spec.title();
        }
        return spec.title()
                + spec.type().parameters().stream()
                        .limit(1)
                        .filter(main -> !main.equals(Parameter.BITMAPS)
                                && !spec.settings().containsKey(main.name()))
                        .map(main -> ", " + main.name() + " = " + spec.text(main))
                        .collect(Collectors.joining());
    }

    /** Why the first task cannot be set on the relation itself, if it cannot. */
    public static Optional<String> whyNotKept(Relation relation, StructureSpec spec) {
        return SequenceTasks.suits(spec)
                ? Sequences.in(relation).flatMap(SequenceVariants::whyNotKept)
                : Optional.of("a matrix of " + Words.size(relation.rows(), relation.columns())
                                + " is too large to work by hand; it can be kept up to "
                                + Words.size(Variants.LARGEST_SIDE, Variants.LARGEST_SIDE))
                        .filter(words -> !Variants.isSmall(relation));
    }

    /** The steps of a trace that a student is to write down. */
    static List<String> worked(Trace trace) {
        return trace.frames().stream()
                .map(Frame::step)
                .filter(step -> step.action().subject().isPresent()
                        || step.action() instanceof Action.Report
                        || step.action() instanceof Action.Carry)
                .filter(step -> !(step.action() instanceof Action.Seek || step.action() instanceof Action.Counter))
                .map(Step::brief)
                .toList();
    }

    private static Query query(Relation relation, Random random) {
        int row = random.nextInt(relation.rows());
        int column = random.nextInt(relation.columns());
        return switch (random.nextInt(3)) {
            case 0 -> Query.of(Operation.CELL, row, column);
            case 1 -> Query.of(Operation.SUCCESSORS, row);
            default -> Query.of(Operation.PREDECESSORS, column);
        };
    }

    /** It always changes the relation, and is as likely to delete as to insert. */
    public static Query update(Relation relation, Random random) {
        long cells = (long) relation.rows() * relation.columns();
        boolean deletes = relation.pairs() == cells || (relation.pairs() > 0 && random.nextBoolean());
        while (true) {
            int row = random.nextInt(relation.rows());
            int column = random.nextInt(relation.columns());
            if (relation.contains(row, column) == deletes) {
                return Query.of(deletes ? Operation.DELETE : Operation.INSERT, row, column);
            }
        }
    }
}
