package org.relscope.internal.debug.walklog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Cost;
import org.relscope.internal.core.trace.ParallelTrace;
import org.relscope.internal.core.trace.Recorder;
import org.relscope.internal.core.trace.Replay;
import org.relscope.internal.core.trace.Step;
import org.relscope.internal.core.trace.Trace;

/** Records a program's walk, up to its first wrong step, beside Relscope's own. */
public final class LogRecorder {
    /** Of a longer log, these many steps before its end or its fault are kept. */
    private static final int MOST_STEPS = 10_000;

    /** Our own walk is searched this far for their steps. */
    private static final int MOST_STEPS_MATCHED = 100_000;

    private LogRecorder() {}

    /** Theirs is side 0 and is played. Ours shows the step that does the same, or that should have been done in its place. */
    public static ParallelTrace record(Instance instance, LogVerdict verdict, Progress progress) {
        Trace ours = instance.record(verdict.query(), progress).trace();
        Map<Key, Integer> ourSteps = new HashMap<>();
        for (int index = 0; index < Math.min(ours.lastIndex(), MOST_STEPS_MATCHED); index++) {
            if (ours.frames().get(index).step().action() instanceof Action.AtPosition access) {
                ourSteps.putIfAbsent(new Key(access.kind(), access.position()), index);
                ourSteps.putIfAbsent(new Key("", access.position()), index);
            }
        }
        int end = verdict.fault()
                .map(LogVerdict.Fault::move)
                .orElse(verdict.moves().size());
        int start = Math.max(0, end - MOST_STEPS);
        List<Integer> companions = new ArrayList<>(start > 0 ? List.of(0) : List.of());
        int latest = 0;
        for (Move move : verdict.moves().subList(start, end)) {
            latest = stepAt(ourSteps, move, move.entry()).orElse(latest);
            companions.add(latest);
        }
        int following = Math.min(ours.lastIndex(), latest + 1);
        companions.add(verdict.fault()
                .map(fault -> stepAt(ourSteps, verdict.moves().get(end), fault.instead())
                        .orElse(following))
                .orElse(ours.lastIndex()));
        return new ParallelTrace(List.of(traceOf(instance, verdict, start, end, progress), ours), 0, companions::get);
    }

    private static Trace traceOf(Instance instance, LogVerdict verdict, int start, int end, Progress progress) {
        LogNarrator narrator = new LogNarrator(instance.structure());
        Step last = verdict.fault()
                .map(fault -> narrator.wrong(verdict.moves().get(end), fault.cause()))
                .orElseGet(() -> Step.plain(new Action.Finish(), "the log is right", verdict.headline()));
        Consumer<Recorder> script = recorder -> {
            if (start > 0) {
                recorder.step(Cost.Unit.FREE, () -> narrator.skipping(start));
            }
            for (Move move : verdict.moves().subList(start, end)) {
                recorder.step(Cost.Unit.valueOf(move.line().kind().name()), () -> narrator.right(move));
            }
            recorder.finish(last);
        };
        return Replay.record(instance.relation(), instance.structure(), script, progress);
    }

    private record Key(String kind, Position entry) {}

    /** A rank that leaves out its own position ends one entry before ours. */
    private static Optional<Integer> stepAt(Map<Key, Integer> ourSteps, Move move, Optional<Position> entry) {
        String kind = move.line().kind().name().toLowerCase(Locale.ROOT);
        return entry.stream()
                .flatMap(at -> Stream.of(
                        new Key(kind, at),
                        new Key(kind, move.is(LogLine.Kind.RANK) ? new Position(at.array(), at.index() + 1) : at),
                        new Key("", at)))
                .flatMap(key -> Stream.ofNullable(ourSteps.get(key)))
                .findFirst();
    }
}
