package org.relscope.internal.explorer;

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
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.dump.Violation;
import org.relscope.internal.dumpfile.DumpFile;
import org.relscope.internal.io.Input;
import org.relscope.internal.layout.Position;
import org.relscope.internal.matrix.Mismatch;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.Selection;
import org.relscope.internal.read.Reading;
import org.relscope.internal.structure.Instance;
import org.relscope.internal.structure.StructureSpec;
import org.relscope.internal.support.Progress;
import org.relscope.internal.support.Words;
import org.relscope.relation.Relation;

/** The state of the Check window: a dump, and how it compares with the open relation or what it decodes to by itself. */
public final class Checking {
    private final Explorer explorer;
    private final BooleanProperty compares = new SimpleBooleanProperty(true);
    private final ObjectProperty<Optional<Notice>> notice = new SimpleObjectProperty<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<Outcome>> outcome = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ObjectProperty<Optional<Position>> cursor = new SimpleObjectProperty<>(Optional.empty());
    private final Worker worker = new Worker(this::refuse);
    private final FileWatch watch = new FileWatch(this::run);
    private final Subscription following;
    private Optional<Supplier<Input>> source = Optional.empty();

    /**
     * A finished check.
     *
     * @param shown the open relation, or the dump's own if there is no matrix
     * @param first the slot of the first difference or broken rule
     */
    public record Outcome(
            Input input,
            boolean isRight,
            String headline,
            List<String> details,
            Document shown,
            List<AlignedArray> arrays,
            Optional<Mismatch> mismatch,
            Optional<Position> first) {
        public Optional<AlignedArray> array(String name) {
            return arrays.stream().filter(array -> array.name().equals(name)).findFirst();
        }
    }

    public Checking(Explorer explorer) {
        this.explorer = explorer;
        following = explorer.documentProperty().map(Document::instance).subscribe((before, now) -> run());
        compares.subscribe((before, now) -> run());
    }

    /** Off to decode the dump with no matrix. */
    public BooleanProperty comparesProperty() {
        return compares;
    }

    public ObjectProperty<Optional<Notice>> noticeProperty() {
        return notice;
    }

    public ReadOnlyObjectProperty<Optional<Outcome>> outcomeProperty() {
        return outcome.getReadOnlyProperty();
    }

    /** An array's name and a slot of its alignment. */
    public ObjectProperty<Optional<Position>> cursorProperty() {
        return cursor;
    }

    public Worker worker() {
        return worker;
    }

    public void open(Path file) {
        source = Optional.of(() -> Input.of(file));
        watch.watch(Optional.of(FileWatch.Stamp.of(file)));
        run();
    }

    public void open(Input input) {
        input.file().ifPresentOrElse(this::open, () -> {
            source = Optional.of(() -> input);
            watch.watch(Optional.empty());
            run();
        });
    }

    public void close() {
        following.unsubscribe();
        watch.watch(Optional.empty());
        worker.cancel();
    }

    /** The matrix, with the node of the cursor selected. */
    public Picture picture(Palette palette) {
        Document shown = outcome.get().map(Outcome::shown).orElse(explorer.document());
        return Picture.of(shown.relation(), shown.density(), shown.instance().structure(), palette)
                .pointing(selection(), Optional.empty());
    }

    public Optional<Selection> selection() {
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
    public void seek(boolean forwards) {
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
        notice.set(Optional.of(new Notice("There is no " + (forwards ? "later" : "earlier") + " difference.", false)));
    }

    /** Hands what the dump decodes to, for opening as a relation. */
    public void decode(Consumer<Reading> opening) {
        source.ifPresent(input -> worker.submit(true, () -> {
            StructureSpec preferred = explorer.spec();
            return progress -> {
                Reading reading = DumpFile.decodeLeniently(input.get(), preferred);
                return () -> opening.accept(reading);
            };
        }));
    }

    private void run() {
        source.ifPresent(opening -> worker.submit(true, () -> {
            Document open = explorer.document();
            boolean withMatrix = compares.get();
            return progress -> {
                Input input = opening.get();
                Dump dump = DumpFile.read(input);
                Outcome done = withMatrix
                        ? compare(input, dump, open, progress)
                        : decodeAlone(input, dump, open.instance().spec(), progress);
                return () -> {
                    cursor.set(Optional.empty());
                    notice.set(Optional.empty());
                    outcome.set(Optional.of(done));
                    cursor.set(done.first());
                };
            };
        }));
    }

    private static Outcome compare(Input input, Dump dump, Document open, Progress progress) {
        StructureSpec chosen = open.instance().spec();
        boolean fits = chosen.type()
                .notation()
                .filter(notation -> dump.arrays().stream().allMatch(notation::has))
                .isPresent();
        StructureSpec suited = fits && !dump.stated().containsKey("structure")
                ? chosen
                : chosen.switchedTo(dump.likelyType(chosen.type()));
        StructureSpec spec = dump.completing(suited, suited.settings().keySet());
        Document shown = spec.equals(chosen)
                ? open
                : open.with(Instance.build(open.instance().contents(), spec, progress), progress);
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
                Document.of(new Reading(input.name(), relation, List.of()), decoded.spec(), false, progress),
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

    private void refuse(Throwable failure) {
        cursor.set(Optional.empty());
        outcome.set(Optional.empty());
        notice.set(Optional.of(Notice.of(failure)));
    }
}
