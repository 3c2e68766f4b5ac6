package org.relscope.internal.teach.practice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relscope.internal.core.dump.ArraySet;
import org.relscope.internal.core.layout.Snapshot;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.layout.TreeShape;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.query.SubjectKind;
import org.relscope.internal.core.structure.Arity;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.structure.Notation;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.structure.StructureType;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.trace.Trace;
import org.relscope.internal.debug.check.Dump;
import org.relscope.internal.teach.exercise.Blank;
import org.relscope.internal.teach.exercise.SequenceRules;
import org.relscope.internal.teach.exercise.SequenceTasks;
import org.relscope.internal.teach.exercise.Task;
import org.relscope.internal.teach.exercise.Tasks;
import org.relscope.internal.teach.exercise.Worksheet;
import org.relscope.relation.Relation;

/**
 * A task as the practice window sets it.
 *
 * @param shown the structure that it starts from
 * @param key the structure that the answer should be, or stand for
 * @param start what is filled in at first
 */
public record Problem(Task task, Instance shown, Instance key, Draft start, Supplier<Trace> modelAnswer) {
    public static final List<Task.Kind> KINDS =
            List.of(Task.Kind.WRITE, Task.Kind.DECODE, Task.Kind.UPDATE, Task.Kind.COUNT);

    private static final int TRIES = 16;

    /** With a larger k, the tree of a small matrix is one long level. */
    private static final int LARGEST_ARITY = 4;

    /** A fresh one. A warm-up has a smaller matrix. Of the structure's settings only k, or a wavelet tree's shape, is kept. */
    public static Problem of(Task.Kind kind, StructureSpec wanted, boolean isWarmUp, Random random) {
        if (isOnDirectory(kind, wanted.type())) {
            return SequenceProblems.ofDirectory(random);
        }
        StructureSpec spec = forClassroom(wanted);
        if (SequenceTasks.suits(spec)) {
            return SequenceProblems.of(kind, spec, isWarmUp, random);
        }
        Instance shown = Stream.generate(() -> Instance.build(matrix(spec, isWarmUp, random), spec))
                .limit(TRIES)
                .max(Comparator.comparingLong(Problem::interestOf))
                .orElseThrow();
        if (kind == Task.Kind.UPDATE) {
            return update(shown, isWarmUp, random);
        }
        boolean writes = kind == Task.Kind.WRITE;
        Task task = writes ? Tasks.write(shown) : Tasks.decode(shown);
        Draft start = writes
                ? Draft.growing(new DraftLines(shown), List.of())
                : Draft.fixed(task.blanks().stream()
                        .map(Line::of)
                        .map(row -> row.with(Collections.nCopies(row.wanted(), 0L)))
                        .toList());
        Query query = writes
                ? Query.of(Operation.BUILD)
                : Query.range(shown.relation().bounds());
        return new Problem(
                task,
                shown,
                shown,
                start,
                () -> shown.record(query, Progress.NONE).trace());
    }

    /** Rank and select are the same in every structure of a relation: those of a plain bitmap. */
    public static boolean isOnDirectory(Task.Kind kind, StructureType type) {
        return kind == Task.Kind.COUNT
                && (type.subject() == SubjectKind.RELATION || type.id().equals("bitmap"));
    }

    /** The structure as its tasks have it. */
    public static StructureSpec forClassroom(StructureSpec spec) {
        if (SequenceTasks.suits(spec)) {
            return SequenceRules.forClassroom(spec);
        }
        Notation notation = Dump.notationOf(spec.type());
        Map<String, String> settings = new HashMap<>(notation.classroomSettings());
        notation.arity()
                .map(Arity::parameter)
                .filter(k -> Collections.max(spec.numbers(k)) <= LARGEST_ARITY)
                .ifPresent(k -> settings.put(k.name(), spec.text(k)));
        return new StructureSpec(spec.type(), settings);
    }

    /** After the warm-up, an update makes an array longer or shorter. */
    private static Problem update(Instance before, boolean isWarmUp, Random random) {
        ToLongFunction<Instance> size = instance -> Tasks.arraysOf(instance).stream()
                .mapToLong(blank -> blank.entries().size())
                .sum();
        Query update = Worksheet.update(before.relation(), random);
        for (int tries = 1;
                !isWarmUp
                        && tries < TRIES
                        && size.applyAsLong(before.run(update).after()) == size.applyAsLong(before);
                tries++) {
            update = Worksheet.update(before.relation(), random);
        }
        Query asked = update;
        Instance after = before.run(asked).after();
        return new Problem(
                Tasks.update(before, update),
                before,
                after,
                Draft.growing(
                        new DraftLines(after),
                        Tasks.arraysOf(before).stream().map(Line::of).toList()),
                () -> new EditScript(before, after, asked).trace());
    }

    /** A few blocks of 2×2 cells, some of them full and some repeats, so that there is something to compress. */
    private static Relation matrix(StructureSpec spec, boolean isWarmUp, Random random) {
        TreeShape tree = Instance.build(Relation.empty(2, 2), spec).structure().tree();
        boolean cutsRows = tree.entries(tree.root()).isPresent();
        int rows = isWarmUp ? 4 : cutsRows ? 6 : 8;
        int columns = cutsRows ? 6 : rows;
        List<Integer> blocks =
                IntStream.range(0, rows * columns / 4).boxed().collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(blocks, random);
        Relation.Builder pairs = Relation.builder();
        int pattern = 0;
        for (int block : blocks.subList(0, isWarmUp ? 3 : 4 + random.nextInt(2))) {
            pattern = pattern > 0 && random.nextInt(4) == 0 ? pattern : Math.min(0b1111, 1 + random.nextInt(16));
            for (int cell = 0; cell < 4; cell++) {
                if ((pattern >> cell & 1) == 1) {
                    pairs.add(block / (columns / 2) * 2 + cell / 2, block % (columns / 2) * 2 + cell % 2);
                }
            }
        }
        return pairs.build(rows, columns);
    }

    /** Every bitmap should have both a 0 and a 1, and beyond that there should be few numbers to type. */
    private static long interestOf(Instance instance) {
        Notation notation = Dump.notationOf(instance.spec().type());
        return ArraySet.of(instance.structure().layout(), notation::has).byName().entrySet().stream()
                .mapToLong(array -> {
                    long length = array.getValue().length();
                    if (!notation.isBitmap(array.getKey())) {
                        return -length;
                    }
                    long ones = array.getValue().ones(0, length);
                    return ones > 0 && ones < length ? 100 : 0;
                })
                .sum();
    }

    /** The bitmap or the string, and the arrays, that are given. */
    public List<Line> given() {
        Optional<Blank> sequence = task.figure()
                .filter(figure -> isForm() && task.kind() != Task.Kind.DECODE)
                .map(Task.Figure::instance)
                .map(SequenceTasks::whole);
        return Stream.concat(sequence.stream(), task.given().stream())
                .map(Line::of)
                .toList();
    }

    /** Whether there is no matrix, and only slots to fill in. */
    public boolean isForm() {
        return SequenceTasks.suits(shown.spec());
    }

    /** Whether the answer starts as the arrays before an update. */
    public boolean isEdited() {
        return task.kind() == Task.Kind.UPDATE && !isForm();
    }

    /** What a cleared slot holds: a matrix has no blank cells. */
    public long blank() {
        return task.isDrawn() ? 0 : StoredArray.BLANK;
    }

    /** The matrix that has been drawn, or else the one that is given. */
    public Relation matrixOf(Draft draft) {
        return task.isDrawn() ? cells((row, column) -> draft.lines().get(row).get(column) == 1) : shown.relation();
    }

    /** The structure that a draft stands for. */
    public Snapshot structureOf(Draft draft) {
        return isForm()
                ? shown.structure()
                : draft.grows()
                        ? new DraftTree(draft, Instance.build(cells((row, column) -> true), key.spec()))
                        : Instance.build(matrixOf(draft), key.spec()).structure();
    }

    private Relation cells(BiPredicate<Integer, Integer> isPair) {
        Relation matrix = key.relation();
        Relation.Builder pairs = Relation.builder();
        IntStream.range(0, matrix.rows())
                .forEach(row -> IntStream.range(0, matrix.columns())
                        .filter(column -> isPair.test(row, column))
                        .forEach(column -> pairs.add(row, column)));
        return pairs.build(matrix.rows(), matrix.columns());
    }
}
