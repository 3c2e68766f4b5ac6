package org.relscope.internal.core.trace;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relscope.internal.core.layout.Snapshot;
import org.relscope.internal.core.support.Progress;
import org.relscope.relation.Relation;

/**
 * Work that is run again whenever steps are wanted that are not in memory. It must take the same steps every time. One
 * replay may make several traces of one length, as for the operands and the result of a set operation.
 */
public final class Replay {
    /** The last run, and the one before it for a player that goes back and forth over the edge of a page. */
    private static final int RUNS_KEPT = 2;

    private final Script<?> script;
    private final List<Recorder.Result> first;
    private volatile List<List<Excerpt>> later = List.of();

    /** Does the work, and finishes each side that it adds. */
    @FunctionalInterface
    public interface Script<T> {
        T run(Sides sides, Progress progress);
    }

    /** What the first run returned, and its steps. */
    public record Recorded<T>(T value, ParallelTrace trace) {}

    /**
     * What a recorder is to keep.
     *
     * @param steps of the whole run; 0 in the first
     * @param watcher hears of the steps from {@code watchedFrom} on, and of some before
     */
    record Wanted(int page, int start, int end, int steps, int watchedFrom, BiConsumer<Integer, Step> watcher) {
        Wanted(int page, int start, int end, int steps) {
            this(page, start, end, steps, Integer.MAX_VALUE, (index, step) -> {});
        }

        boolean isFirstRun() {
            return steps == 0;
        }
    }

    /** Ends a run early. */
    private static final class Found extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final int index;

        Found(int index) {
            super(null, null, false, false);
            this.index = index;
        }
    }

    private Replay(Script<?> script, List<Recorder.Result> first) {
        this.script = script;
        this.first = first;
    }

    public static <T> Recorded<T> record(Script<T> script, Progress progress) {
        Sides sides = new Sides(side -> new Wanted(0, 0, Recorder.STEPS_KEPT, 0), progress);
        T value = script.run(sides, progress);
        Replay replay = new Replay(script, sides.results());
        List<Trace> traces = IntStream.range(0, replay.first.size())
                .mapToObj(side -> new Trace(replay, side))
                .toList();
        return new Recorded<>(value, new ParallelTrace(traces, traces.size() - 1, step -> step));
    }

    /** For work with one picture. The script must finish the recorder. */
    public static Trace record(Relation relation, Snapshot structure, Consumer<Recorder> script, Progress progress) {
        return record(
                        (sides, running) -> {
                            script.accept(sides.add(relation, structure));
                            return sides;
                        },
                        progress)
                .trace()
                .played();
    }

    Recorder.Result firstRun(int side) {
        return first.get(side);
    }

    Optional<Excerpt> atHand(int side, int index) {
        int page = pageOf(side, index);
        return page == 0
                ? Optional.of(first.get(side).excerpt())
                : later.stream()
                        .map(run -> run.get(side))
                        .filter(excerpt -> excerpt.page() == page)
                        .findFirst();
    }

    Excerpt load(int side, int index, Progress progress) {
        return atHand(side, index).orElseGet(() -> {
            Sides sides = new Sides(each -> around(each, index), progress);
            script.run(sides, progress);
            List<Excerpt> run =
                    sides.results().stream().map(Recorder.Result::excerpt).toList();
            later = Stream.concat(Stream.of(run), later.stream())
                    .limit(RUNS_KEPT)
                    .toList();
            return run.get(side);
        });
    }

    /** The first step after another that meets a condition on the step before it and itself, or else the last. */
    int search(int side, int after, BiPredicate<Step, Step> condition, Progress progress) {
        int steps = first.get(side).steps();
        Deque<Step> previous = new ArrayDeque<>();
        BiConsumer<Integer, Step> watcher = (index, step) -> {
            Step before = previous.poll();
            if (before != null && index > after && condition.test(before, step)) {
                throw new Found(index);
            }
            previous.add(step);
        };
        try {
            script.run(
                    new Sides(
                            each -> each == side
                                    ? new Wanted(0, 0, 0, steps, after, watcher)
                                    : new Wanted(0, 0, 0, steps),
                            progress),
                    progress);
            return steps - 1;
        } catch (Found found) {
            return found.index;
        }
    }

    /** A page is half of what the first run could keep. Its place is fixed, so a step always has the same neighbours. */
    private int pageLength(int side) {
        return Math.max(1, first.get(side).excerpt().end() / 2);
    }

    private int pageOf(int side, int index) {
        Recorder.Result run = first.get(side);
        return run.excerpt().end() == run.steps() ? 0 : index / pageLength(side);
    }

    private Wanted around(int side, int index) {
        int page = pageOf(side, index);
        long length = pageLength(side);
        int steps = first.get(side).steps();
        return new Wanted(
                page,
                (int) Math.max(0, page * length - length / 2),
                page == 0 ? 0 : (int) Math.min(steps, (page + 1) * length + length / 2),
                steps);
    }
}
