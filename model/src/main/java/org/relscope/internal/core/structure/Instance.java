package org.relscope.internal.core.structure;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.query.Answer;
import org.relscope.internal.core.query.Argument;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.query.SubjectKind;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.core.trace.Recorder;
import org.relscope.internal.core.trace.Replay;
import org.relscope.internal.core.trace.Trace;
import org.relscope.relation.Labels;
import org.relscope.relation.Relation;

/** A relation loaded into a structure. It never changes: an update gives a new instance, and this one is its undo. */
public final class Instance {
    private final Contents contents;
    private final StructureSpec spec;
    private final boolean dynamic;

    /** Null after an unwatched update of a static structure, so that a script of updates rebuilds only once. */
    private volatile @Nullable Structure structure;

    private Instance(Contents contents, StructureSpec spec, @Nullable Structure structure) {
        this.contents = contents;
        this.spec = spec;
        this.structure = structure;
        dynamic = structure instanceof DynamicStructure;
    }

    public static Instance build(Contents contents, StructureSpec spec, Progress progress) {
        return new Instance(contents, spec, spec.build(contents.relation(), progress));
    }

    public static Instance build(Relation relation, StructureSpec spec) {
        return build(Contents.of(relation), spec, Progress.NONE);
    }

    /** With a structure that was built for the relation in some other way. */
    public static Instance of(Relation relation, StructureSpec spec, Structure structure) {
        return new Instance(Contents.of(relation), spec, structure);
    }

    /** The same structure, which must be one that keeps no labels of its own. */
    public Instance labelled(Labels ofRows, Labels ofColumns) {
        return new Instance(
                new Contents(relation().withLabels(ofRows, ofColumns), contents.freeRows(), contents.freeColumns()),
                spec,
                structure());
    }

    public Contents contents() {
        return contents;
    }

    public Relation relation() {
        return contents.relation();
    }

    public StructureSpec spec() {
        return spec;
    }

    /** Present if it was opened as a bitmap or a string, or if the structure takes it for one. */
    public Optional<Sequence> sequence() {
        return isOfSequences() ? Sequences.in(relation()) : Sequences.declaredIn(relation());
    }

    /** Whether the structure is one that holds only a bitmap, or only a string. */
    public boolean isOfSequences() {
        return spec.type().subject() != SubjectKind.RELATION;
    }

    public Numbering numbering() {
        return spec.numbering(relation());
    }

    public Structure structure() {
        Structure built = structure;
        return built == null ? buildOnce() : built;
    }

    private synchronized Structure buildOnce() {
        if (structure == null) {
            structure = spec.build(relation(), Progress.NONE);
        }
        return structure;
    }

    /** An answer, and the instance to go on with: this same one unless an update changed something. */
    public record Outcome(Answer answer, Instance after) {}

    public record Recording(Trace trace, Instance after) {}

    /** Of a query that is no update, and whose arguments are known to be right. */
    public Answer answer(Query query, Probe probe) {
        return new Calls(structure(), spec, relation(), probe).answer(query);
    }

    public Outcome run(Query query) {
        return run(query, Probe.NONE, Progress.NONE);
    }

    public Outcome run(Query query, Probe probe, Progress progress) {
        Numbering numbering = numbering();
        query.checkWithin(relation(), numbering);
        if (!query.operation().isUpdate()) {
            return new Outcome(answer(query, probe).numbered(numbering), this);
        }
        refuseIfItUnmakesTheSequence(query);
        Update update = Update.of(contents, query).numbered(numbering);
        if (dynamic && update.fits(structure())) {
            DynamicStructure fork = ((DynamicStructure) structure()).fork();
            update.applyTo(fork, probe);
            return outcome(update, fork);
        }
        if (probe.isListening()) {
            return outcome(update, Rebuilding.watch(update, structure(), spec, probe, progress));
        }
        return outcome(update, dynamic ? spec.build(update.after().relation(), progress) : null);
    }

    public Recording record(Query query, Progress progress) {
        Replay.Recorded<Instance> recorded = Replay.record(
                (sides, running) -> {
                    Recorder recorder = sides.add(relation(), structure());
                    Outcome outcome = run(query, recorder, running);
                    recorder.show(outcome.after().relation(), outcome.after().structure());
                    recorder.finish(query, outcome.answer());
                    return outcome.after();
                },
                progress);
        return new Recording(recorded.trace().played(), recorded.value());
    }

    private void refuseIfItUnmakesTheSequence(Query query) {
        SubjectKind kind = spec.type().subject();
        boolean flipsABit = kind == SubjectKind.BITMAP
                && query.takes(Argument.ROW)
                && query.takes(Argument.COLUMN)
                && relation().columns()
                        == Sequences.required(relation(), query.operation()).length();
        if (kind != SubjectKind.RELATION && !query.operation().needsSequence() && !flipsABit) {
            throw new InputException(spec.type().id() + " holds a " + kind.noun() + ", which "
                    + query.operation().word() + " does not apply to; use insert-at and delete-at");
        }
    }

    private Outcome outcome(Update update, @Nullable Structure updated) {
        return new Outcome(
                update.answer(), update.changesAnything() ? new Instance(update.after(), spec, updated) : this);
    }
}
