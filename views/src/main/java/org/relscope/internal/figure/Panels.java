package org.relscope.internal.figure;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.relscope.internal.arrays.ArraysView;
import org.relscope.internal.exhibits.ExhibitViews;
import org.relscope.internal.matrix.MatrixView;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.View;
import org.relscope.internal.steps.StepsView;
import org.relscope.internal.support.InputException;
import org.relscope.internal.tree.ConceptViews;
import org.relscope.relation.Region;

/** Chooses the views of a figure, and the rows that they stand in. */
record Panels(Tableau tableau, Optional<Region> region) {
    record Panel(String title, View view) {}

    List<List<Panel>> rows(Figure.Part part) {
        List<Panel> matrices = each(picture -> "Matrix", this::matrix);
        List<Panel> trees = each(ConceptViews::titleOf, ConceptViews::of);
        List<Panel> arrays = each(picture -> "Stored arrays", ArraysView::new);
        List<Panel> steps = tableau.caption().stream()
                .map(caption -> new Panel("Steps", new StepsView(tableau.narration())))
                .toList();
        List<List<Panel>> rows = switch (part) {
            case MATRIX -> List.of(matrices);
            case TREE -> stacked(trees);
            case ARRAYS -> stacked(arrays);
            case STEPS -> stacked(steps);
            case INNER -> stacked(exhibits());
            case ALL -> {
                boolean isOne = tableau.pictures().size() == 1;
                List<Panel> top = Stream.of(matrices, isOne ? trees : List.<Panel>of(), steps)
                        .flatMap(List::stream)
                        .toList();
                yield Stream.of(List.of(top), stacked(arrays), stacked(isOne ? exhibits() : List.of()))
                        .flatMap(List::stream)
                        .toList();
            }
        };
        if (rows.isEmpty()) {
            throw new InputException(
                    part == Figure.Part.STEPS
                            ? "there are no steps to show without a query"
                            : "this structure has no inner parts to show, such as a vocabulary");
        }
        return rows;
    }

    private View matrix(Picture picture) {
        MatrixView view = new MatrixView(picture);
        region.ifPresent(view::showOnly);
        return view;
    }

    private List<Panel> each(Function<Picture, String> title, Function<Picture, View> view) {
        return tableau.pictures().stream()
                .map(named -> new Panel(
                        named.name().isEmpty()
                                ? title.apply(named.picture())
                                : title.apply(named.picture()) + " of " + named.name(),
                        view.apply(named.picture())))
                .toList();
    }

    private List<Panel> exhibits() {
        return tableau.pictures().stream()
                .map(Tableau.Named::picture)
                .flatMap(picture -> picture.layout().exhibits().stream()
                        .map(exhibit -> new Panel(exhibit.title(), ExhibitViews.of(exhibit, picture))))
                .toList();
    }

    private static List<List<Panel>> stacked(List<Panel> panels) {
        return panels.stream().map(List::of).toList();
    }
}
