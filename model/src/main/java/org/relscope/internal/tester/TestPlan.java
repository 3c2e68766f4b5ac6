package org.relscope.internal.tester;

import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.SubjectKind;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.debug.check.Dump;
import org.relscope.relation.Relation;

/**
 * What to test a program with.
 *
 * @param operations empty to judge its arrays, and otherwise those whose answers are judged
 * @param limit for one run
 */
public record TestPlan(
        StructureSpec spec, long seed, int cases, List<Operation> operations, InputForm input, Duration limit) {
    public static final int USUAL_CASES = 50;
    public static final int USUAL_SECONDS = 10;
    public static final List<Operation> USUAL_OPERATIONS =
            List.of(Operation.CELL, Operation.SUCCESSORS, Operation.PREDECESSORS);
    public static final List<Operation> USUAL_SEQUENCE_OPERATIONS =
            List.of(Operation.ACCESS, Operation.RANK, Operation.SELECT);

    /** How the program gets the matrix. */
    public enum InputForm {
        PAIRS,
        GRID;

        public String of(Relation matrix) {
            StringBuilder text = new StringBuilder();
            if (this == PAIRS) {
                text.append(matrix.rows() + " " + matrix.columns() + " " + matrix.pairs() + "\n");
                matrix.forEach((row, column) -> text.append(row + " " + column + "\n"));
            } else {
                text.append(("0".repeat(matrix.columns()) + "\n").repeat(matrix.rows()));
                matrix.forEach((row, column) -> text.setCharAt(row * (matrix.columns() + 1) + column, '1'));
            }
            return text.toString();
        }
    }

    public TestPlan {
        if (operations.isEmpty()) {
            Dump.notationOf(spec.type());
        }
        operations = List.copyOf(operations);
    }

    public static TestPlan of(StructureSpec spec, List<Operation> operations) {
        return new TestPlan(spec, 1, USUAL_CASES, operations, InputForm.PAIRS, Duration.ofSeconds(USUAL_SECONDS));
    }

    /** Whether the program gets bitmaps or strings, and not matrices. */
    public boolean isOfSequences() {
        return spec.type().subject() != SubjectKind.RELATION;
    }

    public static List<Operation> usualOperations(SubjectKind subject) {
        return subject == SubjectKind.RELATION ? USUAL_OPERATIONS : USUAL_SEQUENCE_OPERATIONS;
    }

    /** From words such as "cell,insert". */
    public static List<Operation> operationsNamed(String words, SubjectKind subject) {
        List<Operation> known = Stream.of(Operation.values())
                .filter(operation -> operation.needsSequence() == (subject != SubjectKind.RELATION))
                .toList();
        return Stream.of(words.strip().split("[,\\s]+", -1))
                .map(word -> Operation.named(word)
                        .filter(known::contains)
                        .orElseThrow(() -> new InputException("there is no operation " + Words.quote(word)
                                + (Operation.named(word).isPresent() ? " in the test of a " + subject.noun() : "")
                                + "; the operations are "
                                + known.stream().map(Operation::word).collect(Collectors.joining(", ")))))
                .distinct()
                .toList();
    }
}
