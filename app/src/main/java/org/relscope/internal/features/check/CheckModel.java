package org.relscope.internal.features.check;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.util.Subscription;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.debug.check.AlignedArray;
import org.relscope.internal.debug.check.Dump;
import org.relscope.internal.debug.dumpfile.DumpFile;
import org.relscope.internal.document.Document;
import org.relscope.internal.document.Version;
import org.relscope.internal.document.jobs.FileWatch;
import org.relscope.internal.document.jobs.JobQueue;
import org.relscope.internal.document.jobs.Notices;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.picture.Focus;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.Selection;
import org.relscope.internal.read.Reading;
import org.relscope.internal.read.io.Input;

/** The state of the Check window: a dump, and how it compares with the open relation or what it decodes to by itself. */
final class CheckModel {
    private final Document document;
    private final BooleanProperty compares = new SimpleBooleanProperty(true);
    private final ReadOnlyObjectWrapper<Optional<CheckOutcome>> outcome = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ObjectProperty<Optional<Position>> cursor = new SimpleObjectProperty<>(Optional.empty());
    private final ReadOnlyObjectWrapper<OptionalLong> digit = new ReadOnlyObjectWrapper<>(OptionalLong.empty());
    private final JobQueue jobs;
    private final FileWatch watch;
    private final Subscription following;
    private Optional<Supplier<Input>> source = Optional.empty();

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
        cursor.subscribe(slot -> digit.set(
                slot.flatMap(at -> bytes().map(links -> links.digitOf(at))).orElse(OptionalLong.empty())));
    }

    /** Off to decode the dump with no matrix. */
    BooleanProperty comparesProperty() {
        return compares;
    }

    ReadOnlyObjectProperty<Optional<CheckOutcome>> outcomeProperty() {
        return outcome.getReadOnlyProperty();
    }

    /** An array's name and a slot of its alignment. */
    ObjectProperty<Optional<Position>> cursorProperty() {
        return cursor;
    }

    /** The hexadecimal digit of a binary file that is pointed at. It follows the cursor. */
    ReadOnlyObjectProperty<OptionalLong> digitProperty() {
        return digit.getReadOnlyProperty();
    }

    void pointAtDigit(long pointed) {
        cursor.set(bytes().flatMap(links -> links.slotAt(pointed)));
        digit.set(OptionalLong.of(pointed));
    }

    void moveDigit(int distance) {
        bytes().ifPresent(links -> pointAtDigit(
                Math.max(0, Math.min(2L * links.map().size() - 1, digit.get().orElse(-distance) + distance))));
    }

    /** Moves the cursor to the entry of a cell or of a node. */
    void pointAt(Selection clicked) {
        shown().picture(Palette.LIGHT).pointing(Optional.of(clicked), Optional.empty()).selected().stream()
                .flatMap(focus -> focus.spans().stream())
                .flatMap(span -> outcome.get().flatMap(done -> done.array(span.array())).stream()
                        .flatMap(array -> array.slotOfRight(span.start()).stream()
                                .mapToObj(slot -> new Position(span.array(), slot))))
                .findFirst()
                .ifPresent(slot -> cursor.set(Optional.of(slot)));
    }

    private Optional<ByteLinks> bytes() {
        return outcome.get().flatMap(CheckOutcome::bytes);
    }

    private Version shown() {
        return outcome.get().map(CheckOutcome::shown).orElse(document.version());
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

    /** The matrix, with the node of the cursor selected. A digit of a file holds its siblings too, so their parent is outlined. */
    Picture picture(Palette palette) {
        Picture selected = shown().picture(palette).pointing(selection(), Optional.empty());
        return selected.pointing(
                selection(),
                selected.selected()
                        .map(Focus::path)
                        .filter(path -> bytes().isPresent() && path.size() > 1)
                        .map(path ->
                                new Selection.OfNode(path.get(path.size() - 2).id())));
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
        List<AlignedArray> arrays = outcome.get().map(CheckOutcome::arrays).orElse(List.of());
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
                CheckOutcome done = withMatrix
                        ? CheckOutcome.compare(input, dump, open, progress)
                        : CheckOutcome.decodeAlone(input, dump, open.spec(), progress);
                return () -> {
                    cursor.set(Optional.empty());
                    digit.set(OptionalLong.empty());
                    jobs.notices().clear();
                    outcome.set(Optional.of(done));
                    cursor.set(done.first());
                };
            };
        }));
    }
}
