package org.relscope.internal.tester;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relscope.internal.core.query.Query;
import org.relscope.relation.Relation;

/** What a program gets in one run. Two cases are equal if they are the same to the program. */
public sealed interface TestCase permits MatrixCase, SequenceCase {
    /** A bitmap or a string is a relation too. */
    Relation matrix();

    /** Empty if the arrays are judged. */
    List<Query> script();

    /** What the program reads before the operations. */
    String input(TestPlan.InputForm form);

    TestCase withScript(List<Query> other);

    /** The case that starts where some of the script's updates have led. */
    TestCase startingAt(Relation updated);

    /** Cases of about the same size with less in them, the boldest first. */
    Stream<TestCase> simpler();

    /** Cases of a smaller size, the boldest first. */
    Stream<TestCase> smaller();

    default String scriptText() {
        return script().stream().map(query -> query + "\n").collect(Collectors.joining());
    }
}
