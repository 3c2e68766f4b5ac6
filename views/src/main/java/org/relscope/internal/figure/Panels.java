package org.relscope.internal.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relscope.internal.arrays.ArraysView;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.exhibits.ExhibitViews;
import org.relscope.internal.graph.GraphView;
import org.relscope.internal.matrix.MatrixView;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.View;
import org.relscope.internal.steps.StepsView;
import org.relscope.internal.strip.StripView;
import org.relscope.internal.tree.ConceptViews;
import org.relscope.relation.Region;

/** Chooses the views of a figure, and the rows that they stand in. */
public record Panels(Tableau tableau, Optional<Region> region) {
    public record Panel(int side, String title, View view, Function<Tableau, Picture> source) {
        /** The arrays of operands and their result are drawn at one scale, with each level in the same place. */
        public void show(Tableau shown) {
            view.show(source.apply(shown));
            if (view instanceof ArraysView arrays && shown.pictures().size() > 1 && !shown.isOneRelation()) {
                arrays.alignWith(
                        shown.pictures().stream().map(Tableau.Named::picture).toList());
            }
        }
    }

    /** The views of one kind, one for each picture that has its own. */
    public List<Panel> of(Figure.Part part) {
        boolean isShared = part == Figure.Part.STEPS
                ? !tableau.isOneRelation()
                : tableau.isOneRelation()
                        && (part == Figure.Part.SEQUENCE || part == Figure.Part.MATRIX || part == Figure.Part.GRAPH);
        if (part == Figure.Part.STEPS && tableau.caption().isEmpty()) {
            return List.of();
        }
        if (isShared) {
            return panels(part, 0, "", part == Figure.Part.STEPS ? Tableau::narration : shown -> shown.picture(0))
                    .toList();
        }
        return IntStream.range(0, tableau.pictures().size())
                .boxed()
                .flatMap(side -> panels(part, side, tableau.pictures().get(side).name(), shown -> shown.picture(side)))
                .toList();
    }

    List<List<Panel>> rows(Figure.Part part) {
        List<List<Panel>> rows = switch (part) {
            case SEQUENCE, MATRIX, GRAPH, STEPS -> List.of(of(part));
            case TREE, ARRAYS, INNER -> stacked(of(part));
            case ALL -> all();
        };
        if (rows.stream().allMatch(List::isEmpty)) {
            throw new InputException(
                    switch (part) {
                        case STEPS -> "there are no steps to show without a query";
                        case SEQUENCE -> "this is a relation, and not a bitmap or a string";
                        case TREE -> "this structure has no tree to show";
                        default -> "this structure has no inner parts to show, such as a vocabulary";
                    });
        }
        return rows.stream().filter(row -> !row.isEmpty()).toList();
    }

    /** The view that shows what is stored: a bitmap or a string as itself, and anything else as a matrix. */
    private Figure.Part subject() {
        return tableau.pictures().stream()
                        .allMatch(each -> each.picture().sequence().isPresent())
                ? Figure.Part.SEQUENCE
                : Figure.Part.MATRIX;
    }

    private List<List<Panel>> all() {
        boolean isOne = tableau.pictures().size() == 1;
        List<Panel> top = new ArrayList<>(of(subject()));
        top.addAll(isOne ? of(Figure.Part.TREE) : List.of());
        top.addAll(of(Figure.Part.STEPS));
        List<List<Panel>> rows = new ArrayList<>(List.of(top));
        rows.add(tableau.isOneRelation() ? of(Figure.Part.TREE) : List.of());
        rows.addAll(stacked(of(Figure.Part.ARRAYS)));
        rows.addAll(stacked(isOne ? of(Figure.Part.INNER) : List.of()));
        return rows;
    }

    private Stream<Panel> panels(Figure.Part part, int side, String name, Function<Tableau, Picture> source) {
        Picture picture = source.apply(tableau);
        if (part == Figure.Part.INNER) {
            return picture.layout().exhibits().stream()
                    .map(exhibit -> new Panel(side, exhibit.title(), ExhibitViews.of(exhibit, picture), source));
        }
        if ((part == Figure.Part.TREE && !picture.hasTree())
                || (part == Figure.Part.SEQUENCE && picture.sequence().isEmpty())) {
            return Stream.empty();
        }
        View view = switch (part) {
            case SEQUENCE -> new StripView(picture);
            case MATRIX -> matrix(picture);
            case GRAPH -> new GraphView(picture);
            case TREE -> ConceptViews.of(picture);
            case STEPS -> new StepsView(picture);
            default -> new ArraysView(picture);
        };
        String title = switch (part) {
            case TREE -> ConceptViews.titleOf(picture);
            case SEQUENCE -> StripView.titleOf(picture.sequence().orElseThrow());
            default -> part.title();
        };
        Panel panel = new Panel(side, name.isEmpty() ? title : title + " of " + name, view, source);
        panel.show(tableau);
        return Stream.of(panel);
    }

    private View matrix(Picture picture) {
        MatrixView view = new MatrixView(picture);
        region.ifPresent(view::showOnly);
        return view;
    }

    private static List<List<Panel>> stacked(List<Panel> panels) {
        return panels.stream().map(List::of).toList();
    }
}
