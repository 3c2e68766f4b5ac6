package org.relscope.internal.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.relscope.internal.arrays.FormView;
import org.relscope.internal.core.structure.StructureType;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.drawing.Size;
import org.relscope.internal.picture.Density;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.Selection;
import org.relscope.internal.structures.catalogue.Catalogue;
import org.relscope.internal.teach.exercise.Task;
import org.relscope.internal.teach.practice.Draft;
import org.relscope.internal.teach.practice.Problem;
import org.relscope.internal.tree.ConceptViews;
import org.relscope.relation.Relation;

/** The sizes are those of the practice window's panes on a screen of 1280×640. */
class PracticeLegibilityTest {
    private static final int TASKS = Integer.getInteger("relscope.tasks", 1);

    static Stream<String> structures() {
        return Catalogue.ofRelations().stream()
                .filter(type -> type.notation().isPresent())
                .map(StructureType::id);
    }

    @ParameterizedTest
    @MethodSource("structures")
    void theSlotsAndTheGrowingTreeCanBeRead(String structure) {
        Random random = new Random(1);
        for (int task = 0; task < TASKS * Problem.KINDS.size(); task++) {
            Task.Kind kind = Problem.KINDS.get(task % Problem.KINDS.size());
            Problem problem = Problem.of(kind, Catalogue.spec(structure), false, random);
            Draft draft = problem.start();
            for (int key = 0; key < 24; key++) {
                draft = key % 8 == 7 ? draft.inserted().moved(3) : draft.typed(random.nextInt(2));
            }
            Relation matrix = problem.matrixOf(draft);
            Picture picture = Picture.of(
                            matrix, new Density(matrix, Progress.NONE), problem.structureOf(draft), Palette.LIGHT)
                    .pointing(Optional.of(new Selection.OfEntry(draft.position())), Optional.empty());
            FormView form = new FormView(picture);
            form.showLines(problem.given(), draft.lines(), Optional.of(draft.cursor()), Map.of(0, true, 1, false));

            assertThat(Proofreader.faultsOf(form, new Size(kind == Task.Kind.COUNT ? 1280 : 400, 420)))
                    .isEmpty();
            assertThat(Proofreader.faultsOf(ConceptViews.of(picture), new Size(540, 420)))
                    .isEmpty();
        }
    }
}
