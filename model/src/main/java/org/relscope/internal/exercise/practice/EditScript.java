package org.relscope.internal.exercise.practice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.relscope.internal.check.AlignedArray;
import org.relscope.internal.check.Checker;
import org.relscope.internal.check.Difference;
import org.relscope.internal.check.Dump;
import org.relscope.internal.dump.ArraySet;
import org.relscope.internal.exercise.Blank;
import org.relscope.internal.layout.NodeId;
import org.relscope.internal.layout.Segment;
import org.relscope.internal.layout.Snapshot;
import org.relscope.internal.layout.Span;
import org.relscope.internal.layout.StoredArray;
import org.relscope.internal.query.Answer;
import org.relscope.internal.query.Operation;
import org.relscope.internal.query.Query;
import org.relscope.internal.query.Regions;
import org.relscope.internal.structure.Instance;
import org.relscope.internal.structure.Notation;
import org.relscope.internal.support.Progress;
import org.relscope.internal.support.Words;
import org.relscope.internal.trace.Action;
import org.relscope.internal.trace.Cost;
import org.relscope.internal.trace.Pseudocode;
import org.relscope.internal.trace.Recorder;
import org.relscope.internal.trace.Replay;
import org.relscope.internal.trace.Step;
import org.relscope.internal.trace.Trace;

/**
 * The changes that an update makes to the arrays, one at a time. A static structure would only build itself again, so
 * they are read off the layout debugger's alignment of the arrays before and after.
 */
final class EditScript {
    private static final Pseudocode CODE = Pseudocode.of("""
            update the arrays  #start
              for each level along the cell
                flip a bit that has changed  #flip
                insert the entries of a new node  #insert
                remove those of an empty one  #remove
            """);

    private final Instance before;
    private final Instance after;
    private final Query update;
    private final boolean inserts;

    /** Slots that change together: one entry that gets another value, or a group that comes or goes. */
    private record Edit(AlignedArray array, Segment segment, long slot, int length) {
        boolean covers(AlignedArray other, long otherSlot) {
            return array.equals(other) && slot <= otherSlot && otherSlot < slot + length;
        }
    }

    EditScript(Instance before, Instance after, Query update) {
        this.before = before;
        this.after = after;
        this.update = update;
        inserts = update.operation() == Operation.INSERT;
    }

    Trace trace() {
        Checker checker = new Checker(after);
        Notation notation = Dump.notationOf(after.spec().type());
        List<AlignedArray> arrays = checker.align(
                checker.check(Dump.of("", ArraySet.of(before.structure().layout(), notation::has)), Progress.NONE));
        List<Edit> edits = editsOf(arrays);
        return Replay.record(
                        (recorders, progress) -> {
                            Recorder recorder = recorders.apply(before.relation(), snapshot(arrays, List.of(), before));
                            recorder.step(Cost.Unit.FREE, this::start);
                            recorder.relationChanged(relation -> after.relation());
                            for (int done = 0; done < edits.size(); done++) {
                                Step step = stepOf(edits.get(done), edits.subList(0, done));
                                Snapshot edited = snapshot(arrays, edits.subList(0, done + 1), withPair());
                                recorder.structureChanged(() -> edited);
                                recorder.step(Cost.Unit.WRITE, () -> step);
                            }
                            recorder.finish(
                                    update, new Answer.Truth(true), after.relation(), snapshot(arrays, edits, after));
                            return recorder;
                        },
                        Progress.NONE)
                .traces()
                .get(0);
    }

    private Step start() {
        return new Step(
                new Action.Start(),
                update.toString(),
                inserts
                        ? "An insertion works from the top down. While the arrays change, the tree is shown as it must become."
                        : "A deletion works from the bottom up. While the arrays change, the tree is shown as it was.",
                CODE.line("start"),
                List.of(),
                null);
    }

    private List<Edit> editsOf(List<AlignedArray> arrays) {
        List<Edit> edits = new ArrayList<>();
        for (AlignedArray array : arrays) {
            for (Segment segment : array.asArray().segments()) {
                for (long slot = segment.start(); slot < segment.end(); ) {
                    int length = array.theirsAt(slot).isPresent()
                                    && array.rightAt(slot).isPresent()
                            ? 1
                            : segment.groupSize();
                    if (array.differsAt(slot)) {
                        edits.add(new Edit(array, segment, slot, length));
                    }
                    slot += length;
                }
            }
        }
        edits.sort(Comparator.comparingInt(
                edit -> (inserts ? 1 : -1) * edit.segment().level()));
        return edits;
    }

    private Step stepOf(Edit edit, List<Edit> done) {
        AlignedArray array = edit.array();
        Span span = new Span(array.name(), entries(array, edit.slot(), done).size(), edit.length());
        Optional<NodeId> first = array.nodeAt(edit.slot());
        String place = first.flatMap(one -> array.nodeAt(edit.slot() + edit.length() - 1)
                        .map(last -> new NodeId(0, Regions.around(one.region(), last.region()))))
                .map(cells -> ", for " + Difference.placeOf(cells))
                .orElse("");
        NodeId node = first.map(id ->
                        DraftTree.ownerIn(withPair().structure().tree(), id).id())
                .orElse(null);
        boolean isBits = array.asArray().kind() == StoredArray.Kind.BITS;
        String now = Blank.textOf(
                LongStream.range(edit.slot(), edit.slot() + edit.length())
                        .mapToObj(array::rightAt)
                        .flatMap(Optional::stream)
                        .map(AlignedArray.Entry::value)
                        .toList(),
                isBits);
        if (now.isEmpty()) {
            return new Step(
                    new Action.Remove(span),
                    "remove " + span,
                    span + place + ", is not needed any more, and is removed. What follows moves up.",
                    CODE.line("remove"),
                    List.of(),
                    node);
        }
        if (array.theirsAt(edit.slot()).isPresent()) {
            return new Step(
                    isBits ? new Action.Flip(span.first(), now.equals("1")) : new Action.Append(span),
                    span + " ← " + now,
                    span + place + ", becomes " + now + ".",
                    CODE.line("flip"),
                    List.of(),
                    node);
        }
        long earlier =
                (span.start() - entries(array, edit.segment().start(), done).size()) / edit.length();
        return new Step(
                new Action.Insert(span),
                "insert " + now + " at " + span.first(),
                array.name() + " gets " + now + " at position " + span.start() + place + "."
                        + (isBits && edit.length() > 1
                                ? " It comes after " + Words.count(earlier, "group")
                                        + " of its level: one for each 1 before its parent."
                                : ""),
                CODE.line("insert"),
                List.of(),
                node);
    }

    /** What an array has before a slot, once some edits are made. */
    private static List<Long> entries(AlignedArray array, long end, List<Edit> done) {
        return LongStream.range(0, end)
                .mapToObj(slot -> done.stream().anyMatch(edit -> edit.covers(array, slot))
                        ? array.rightAt(slot)
                        : array.theirsAt(slot))
                .flatMap(Optional::stream)
                .map(AlignedArray.Entry::value)
                .toList();
    }

    private static Snapshot snapshot(List<AlignedArray> arrays, List<Edit> done, Instance shape) {
        return new Shown(
                arrays.stream().map(array -> arrayOf(array, done)).toList(),
                shape.structure().tree());
    }

    private static StoredArray arrayOf(AlignedArray array, List<Edit> done) {
        StoredArray slots = array.asArray();
        List<Long> values = entries(array, array.slots(), done);
        List<Segment> segments = slots.segments().stream()
                .map(segment -> {
                    int start = entries(array, segment.start(), done).size();
                    return new Segment(
                            segment.title(),
                            segment.level(),
                            start,
                            (long) entries(array, segment.end(), done).size() - start,
                            segment.groupSize());
                })
                .filter(segment -> segment.length() > 0)
                .toList();
        return new StoredArray(
                array.name(), "", slots.kind(), values.size(), slots.width(), at -> values.get((int) at), segments);
    }

    /** Its tree has every node that the update touches. */
    private Instance withPair() {
        return inserts ? after : before;
    }
}
