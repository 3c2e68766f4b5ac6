package org.relscope.internal.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Parent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.robot.Robot;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.relscope.internal.core.query.Answer;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.structure.StructureType;
import org.relscope.internal.document.Cue;
import org.relscope.internal.document.jobs.Notices;
import org.relscope.internal.matrix.MatrixView;
import org.relscope.internal.parts.canvas.ViewPane;
import org.relscope.internal.picture.Selection;
import org.relscope.internal.structures.catalogue.Catalogue;
import org.relscope.relation.Relation;
import org.testfx.util.WaitForAsyncUtils;

/** A user who points, steps, draws and resizes at random, on every structure: what only a window can show. */
class RandomWalkTest extends WindowFixture {
    private static final int ACTIONS = Integer.getInteger("relscope.actions", 330);

    /** TestFX keeps every uncaught exception, but sleeps each time it is asked for one. */
    private static final int ACTIONS_PER_CHECK = 50;

    private static final int LARGEST_SIDE = 18;
    private static final List<KeyCode> STEPPING = List.of(
            KeyCode.RIGHT,
            KeyCode.RIGHT,
            KeyCode.RIGHT,
            KeyCode.LEFT,
            KeyCode.DOWN,
            KeyCode.UP,
            KeyCode.HOME,
            KeyCode.END,
            KeyCode.PAGE_DOWN,
            KeyCode.F8);
    private static final List<KeyCode> VIEWING =
            List.of(KeyCode.EQUALS, KeyCode.MINUS, KeyCode.DIGIT0, KeyCode.D, KeyCode.F, KeyCode.K, KeyCode.B);

    private final Random random = new Random(Long.getLong("relscope.seed", 1));
    private final Deque<Copy> past = new ArrayDeque<>();
    private final Deque<Copy> future = new ArrayDeque<>();
    private final Set<StructureType> visited = new HashSet<>();
    private Copy copy;

    private record Copy(int rows, int columns, Set<Selection.OfCell> pairs) {
        static Copy of(Relation relation) {
            Set<Selection.OfCell> pairs = new HashSet<>();
            relation.forEach((row, column) -> pairs.add(cell(row, column)));
            return new Copy(relation.rows(), relation.columns(), pairs);
        }

        Copy flipped(Selection.OfCell cell) {
            Set<Selection.OfCell> changed = new HashSet<>(pairs);
            if (!changed.remove(cell)) {
                changed.add(cell);
            }
            return new Copy(rows, columns, changed);
        }
    }

    @Test
    void randomActionsLeaveTheRelationRight() throws Throwable {

        copy = Copy.of(document.version().relation());
        List<Runnable> actions = List.of(
                this::edit,
                this::edit,
                this::travel,
                this::step,
                this::step,
                this::step,
                this::step,
                this::ask,
                this::ask,
                this::point,
                this::look,
                this::cancel,
                this::resize);
        for (int count = 1; count <= ACTIONS; count++) {
            if (count % (ACTIONS / Catalogue.ofRelations().size()) == 0) {
                switchStructure();
            }
            any(actions).run();
            awaitWorker();
            waitForFrames();
            if (count % ACTIONS_PER_CHECK == 0) {
                WaitForAsyncUtils.checkException();
            }
            assertThat(notice().filter(Notices.Notice::isError))
                    .as("action " + count)
                    .isEmpty();
            assertThat(Copy.of(document.version().relation()))
                    .as("action " + count)
                    .isEqualTo(copy);
        }
        assertThat(visited).containsAll(Catalogue.ofRelations());
        assertTheStructureHoldsTheCopy();
    }

    private void switchStructure() {
        assertTheStructureHoldsTheCopy();
        StructureType type = Catalogue.ofRelations()
                .get(visited.size() % Catalogue.ofRelations().size());
        onFx(() -> {
            lookup("#structure").<StructureType>queryComboBox().setValue(type);
            return null;
        });
        awaitWorker();
        visited.add(document.version().spec().type());
    }

    private void assertTheStructureHoldsTheCopy() {
        Instance instance = document.version().instance();
        Answer.Pairs all = (Answer.Pairs)
                instance.run(Query.range(instance.relation().bounds())).answer();
        assertThat(IntStream.range(0, all.size()).mapToObj(i -> cell(all.row(i), all.column(i))))
                .containsExactlyInAnyOrderElementsOf(copy.pairs());
    }

    private void edit() {
        past.push(copy);
        future.clear();
        Selection.OfCell cell = anyCell();
        if (random.nextInt(25) == 0 && copy.rows() < LARGEST_SIDE) {
            run(Query.of(Operation.ADD_ROW));
            run(Query.of(Operation.ADD_COLUMN));
            past.push(new Copy(copy.rows() + 1, copy.columns(), copy.pairs()));
            copy = new Copy(copy.rows() + 1, copy.columns() + 1, copy.pairs());
            return;
        }
        Optional<Point2D> point = random.nextBoolean() ? Optional.empty() : pointOfCell(cell);
        if (point.isPresent()) {
            press(true, KeyCode.DIGIT3);
            clickAt(point.get());
            press(true, KeyCode.DIGIT1);
        } else {
            run(Query.of(copy.pairs().contains(cell) ? Operation.DELETE : Operation.INSERT, cell.row(), cell.column()));
        }
        copy = copy.flipped(cell);
    }

    private Optional<Point2D> pointOfCell(Selection.OfCell cell) {
        waitForFrames();
        ViewPane matrix = pane("matrix");
        return onFx(() -> matrix.view()
                .boxOf(cell)
                // The robot points at whole pixels, so it would miss a cell that is nearly out of view.
                .filter(box -> Math.min(box.width(), box.height()) >= 3)
                .filter(box -> ((MatrixView) matrix.view()).showsCells()
                        && matrix.view().pick(box.centreX(), box.centreY()).equals(Optional.of(cell)))
                .map(box -> matrix.localToScreen(box.centreX(), box.centreY())));
    }

    private void travel() {
        boolean undoes = random.nextInt(3) > 0;
        if (undoes) {
            press(true, KeyCode.Z);
        } else {
            press(true, KeyCode.SHIFT, KeyCode.Z);
        }
        if (!(undoes ? past : future).isEmpty()) {
            (undoes ? future : past).push(copy);
            copy = (undoes ? past : future).pop();
        }
    }

    private void step() {
        press(false, any(STEPPING));
    }

    private void ask() {
        Selection.OfCell corner = anyCell();
        Operation operation = any(Operation.ofRelations().stream()
                .filter(each -> !each.isUpdate() && each != Operation.LOCATE)
                .toList());
        run(new Query(
                operation,
                operation.arguments().stream()
                        .map(argument -> switch (argument) {
                            case FIRST_ROW -> corner.row() / 2;
                            case FIRST_COLUMN -> corner.column() / 2;
                            case ROW, LAST_ROW, CUT_ROW -> corner.row();
                            case COLUMN, LAST_COLUMN, CUT_COLUMN -> corner.column();
                            default -> 1L + random.nextInt(3);
                        })
                        .toList()));
    }

    private void point() {
        ViewPane pane = pane(any(List.of("matrix", "tree", "arrays", "steps")));
        double across = 0.02 + 0.96 * random.nextDouble();
        double down = 0.02 + 0.96 * random.nextDouble();
        clickAt(onFx(() -> pane.localToScreen(across * pane.getWidth(), down * pane.getHeight())));
    }

    private void look() {
        press(true, any(VIEWING));
    }

    /** Esc comes in the same turn as the request, and drops the rebuild but not the edit. */
    private void cancel() {
        Selection.OfCell cell = anyCell();
        boolean related = !copy.pairs().contains(cell);
        past.push(copy);
        future.clear();
        copy = copy.flipped(cell);
        StructureType type = any(Catalogue.ofRelations());
        onFx(() -> {
            document.rebuild(spec -> spec.switchedTo(type));
            workbench.draw(cell, related, false);
            pane("matrix")
                    .fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.ESCAPE, false, false, false, false));
            return null;
        });
    }

    private void resize() {
        double width = 960 + random.nextInt(500);
        double height = 600 + random.nextInt(250);
        onFx(() -> {
            Window stage = pane("matrix").getScene().getWindow();
            stage.setWidth(width);
            stage.setHeight(height);
            return null;
        });
        // The new size arrives some frames later, and would move a cell away from under the next click.
        Parent root = pane("matrix").getScene().getRoot();
        waitUntil(() -> root.getLayoutBounds().getWidth() == width
                && root.getLayoutBounds().getHeight() == height
                && !root.isNeedsLayout());
    }

    private void run(Query query) {
        Cue cue = any(List.of(Cue.PAUSED, Cue.FINISHED));
        onFx(() -> {
            workbench.run(query, cue);
            return null;
        });
    }

    // The robot's own calls sleep between events, which thousands of actions cannot afford.
    private void press(boolean withShortcut, KeyCode... keys) {
        List<KeyCode> all = Stream.concat(Stream.of(KeyCode.CONTROL).filter(key -> withShortcut), Stream.of(keys))
                .toList();
        onFx(() -> {
            panes().takeFocus();
            Robot robot = new Robot();
            all.forEach(robot::keyPress);
            all.forEach(robot::keyRelease);
            return null;
        });
        awaitWorker();
    }

    private void clickAt(Point2D point) {
        onFx(() -> {
            Robot robot = new Robot();
            robot.mouseMove(point);
            robot.mouseClick(MouseButton.PRIMARY);
            return null;
        });
        awaitWorker();
    }

    private void awaitWorker() {
        spinUntil(() -> true);
        spinUntil(() -> !document.jobs().isBusy());
    }

    private void waitForFrames() {
        spinUntil(() -> window.isAtRest());
    }

    private void spinUntil(Callable<Boolean> condition) {
        while (!onFx(condition)) {
            WaitForAsyncUtils.sleep(1, TimeUnit.MILLISECONDS);
        }
    }

    private Selection.OfCell anyCell() {
        return cell(random.nextInt(copy.rows()), random.nextInt(copy.columns()));
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
