package org.relscope.library;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.relscope.internal.algebra.combine.Calculation;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.query.Answer;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.query.QueryParser;
import org.relscope.internal.core.structure.Contents;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.structure.StructureType;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Excerpt;
import org.relscope.internal.core.trace.Trace;
import org.relscope.internal.debug.check.Checker;
import org.relscope.internal.debug.check.Verdict;
import org.relscope.internal.debug.dumpfile.DumpFile;
import org.relscope.internal.read.io.Input;
import org.relscope.internal.structures.catalogue.Catalogue;
import org.relscope.relation.PairConsumer;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/**
 * A relation stored in one of the compact structures. It is immutable: an update gives a new one, and any number
 * of threads may query and update one at the same time.
 *
 * <p>Indices start at 0, and ranges include both ends. An index outside the matrix, or any text that is not understood,
 * causes an {@link IllegalArgumentException} that says what is wrong.
 */
public final class CompactRelation {
    private final Instance instance;

    CompactRelation(Instance instance) {
        this.instance = instance;
    }

    /** Gives the names of the structures that hold any relation, such as {@code "k2"} and {@code "brwt"}. */
    public static List<String> structures() {
        return Catalogue.ofRelations().stream().map(StructureType::id).toList();
    }

    /**
     * Builds a structure.
     *
     * @param structure its name and any parameters, such as {@code "k2"} or {@code "dk2 k=3 block=18"}
     */
    public static CompactRelation of(Relation relation, String structure) {
        return Refusals.translated(() -> new CompactRelation(Instance.build(relation, Catalogue.spec(structure))));
    }

    /** Gives the pairs that are stored. */
    public Relation relation() {
        return instance.relation();
    }

    /** Says whether a cell is a pair. */
    public boolean contains(int row, int column) {
        return ((Answer.Truth) run(Operation.CELL, row, column).answer()).value();
    }

    /** Gives the columns of a row's pairs, in ascending order. */
    public int[] successors(int row) {
        return indicesOf(run(Operation.SUCCESSORS, row));
    }

    /** Gives the rows of a column's pairs, in ascending order. */
    public int[] predecessors(int column) {
        return indicesOf(run(Operation.PREDECESSORS, column));
    }

    /** Gives the pairs within a region, in row-major order. */
    public void forEachIn(Region region, PairConsumer action) {
        Answer.Pairs pairs = (Answer.Pairs)
                run(Operation.RANGE, region.firstRow(), region.lastRow(), region.firstColumn(), region.lastColumn())
                        .answer();
        for (int i = 0; i < pairs.size(); i++) {
            action.accept(pairs.row(i), pairs.column(i));
        }
    }

    /** Gives this relation with a cell set or cleared. A static structure is built again when it is next asked. */
    public CompactRelation with(int row, int column, boolean related) {
        return new CompactRelation(
                run(related ? Operation.INSERT : Operation.DELETE, row, column).after());
    }

    /**
     * Gives the Boolean product, or composition, in this relation's structure: a pair (i, j) for every m with (i, m) in this
     * relation and (m, j) in the other. It has this relation's rows and the other's columns. This relation's columns meet the
     * other's rows by label if both have labels, and otherwise by index; their numbers may differ.
     *
     * @throws IllegalArgumentException if the result would not fit in the heap
     * @throws CancellationException if the thread is interrupted, which it then stays
     */
    public CompactRelation product(CompactRelation other) {
        return calculate(Calculation.PRODUCT, other);
    }

    /**
     * Gives the transitive closure, in this relation's structure: a pair for every path of one step or more. A path goes on from a
     * column at the row with the same index or, if both have labels, with the same label.
     *
     * @throws IllegalArgumentException if the result would not fit in the heap
     * @throws CancellationException if the thread is interrupted, which it then stays
     */
    public CompactRelation closure() {
        return calculate(Calculation.CLOSURE, this);
    }

    /**
     * Answers any operation as the command line does. An update is answered, and its result is dropped.
     *
     * @param query such as {@code "rel_num 0 3 0 7"}
     */
    public String answer(String query) {
        return Refusals.translated(() ->
                instance.run(QueryParser.parse(query, relation())).answer().text());
    }

    /** Tells in a sentence each what the steps of an operation are, up to the first 20,000. The wording may change. */
    public List<String> steps(String query) {
        return Refusals.translated(() -> {
            Trace trace = instance.record(QueryParser.parse(query, relation(), instance.numbering()), Progress.NONE)
                    .trace();
            Excerpt first = trace.around(0);
            return Stream.concat(
                            first.upTo(Math.min(first.end(), trace.lastIndex()) - 1).stream(), Stream.of(trace.last()))
                    .map(frame -> frame.step().caption())
                    .toList();
        });
    }

    /** Gives the names of the stored arrays, as the {@code layout} command prints them. */
    public List<String> arrayNames() {
        List<String> names = new ArrayList<>();
        instance.structure().layout().forEachNamedArray(array -> names.add(array.name()));
        return List.copyOf(names);
    }

    /** Gives a copy of a stored array, with an element for each entry. A bitmap's are 0 and 1. */
    public long[] array(String name) {
        StoredArray array = instance.structure()
                .layout()
                .array(name)
                .orElseThrow(() -> new IllegalArgumentException("there is no array " + Words.quote(name)));
        return LongStream.range(0, array.length()).map(array::get).toArray();
    }

    /** Gives the size in bits, with the directories for rank and select. */
    public long sizeInBits() {
        return instance.structure().layout().sizeBits();
    }

    /**
     * Compares another program's arrays with these, as the {@code check} command does.
     *
     * @param dump the arrays as a program prints them, such as {@code "T = 1110 …\nL = 0011 …"}
     * @return the first difference and its likely cause, in words; empty if the dump is right
     */
    public Optional<String> findFault(String dump) {
        Verdict verdict = Refusals.translated(
                () -> new Checker(instance).check(DumpFile.read(Input.of("the dump", dump)), Progress.NONE));
        return verdict.matches()
                ? Optional.empty()
                : Optional.of(Stream.concat(Stream.of(verdict.headline()), verdict.details().stream())
                        .collect(Collectors.joining("\n")));
    }

    private CompactRelation calculate(Calculation calculation, CompactRelation other) {
        StructureSpec spec = instance.spec();
        Progress untilInterrupted = (stage, done, total) -> {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("the " + calculation.title() + " was interrupted");
            }
        };
        return Refusals.translated(() -> {
            Relation result = calculation.compute(
                    calculation.operands(relation(), other::relation),
                    spec,
                    calculation.method(spec.type(), Optional.empty()),
                    Optional.empty(),
                    untilInterrupted);
            return new CompactRelation(Instance.build(Contents.of(result), spec, untilInterrupted));
        });
    }

    private Instance.Outcome run(Operation operation, long... arguments) {
        return Refusals.translated(() -> instance.run(Query.of(operation, arguments)));
    }

    private static int[] indicesOf(Instance.Outcome outcome) {
        Answer.Indices indices = (Answer.Indices) outcome.answer();
        int[] array = new int[indices.size()];
        Arrays.setAll(array, indices::get);
        return array;
    }
}
