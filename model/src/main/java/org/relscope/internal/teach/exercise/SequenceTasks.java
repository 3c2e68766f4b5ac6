package org.relscope.internal.teach.exercise;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relscope.internal.core.layout.Symbols;
import org.relscope.internal.core.query.Argument;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.query.SubjectKind;
import org.relscope.internal.core.sequence.Alphabet;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Frame;
import org.relscope.internal.core.trace.Trace;

/** Sets the tasks on a structure of a bitmap or a string. Every key is read off the real structure. */
public final class SequenceTasks {
    private static final String COUNTING =
            " Positions count from 0, rank includes the position that it is given, and select counts occurrences from 1.";

    private SequenceTasks() {}

    public static boolean suits(StructureSpec spec) {
        return spec.type().subject() != SubjectKind.RELATION;
    }

    public static Sequence sequenceOf(Instance instance) {
        return Sequences.in(instance.relation()).orElseThrow();
    }

    public static Task write(Instance instance) {
        SequenceRules rules = SequenceRules.of(instance);
        return new Task(
                Task.Kind.WRITE,
                "Write the arrays that store this " + sequenceOf(instance).noun() + "." + factsOf(instance),
                rules.convention(),
                List.of(),
                figureOf(instance),
                rules.arrays(),
                List.of());
    }

    /** A structure that keeps the bits as they are would give them away, so there the counters are read back. */
    public static Task decode(Instance instance) {
        SequenceRules rules = SequenceRules.of(instance);
        Sequence sequence = sequenceOf(instance);
        return new Task(
                Task.Kind.DECODE,
                rules.readBack()
                                .map(back -> "These arrays belong to a bitmap of " + sequence.length() + " bits, with "
                                        + Words.count(instance.relation().pairs(), "one") + ". Find " + back.what()
                                        + ".")
                                .orElse("These arrays store a " + sequence.noun() + " of " + sequence.length()
                                        + (sequence.isBitmap() ? " bits" : " symbols") + ". Read it back.")
                        + factsOf(instance),
                rules.convention(),
                rules.arrays(),
                figureOf(instance),
                rules.readBack().map(SequenceRules.ReadBack::blanks).orElse(List.of(whole(instance))),
                List.of());
    }

    /** The working has a line for each query. */
    public static Task count(Instance instance, List<Query> queries) {
        SequenceRules rules = SequenceRules.of(instance);
        Sequence sequence = sequenceOf(instance);
        List<Trace> traces = queries.stream()
                .map(query -> instance.record(query, Progress.NONE).trace())
                .toList();
        return new Task(
                Task.Kind.COUNT,
                "Answer access, rank and select on the " + sequence.noun() + " of " + sequence.length()
                        + " positions that these arrays store." + factsOf(instance),
                rules.convention() + COUNTING + (sequence.isBitmap() ? "" : " Both are given the symbol first."),
                Stream.concat(rules.arrays().stream(), rules.aids().stream()).toList(),
                Optional.empty(),
                queries.stream().map(query -> answer(instance, query)).toList(),
                traces.stream().map(SequenceTasks::worked).toList());
    }

    public static Task update(Instance before, Query update) {
        Instance after = before.run(update).after();
        Sequence sequence = sequenceOf(before);
        int position = update.index(Argument.INDEX);
        SequenceRules rules = SequenceRules.of(after);
        List<Blank> earlier = SequenceRules.of(before).arrays();
        return new Task(
                Task.Kind.UPDATE,
                (update.operation() == Operation.INSERT_AT
                                ? "Insert " + sequence.alphabet().label(update.index(Argument.SYMBOL)) + " at position "
                                : "Delete position ")
                        + position + " of the " + sequence.noun() + ", so that all later "
                        + (sequence.isBitmap() ? "bits" : "symbols")
                        + " move, and give the arrays as they are afterwards." + factsOf(after),
                rules.convention(),
                List.of(),
                figureOf(before),
                rules.arrays().stream().map(array -> against(earlier, array)).toList(),
                List.of());
    }

    /** The bits, in the structure's blocks if those are short, or the symbols themselves. */
    public static Blank whole(Instance instance) {
        Sequence sequence = sequenceOf(instance);
        List<String> symbols = Arrays.stream(sequence.toArray())
                .mapToObj(sequence.alphabet()::label)
                .toList();
        String hint = "It has " + sequence.length() + " positions. Work out each as an access would.";
        if (!sequence.isBitmap()) {
            return SequenceRules.numbers("The string", 1, String.join(" ", symbols), SequenceRules.slips(), hint);
        }
        int block = SequenceRules.array(instance, "B").segmentAt(0).groupSize();
        return new Blank(
                SequenceRules.slips().ask("B", Question.Form.BITS, String.join("", symbols)),
                "B",
                1,
                block >= 4 && block <= Byte.SIZE ? block : 4,
                hint);
    }

    /** The steps of a query on one line. */
    static String worked(Trace trace) {
        return trace.query() + ": "
                + trace.frames().subList(1, trace.lastIndex()).stream()
                        .map(Frame::step)
                        .filter(step ->
                                !(step.action() instanceof Action.Call || step.action() instanceof Action.Return))
                        .map(step -> step.brief() + "; ")
                        .collect(Collectors.joining())
                + "the answer is " + trace.answer().text() + ".";
    }

    /** The slips are the answers to the queries that are easily taken for this one. */
    public static Blank answer(Instance instance, Query query) {
        Sequence sequence = sequenceOf(instance);
        Function<Query, String> answerTo = asked -> instance.run(asked).answer().text();
        Slips slips = SequenceRules.slips();
        String hint = "Follow the position through the arrays until its symbol is known.";
        if (query.operation() == Operation.SELECT) {
            String next = answerTo.apply(query.with(Argument.ORDINAL, query.ordinal() + 1));
            slips.add(Long.parseLong(answerTo.apply(query)) + 1, "Positions count from 0.")
                    .addIf(!next.equals("none"), next, "That is the next occurrence: select counts them from 1.");
            hint = "It is the position of the " + Words.ordinal(query.ordinal()) + " occurrence.";
        } else if (query.get(Argument.INDEX) > 0) {
            slips.add(
                    answerTo.apply(query.with(Argument.INDEX, query.get(Argument.INDEX) - 1)),
                    query.operation() == Operation.RANK
                            ? "You left out position " + query.get(Argument.INDEX) + " itself."
                            : "That is one position earlier. Positions count from 0.");
        }
        if (query.operation() == Operation.RANK) {
            slips.addIf(
                    sequence.isBitmap(),
                    query.get(Argument.INDEX) + 1 - Long.parseLong(answerTo.apply(query)),
                    "You counted the other bits.");
            hint = "It is the number of occurrences in " + Words.range("position", 0, query.get(Argument.INDEX)) + ".";
        }
        boolean isLetter =
                query.operation() == Operation.ACCESS && sequence.alphabet().hasNames();
        return Blank.of(
                slips.ask(
                        "What is " + callOf(query, sequence) + "?",
                        isLetter ? Question.Form.TEXT : Question.Form.NUMBER,
                        answerTo.apply(query)),
                hint);
    }

    /** Such as "rank(a, 7)", or "rank₁(B, 7)" on a bitmap. */
    static String callOf(Query query, Sequence sequence) {
        long last = query.arguments().get(query.arguments().size() - 1);
        String word = query.operation().word();
        if (!query.takes(Argument.SYMBOL)) {
            return word + "(" + last + ")";
        }
        int symbol = query.index(Argument.SYMBOL);
        return word
                + (sequence.isBitmap()
                        ? Symbols.bit(symbol == 1).subscript() + "(B"
                        : "(" + sequence.alphabet().label(symbol))
                + ", " + last + ")";
    }

    private static Blank against(List<Blank> earlier, Blank array) {
        Slips slips = SequenceRules.slips();
        earlier.stream()
                .filter(old -> old.label().equals(array.label()))
                .forEach(old -> slips.add(old.key(), "That is as it was before the update, which changes it."));
        array.question().slips().forEach(slips::add);
        return new Blank(
                slips.ask(array.label(), array.question().form(), array.key()),
                array.array(),
                array.level(),
                array.groupSize(),
                array.hint());
    }

    private static Optional<Task.Figure> figureOf(Instance instance) {
        return Optional.of(new Task.Figure(instance, Optional.empty()));
    }

    /** What differs from task to task, and so is no rule. */
    private static String factsOf(Instance instance) {
        Alphabet alphabet = sequenceOf(instance).alphabet();
        return (alphabet.kind() == Alphabet.Kind.BITS
                        ? ""
                        : !alphabet.hasNames()
                                ? " Its alphabet is the numbers 0 to " + (alphabet.size() - 1) + "."
                                : " Its alphabet is "
                                        + Words.listed(IntStream.range(0, alphabet.size())
                                                .mapToObj(alphabet::label)
                                                .toList())
                                        + ", numbered from 0 in this order.")
                + SequenceRules.of(instance).facts();
    }
}
