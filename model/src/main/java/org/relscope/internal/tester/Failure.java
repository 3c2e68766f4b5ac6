package org.relscope.internal.tester;

import java.util.Optional;
import java.util.Set;
import org.relscope.internal.core.dump.Cause;
import org.relscope.internal.core.query.Answer;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.debug.check.UnreadableDumpException;
import org.relscope.internal.debug.check.Verdict;
import org.relscope.internal.debug.walklog.LogVerdict;

/**
 * A case on which a program is wrong.
 *
 * @param result what the program did
 * @param verdict present if its arrays could be read, and are wrong
 * @param wrongAnswer present if an answer is
 */
public record Failure(
        TestCase testCase,
        Cause cause,
        Program.Result result,
        Optional<Verdict> verdict,
        Optional<WrongAnswer> wrongAnswer) {
    public static final String WRONG_ANSWER = "wrong-answer";
    public static final String CRASH = "crash";
    public static final String TIMEOUT = "timeout";

    /** These say only that the arrays differ, and change as a case shrinks. */
    private static final Set<String> VAGUE = Set.of(
            Cause.DIFFERENT_PAIRS,
            Cause.DIFFERENT_SYMBOLS,
            Cause.WRONG_ENTRY,
            Cause.FLIPPED_BIT,
            Cause.MISSING_BITS,
            Cause.SURPLUS_BITS,
            UnreadableDumpException.CAUSE);

    /**
     * The first answer that is wrong.
     *
     * @param operation its index in the script
     * @param before the structure as the earlier operations leave it
     * @param log present if the program logged its steps for this operation alone
     */
    public record WrongAnswer(int operation, Instance before, Answer right, String given, Optional<LogVerdict> log) {}

    static Failure plain(TestCase testCase, String cause, String explanation, Program.Result result) {
        return new Failure(testCase, new Cause(cause, explanation), result, Optional.empty(), Optional.empty());
    }

    public String message() {
        return "On " + testCase + ": " + cause.explanation();
    }

    Failure explainedBy(String more) {
        return new Failure(
                testCase, new Cause(cause.id(), cause.explanation() + " " + more), result, verdict, wrongAnswer);
    }

    boolean isOfArrays() {
        return !Set.of(WRONG_ANSWER, CRASH, TIMEOUT).contains(cause.id());
    }

    /** Whether the cause names one mistake in the arrays. */
    boolean isTelling() {
        return isOfArrays() && !VAGUE.contains(cause.id());
    }

    boolean isOfSameKindAs(Failure other) {
        return isOfArrays() ? other.isOfArrays() : cause.id().equals(other.cause.id());
    }
}
