package org.relscope.internal.features.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.util.Subscription;
import org.relscope.internal.check.AlignedArray;
import org.relscope.internal.check.Aligner;
import org.relscope.internal.check.Checker;
import org.relscope.internal.check.DecodedDump;
import org.relscope.internal.check.Difference;
import org.relscope.internal.check.Dump;
import org.relscope.internal.check.Verdict;
import org.relscope.internal.document.Document;
import org.relscope.internal.document.FileWatch;
import org.relscope.internal.document.JobQueue;
import org.relscope.internal.document.Notices;
import org.relscope.internal.document.Version;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.dump.Violation;
import org.relscope.internal.dumpfile.DumpFile;
import org.relscope.internal.io.Input;
import org.relscope.internal.layout.Position;
import org.relscope.internal.matrix.Mismatch;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.Selection;
import org.relscope.internal.read.Reading;
import org.relscope.internal.structure.Contents;
import org.relscope.internal.structure.Instance;
import org.relscope.internal.structure.StructureSpec;
import org.relscope.internal.support.Progress;
import org.relscope.internal.support.Words;
import org.relscope.relation.Relation;

/** The state of the Check window: a dump, and how it compares with the open relation or what it decodes to by itself. */
final class CheckModel {
    private final Document document;
    private final BooleanProperty compares = new SimpleBooleanProperty(true);
    private final ReadOnlyObjectWrapper<Optional<Outcome>> outcome = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ObjectProperty<Optional<Position>> cursor = new SimpleObjectProperty<>(Optional.empty());
    private final JobQueue jobs;
    private final FileWatch watch;
    private final Subscription following;
    private Optional<Supplier<Input>> source = Optional.empty();

    /**
     * A finished check.
     *
     * @param shown the open relation, or the dump's own if there is no matrix
     * @param first the slot of the first difference or broken rule
     */
    record Outcome(
            Input input,
            boolean isRight,
            String headline,
            List<String> details,
            Version shown,
            List<AlignedArray> arrays,
            Optional<Mismatch> mismatch,
            Optional<Position> first) {
        public Optional<AlignedArray> array(String name) {
            return arrays.stream().filter(array -> array.name().equals(name)).findFirst();
        }
    }

    CheckModel(Document document) {
        this.document = document;
        jobs = new JobQueue(document.jobs().scheduler());
        watch = new FileWatch(jobs.scheduler(), this::run);
        jobs.notices()
                .currentProperty()
                .subscribe(notice -> notice.filter(Notices.Notice::isError).ifPresent(error -> {
                    cursor.set(Optional.empty());
                    outcome.set(Optional.empty());
                }));
        following = document.versionProperty().map(Version::instance).subscribe((before, now) -> run());
        compares.subscribe((before, now) -> run());
    }

    /** Off to decode the dump with no matrix. */
    BooleanProperty comparesProperty() {
        return compares;
    }

    ReadOnlyObjectProperty<Optional<Outcome>> outcomeProperty() {
        return outcome.getReadOnlyProperty();
    }

    /** An array's name and a slot of its alignment. */
    ObjectProperty<Optional<Position>> cursorProperty() {
        return cursor;
    }

    JobQueue jobs() {
        return jobs;
    }

    void open(Path file) {
        source = Optional.of(() -> Input.of(file));
        watch.watch(Optional.of(FileWatch.Stamp.of(file)));
        run();
    }

    void open(Input input) {
        input.file().ifPresentOrElse(this::open, () -> {
            source = Optional.of(() -> input);
            watch.watch(Optional.empty());
            run();
        });
    }

    void close() {
        following.unsubscribe();
        watch.watch(Optional.empty());
    }

    /** The matrix, with the node of the cursor selected. */
    Picture picture(Palette palette) {
        Version shown = outcome.get().map(Outcome::shown).orElse(document.version());
        return shown.picture(palette).pointing(selection(), Optional.empty());
    }

    Optional<Selection> selection() {
        return cursor.get()
                .flatMap(slot -> outcome.get()
                        .flatMap(done -> done.array(slot.array()))
                        .flatMap(array -> array.nodeAt(slot.index())))
                .map(node -> node.region().isCell()
                        ? new Selection.OfCell(
                                node.region().firstRow(), node.region().firstColumn())
                        : new Selection.OfNode(node));
    }

    /** Moves the cursor to the nearest run of differences, through the arrays in order. */
    void seek(boolean forwards) {
        List<AlignedArray> arrays = outcome.get().map(Outcome::arrays).orElse(List.of());
        Optional<Position> from = cursor.get();
        int start = Math.max(
                0,
                arrays.stream()
                        .map(AlignedArray::name)
                        .toList()
                        .indexOf(from.map(Position::array).orElse("")));
        for (int index = start; index >= 0 && index < arrays.size(); index += forwards ? 1 : -1) {
            AlignedArray array = arrays.get(index);
            OptionalLong found = array.differenceBeyond(
                    index == start && from.isPresent() ? from.get().index() : forwards ? -1 : array.slots(), forwards);
            if (found.isPresent()) {
                cursor.set(Optional.of(new Position(array.name(), found.getAsLong())));
                return;
            }
        }
        jobs.notices().tell("There is no " + (forwards ? "later" : "earlier") + " difference.");
    }

    /** Hands what the dump decodes to, for opening as a relation. */
    void decode(Consumer<Reading> opening) {
        source.ifPresent(input -> jobs.submit(JobQueue.Kind.QUERY, () -> {
            StructureSpec preferred = document.version().spec();
            return progress -> {
                Reading reading = DumpFile.decodeLeniently(input.get(), preferred);
                return () -> opening.accept(reading);
            };
        }));
    }

    private void run() {
        source.ifPresent(opening -> jobs.submit(JobQueue.Kind.QUERY, () -> {
            Version open = document.version();
            boolean withMatrix = compares.get();
            return progress -> {
                Input input = opening.get();
                Dump dump = DumpFile.read(input);
                Outcome done = withMatrix
                        ? compare(input, dump, open, progress)
                        : decodeAlone(input, dump, open.spec(), progress);
                return () -> {
                    cursor.set(Optional.empty());
                    jobs.notices().clear();
                    outcome.set(Optional.of(done));
                    cursor.set(done.first());
                };
            };
        }));
    }

    private static Outcome compare(Input input, Dump dump, Version open, Progress progress) {
        StructureSpec chosen = open.spec();
        boolean fits = chosen.type()
                .notation()
                .filter(notation -> dump.arrays().stream().allMatch(notation::has))
                .isPresent();
        StructureSpec suited = fits && !dump.stated().containsKey("structure")
                ? chosen
                : chosen.switchedTo(dump.likelyType(chosen.type()));
        StructureSpec spec = dump.completing(suited, suited.settings().keySet());
        Version shown = open.builtAs(spec, progress);
        Checker checker = new Checker(shown.instance());
        Verdict verdict = checker.check(dump, progress);
        progress.report("Aligning", 0, 0);
        List<String> details = new ArrayList<>(verdict.details());
        if (!Dump.notationOf(spec.type()).isUnique()) {
            details.add(
                    "The lower rows show Relscope's own pointers. Others are as right, so only soundness and the decoded pairs are judged.");
        }
        List<AlignedArray> arrays = checker.align(verdict);
        return new Outcome(
                input,
                verdict.matches(),
                verdict.headline(),
                withNotes(details, verdict.notes()),
                shown,
                arrays,
                Optional.of(new Mismatch(verdict.missing(), verdict.extra(), progress)),
                slotOf(verdict.first().map(Difference::position), arrays));
    }

    private static Outcome decodeAlone(Input input, Dump dump, StructureSpec preferred, Progress progress) {
        DecodedDump decoded = DecodedDump.of(dump, preferred);
        Relation relation = decoded.relation();
        String result =
                Words.size(relation.rows(), relation.columns()) + " with " + Words.count(relation.pairs(), "pair");
        List<AlignedArray> arrays = Aligner.alone(decoded);
        return new Outcome(
                input,
                decoded.violation().isEmpty(),
                decoded.violation()
                        .map(broken -> "First broken rule: " + broken + ".")
                        .orElse("The dump is a sound " + decoded.spec().title() + "."),
                withNotes(
                        List.of((decoded.violation().isPresent() ? "As far as it decodes, it is " : "It is ") + result
                                + "."),
                        decoded.notes()),
                Version.of(input.name(), Instance.build(Contents.of(relation), decoded.spec(), progress), progress),
                arrays,
                Optional.empty(),
                slotOf(decoded.violation().map(Violation::position), arrays));
    }

    private static Optional<Position> slotOf(Optional<Position> position, List<AlignedArray> arrays) {
        return position.flatMap(at -> arrays.stream()
                .filter(array -> array.name().equals(at.array()) && array.slots() > 0)
                .map(array -> new Position(at.array(), array.slotOf(at.index())))
                .findFirst());
    }

    private static List<String> withNotes(List<String> details, List<String> notes) {
        return Stream.concat(details.stream(), notes.stream().map(note -> "Note: " + note + "."))
                .toList();
    }
}
