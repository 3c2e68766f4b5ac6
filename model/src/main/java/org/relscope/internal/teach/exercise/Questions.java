package org.relscope.internal.teach.exercise;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.relscope.internal.core.layout.Layout;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Segment;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.layout.Stretch;
import org.relscope.internal.core.layout.TreeNode;
import org.relscope.internal.core.layout.TreeShape;
import org.relscope.internal.core.query.Answer;
import org.relscope.internal.core.query.Argument;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.structure.SequenceStructure;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Frame;
import org.relscope.internal.core.trace.Trace;
import org.relscope.relation.Region;

/** Makes the question that comes before a step. It goes by the step's typed action, so it serves every structure. */
public final class Questions {
    private static final int MOST_BITS_ASKED = 16;
    private static final int MOST_ITEMS_ASKED = 8;

    private final Trace trace;
    private final int index;
    private final Frame frame;
    private final Layout layout;
    private final Numbering numbering;

    private Questions(Trace trace, int index) {
        this.trace = trace;
        this.index = index;
        frame = trace.frames().get(index);
        layout = frame.structure().layout();
        numbering = trace.numbering();
    }

    /** Empty for a step that leaves nothing to predict. */
    public static Optional<Question> before(Trace trace, int index) {
        return index == 0 ? Optional.empty() : new Questions(trace, index).question();
    }

    private Optional<Question> question() {
        Action action = frame.step().action();
        if (action instanceof Action.Counting counting) {
            return layout.array(counting.position().array())
                    .map(array -> new CountingQuestions(counting, array, titleOf(array.name()), numbering))
                    .map(about -> action instanceof Action.Rank ? about.rank() : about.select());
        } else if (action instanceof Action.Read read) {
            return isSearch(index - 1) || isTold(numbering.of(read.position().span()))
                    ? Optional.empty()
                    : Optional.of(whichIsRead(read));
        } else if (isSearch(index) && !isSearch(index - 1)) {
            return readAfterSearch();
        } else if (action instanceof Action.Descend descend) {
            return Optional.of(children(descend));
        } else if (action instanceof Action.Jump jump) {
            return Optional.of(new Slips(numbering)
                    .add(2 * jump.from().index() - jump.span().start(), "A pointer leads backwards.")
                    .askFor(
                            "To which position does the pointer at " + jump.from() + " lead?",
                            jump.span().first()));
        } else if (action instanceof Action.Carry carry) {
            return carry.from().map(from -> interval(from, carry.to(), carry.subject()));
        } else if (action instanceof Action.Ascend ascend) {
            long child = ascend.position().index() - ascend.siblings().start();
            return Optional.of(new Slips(numbering)
                    .add(child + 1, "Children count from 0.")
                    .ask(
                            "Which child of its parent is " + ascend.position() + ", counting from 0?",
                            Question.Form.NUMBER,
                            child));
        } else if (action instanceof Action.Report report) {
            Region cells = report.cells();
            return Optional.of(cell(cells))
                    .filter(asked -> !isTold(numbering.cell(cells.firstRow(), cells.firstColumn())));
        } else if (action instanceof Action.Scan scan) {
            return Optional.of(
                    where("begins the run that is read next", scan.span().first()));
        }
        return action instanceof Action.Finish ? answer() : change(action);
    }

    /** Whether the caption that is on the screen has the answer in it. */
    private boolean isTold(String answer) {
        return trace.frames().get(index - 1).step().caption().contains(answer);
    }

    /** Whether a step belongs to a dynamic bitmap's search for the block that holds a position. */
    private boolean isSearch(int step) {
        Action action = actionAt(step);
        Action inner = action instanceof Action.Call
                ? actionAt(step + 1)
                : action instanceof Action.Return ? actionAt(step - 1) : action;
        return inner instanceof Action.Counter || inner instanceof Action.Seek;
    }

    /** The search names the position that is read after it, so that is asked for first. */
    private Optional<Question> readAfterSearch() {
        int end = index;
        while (isSearch(end)) {
            end++;
        }
        return actionAt(end) instanceof Action.Read read
                ? Optional.of(new Questions(trace, end).whichIsRead(read))
                : Optional.empty();
    }

    private boolean isOnSequence() {
        return trace.frames().get(trace.lastIndex()).structure() instanceof SequenceStructure;
    }

    private Action actionAt(int step) {
        return trace.frames().get(step).step().action();
    }

    private Question whichIsRead(Action.Read read) {
        return whichChild(read.position()).orElseGet(() -> where("is read next", read.position()));
    }

    private Optional<Question> change(Action action) {
        if (action instanceof Action.Flip flip) {
            return Optional.of(where("flips to " + (flip.value() ? 1 : 0), flip.position()));
        } else if (action instanceof Action.Insert insert) {
            return Optional.of(bits(insert.span(), "inserted at")
                    .orElseGet(() -> where("begins the new group", insert.span().first())));
        } else if (action instanceof Action.Append append) {
            return bits(append.span(), "written at");
        } else if (action instanceof Action.Remove remove) {
            return Optional.of(
                    where("begins the group that is removed", remove.span().first()));
        } else if (action instanceof Action.Reshape reshape) {
            return Optional.of(new Slips(numbering)
                    .ask(
                            "What must the " + (reshape.height() == 0 ? "block" : "node")
                                    + " now do: expand, shrink, split or merge?",
                            Question.Form.TEXT,
                            reshape.kind()));
        }
        return Optional.empty();
    }

    private Question where(String what, Position right) {
        return new Slips(numbering).askFor("Which position of " + titleOf(right.array()) + " " + what + "?", right);
    }

    /** Present if the entry is the bit of a node. */
    private Optional<Question> whichChild(Position position) {
        TreeShape tree = frame.structure().tree();
        List<TreeNode> path =
                Optional.ofNullable(frame.step().node()).map(tree::pathTo).orElse(List.of());
        if (path.size() < 2
                || tree.isFlat()
                || tree.entries(tree.root()).isPresent()
                || path.get(path.size() - 1).spans().stream().limit(1).noneMatch(position.span()::equals)) {
            return Optional.empty();
        }
        List<TreeNode> siblings = tree.children(path.get(path.size() - 2));
        int child = siblings.indexOf(path.get(path.size() - 1));
        long first = position.index() - child;
        Slips slips = new Slips(numbering)
                .add(
                        first + transposed(child, siblings.size()),
                        "You went down the columns. Children are in row-major order.")
                .add(child, "That is the child's number. Add " + first + ", where its group starts.");
        return Optional.of(slips.askFor(
                "Which of the children " + new Span(position.array(), first, siblings.size()) + " is read next?",
                position));
    }

    private Question children(Action.Descend descend) {
        Span span = descend.span();
        long parent = descend.from().index();
        long skipped = span.array().equals(descend.from().array())
                ? 0
                : layout.array(descend.from().array()).map(StoredArray::length).orElse(0L);
        return new Slips(numbering)
                .addIf(
                        skipped > 0,
                        span.start() + skipped,
                        "That counts from the start of " + descend.from().array() + ". Take off its length, " + skipped
                                + ".")
                .add(
                        span.start() - span.length(),
                        "That is one group early: the rank includes " + descend.from() + " itself.")
                .add(
                        parent * span.length() - skipped,
                        "You multiplied the position. Only ones have children, so multiply the rank.")
                .add(span.start() + span.length(), "That is one group late: the root's group is number 0.")
                .askFor(
                        "At which position of " + titleOf(span.array()) + " do the children of " + descend.from()
                                + " start?",
                        span.first());
    }

    private Question interval(Stretch from, Stretch to, Optional<Span> arrival) {
        Region rows = to.node().region();
        boolean fromZero = numbering.origin() == 0;
        return new Slips(numbering)
                .addIf(
                        fromZero && to.length() > 0,
                        (to.start() + 1) + " " + to.end(),
                        "Those are counts. Positions start at 0, so both are one less.")
                .addIf(
                        to.length() > 0,
                        to.start() + " " + to.end(),
                        fromZero
                                ? "The last position is one less than the count up to it."
                                : "The first position is one more than the count before it.")
                .add(
                        numbering.of(from.start()) + " " + numbering.of(from.end() - 1),
                        "Each node numbers its own entries, so the interval must be mapped.")
                .ask(
                        "What does " + numbering.of(from) + " become in "
                                + (isOnSequence()
                                        ? arrival.map(span -> titleOf(span.array()))
                                                .orElse("the next node")
                                        : "the node of " + numbering.rows(rows.firstRow(), rows.lastRow()))
                                + "?",
                        Question.Form.INTERVAL,
                        numbering.of(to));
    }

    private Question cell(Region cells) {
        long row = numbering.of(cells.firstRow());
        long column = numbering.of(cells.firstColumn());
        int slip = 1 - 2 * numbering.origin();
        return new Slips(numbering)
                .add(column + " " + row, "The row comes first.")
                .add((row + slip) + " " + (column + slip), "Rows and columns count from " + numbering.origin() + ".")
                .ask(
                        cells.isCell()
                                ? "Which pair is reported"
                                        + (numbering.letters().isEmpty() ? "?" : ", with its row as a number from 1?")
                                : "A whole block is reported. Which is its top left cell?",
                        Question.Form.CELL,
                        Words.cell(row, column));
    }

    /** Empty if they are too many to type. */
    private Optional<Question> bits(Span span, String verb) {
        return layout.array(span.array())
                .filter(array ->
                        array.kind() == StoredArray.Kind.BITS && span.length() > 0 && span.length() <= MOST_BITS_ASKED)
                .map(array -> array.text(span.start(), span.end()))
                .map(bits -> zerosFirst(bits)
                        .addIf(
                                !isOnSequence()
                                        && frame.structure()
                                                .tree()
                                                .entries(
                                                        frame.structure().tree().root())
                                                .isEmpty(),
                                IntStream.range(0, bits.length())
                                        .mapToObj(i -> "" + bits.charAt(transposed(i, bits.length())))
                                        .collect(Collectors.joining()),
                                "You went down the columns. The parts are in row-major order.")
                        .add(new StringBuilder(bits).reverse(), "That is backwards: the first entry is written first.")
                        .ask(
                                "Which " + Words.count(bits.length(), "bit") + (bits.length() == 1 ? " is " : " are ")
                                        + verb + " " + titleOf(span.array()) + "[" + numbering.of(span.start()) + "]"
                                        + subjectOfStep() + "?",
                                Question.Form.BITS,
                                bits));
    }

    private Slips zerosFirst(String bits) {
        Slips slips = new Slips(numbering);
        for (int one = 0; one < bits.length(); one++) {
            slips.addIf(
                    frame.step().action() instanceof Action.Insert && !bits.contains("1"),
                    bits.substring(0, one) + "1" + bits.substring(one + 1),
                    "A new group comes in as zeros, and a later step sets its 1.");
        }
        return slips;
    }

    private String subjectOfStep() {
        return Optional.ofNullable(frame.step().node())
                .filter(node -> frame.step().action() instanceof Action.Append && !isOnSequence())
                .map(NodeId::region)
                .map(cells -> ", for " + numbering.region(cells))
                .orElse("");
    }

    private Optional<Question> answer() {
        Operation operation = trace.query().operation();
        if (operation == Operation.BUILD || trace.answer().size() > MOST_ITEMS_ASKED || index < trace.lastIndex()) {
            return Optional.empty();
        }
        if (operation.needsSequence()) {
            return ofSequence();
        }
        boolean isTruth = trace.answer() instanceof Answer.Truth;
        return Optional.of(new Slips(numbering)
                .ask(
                        operation.isUpdate() && isTruth
                                ? "Has " + trace.query().text(numbering) + " changed the relation: true or false?"
                                : "What is the answer to " + trace.query().text(numbering)
                                        + (isTruth
                                                ? ": true or false?"
                                                : trace.answer() instanceof Answer.Count
                                                        ? "?"
                                                        : ", in ascending order, or none?"),
                        Question.Form.TEXT,
                        trace.answer().text()));
    }

    /** A space, or another symbol that cannot be typed as it is shown, is not asked for. */
    private Optional<Question> ofSequence() {
        Answer answer = trace.answer();
        String query = trace.query().text(numbering);
        if (answer instanceof Answer.Symbol
                && answer.size() > 0
                && !answer.summary().equals(answer.text())) {
            return Optional.empty();
        }
        return Optional.of(new Slips(numbering)
                .ask(
                        trace.query().operation().isUpdate()
                                ? "What is the length after " + query + "?"
                                : "What is the answer to " + query
                                        + (trace.query().takes(Argument.ORDINAL) ? ", or none?" : "?"),
                        answer instanceof Answer.Symbol ? Question.Form.SYMBOL : Question.Form.TEXT,
                        answer.text()));
    }

    /** The name over an array's entries, which for a node's own array may be made of labels. */
    private String titleOf(String array) {
        return layout.part(array)
                .flatMap(part -> part.array().segments().stream().findFirst())
                .map(Segment::title)
                .orElse(array);
    }

    /** The same index if the count is no square. */
    static int transposed(int index, int count) {
        int side = (int) Math.round(Math.sqrt(count));
        return side * side == count ? index % side * side + index / side : index;
    }
}
