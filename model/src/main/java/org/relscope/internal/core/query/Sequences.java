package org.relscope.internal.core.query;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.sequence.Alphabet;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Words;
import org.relscope.relation.Labels;
import org.relscope.relation.Relation;

/** Goes between a sequence and the relation that it is. */
public final class Sequences {
    /** Relation is public, and does not promise these two methods to its users. */
    private static final Method TO_RELATION = hidden("of", Sequence.class);

    private static final Method TO_SEQUENCE = hidden("sequence");

    /** Of the relations that only happen to be a bitmap or a string. */
    private static final Map<Relation, Optional<Sequence>> DERIVED = Collections.synchronizedMap(new WeakHashMap<>());

    private Sequences() {}

    /** It takes no more memory than the sequence. */
    public static Relation relationOf(Sequence sequence) {
        return (Relation) call(TO_RELATION, null, sequence);
    }

    /** Present if the relation was opened as a bitmap or a string, and still is one. */
    public static Optional<Sequence> declaredIn(Relation relation) {
        return ((Optional<?>) call(TO_SEQUENCE, relation)).map(Sequence.class::cast);
    }

    /** Present for any relation of one row, or with exactly one pair in each column. */
    public static Optional<Sequence> in(Relation relation) {
        return declaredIn(relation)
                .or(() -> relation.rows() == 1 || relation.pairs() == relation.columns()
                        ? DERIVED.computeIfAbsent(relation, Sequences::derive)
                        : Optional.empty());
    }

    /** Such as "10 bits, 6 ones" or "11 symbols, σ = 5". */
    public static String sizeOf(Sequence sequence, Relation relation) {
        return Words.count(sequence.length(), sequence.unit()) + ", "
                + (sequence.isBitmap()
                        ? Words.count(relation.pairs(), "one")
                        : "σ = " + Words.number(sequence.alphabet().size()));
    }

    /** For an operation that needs one. */
    public static Sequence required(Relation relation, Operation operation) {
        return in(relation)
                .orElseThrow(
                        () -> new InputException(
                                operation.word()
                                        + " asks about a bitmap, which is one row, or a string, which has exactly one pair in each column. This relation is neither"));
    }

    private static Optional<Sequence> derive(Relation relation) {
        if (relation.rows() == 1) {
            BitSet ones = new BitSet();
            relation.forEach((row, column) -> ones.set(column));
            return Optional.of(Sequence.of(Alphabet.BITS, relation.columns(), position -> ones.get(position) ? 1 : 0));
        }
        int[] rows = new int[relation.columns()];
        Arrays.fill(rows, -1);
        relation.forEach((row, column) -> rows[column] = row);
        return Arrays.stream(rows).anyMatch(row -> row < 0)
                ? Optional.empty()
                : Optional.of(Sequence.of(alphabetOf(relation), rows.length, position -> rows[position]));
    }

    /** The labels are the symbols if they are in the order of an alphabet. Otherwise the rows' numbers are. */
    private static Alphabet alphabetOf(Relation relation) {
        Labels labels = relation.rowLabels();
        List<String> names = IntStream.range(0, labels.size())
                .mapToObj(labels::nameOf)
                .flatMap(Optional::stream)
                .distinct()
                .toList();
        boolean areCharacters = names.stream().allMatch(name -> name.codePointCount(0, name.length()) == 1);
        Alphabet named = Alphabet.of(areCharacters ? Alphabet.Kind.CHARACTERS : Alphabet.Kind.WORDS, names);
        return names.size() == relation.rows() && named.names().equals(names)
                ? named
                : Alphabet.ofNumbers(relation.rows());
    }

    private static Method hidden(String name, Class<?>... parameters) {
        try {
            Method method = Relation.class.getDeclaredMethod(name, parameters);
            method.setAccessible(true);
            return method;
        } catch (NoSuchMethodException impossible) {
            throw new LinkageError(name, impossible);
        }
    }

    private static Object call(Method method, @Nullable Relation relation, Object... arguments) {
        try {
            return method.invoke(relation, arguments);
        } catch (ReflectiveOperationException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw new LinkageError(method.getName(), failure);
        }
    }
}
