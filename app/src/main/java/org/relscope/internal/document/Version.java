package org.relscope.internal.document;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.query.SubjectKind;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.structure.StructureType;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.trace.Trace;
import org.relscope.internal.document.jobs.FileWatch;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.files.formats.Format;
import org.relscope.internal.files.workspace.Workspace;
import org.relscope.internal.picture.Density;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.read.ReadOptions;
import org.relscope.internal.structures.catalogue.Catalogue;
import org.relscope.relation.Relation;

/**
 * The open document at one moment.
 *
 * @param graph the RDF data that the relation is a working copy of one predicate of, if it is
 * @param run the operation that the player shows
 */
public record Version(
        Lineage lineage,
        Storage storage,
        Instance instance,
        Density density,
        Optional<RdfGraph> graph,
        Optional<Run> run) {
    /** Versions with one {@code document} come from one opening; with one {@code numbering}, an index means the same. */
    public record Lineage(long document, long numbering) {
        private static final AtomicLong LAST = new AtomicLong();

        static Lineage fresh() {
            return new Lineage(LAST.incrementAndGet(), 0).renumbered();
        }

        Lineage renumbered() {
            return new Lineage(document, LAST.incrementAndGet());
        }
    }

    /** What is on disk. {@code saved} is the relation as it was read or last saved, and empty after a recovery. */
    public record Storage(String name, Optional<Relation> saved, Optional<Origin> origin) {}

    /** The file that a document follows, as it was just before it was read or just after it was written. */
    public record Origin(FileWatch.Stamp stamp, ReadOptions options) {
        /** The options name the format that it was read in. */
        public boolean isWorkspace() {
            return options.format().equals(Optional.of(Format.WORKSPACE.id()));
        }
    }

    /** An operation's trace, what it started from, and where the player takes it up. */
    public record Run(Instance before, Trace trace, Cue cue) {}

    /** A document of its own, without edits. */
    public static Version of(String name, Instance instance, Progress progress) {
        return new Version(
                Lineage.fresh(),
                new Storage(name, Optional.of(instance.relation()), Optional.empty()),
                instance,
                new Density(instance.relation(), progress),
                Optional.empty(),
                Optional.empty());
    }

    public String name() {
        return storage.name();
    }

    /** For suggesting the name of a file. */
    public String baseName() {
        return name().replaceFirst("\\.[^. ]*$", "").replaceAll("[\\\\/:*?\"<>|]", "-");
    }

    public Relation relation() {
        return instance.relation();
    }

    public StructureSpec spec() {
        return instance.spec();
    }

    public boolean isMatrixEdited() {
        return !storage.saved().equals(Optional.of(relation()));
    }

    public boolean hasUnsavedEdits() {
        return isMatrixEdited() || graph.filter(RdfGraph::isEdited).isPresent();
    }

    boolean isSameDocumentAs(Version other) {
        return lineage.document() == other.lineage.document();
    }

    boolean hasSameNumberingAs(Version other) {
        return lineage.equals(other.lineage);
    }

    public boolean hasSameContentAs(Version other) {
        return relation().equals(other.relation())
                && graph.map(RdfGraph::store).equals(other.graph.map(RdfGraph::store));
    }

    /** Present if the window shows it as a bitmap or a string. */
    public Optional<Sequence> sequence() {
        return instance.sequence();
    }

    /** Those that can hold it, and first those that are made for it. */
    public List<StructureType> structures() {
        return Catalogue.holding(SubjectKind.of(relation()));
    }

    /** The structure for what is opened next: this one if it suits, and otherwise the usual one for that. */
    StructureSpec specFor(Relation next) {
        Optional<Boolean> isBitmap = Sequences.declaredIn(next).map(Sequence::isBitmap);
        return isBitmap.equals(sequence().map(Sequence::isBitmap))
                        && spec().type().holds(next)
                ? spec()
                : StructureSpec.of(Catalogue.standardFor(next));
    }

    /** Says why a version that follows this one has another structure, if that is because this one's cannot hold it. */
    Optional<String> whyReplacedIn(Version next) {
        return Optional.of(spec().type())
                .filter(type -> !type.holds(next.relation()))
                .map(type -> "The " + type.title() + " holds only a "
                        + type.subject().noun() + ", so the structure is now the "
                        + next.spec().type().title() + ".");
    }

    /** The structure for an edit of what is open: this one, as long as it can hold the result. */
    StructureSpec specAfterEdit(Relation next) {
        return spec().type().holds(next) ? spec() : specFor(next);
    }

    /** The structure at rest. */
    public Picture picture(Palette palette) {
        return Picture.of(relation(), density, instance.structure(), palette);
    }

    /** The same contents in another structure. */
    public Version builtAs(StructureSpec spec, Progress progress) {
        return spec.equals(spec()) ? this : with(Instance.build(instance.contents(), spec, progress), progress);
    }

    /** After an operation, which may be an update. */
    public Version running(Query query, Cue cue, Progress progress) {
        Instance.Recording recording = instance.record(query, progress);
        Trace trace = recording.trace();
        trace.around(Math.min(cue.step(), trace.lastIndex()), progress);
        Density counts = density.updatedFor(recording.after().relation(), progress);
        return new Version(
                lineage, storage, recording.after(), counts, graph, Optional.of(new Run(instance, trace, cue)));
    }

    /** With no edits of the matrix left to save. */
    public Version savedAs(String name, Optional<Origin> origin) {
        return with(new Storage(name, Optional.of(relation()), origin));
    }

    public Version with(Optional<RdfGraph> changed) {
        return new Version(lineage, storage, instance, density, changed, run);
    }

    public Version with(Storage changed) {
        return new Version(lineage, changed, instance, density, graph, run);
    }

    public Version with(Lineage changed) {
        return new Version(changed, storage, instance, density, graph, run);
    }

    public Version with(Instance changed, Progress progress) {
        return new Version(
                lineage, storage, changed, density.updatedFor(changed.relation(), progress), graph, Optional.empty());
    }

    /** An update is saved with what it started from, so that it can be stepped again. */
    Workspace workspace(int step, Map<String, String> ofWindow) {
        Map<String, String> view = new HashMap<>(ofWindow);
        graph.ifPresent(open -> view.putAll(open.settings()));
        return new Workspace(
                run.map(Run::before).orElse(instance).contents(),
                spec(),
                run.map(shown -> shown.trace().query()),
                step,
                view,
                graph.map(open -> open.store().asTurtle()).orElse(List.of()));
    }
}
