package org.relscope.internal.debug.walklog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relscope.internal.core.layout.TreeShape;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.query.QueryParser;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.structure.Structure;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Frame;
import org.relscope.internal.core.trace.Step;
import org.relscope.internal.testing.Damage;
import org.relscope.internal.testing.Dumps;
import org.relscope.internal.testing.Fixtures;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

class LogCheckerTest {
    private static final Relation EXAMPLE = Fixtures.sample("k2-10x10");

    private enum Habit {
        PLAIN,
        FROM_ONE,
        EXCLUSIVE_PLUS_ONE,
        EXCLUSIVE_OF_NEXT,
        JOINED,
        BREADTH_FIRST,
        BACKWARDS,
        COUNTS_BY_ACCESS,
        READS_ALL_CHILDREN,
        RANKS_ONLY
    }

    private enum Bug {
        NONE(""),
        EXCLUSIVE("exclusive-rank"),
        K("k-for-k2"),
        UNSUBTRACTED("not-subtracted"),
        SWAPPED("transposed");

        final String cause;

        Bug(String cause) {
            this.cause = cause;
        }
    }

    /** A student's range query, which logs as it goes. */
    private record Student(String tree, String leaves, int k, Habit habit, Bug bug, List<String> log) {
        private record Group(long first, long side, long top, long left) {}

        List<String> walk(long side, Region asked) {
            Deque<Group> waiting = new ArrayDeque<>(List.of(new Group(0, side / k, 0, 0)));
            while (!waiting.isEmpty()) {
                visit(waiting.remove(), asked, waiting);
            }
            return log;
        }

        private void visit(Group group, Region asked, Deque<Group> waiting) {
            for (int number = 0; number < k * k; number++) {
                int child = habit == Habit.BACKWARDS ? k * k - 1 - number : number;
                Region block = Region.square(
                        group.top() + child / k * group.side(), group.left() + child % k * group.side(), group.side());
                long position = group.first() + (bug == Bug.SWAPPED ? child % k * k + child / k : child);
                if ((block.overlaps(asked) || habit == Habit.READS_ALL_CHILDREN)
                        && read(position, group.side() == 1)
                        && block.overlaps(asked)
                        && group.side() > 1) {
                    Group below = new Group(
                            rank(position) * k * (bug == Bug.K ? 1 : k),
                            group.side() / k,
                            block.firstRow(),
                            block.firstColumn());
                    if (habit == Habit.BREADTH_FIRST) {
                        waiting.add(below);
                    } else {
                        visit(below, asked, waiting);
                    }
                }
            }
        }

        private boolean read(long position, boolean isLeaf) {
            boolean isApart = isLeaf && habit != Habit.JOINED;
            long index = isApart && bug != Bug.UNSUBTRACTED ? position - tree.length() : position;
            boolean bit =
                    (isApart ? leaves : habit == Habit.JOINED ? tree + leaves : tree).startsWith("1", (int) index);
            if (habit != Habit.RANKS_ONLY) {
                log.add((isApart ? "L[" : "T[") + (index + (habit == Habit.FROM_ONE ? 1 : 0)) + "] = " + (bit ? 1 : 0));
            }
            return bit;
        }

        private long rank(long position) {
            boolean leavesOut = bug == Bug.EXCLUSIVE || habit == Habit.EXCLUSIVE_PLUS_ONE;
            long ones = LongStream.range(0, position + (leavesOut ? 0 : 1))
                    .filter(at -> habit == Habit.COUNTS_BY_ACCESS ? read(at, false) : tree.startsWith("1", (int) at))
                    .count();
            log.add("rank1(T, " + (position + (habit == Habit.FROM_ONE || habit == Habit.EXCLUSIVE_OF_NEXT ? 1 : 0))
                    + ") = " + ones);
            return ones + (habit == Habit.EXCLUSIVE_PLUS_ONE ? 1 : 0);
        }
    }

    private static List<String> logOf(Instance instance, Query query, Habit habit, Bug bug) {
        Structure structure = instance.structure();
        TreeShape tree = structure.tree();
        int k = (int) Math.sqrt(tree.children(tree.root()).size());
        return new Student(
                        Fixtures.bits(structure, "T"), Fixtures.bits(structure, "L"), k, habit, bug, new ArrayList<>())
                .walk(
                        tree.root().region().height(),
                        query.region(instance.relation()).orElseThrow());
    }

    private static Query randomWalk(Random random, Relation matrix) {
        List<Operation> walks = List.of(Operation.CELL, Operation.SUCCESSORS, Operation.PREDECESSORS, Operation.RANGE);
        return Fixtures.randomQuery(random, walks.get(random.nextInt(walks.size())), matrix.rows(), matrix.columns());
    }

    private static LogVerdict check(Instance instance, Query query, String log) {
        return new LogChecker(instance, query, Progress.NONE).check("log", log);
    }

    private static String summary(Relation matrix, String spec, String query, String log) {
        LogVerdict verdict =
                check(Fixtures.instance(matrix, spec), QueryParser.parse(query, matrix), log.replace(" / ", "\n"));
        return verdict.fault()
                .map(fault -> fault.cause().id() + " on line "
                        + verdict.faultyLine().orElseThrow().number())
                .orElse("right");
    }

    @Property(seed = "21", tries = 150)
    void anyConventionAndAnyOrderIsRight(@ForAll long seed) {
        Random random = new Random(seed);
        Relation matrix = Fixtures.randomRelation(random, 30);
        Instance instance =
                Fixtures.instance(matrix, List.of("k2", "k2 k=3", "dk2").get(random.nextInt(3)));
        Query query = randomWalk(random, matrix);
        Habit habit = Habit.values()[random.nextInt(Habit.values().length)];
        String log = String.join("\n", logOf(instance, query, habit, Bug.NONE));
        if (!log.isEmpty()) {
            assertThat(check(instance, query, log).message())
                    .as("%s %s%n%s", habit, query, log)
                    .startsWith("The log is a right walk");
        }
    }

    @Property(seed = "22", tries = 150)
    void aBugIsNamedOnTheFirstLineThatItChanges(@ForAll long seed) {
        Random random = new Random(seed);
        Relation matrix = Dumps.tellingRelation(random);
        Instance instance = Fixtures.instance(matrix, random.nextBoolean() ? "k2" : "k2 k=3");
        Bug bug = Bug.values()[1 + random.nextInt(Bug.values().length - 1)];
        Query query = Stream.generate(() -> randomWalk(random, matrix))
                .filter(any -> bug != Bug.SWAPPED || any.operation() != Operation.RANGE)
                .findFirst()
                .orElseThrow();
        List<String> right = logOf(instance, query, Habit.PLAIN, Bug.NONE);
        List<String> wrong = logOf(instance, query, Habit.PLAIN, bug);
        int line = 1 + Arrays.mismatch(right.toArray(), wrong.toArray());
        // A single line may be right under another convention.
        if (wrong.size() > 1) {
            assertThat(summary(matrix, instance.spec().line(), query.toString(), String.join("\n", wrong)))
                    .as("%s %s%n%s%n%s", bug, query, right, wrong)
                    .isEqualTo(line == 0 ? "right" : bug.cause + " on line " + line);
        }
    }

    @Property(seed = "23", tries = 100)
    void ourOwnStepsAreRightInEveryFamily(@ForAll long seed) {
        Random random = new Random(seed);
        Relation matrix = Fixtures.randomRelation(random, 24);
        String spec = List.of("k2 k=4,2", "k2 leaf=4", "k2ones", "bt2d teach=on", "brwt", "binrel-wt")
                .get(random.nextInt(6));
        Instance instance = Fixtures.instance(matrix, spec);
        Query query = random.nextInt(4) > 0
                ? randomWalk(random, matrix)
                : Fixtures.randomQuery(random, Operation.REL_NUM, matrix.rows(), matrix.columns());
        String log = instance.record(query, Progress.NONE).trace().frames().stream()
                .map(frame -> lineOf(frame.step().action()))
                .collect(Collectors.joining("\n"));
        if (!LogParser.parse("log", log).isEmpty()) {
            assertThat(check(instance, query, log).message())
                    .as("%s %s%n%s", spec, query, log)
                    .startsWith("The log is a right walk");
        }
    }

    private static String lineOf(Action action) {
        if (action instanceof Action.Counting counting) {
            boolean isRank = counting instanceof Action.Rank;
            long index = counting.position().index();
            return action.kind() + counting.sought().low() + " "
                    + counting.position().array() + " "
                    + (isRank ? index + " " + counting.count() : counting.count() + " " + index);
        }
        return action instanceof Action.Read read ? read.position() + " = " + read.value() : "";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cell 9 6   | start / read T 2 1 / rank T 2 3 / T,13,1 / T.rank1(13) -> 9 / get(T, i=37): true / rank(T, 1, 37) == 20 / L(42) is 1 / true | right
            cell 9 6   | T = 1110 1101 / 10:11:01 DEBUG access(2)=1 / rank₁(2) = 3 / access(13)=1 / rank(13)=9 / access(37)=1 / rank(37)=20 / access(82)=1 | right
            cell 9 6   | T[0]=1 / T[3]=1 / rank(T,3)=4 / T[14]=1 / rank(T,14)=10 / T[38]=1 / rank(T,38)=21 / L[42]=1 | right
            cell 9 6   | T[2]=1 / rank(T,2)=3 / T[13]=1 / rank(T,13)=11 / L[5]=0                      | wrong-rank on line 4
            cell 9 6   | T[2]=1 / rank(T,2)=3 / T[13]=1 / rank(T,13)=9 / T[37]=1 / rank(T,37)=19 / L[38]=1 | exclusive-rank on line 6
            cell 9 6   | T[2]=1 / rank(T,2)=3 / T[13]=0                                               | wrong-bit on line 3
            cell 9 6   | T[2]=1 / rank(T,2)=3 / T[17]=1                                               | wrong-group on line 3
            cell 9 6   | T[2]=1 / rank(T,2)=3 / T[13]=1 / rank(T,13)=9 / T[37]=1 / rank(T,37)=20 / Exception | incomplete on line 6
            cell 9 6   | T[2]=1 / rank(T,2)=3 / T[13]=1 / rank(T,13)=9 / T[37]=1 / rank(T,37)=20 / L[82]=1 | not-subtracted on line 7
            cell 9 6   | T[2]=1 / rank(T,2)=3 / T[13]=1 / rank(T,13)=9 / T[37]=1 / rank(T,37)=20 / T[82]=0 | not-subtracted on line 7
            cell 9 6   | T[2]=1 / rank(T,2)=3 / T[18446744073709551615]=0                             | wrong-position on line 3
            locate 42  | select T 20 -> 37 / select T 9 -> 13 / select T 3 -> 2                       | right
            locate 42  | select T 19 -> 37 / select T 8 -> 13 / select T 2 -> 2                       | right
            locate 42  | select T 20 -> 37 / select T 9 -> 14 / select T 3 -> 2                       | wrong-select on line 2
            locate 42  | select T 20 -> 37 / select T 18 -> 34                                        | wrong-position on line 2
            """)
    void judgesLogsInAnyPunctuation(String query, String log, String expected) {
        assertThat(summary(EXAMPLE, "k2", query, log)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0-3[3] = 1 / rank1(0-3, 3) = 3 / 2-3[2] = 1 / rank1(2-3, 2) = 2 / 2-2[1] = 1 | right
            0-3[3] = 1 / rank1(0-3, 3) = 2 / 2-3[2] = 1 / rank1(2-3, 2) = 1 / 2-2[1] = 1 | right
            0-3[3] = 1 / rank1(0-3, 3) = 3 / 2-3[3] = 1                                  | off-by-one on line 3
            0-3[2] = 1 / rank1(0-3, 2) = 2 / 2-3[1] = 0                                  | transposed on line 1
            bitmap[3] = 1 / rank(3) = 3 / bitmap[26] = 1                                 | right
            """)
    void judgesAWaveletTreesWalk(String log, String expected) {
        assertThat(summary(Fixtures.sample("brwt-8x9"), "brwt", "cell 2 3", log))
                .isEqualTo(expected);
    }

    @Test
    void damagedLogsGiveAVerdictOrAClearMessage() {
        Random random = new Random(6);
        for (String spec : List.of("k2", "k2ones", "bt2d teach=on", "brwt", "binrel-wt")) {
            Instance instance = Fixtures.instance(EXAMPLE, spec);
            for (String asked : List.of("successors 3", "locate 2", "rel_num 1 8 2 9")) {
                Query query = QueryParser.parse(asked, EXAMPLE);
                LogChecker checker = new LogChecker(instance, query, Progress.NONE);
                byte[] log = instance.record(query, Progress.NONE).trace().frames().stream()
                        .map(frame -> lineOf(frame.step().action()))
                        .collect(Collectors.joining("\n"))
                        .getBytes(StandardCharsets.UTF_8);
                for (int round = 0; round < 100; round++) {
                    try {
                        assertThat(checker.check("log", new String(Damage.to(log, random), StandardCharsets.UTF_8))
                                        .message())
                                .isNotEmpty();
                    } catch (InputException refusal) {
                        assertThat(refusal).hasMessageStartingWith("log");
                    }
                }
            }
        }
        assertThatThrownBy(() -> summary(EXAMPLE, "k2", "cell 9 6", "T = 1110\ntrue"))
                .hasMessageContaining("no line of it");
    }

    @Test
    void aLongLogIsPlayedFromNearItsEndAndEachSelectCanBeSteppedInto() {
        Instance instance = Fixtures.instance(EXAMPLE, "k2");
        String log = "select T 20 -> 37\n".repeat(10_001) + "select T 9 -> 13\nselect T 3 -> 2";
        LogVerdict verdict = check(instance, QueryParser.parse("locate 42", EXAMPLE), log);
        List<Frame> frames =
                LogRecorder.record(instance, verdict, Progress.NONE).played().frames();
        assertThat(frames.get(0).step().caption()).startsWith("The first 3 steps of the log are right");
        Step select = frames.get(1).step();
        assertThat(select.caption()).startsWith("Line 4,").contains("That is T[37] (level 3");
        assertThat(((Action.Select) select.action()).lookup().get().total()).isEqualTo(20);
    }

    @Test
    void whatCannotBeFollowedIsRefused() {
        assertThatThrownBy(() -> summary(EXAMPLE, "dk2", "insert 0 0", "T[0] = 1"))
                .hasMessageEndingWith("but insert writes them");
    }
}
