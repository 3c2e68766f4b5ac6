package org.relscope.internal.teach.exercise;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relscope.internal.core.layout.Link;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.layout.TreeShape;
import org.relscope.internal.core.query.Answer;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.structure.Notation;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Trace;
import org.relscope.relation.Labels;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/** Sets the tasks on a structure. Labels appear only in figures, so no key and no feedback holds a user's text. */
public final class Tasks {
    private static final int MOST_STEPS_ASKED = 8;

    private Tasks() {}

    public static Task write(Instance instance) {
        return new Task(
                Task.Kind.WRITE,
                "Write the arrays that store this matrix." + pointersOf(instance),
                rulesOf(instance),
                List.of(),
                Optional.of(new Task.Figure(instance, Optional.empty())),
                new ArrayBlanks(unlabelled(instance), Optional.empty()).all(),
                List.of());
    }

    /** It has a blank for each row. */
    public static Task decode(Instance instance) {
        Relation matrix = instance.relation();
        return new Task(
                Task.Kind.DECODE,
                "These arrays store a matrix of " + Words.size(matrix.rows(), matrix.columns()) + ". Find its pairs.",
                rulesOf(instance),
                arraysOf(instance),
                Optional.of(new Task.Figure(instance, Optional.empty())),
                IntStream.range(0, matrix.rows())
                        .mapToObj(row -> row(matrix, row))
                        .toList(),
                List.of());
    }

    public static Task update(Instance before, Query update) {
        Instance after = before.run(update).after();
        Region cell = update.region(before.relation()).orElseThrow();
        return new Task(
                Task.Kind.UPDATE,
                (update.operation() == Operation.INSERT ? "Insert" : "Delete") + " the pair "
                        + Words.cell(cell.firstRow(), cell.firstColumn())
                        + ", and give the arrays as they are afterwards." + pointersOf(after),
                rulesOf(before),
                List.of(),
                Optional.of(new Task.Figure(before, Optional.of(cell))),
                new ArrayBlanks(unlabelled(after), Optional.of(unlabelled(before))).all(),
                List.of());
    }

    /** It asks for the steps that can be asked by themselves, and for the answer. */
    static Task trace(Instance instance, Query query) {
        Instance plain = unlabelled(instance);
        Trace trace = plain.record(query, Progress.NONE).trace();
        Map<String, Blank> steps = new LinkedHashMap<>();
        for (int index = 0; index < trace.lastIndex() && steps.size() < MOST_STEPS_ASKED; index++) {
            Action action = trace.frames().get(index).step().action();
            if (action instanceof Action.Counting || action instanceof Action.Leap) {
                Questions.before(trace, index)
                        .ifPresent(
                                question -> steps.putIfAbsent(question.prompt(), Blank.of(question, hintFor(action))));
            }
        }
        return new Task(
                Task.Kind.TRACE,
                "The query " + query + " asks " + query.operation().question() + ". Answer it from these arrays.",
                rulesOf(instance)
                        + " Positions count from 0, rank(p) includes position p, and select(j) counts j from 1.",
                arraysOf(instance),
                Optional.empty(),
                Stream.concat(steps.values().stream(), Stream.of(answer(plain, query, trace.answer())))
                        .toList(),
                Worksheet.worked(trace));
    }

    /** Level by level, as the blanks of {@link #write} are. */
    public static List<Blank> arraysOf(Instance instance) {
        return new ArrayBlanks(unlabelled(instance), Optional.empty()).all();
    }

    private static Instance unlabelled(Instance instance) {
        Relation relation = instance.relation();
        return relation.rowLabels().isEmpty() && relation.columnLabels().isEmpty()
                ? instance
                : Instance.build(relation.withLabels(Labels.NONE, Labels.NONE), instance.spec());
    }

    private static String hintFor(Action action) {
        return action instanceof Action.Rank
                ? "Count from the start of the array, through all its levels, up to and including the position."
                : action instanceof Action.Select
                        ? "Count along the array from its start, and give the position at which you stop."
                        : action instanceof Action.Descend
                                ? "Each 1 has one group of children, in the same order, so its rank says which group is its own."
                                : "Go back in T by the distance that the pointer has in P.";
    }

    private static Blank answer(Instance instance, Query query, Answer answer) {
        Slips slips = new Slips(Numbering.FROM_ZERO);
        if (answer instanceof Answer.Indices indices) {
            long line = query.arguments().get(0);
            boolean findsColumns = indices.axis() == Axis.COLUMNS;
            if (line < indices.axis().size(instance.relation())) {
                slips.add(
                        instance.run(Query.of(findsColumns ? Operation.PREDECESSORS : Operation.SUCCESSORS, line))
                                .answer()
                                .text(),
                        "That is what " + indices.axis().noun() + " " + line + " holds. The query asks about "
                                + (findsColumns ? "row " : "column ") + line + ".");
            }
            slips.add(
                    Blank.textOf(
                            IntStream.range(0, indices.size())
                                    .mapToObj(index -> indices.get(index) + 1L)
                                    .toList(),
                            false),
                    "Rows and columns count from 0.");
        }
        return Blank.of(
                slips.ask(
                        "What is the answer to " + query
                                + (answer instanceof Answer.Truth
                                        ? ": true or false?"
                                        : ", in ascending order, or none?"),
                        Question.Form.TEXT,
                        answer.text()),
                "Follow the query to its end, through every part of the matrix that it touches.");
    }

    private static Blank row(Relation matrix, int row) {
        String bits = bits(matrix.columns(), column -> matrix.contains(row, column));
        String turned = bits(
                matrix.columns(),
                other -> matrix.bounds().contains(Region.cell(other, row)) && matrix.contains(other, row));
        Slips slips = new Slips(Numbering.FROM_ZERO)
                .addIf(
                        turned.contains("1"),
                        turned,
                        "That is column " + row + " of the matrix, so rows and columns are swapped.")
                .add(bits.replaceFirst("^0+", ""), "Leading zeros count: a row has a bit for each column.")
                .add(bits.replaceFirst("0+$", ""), "Zeros at the end count: a row has a bit for each column.");
        return Blank.of(
                slips.ask("Row " + row, Question.Form.BITS, bits),
                "Go down the levels, and note which part of the matrix each entry stands for.");
    }

    static String bits(int count, IntPredicate isOne) {
        return IntStream.range(0, count)
                .mapToObj(index -> isOne.test(index) ? "1" : "0")
                .collect(Collectors.joining());
    }

    private static String rulesOf(Instance instance) {
        StructureSpec spec = instance.spec();
        Region padded = instance.structure().tree().root().region();
        return "This is the " + Worksheet.titleOf(spec)
                + (padded.equals(instance.relation().bounds())
                        ? "."
                        : ", for which the matrix is padded with zeros to "
                                + Words.size(padded.height(), padded.width()) + ".")
                + spec.type()
                        .notation()
                        .map(notation -> " " + notation.convention())
                        .orElse("");
    }

    /** Where there is a choice of pointers, the task makes it, so that it has one key. */
    private static String pointersOf(Instance instance) {
        if (instance.spec().type().notation().map(Notation::isUnique).orElse(true)) {
            return "";
        }
        TreeShape tree = instance.structure().tree();
        List<String> copies = new ArrayList<>();
        tree.forEachCopy(block -> tree.link(tree.nearest(new NodeId(tree.height(), block)))
                .map(Link::source)
                .ifPresent(source -> copies.add("the " + Words.size(block.height(), block.width()) + " block at "
                        + Words.cell(block.firstRow(), block.firstColumn()) + " points to "
                        + Words.cell(source.firstRow(), source.firstColumn()))));
        return copies.isEmpty() ? " No block is a pointer." : " In them, " + Words.listed(copies) + ".";
    }
}
