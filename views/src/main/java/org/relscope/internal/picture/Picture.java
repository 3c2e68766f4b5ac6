package org.relscope.internal.picture;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.relscope.internal.core.layout.Layout;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.layout.Snapshot;
import org.relscope.internal.core.layout.TreeNode;
import org.relscope.internal.core.layout.TreeShape;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.structure.SequenceStructure;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Breakpoint;
import org.relscope.internal.core.trace.Frame;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.drawing.Pen;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/**
 * Everything that the views draw at one moment.
 *
 * @param structure the snapshot that the layout and the tree come from
 * @param stepPath from the root to the node where the current step stands; empty if it stands nowhere
 * @param proposed a query that is being put together, whose cells are shaded in place of the trace's
 */
public record Picture(
        Relation relation,
        Density density,
        Snapshot structure,
        Layout layout,
        TreeShape tree,
        Optional<Playhead> playhead,
        List<TreeNode> stepPath,
        Optional<Focus> selected,
        Optional<Focus> hovered,
        Optional<Query> proposed,
        Markup markup,
        Palette palette) {
    /** The structure at rest. The density may be that of a relation a few edits away. */
    public static Picture of(Relation relation, Density density, Snapshot structure, Palette palette) {
        return unmarked(relation, density, structure, Optional.empty(), palette);
    }

    /** The relation and the structure as they are at a step. */
    public static Picture at(Playhead playhead, Density density, Palette palette) {
        Frame frame = playhead.frame();
        return unmarked(frame.relation(), density, frame.structure(), Optional.of(playhead), palette);
    }

    private static Picture unmarked(
            Relation relation, Density density, Snapshot structure, Optional<Playhead> playhead, Palette palette) {
        TreeShape tree = structure.tree();
        List<TreeNode> stepPath =
                playhead.map(now -> now.step().node()).map(tree::pathTo).orElse(List.of());
        return new Picture(
                relation,
                density,
                structure,
                structure.layout(),
                tree,
                playhead,
                stepPath,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Markup.NONE,
                palette);
    }

    /** The same relation and structure at the same step. */
    private Picture copy(
            Optional<Playhead> moment,
            Optional<Focus> selection,
            Optional<Focus> hover,
            Optional<Query> query,
            Markup marks,
            Palette colours) {
        return new Picture(
                relation, density, structure, layout, tree, moment, stepPath, selection, hover, query, marks, colours);
    }

    public Picture pointing(Optional<Selection> selection, Optional<Selection> hover) {
        return copy(playhead, selection.map(this::focusOn), hover.map(this::focusOn), proposed, markup, palette);
    }

    public Picture proposing(Optional<Query> query) {
        return copy(playhead, selected, hovered, query, markup, palette);
    }

    public Numbering numbering() {
        return structure.numbering();
    }

    /** Present if it was opened as a bitmap or a string, or if the structure takes it for one. */
    public Optional<Sequence> sequence() {
        return finished() instanceof SequenceStructure ? Sequences.in(relation) : Sequences.declaredIn(relation);
    }

    /** False for a structure of bitmaps or strings whose tree is only a root. It stays the same from step to step. */
    public boolean hasTree() {
        return !(finished() instanceof SequenceStructure) || finished().tree().height() > 0;
    }

    /** The structure after the last step, as a construction begins with less. */
    private Snapshot finished() {
        return playhead.map(now -> now.trace().last().structure()).orElse(structure);
    }

    public Set<Breakpoint> breakpoints() {
        return markup.breakpoints();
    }

    /** While steps are being predicted, what is pointed at is not traced to the other views, as that is what is asked. */
    public Picture marked(Markup marks) {
        Function<Focus, Focus> shown = marks.hidesFuture() ? Focus::unlinked : Function.identity();
        return copy(playhead, selected.map(shown), hovered.map(shown), proposed, marks, palette);
    }

    /** The cells that the proposed query or else the trace's is about. */
    public List<Region> queried() {
        return proposed.or(() -> playhead.map(now -> now.trace().query()))
                .map(query -> query.regions(relation))
                .orElse(List.of());
    }

    public Picture atPhase(double phase) {
        return playhead.map(now -> with(now.atPhase(phase))).orElse(this);
    }

    /** At another stage or phase of the same step. */
    public Picture with(Playhead moment) {
        return copy(Optional.of(moment), selected, hovered, proposed, markup, palette);
    }

    public Picture in(Palette other) {
        return copy(playhead, selected, hovered, proposed, markup, other);
    }

    public Optional<Action> action() {
        return playhead.map(Playhead::action);
    }

    public double phase() {
        return playhead.map(Playhead::phase).orElse(1.0);
    }

    public Optional<TreeNode> stepNode() {
        return stepPath.isEmpty() ? Optional.empty() : Optional.of(stepPath.get(stepPath.size() - 1));
    }

    /** Paints the hovered focus and then the selected one, each with its own pen. */
    public void forEachFocus(BiConsumer<Focus, Pen> painter) {
        hovered.ifPresent(focus -> painter.accept(focus, Pen.dashed(palette.ink(), 1.5)));
        selected.ifPresent(focus -> painter.accept(focus, Pen.solid(palette.ink(), 2)));
    }

    public Focus focusOn(Selection selection) {
        return Focus.of(selection, relation, layout, tree);
    }
}
