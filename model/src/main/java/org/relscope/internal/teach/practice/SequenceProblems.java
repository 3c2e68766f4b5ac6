package org.relscope.internal.teach.practice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relscope.internal.core.query.Answer;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.query.SubjectKind;
import org.relscope.internal.core.sequence.Alphabet;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Pseudocode;
import org.relscope.internal.core.trace.Replay;
import org.relscope.internal.core.trace.Step;
import org.relscope.internal.core.trace.Trace;
import org.relscope.internal.core.trace.Tracer;
import org.relscope.internal.structures.catalogue.Catalogue;
import org.relscope.internal.teach.exercise.SequenceTasks;
import org.relscope.internal.teach.exercise.SequenceVariants;
import org.relscope.internal.teach.exercise.Task;

/** The problems on bitmaps and strings. A string's symbols are digits here, as the letter keys are commands. */
final class SequenceProblems {
    private static final int DIRECTORY_BITS = 48;

    private SequenceProblems() {}

    static Problem of(Task.Kind kind, StructureSpec spec, boolean isWarmUp, Random random) {
        String id = spec.type().id();
        // Elias-Fano is for sparse bitmaps, and a block tree has a counter for each symbol in each block.
        Sequence sequence = spec.type().subject() == SubjectKind.BITMAP
                ? bitmap(isWarmUp ? 16 : 32, id.equals("elias-fano") ? 8 : 4, random)
                : string(isWarmUp ? 8 : 16, id.equals("bt1d") ? 3 : isWarmUp ? 4 : 6, random);
        Instance shown = Instance.build(Sequences.relationOf(sequence), spec);
        List<Query> build = List.of(Query.of(Operation.BUILD));
        return switch (kind) {
            case WRITE -> problem(SequenceTasks.write(shown), shown, build);
            case DECODE -> {
                Task task = SequenceTasks.decode(shown);
                boolean asksForSequence = task.blanks().contains(SequenceTasks.whole(shown));
                yield problem(
                        task,
                        shown,
                        asksForSequence
                                ? IntStream.range(0, sequence.length())
                                        .mapToObj(position -> Query.of(Operation.ACCESS, position))
                                        .toList()
                                : build);
            }
            case UPDATE -> {
                Query update = SequenceVariants.update(sequence, random);
                yield problem(SequenceTasks.update(shown, update), shown, List.of(update));
            }
            case COUNT, TRACE -> {
                List<Query> queries = SequenceVariants.queries(sequence, random);
                yield problem(SequenceTasks.count(shown, queries), shown, queries);
            }
        };
    }

    /** A plain bitmap, whose directory is to be filled in and then used for rank and select. */
    static Problem ofDirectory(Random random) {
        Sequence bits = bitmap(DIRECTORY_BITS, 4, random);
        Instance shown = Instance.build(
                Sequences.relationOf(bits), Catalogue.spec("bitmap block=8 superblock=32 select=search"));
        List<Query> queries = SequenceVariants.queries(bits, random).stream()
                .filter(query -> query.operation() != Operation.ACCESS)
                .toList();
        Task counting = SequenceTasks.count(shown, queries);
        Task writing = SequenceTasks.write(shown);
        return problem(
                new Task(
                        Task.Kind.COUNT,
                        "Fill in the directory of this bitmap, and then answer the questions with its help.",
                        counting.rules(),
                        List.of(),
                        writing.figure(),
                        Stream.concat(writing.blanks().stream(), counting.blanks().stream())
                                .toList(),
                        List.of()),
                shown,
                Stream.concat(Stream.of(Query.of(Operation.BUILD)), queries.stream())
                        .toList());
    }

    /** The model answer is the real structure, running the queries. */
    private static Problem problem(Task task, Instance shown, List<Query> queries) {
        return new Problem(
                task,
                shown,
                shown,
                Draft.fixed(task.blanks().stream()
                        .map(blank -> Line.of(blank).with(List.of()))
                        .toList()),
                () -> queries.size() == 1
                        ? shown.record(queries.get(0), Progress.NONE).trace()
                        : oneAfterAnother(shown, queries, task));
    }

    private static Trace oneAfterAnother(Instance shown, List<Query> queries, Task task) {
        String key = task.blanks().stream()
                .map(blank -> blank.subject() + " = " + blank.key())
                .collect(Collectors.joining("; ", "", "."));
        return Replay.record(
                shown.relation(),
                shown.structure(),
                recorder -> {
                    for (Query query : queries) {
                        Answer answer =
                                shown.run(query, recorder, Progress.NONE).answer();
                        recorder.show(shown.relation(), shown.structure());
                        if (query.operation() != Operation.BUILD) {
                            new Tracer(recorder, Pseudocode.NONE)
                                    .note(
                                            "",
                                            query + ": " + answer.text(),
                                            "The answer to " + query + " is " + answer.text() + ".");
                        }
                    }
                    recorder.finish(Step.plain(new Action.Finish(), "done", key));
                },
                Progress.NONE);
    }

    /** At least one bit in so many is a one, and fewer than two are. */
    private static Sequence bitmap(int length, int oneIn, Random random) {
        int ones = length / oneIn + random.nextInt(length / oneIn);
        List<Integer> bits = shuffled(IntStream.range(0, length).map(at -> at < ones ? 1 : 0), random);
        return Sequence.of(Alphabet.BITS, length, bits::get);
    }

    /** Every symbol occurs, and the end repeats an earlier stretch, so that there is something to compress. */
    private static Sequence string(int length, int symbols, Random random) {
        int repeated = length * 3 / 8;
        List<Integer> start = shuffled(
                IntStream.range(0, length - repeated).map(at -> at < symbols ? at : random.nextInt(symbols)), random);
        int source = random.nextInt(length - 2 * repeated);
        return Sequence.ofNumbers(Stream.concat(start.stream(), start.subList(source, source + repeated).stream())
                .mapToInt(Integer::intValue)
                .toArray());
    }

    private static List<Integer> shuffled(IntStream values, Random random) {
        List<Integer> all = values.boxed().collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(all, random);
        return all;
    }
}
