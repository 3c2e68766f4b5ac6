package org.relscope.internal.features.check;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.query.SubjectKind;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.debug.check.AlignedArray;
import org.relscope.internal.debug.check.Dump;
import org.relscope.internal.debug.dumpfile.DumpFile;
import org.relscope.internal.document.Document;
import org.relscope.internal.document.Version;
import org.relscope.internal.document.jobs.JobQueue;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.parts.player.FollowedInput;
import org.relscope.internal.parts.player.SideModel;
import org.relscope.internal.picture.Focus;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.Selection;
import org.relscope.internal.read.Reading;
import org.relscope.internal.read.io.Input;

/** The state of the Check window: a dump, and how it compares with the open relation or what it decodes to by itself. */
final class CheckModel extends SideModel<CheckOutcome> {

    private final BooleanProperty compares = new SimpleBooleanProperty(true);

    private final ObjectProperty<Optional<Position>> cursor = new SimpleObjectProperty<>(Optional.empty());
    private final ReadOnlyObjectWrapper<OptionalLong> digit = new ReadOnlyObjectWrapper<>(OptionalLong.empty());

    private final FollowedInput dump = new FollowedInput(this, this::run);

    CheckModel(Document document) {
        super(document);
        whileOpen(document.versionProperty().map(Version::instance).subscribe((before, now) -> run()));
        compares.subscribe((before, now) -> run());
        cursor.subscribe(slot -> digit.set(
                slot.flatMap(at -> bytes().map(links -> links.digitOf(at))).orElse(OptionalLong.empty())));
    }

    /** Off to decode the dump with no matrix. */
    BooleanProperty comparesProperty() {
        return compares;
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
                .flatMap(span -> outcome().flatMap(done -> done.array(span.array())).stream()
                        .flatMap(array -> array.slotOfRight(span.start()).stream()
                                .mapToObj(slot -> new Position(span.array(), slot))))
                .findFirst()
                .ifPresent(slot -> cursor.set(Optional.of(slot)));
    }

    private Optional<ByteLinks> bytes() {
        return outcome().flatMap(CheckOutcome::bytes);
    }

    private Version shown() {
        return outcome().map(CheckOutcome::shown).orElse(document.version());
    }

    FollowedInput dump() {
        return dump;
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
                .flatMap(slot -> outcome()
                        .flatMap(done -> done.array(slot.array()))
                        .flatMap(array -> selectionAt(array, slot.index())));
    }

    /** The counters of a bitmap or a string have no node, so there the right entry itself is selected. */
    private Optional<Selection> selectionAt(AlignedArray array, long slot) {
        if (shown().spec().type().subject() != SubjectKind.RELATION) {
            return array.rightAt(slot).map(entry -> new Selection.OfEntry(new Position(array.name(), entry.index())));
        }
        return array.nodeAt(slot)
                .map(node -> node.region().isCell()
                        ? new Selection.OfCell(
                                node.region().firstRow(), node.region().firstColumn())
                        : new Selection.OfNode(node));
    }

    /** Moves the cursor to the nearest run of differences, through the arrays in order. */
    void seek(boolean forwards) {
        List<AlignedArray> arrays = outcome().map(CheckOutcome::arrays).orElse(List.of());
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
        notices().tell("There is no " + (forwards ? "later" : "earlier") + " difference.");
    }

    /** Hands what the dump decodes to, for opening as a relation. */
    void decode(Consumer<Reading> opening) {
        dump.source()
                .ifPresent(input -> jobs().submit(JobQueue.Kind.QUERY, () -> {
                    StructureSpec preferred = document.version().spec();
                    return progress -> {
                        Reading reading = DumpFile.decodeLeniently(input.get(), preferred);
                        return () -> opening.accept(reading);
                    };
                }));
    }

    private void run() {
        dump.source()
                .ifPresent(opening -> compute(() -> {
                    Version open = document.version();
                    boolean withMatrix = compares.get();
                    return progress -> {
                        Input input = opening.get();
                        Dump read = DumpFile.read(input);
                        return withMatrix
                                ? CheckOutcome.compare(input, read, open, progress)
                                : CheckOutcome.decodeAlone(input, read, open.spec(), progress);
                    };
                }));
    }

    @Override
    protected void show(Optional<CheckOutcome> next) {
        cursor.set(Optional.empty());
        digit.set(OptionalLong.empty());
        super.show(next);
        cursor.set(next.flatMap(CheckOutcome::first));
    }
}
