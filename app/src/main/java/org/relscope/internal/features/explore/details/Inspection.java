package org.relscope.internal.features.explore.details;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.relscope.internal.core.layout.Fact;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.sequence.Alphabet;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.structure.SequenceStructure;
import org.relscope.internal.core.structure.SizeSplit;
import org.relscope.internal.core.support.IndexSet;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.document.Version;
import org.relscope.internal.measure.compare.Subject;
import org.relscope.internal.picture.Focus;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.Selection;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/** What the inspector says: of the hovered or selected thing if there is one, and otherwise of the whole structure. */
record Inspection(String title, List<Fact> facts, Optional<SizeSplit> size, String remark) {
    private static final int MOST_FREE_SHOWN = 8;
    private static final long SMALL_ARRAYS = 20_000;

    Inspection(String title, List<Fact> facts) {
        this(title, facts, Optional.empty(), "");
    }

    static Inspection of(Picture picture, Version version) {
        Optional<Focus> pointed = picture.hovered().or(picture::selected);
        // The facts would give away an entry's rank and children, and whether a cell is a pair.
        Optional<Inspection> inspection = picture.markup().hidesFuture()
                ? pointed.filter(focus -> focus.selection() instanceof Selection.OfEntry)
                        .map(focus -> new Inspection(title(focus, picture), List.of()))
                : pointed.map(focus -> of(focus, picture));
        return inspection.orElseGet(() -> ofWhole(picture, version));
    }

    private static Inspection of(Focus focus, Picture picture) {
        Relation relation = picture.relation();
        List<Fact> facts = new ArrayList<>();
        if (focus.selection() instanceof Selection.OfLine line) {
            if (picture.sequence().isPresent()) {
                return new Inspection(title(focus, picture), facts);
            }
            long[] pairs = {0};
            relation.forEachIn(focus.region().orElseThrow(), (row, column) -> pairs[0]++);
            line.axis().labels(relation).nameOf(line.index()).ifPresent(name -> facts.add(new Fact("Label", name)));
            facts.add(new Fact("Pairs", Words.number(pairs[0])));
            return new Inspection(title(focus, picture), facts);
        }
        Optional<Region> cell = focus.region()
                .filter(region -> region.isCell() && picture.sequence().isEmpty());
        cell.ifPresent(region -> {
            relation.rowLabels().nameOf(region.firstRow()).ifPresent(name -> facts.add(new Fact("Row", name)));
            relation.columnLabels().nameOf(region.firstColumn()).ifPresent(name -> facts.add(new Fact("Column", name)));
        });
        List<Fact> ofEntry = focus.spans().stream()
                .limit(focus.selection() instanceof Selection.OfNode ? 0 : 1)
                .flatMap(span -> picture.tree().describe(span.first()).stream())
                .toList();
        if (!ofEntry.isEmpty()) {
            focus.region()
                    .filter(region -> !region.isCell())
                    .ifPresent(region -> facts.add(submatrix(region, picture)));
            facts.addAll(ofEntry);
        }
        focus.node().filter(node -> ofEntry.isEmpty()).ifPresent(node -> {
            if (!node.spans().isEmpty()) {
                facts.add(new Fact(
                        "Position",
                        node.spans().stream().map(picture.numbering()::of).collect(Collectors.joining(", "))
                                + ", on level " + node.level()));
            }
            if (!node.region().isCell()) {
                facts.add(submatrix(node.region(), picture));
            }
            facts.addAll(picture.tree().describe(node));
        });
        return new Inspection(title(focus, picture), facts);
    }

    private static Fact submatrix(Region region, Picture picture) {
        Numbering numbering = picture.numbering();
        Sequence sequence = picture.sequence()
                .filter(held -> picture.structure() instanceof SequenceStructure)
                .orElse(null);
        if (sequence != null) {
            return new Fact("Covers", covered(region, sequence, numbering));
        }
        return new Fact(
                "Submatrix",
                "rows " + numbering.row(region.firstRow()) + "–" + numbering.row(region.lastRow()) + ", columns "
                        + numbering.of(region.firstColumn()) + "–" + numbering.of(region.lastColumn()));
    }

    /** Such as "positions 0 to 10, symbols a to c". The symbols go unsaid if they are all. */
    private static String covered(Region region, Sequence sequence, Numbering numbering) {
        Alphabet alphabet = sequence.alphabet();
        String positions = Words.range(
                "position",
                numbering.of(region.firstColumn()),
                numbering.of(Math.min(region.lastColumn(), sequence.length() - 1L)));
        int last = (int) Math.min(region.lastRow(), alphabet.size() - 1L);
        if (sequence.isBitmap()
                || region.firstRow() > last
                || (region.firstRow() == 0 && last == alphabet.size() - 1)) {
            return positions;
        }
        return positions
                + (region.firstRow() == last
                        ? ", symbol "
                        : ", symbols " + alphabet.label((int) region.firstRow()) + " to ")
                + alphabet.label(last);
    }

    /** Such as "Position 5 holds r". */
    private static Optional<String> heldAt(long position, Picture picture) {
        return picture.sequence()
                .filter(sequence -> position < sequence.length())
                .map(sequence -> "Position " + picture.numbering().of(position) + " holds "
                        + sequence.alphabet().label(sequence.get((int) position)));
    }

    private static String title(Focus focus, Picture picture) {
        Optional<String> held = focus.region()
                .filter(region -> region.width() == 1)
                .flatMap(region -> heldAt(region.firstColumn(), picture));
        if (held.isPresent()
                && (focus.selection() instanceof Selection.OfCell || focus.selection() instanceof Selection.OfLine)) {
            return held.get();
        }
        if (focus.selection() instanceof Selection.OfLine line) {
            return (line.axis() == Axis.ROWS ? "Row " : "Column ")
                    + line.axis().name(line.index(), picture.numbering());
        }
        Optional<String> entry = focus.spans().stream()
                .findFirst()
                .filter(span -> span.length() == 1)
                .map(span -> picture.numbering().of(span) + " = "
                        + picture.layout().array(span.array()).orElseThrow().text(span.start()));
        Optional<String> cell = focus.region().filter(Region::isCell).map(region -> {
            boolean inside = picture.relation().bounds().contains(region);
            String state = !inside
                    ? " is padding"
                    : picture.relation().contains((int) region.firstRow(), (int) region.firstColumn())
                            ? " is a pair"
                            : " is empty";
            return picture.numbering().cell(region.firstRow(), region.firstColumn()) + state;
        });
        if (focus.selection() instanceof Selection.OfCell) {
            return "Cell " + cell.orElseThrow();
        }
        return entry.map(text -> text
                        + cell.filter(state -> picture.sequence().isEmpty())
                                .map(state -> ": " + state)
                                .orElse(""))
                .orElseGet(() -> focus.node()
                        .map(node -> node.level() == 0 ? "The root" : "A node of level " + node.level())
                        .orElse("Nothing is stored there at this step"));
    }

    private static Inspection ofWhole(Picture picture, Version version) {
        Relation relation = picture.relation();
        List<Fact> facts = new ArrayList<>();
        SizeSplit split = SizeSplit.of(version.spec(), relation, picture.layout());
        facts.add(new Fact("Arrays", bits(split.arrays(), relation)));
        facts.add(new Fact("Directories", bits(split.directories(), relation)));
        facts.add(new Fact("Fixed overhead", Words.count(split.overhead(), "bit")));
        facts.add(new Fact("In all", bits(split.total(), relation)));
        picture.layout().otherSizes().forEach(size -> facts.add(new Fact(size.name(), bits(size.bits(), relation))));
        picture.sequence()
                .ifPresentOrElse(
                        sequence -> {
                            facts.add(new Fact("n lg σ", against(sequence.plainBits(), split, relation)));
                            facts.add(new Fact("Entropy n H₀", against(sequence.entropyBits(), split, relation)));
                        },
                        () -> facts.add(new Fact("Entropy H(R)", bits(Math.round(relation.entropyBits()), relation))));
        if (picture.tree().height() > 0) {
            facts.add(new Fact("Levels", Integer.toString(picture.tree().height())));
        }
        for (Axis axis : Axis.values()) {
            IndexSet free = version.instance().contents().free(axis);
            if (!free.isEmpty()) {
                facts.add(new Fact(
                        "Free " + axis.noun() + "s",
                        free.stream()
                                        .limit(MOST_FREE_SHOWN)
                                        .map(index -> axis.name(index, picture.numbering()))
                                        .collect(Collectors.joining(", "))
                                + (free.size() > MOST_FREE_SHOWN ? ", …" : "")));
            }
        }
        return new Inspection(version.spec().title(), facts, Optional.of(split), remarkOn(split));
    }

    private static String remarkOn(SizeSplit split) {
        return split.total() > 2 * split.arrays() && split.arrays() < SMALL_ARRAYS
                ? "Most of it is bookkeeping. Each counter, directory entry and block header takes whole words, however few bits it stands for. That pays only at a large size, so here compare the arrays."
                : "The papers count the arrays. The directories make rank and select fast, and a dynamic structure also keeps room to grow.";
    }

    /** A bound, and how many times that the structure takes in all. */
    private static String against(double bound, SizeSplit split, Relation relation) {
        return bits(bound, relation)
                + (bound == 0
                        ? ""
                        : "; in all it takes " + Words.decimal((double) split.total() / bound, 2) + " times that");
    }

    private static String bits(long bits, Relation relation) {
        return bits((double) bits, relation);
    }

    private static String bits(double bits, Relation relation) {
        return Words.count(Math.round(bits), "bit") + Subject.of(relation).share(bits);
    }
}
