package org.relscope.internal.tester;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relscope.internal.core.dump.Cause;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.query.Answer;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.debug.check.Checker;
import org.relscope.internal.debug.check.Difference;
import org.relscope.internal.debug.check.UnreadableDumpException;
import org.relscope.internal.debug.check.Verdict;
import org.relscope.internal.debug.dumpfile.DumpFile;
import org.relscope.internal.debug.printout.LogLines;
import org.relscope.internal.debug.walklog.LogChecker;
import org.relscope.internal.debug.walklog.LogParser;
import org.relscope.internal.debug.walklog.LogVerdict;
import org.relscope.internal.read.io.Input;

/** Runs the program on one case, and says what is wrong. */
final class Judge {
    /** A hang is met again and again while its case shrinks, so then a run gets only this multiple of the slowest good one. */
    private static final int PATIENCE = 4;

    private static final Duration LEAST_PATIENCE = Duration.ofMillis(700);
    private static final String OUTPUT = "the output";
    private static final int LONGEST_ANSWER_SHOWN = 80;
    private static final int MOST_LINES_FOLLOWED = 50_000;
    private static final Pattern COMPLAINT = Pattern.compile("(?i)exception|error|assert|panic|fault");
    private static final Map<Integer, String> SIGNALS = Map.of(
            134, "it aborted",
            136, "an arithmetic error, such as a division by zero",
            137, "it was killed, perhaps for want of memory",
            139, "a segmentation fault",
            0xC0000005, "an access violation",
            0xC00000FD, "a stack overflow");

    private final Program program;
    private final TestPlan plan;
    private Progress progress = Progress.NONE;
    private Optional<Duration> slowest = Optional.empty();
    private Duration limit;
    private int runs;

    Judge(Program program, TestPlan plan) {
        this.program = program;
        this.plan = plan;
        limit = plan.limit();
    }

    int runs() {
        return runs;
    }

    void loseSomePatience() {
        Duration patience = slowest.map(time -> time.multipliedBy(PATIENCE))
                .orElse(plan.limit().dividedBy(PATIENCE));
        limit = Collections.min(List.of(plan.limit(), Collections.max(List.of(patience, LEAST_PATIENCE))));
    }

    /** Empty if the program is right, or if the script does not fit the matrix, as may happen when both shrink. */
    Optional<Failure> judge(TestCase testCase, Runnable heartbeat) {
        progress = (stage, done, total) -> heartbeat.run();
        heartbeat.run();
        List<Instance> states = new ArrayList<>(List.of(Instance.build(testCase.matrix(), plan.spec())));
        List<Answer> right = new ArrayList<>();
        try {
            for (Query query : testCase.script()) {
                Instance.Outcome outcome = states.get(right.size()).run(query);
                right.add(outcome.answer());
                states.add(outcome.after());
            }
        } catch (InputException unfit) {
            return Optional.empty();
        }
        runs++;
        Program.Result result = program.run(testCase.input(plan.input()), testCase.scriptText(), limit, progress);
        if (result.ending() != Program.Ending.EXITED) {
            return Optional.of(Failure.plain(testCase, Failure.TIMEOUT, whyStopped(result), result));
        }
        slowest = Stream.concat(slowest.stream(), Stream.of(result.took())).max(Comparator.naturalOrder());
        if (result.status() != 0) {
            String log =
                    logOf(testCase, states.get(0), result).map(Judge::faultIn).orElse("");
            return Optional.of(Failure.plain(testCase, Failure.CRASH, whyCrashed(result) + log, result));
        }
        return plan.operations().isEmpty()
                ? judgeArrays(testCase, states.get(0), withoutLogging(result, states.get(0)), result)
                : judgeAnswers(testCase, states, right, result);
    }

    /** What the program prints for a script that has no updates, right or wrong. Empty unless it answers all of it. */
    Optional<List<String>> answersTo(TestCase testCase, List<Answer> right) {
        runs++;
        Program.Result result =
                program.run(testCase.input(plan.input()), testCase.scriptText(), plan.limit(), progress);
        return Optional.of(result)
                .filter(ended -> ended.ending() == Program.Ending.EXITED && ended.status() == 0)
                .map(ended -> AnswerSheet.of(ended.text(), right, right.size()).answers())
                .filter(answers -> answers.size() == right.size());
    }

    private String whyStopped(Program.Result result) {
        return result.ending() == Program.Ending.TIMED_OUT
                ? "The program did not end within " + Words.duration((double) limit.toNanos())
                        + ". It may be in an endless loop, or wait for more input after the end."
                : "The program printed more than " + (ExternalProgram.MOST_OUTPUT_BYTES >> 20)
                        + " MiB and was stopped. It may be in an endless loop.";
    }

    private static String whyCrashed(Program.Result result) {
        List<String> lines = result.errors()
                .lines()
                .filter(line -> !line.isBlank() && !Character.isWhitespace(line.charAt(0)))
                .toList();
        Predicate<String> isNoStep = line -> LogParser.parse(0, line).isEmpty();
        Optional<String> complaint = lines.stream()
                .filter(line -> COMPLAINT.matcher(line).find())
                .filter(isNoStep)
                .findFirst()
                .or(() -> IntStream.rangeClosed(1, Math.min(lines.size(), MOST_LINES_FOLLOWED))
                        .mapToObj(back -> lines.get(lines.size() - back))
                        .filter(isNoStep)
                        .findFirst());
        return "The program ended with status " + result.status()
                + Optional.ofNullable(SIGNALS.get(result.status()))
                        .map(meaning -> " (" + meaning + ")")
                        .orElse("")
                + complaint
                        .map(line -> ", and wrote: " + shortened(line, 2 * LONGEST_ANSWER_SHOWN))
                        .orElse(".");
    }

    private static long entriesOf(Instance instance) {
        return instance.structure().layout().arrays().stream()
                .mapToLong(StoredArray::length)
                .sum();
    }

    /** An output that has no logging stays as it is, since it may be binary. */
    private static Input withoutLogging(Program.Result result, Instance instance) {
        String text = result.text();
        String rest = LogLines.blankedIn(text, entriesOf(instance));
        return rest.equals(text) ? Input.of(OUTPUT, result.output()) : Input.of(OUTPUT, rest);
    }

    private Optional<Failure> judgeArrays(TestCase testCase, Instance instance, Input output, Program.Result result) {
        try {
            Verdict verdict = new Checker(instance).check(DumpFile.read(output), progress);
            return verdict.first()
                    .map(first -> new Failure(
                            testCase,
                            new Cause(verdict.cause().map(Cause::id).orElse(kindOf(verdict, first)), verdict.message()),
                            result,
                            Optional.of(verdict),
                            Optional.empty()));
        } catch (InputException unreadable) {
            return Optional.of(Failure.plain(
                    testCase,
                    UnreadableDumpException.CAUSE,
                    result.text().isBlank()
                            ? "The program printed nothing."
                            : "Relscope cannot read " + unreadable.getMessage() + ".",
                    result));
        }
    }

    /** Where no single mistake explains the arrays, their first difference has to do. */
    private static String kindOf(Verdict verdict, Difference first) {
        return first.theirs().isEmpty()
                ? Cause.MISSING_BITS
                : first.right().isEmpty()
                                && verdict.spec()
                                        .type()
                                        .notation()
                                        .orElseThrow()
                                        .isUnique()
                        ? Cause.SURPLUS_BITS
                        : Cause.FLIPPED_BIT;
    }

    private Optional<Failure> judgeAnswers(
            TestCase testCase, List<Instance> states, List<Answer> right, Program.Result result) {
        AnswerSheet sheet = AnswerSheet.of(result.text(), right, entriesOf(states.get(0)));
        // Arrays are optional here, and may be those from before the updates or from after them.
        Optional<Failure> ofArrays = sheet.rest().isBlank()
                        || plan.spec().type().notation().isEmpty()
                ? Optional.empty()
                : judgeArrays(testCase, states.get(0), Input.of(OUTPUT, sheet.rest()), result)
                        .filter(failure -> failure.verdict()
                                .filter(verdict -> verdict.reading().how().isEmpty() || failure.isTelling())
                                .isPresent())
                        .filter(failure -> judgeArrays(
                                        testCase, asUpdated(testCase, states), Input.of(OUTPUT, sheet.rest()), result)
                                .isPresent());
        int wrong = sheet.firstWrong(right);
        if (ofArrays.isPresent() || wrong == right.size()) {
            return ofArrays;
        }
        boolean isMissing = wrong >= sheet.answers().size();
        String given = isMissing ? "" : sheet.answers().get(wrong);
        Optional<LogVerdict> log = logOf(testCase, states.get(0), result);
        String earlier =
                testCase.script().stream().limit(wrong).map(Query::toString).collect(Collectors.joining(", "));
        return Optional.of(new Failure(
                testCase,
                new Cause(
                        Failure.WRONG_ANSWER,
                        (wrong == 0 ? "The" : "After " + shortened(earlier, LONGEST_ANSWER_SHOWN) + ", the")
                                + " answer to "
                                + testCase.script().get(wrong) + " should be "
                                + shortened(right.get(wrong).text(), LONGEST_ANSWER_SHOWN)
                                + ", but the program printed "
                                + (isMissing ? "no line for it" : '"' + shortened(given, LONGEST_ANSWER_SHOWN) + '"')
                                + "."
                                + log.map(Judge::faultIn).orElse("")),
                result,
                Optional.empty(),
                Optional.of(new Failure.WrongAnswer(wrong, states.get(wrong), right.get(wrong), given, log))));
    }

    /** A program keeps the alphabet that it was given, even when a deletion takes the last of the largest symbol. */
    private Instance asUpdated(TestCase testCase, List<Instance> states) {
        Instance last = states.get(states.size() - 1);
        return plan.isOfSequences()
                ? Instance.build(testCase.startingAt(last.relation()).matrix(), plan.spec())
                : last;
    }

    /** The steps of one operation cannot be told from the next one's, so only those of a single operation are followed. */
    private Optional<LogVerdict> logOf(TestCase testCase, Instance instance, Program.Result result) {
        for (String stream : testCase.script().size() == 1 && !plan.isOfSequences()
                ? List.of(result.errors(), result.text())
                : List.<String>of()) {
            try {
                List<String> lines = stream.lines().limit(MOST_LINES_FOLLOWED).toList();
                LogVerdict log = new LogChecker(instance, testCase.script().get(0), progress)
                        .check(OUTPUT, String.join("\n", lines));
                // The start of a longer log can show a wrong step, but not that all are right, nor that one is missing.
                return Optional.of(log).filter(verdict -> lines.size() < MOST_LINES_FOLLOWED || verdict.hasWrongStep());
            } catch (InputException noLog) {
                // Most programs log nothing.
            }
        }
        return Optional.empty();
    }

    private static String faultIn(LogVerdict log) {
        return log.matches()
                ? " The steps that it logged are right, so look at what it makes of them."
                : " " + log.message();
    }

    private static String shortened(String text, int most) {
        return (text.length() > most ? text.substring(0, most) + "…" : text).replaceAll("\\p{Cc}", " ");
    }
}
