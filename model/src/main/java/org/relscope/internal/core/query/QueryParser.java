package org.relscope.internal.core.query;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.sequence.Alphabet;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Words;
import org.relscope.relation.Labels;
import org.relscope.relation.Relation;

/** Reads queries as users write them: numbers are indices, other words are labels, and {@code label:7} is a label. */
public final class QueryParser {
    private static final String LABEL_PREFIX = "label:";
    private static final Pattern NUMBER = Pattern.compile("-?[0-9]+");
    private static final Pattern WORD = Pattern.compile("(" + LABEL_PREFIX + ")?\"([^\"]*)\"|\\S+");

    private QueryParser() {}

    /** Parses one line, in which double quotes hold a label with spaces together. */
    public static Query parse(String line, Relation relation) {
        return parse(line, relation, Numbering.FROM_ZERO);
    }

    public static Query parse(String line, Relation relation, Numbering numbering) {
        List<String> words = WORD.matcher(line)
                .results()
                .map(match -> match.group(2) == null ? match.group() : LABEL_PREFIX + match.group(2))
                .toList();
        return parse(words, relation, numbering);
    }

    public static Query parse(List<String> words, Relation relation, Numbering numbering) {
        String name = words.isEmpty() ? "" : words.get(0);
        Operation operation = Operation.named(name)
                .orElseThrow(() -> new InputException("there is no operation " + Words.quote(name)
                        + "; the operations are "
                        + Arrays.stream(Operation.values()).map(Operation::word).collect(Collectors.joining(", "))));
        return parse(operation, words.subList(1, words.size()), relation, numbering);
    }

    public static Query parse(Operation operation, List<String> words, Relation relation, Numbering numbering) {
        List<Argument> expected = operation.arguments();
        if (words.size() != expected.size()) {
            throw new InputException(operation.word() + " takes " + Words.count(expected.size(), "argument") + ", not "
                    + words.size() + ": " + operation.usage());
        }
        List<Long> values = new ArrayList<>();
        Map<Argument, String> names = new EnumMap<>(Argument.class);
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            Argument argument = expected.get(i);
            if (argument.isSymbol()) {
                Alphabet alphabet = Sequences.required(relation, operation).alphabet();
                boolean isQuoted = word.startsWith(LABEL_PREFIX) && !(alphabet.hasNames() && alphabet.find(word) >= 0);
                String name = alphabet.parse(isQuoted ? word.substring(LABEL_PREFIX.length()) : word);
                values.add(symbol(alphabet.find(name), argument));
                names.putAll(alphabet.hasNames() ? Map.of(argument, name) : Map.of());
            } else {
                values.add(argument.axis()
                        .map(axis -> index(word, axis, relation, numbering))
                        .orElseGet(() -> number(word, argument) - (argument.isPosition() ? numbering.origin() : 0)));
            }
        }
        Query query = new Query(operation, values, Map.copyOf(names));
        query.checkWithin(relation, numbering);
        return query;
    }

    /** Takes what {@link Alphabet#find} says. */
    private static long symbol(int found, Argument argument) {
        return found >= 0
                ? found
                : argument == Argument.FIRST_SYMBOL ? -1 - found : argument == Argument.LAST_SYMBOL ? -2 - found : -1;
    }

    private static long index(String word, Axis axis, Relation relation, Numbering numbering) {
        if (word.isEmpty()) {
            throw new InputException("a " + axis.noun() + " is missing");
        }
        if (NUMBER.matcher(word).matches()) {
            try {
                return Long.parseLong(word) - numbering.origin();
            } catch (NumberFormatException tooLong) {
                throw Query.outside(word, axis, relation, numbering);
            }
        }
        String label = word.startsWith(LABEL_PREFIX) ? word.substring(LABEL_PREFIX.length()) : word;
        Labels labels = axis.labels(relation);
        return labels.indexOf(label)
                .orElseThrow(() -> new InputException(
                        labels.isEmpty()
                                ? Words.quote(word) + " is not a " + axis.noun() + " number, and the " + axis.noun()
                                        + "s have no labels"
                                : "no " + axis.noun() + " is labelled " + Words.quote(label)));
    }

    private static long number(String word, Argument argument) {
        try {
            return Long.parseLong(word);
        } catch (NumberFormatException notANumber) {
            throw new InputException(
                    "the " + argument.label() + " must be a whole number, not " + Words.quote(word), notANumber);
        }
    }
}
