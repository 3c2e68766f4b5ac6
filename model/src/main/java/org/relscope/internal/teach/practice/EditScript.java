package org.relscope.internal.teach.practice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.relscope.internal.core.dump.ArraySet;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Segment;
import org.relscope.internal.core.layout.Snapshot;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.query.Answer;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.query.Regions;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Pseudocode;
import org.relscope.internal.core.trace.Recorder;
import org.relscope.internal.core.trace.Replay;
import org.relscope.internal.core.trace.Step;
import org.relscope.internal.core.trace.Trace;
import org.relscope.internal.core.trace.Tracer;
import org.relscope.internal.debug.check.AlignedArray;
import org.relscope.internal.debug.check.Checker;
import org.relscope.internal.debug.check.Dump;
import org.relscope.internal.teach.exercise.Blank;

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
    private final List<ArrayChange> changes;

    /** Arrays that grow are changed from the top down, and those that shrink from the bottom up. */
    private final boolean grows;

    /** Slots that change together: one entry that gets another value, or a group that comes or goes. */
    private record Edit(ArrayChange change, Segment segment, int slot, int length) {}

    EditScript(Instance before, Instance after, Query update) {
        this.before = before;
        this.after = after;
        this.update = update;
        Checker checker = new Checker(after);
        ArraySet old = ArraySet.of(
                before.structure().layout(), Dump.notationOf(after.spec().type())::has);
        changes = checker.align(checker.check(Dump.of("", old), Progress.NONE)).stream()
                .map(ArrayChange::of)
                .toList();
        grows = changes.stream().mapToLong(ArrayChange::growth).sum() >= 0;
    }

    Trace trace() {
        return Replay.record(before.relation(), snapshot(List.of(), before), this::tell, Progress.NONE);
    }

    private void tell(Recorder recorder) {
        Tracer tracer = new Tracer(recorder, CODE);
        String order = grows
                ? "The arrays are changed from the top down. Meanwhile the tree is shown as it must become."
                : "The arrays shrink, from the bottom up. Meanwhile the tree is shown as it was.";
        tracer.tell("start", new Action.Start(), update.toString(), order);
        recorder.relationChanged(relation -> after.relation());
        List<Edit> edits = edits();
        for (int done = 0; done < edits.size(); done++) {

            Snapshot edited = snapshot(edits.subList(0, done + 1), larger());
            recorder.structureChanged(() -> edited);
            tellEdit(edits.get(done), edits.subList(0, done), tracer);
        }
        recorder.structureChanged(() -> snapshot(edits, after));
        recorder.finish(
                update,
                new Answer.Truth(true),
                Step.plain(
                        new Action.Finish(),
                        "done",
                        "That was " + Words.count(edits.size(), "change") + ". Every other entry keeps its value."));
    }

    private List<Edit> edits() {
        List<Edit> edits = new ArrayList<>();
        for (ArrayChange change : changes) {
            for (Segment segment : change.aligned().asArray().segments()) {
                for (int slot = (int) segment.start(); slot < segment.end(); ) {
                    int length = change.isInBoth(slot) ? 1 : segment.groupSize();
                    if (change.differsAt(slot)) {
                        edits.add(new Edit(change, segment, slot, length));
                    }
                    slot += length;
                }
            }
        }
        edits.sort(Comparator.comparingInt(
                edit -> (grows ? 1 : -1) * edit.segment().level()));
        return edits;
    }

    private void tellEdit(Edit edit, List<Edit> done, Tracer tracer) {
        ArrayChange change = edit.change();
        AlignedArray array = change.aligned();
        IntPredicate isChanged = changedIn(change, done);
        Span span =
                new Span(array.name(), change.entries(edit.slot(), isChanged).size(), edit.length());
        Optional<NodeId> first = array.nodeAt(edit.slot());
        String place = first.flatMap(one -> array.nodeAt(edit.slot() + edit.length() - 1L)
                        .map(last -> Regions.around(one.region(), last.region())))
                .map(cells -> "for " + Examiner.wordsFor(cells))
                .orElse("which counts pointers");
        tracer.at(first.map(
                        id -> DraftTree.ownerIn(larger().structure().tree(), id).id())
                .orElse(null));
        boolean isBits = array.asArray().kind() == StoredArray.Kind.BITS;
        String now = Blank.textOf(
                change.after().subList(edit.slot(), edit.slot() + edit.length()).stream()
                        .flatMap(Optional::stream)
                        .toList(),
                isBits);
        if (now.isEmpty()) {
            String caption =
                    span + ", " + place + ", is not needed any more. It is removed, and what follows moves up.";
            tracer.tell("remove", new Action.Remove(span), "remove " + span, caption);
            return;
        }
        if (change.isInBoth(edit.slot())) {
            Action action = isBits ? new Action.Flip(span.first(), now.equals("1")) : new Action.Append(span);
            tracer.tell("flip", action, span + " ← " + now, span + ", " + place + ", becomes " + now + ".");
            return;
        }
        long earlier = (span.start()
                        - change.entries(edit.segment().start(), isChanged).size())
                / edit.length();
        String caption = array.name() + " gets " + now + " at position " + span.start() + ", " + place + "."
                + (isBits && edit.length() > 1
                        ? " It comes after " + Words.count(earlier, "group")
                                + " of its level: one for each 1 before its parent on the level above."
                        : "");
        tracer.tell("insert", new Action.Insert(span), "insert " + now + " at " + span.first(), caption);
    }

    private static IntPredicate changedIn(ArrayChange change, List<Edit> done) {
        return slot -> done.stream()
                .anyMatch(edit ->
                        edit.change().equals(change) && edit.slot() <= slot && slot < edit.slot() + edit.length());
    }

    private Snapshot snapshot(List<Edit> done, Instance shape) {
        return new ModelAnswer(
                changes.stream()
                        .map(change -> change.arrayWith(changedIn(change, done)))
                        .toList(),
                shape.structure().tree());
    }

    /** Its tree has the nodes that come or go. */
    private Instance larger() {
        return grows ? after : before;
    }
}
