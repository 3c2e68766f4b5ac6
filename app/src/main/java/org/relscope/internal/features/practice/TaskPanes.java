package org.relscope.internal.features.practice;

import java.util.List;
import java.util.Optional;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import org.relscope.internal.arrays.FormView;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.matrix.MatrixView;
import org.relscope.internal.matrix.Mismatch;
import org.relscope.internal.parts.canvas.FrameLoop;
import org.relscope.internal.parts.canvas.Gestures;
import org.relscope.internal.parts.canvas.PointerListener;
import org.relscope.internal.parts.canvas.ViewPane;
import org.relscope.internal.parts.controls.Panel;
import org.relscope.internal.parts.controls.Split;
import org.relscope.internal.parts.player.Player;
import org.relscope.internal.parts.windows.Theme;
import org.relscope.internal.picture.Density;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.Selection;
import org.relscope.internal.teach.exercise.Task;
import org.relscope.internal.teach.practice.Draft;
import org.relscope.internal.teach.practice.Problem;
import org.relscope.internal.tree.ConceptViews;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/** The matrix, the slots and the tree of a task. */
final class TaskPanes {
    private final PracticeModel model;
    private final Theme theme;
    private final MatrixView matrixView;
    private final FormView formView;
    private final ViewPane matrix;
    private final ViewPane form;
    private final ViewPane tree;
    private final Panel matrixPanel = new Panel();
    private final Panel formPanel = new Panel();
    private final Panel treePanel = new Panel();
    private final BorderPane node = new BorderPane();
    private Optional<Problem> arranged = Optional.empty();

    TaskPanes(PracticeModel model, Theme theme, Player player, Node tools) {
        this.model = model;
        this.theme = theme;
        FrameLoop frames = new FrameLoop(player, theme, this::refresh);
        Picture picture = picture();
        matrixView = new MatrixView(picture);
        formView = new FormView(picture);
        matrix = frames.add("practice-matrix", "The matrix", matrixView);
        form = frames.add("practice-form", "The slots of the answer", formView);
        tree = frames.add("practice-tree", "The tree of the answer so far", ConceptViews.of(picture));
        formPanel.addTools(tools);
        treePanel.addTools(tree.zoomButtons());
        new Gestures(matrix, PointerListener.clicking(this::clickMatrix)).install();
        new Gestures(tree, PointerListener.clicking(this::clickTree)).install();
        new Gestures(form, PointerListener.IGNORED) {
            @Override
            protected void released(MouseEvent event, boolean afterDrag) {
                formView.placeAt(event.getX(), event.getY())
                        .filter(place -> !afterDrag)
                        .ifPresent(model::click);
            }
        }.install();
        frames.follow(List.of(model.attemptProperty()));
        refresh();
    }

    Node node() {
        return node;
    }

    void takeFocus() {
        (isDrawing() ? matrix : form).requestFocus();
    }

    private boolean isDrawing() {
        return model.attempt().problem().task().isDrawn();
    }

    private void clickMatrix(Selection clicked) {
        if (isDrawing() && clicked instanceof Selection.OfCell cell) {
            model.click(new Draft.Place((int) cell.row(), (int) cell.column()));
        }
    }

    private void clickTree(Selection clicked) {
        Draft draft = model.attempt().draft();
        if (draft.grows() && clicked instanceof Selection.OfNode bit) {
            draft.placeOf(bit.id()).ifPresent(model::click);
        } else if (draft.grows() && clicked instanceof Selection.OfEntry entry) {
            draft.placeOf(entry.position()).ifPresent(model::click);
        }
    }

    private Picture picture() {
        Attempt attempt = model.attempt();
        Problem problem = attempt.problem();
        Relation shown = attempt.isSolved() ? problem.key().relation() : problem.matrixOf(attempt.draft());
        return Picture.of(
                shown, new Density(shown, Progress.NONE), problem.structureOf(attempt.draft()), theme.palette());
    }

    private void refresh() {
        Attempt attempt = model.attempt();
        Draft draft = attempt.draft();
        boolean isNew = !arranged.equals(Optional.of(attempt.problem()));
        if (isNew) {
            arranged = Optional.of(attempt.problem());
            arrange(attempt);
        }
        Picture picture = picture();
        Optional<Selection> cursor = Optional.<Selection>of(
                        isDrawing()
                                ? new Selection.OfCell(
                                        draft.cursor().line(), draft.cursor().index())
                                : new Selection.OfEntry(draft.position()))
                .filter(at -> !attempt.isSolved() || draft.grows());
        // Without a warm-up or a hint, which cells a slot stands for is the student's to work out.
        Picture ofMatrix = picture.pointing(
                        cursor.filter(
                                at -> isDrawing() || model.isWarmUp() || attempt.showsHint() || attempt.isSolved()),
                        Optional.empty())
                .proposing(attempt.hinted()
                        .filter(picture.relation().bounds()::overlaps)
                        .map(picture.relation().bounds()::intersection)
                        .map(Query::range));
        Picture ofTree = picture.pointing(cursor.filter(at -> draft.grows()), Optional.empty());
        matrixView.markMismatch(attempt.problem()
                .task()
                .figure()
                .flatMap(Task.Figure::marked)
                .filter(cell -> !attempt.isSolved())
                .map(cell -> markOf(cell, picture.relation())));
        matrix.change(view -> view.show(ofMatrix));
        tree.change(view -> {
            view.show(ofTree);
            if (isNew) {
                view.fit();
            }
            ofTree.selected().ifPresent(focus -> view.reveal(focus, false));
        });
        form.change(view -> {
            view.show(picture);
            formView.showLines(
                    attempt.problem().given(),
                    isDrawing() ? List.of() : draft.lines(),
                    Optional.of(draft.cursor()).filter(at -> !isDrawing()),
                    attempt.verdicts());
            view.follow();
        });
        form.setAccessibleText(draft.line().label() + ", slot " + draft.cursor().index());
    }

    /** A ring for a pair that is to be inserted, and a cross for one that is to be deleted. */
    private static Mismatch markOf(Region cell, Relation before) {
        int row = (int) cell.firstRow();
        int column = (int) cell.firstColumn();
        Relation none = Relation.empty(before.rows(), before.columns());
        boolean isPair = before.contains(row, column);
        return new Mismatch(none.with(row, column, !isPair), none.with(row, column, isPair), Progress.NONE);
    }

    /** What is given stands on the left. */
    private void arrange(Attempt attempt) {
        boolean hadFocus = node.isFocusWithin();
        matrixPanel.showOnly(isDrawing() ? "Your matrix" : "Matrix", matrix);
        formPanel.showOnly(
                isDrawing() ? "Arrays" : attempt.draft().grows() ? "Your arrays" : "What is given, and your answers",
                form);
        treePanel.showOnly(isDrawing() ? "The tree of your matrix" : "The tree of your arrays", tree);
        double first = isDrawing() ? 0.31 : 0.26;
        node.setCenter(null);
        node.setCenter(
                attempt.problem().isForm()
                        ? formPanel
                        : new Split(
                                Orientation.HORIZONTAL,
                                width -> first * width,
                                isDrawing() ? formPanel : matrixPanel,
                                new Split(
                                        Orientation.HORIZONTAL,
                                        width -> (0.575 - first) / (1 - first) * width,
                                        isDrawing() ? matrixPanel : formPanel,
                                        treePanel)));
        matrix.fit();
        form.fit();
        node.applyCss();
        node.layout();
        if (hadFocus) {
            takeFocus();
        }
    }
}
