package org.relscope.internal.read.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.read.io.Fields;
import org.relscope.internal.read.io.Lines;

/** Finds the rows of a parsed {@link Literal}. */
record LiteralRows(Lines lines, Consumer<Row> rows, Consumer<String> notes) {

    void read(Term.Group group) {
        if (!Literal.onlyWraps(group.callee())) {
            throw error(
                    group, "Relscope does not work out " + Words.quote(group.callee() + "(…)") + "; paste its result");
        }
        boolean isCall = !group.callee().isEmpty() && group.bracket() == '(';
        Map<String, String> keywords = new HashMap<>();
        List<Term> terms = isCall ? arguments(group, keywords) : group.withoutBreaks();
        if (group.callee().equals("matrix")
                && !terms.isEmpty()
                && terms.get(0) instanceof Term.Group values
                && values.callee().equals("c")) {
            readVectorOfR(values, terms, keywords);
            return;
        }
        keywords.keySet().stream()
                .filter(keyword -> !Literal.isHarmless(keyword))
                .findFirst()
                .ifPresent(keyword -> {
                    throw error(group, "the argument " + Words.quote(keyword) + " is not understood");
                });
        if (terms.size() == 1 && terms.get(0) instanceof Term.Group inner && isWrapped(inner, group)) {
            read(inner);
        } else if (terms.isEmpty()) {
            throw error(group, "the brackets are empty, and so do not give the size");
        } else if (group.bracket() == ' '
                && terms.size() == 4
                && terms.get(2) == Term.Sign.EQUALS
                && terms.get(0) instanceof Term.Group nodes
                && terms.get(3) instanceof Term.Group edges
                && terms.get(1) instanceof Term.Atom name
                && name.text().matches("(?i)[ER]|edges")) {
            readNodesAndEdges(nodes, edges);
        } else if (terms.stream().anyMatch(Term.Sign.class::isInstance)) {
            if (!readRecord(group, terms)) {
                readDictionary(group, terms);
            }
        } else if (terms.stream().allMatch(Term.Atom.class::isInstance)) {
            readFlat(group, terms);
        } else {
            readGroups(group, terms);
        }
    }

    /** Whether the only term of a group is the whole matrix, and not its only row. */
    private static boolean isWrapped(Term.Group inner, Term.Group outer) {
        boolean isFlat = inner.withoutBreaks().stream().allMatch(Term.Atom.class::isInstance);
        if (isFlat) {
            boolean isOutermost = outer.bracket() == ' ' || (!outer.callee().isEmpty() && outer.bracket() == '(');
            return (isOutermost && inner.callee().isEmpty())
                    ? inner.bracket() == '[' || inner.bracket() == '{'
                    : outer.bracket() == ' ';
        }
        return !(inner.callee().isEmpty()
                && inner.bracket() == '('
                && inner.terms().get(0) instanceof Term.Atom
                && inner.terms().stream().noneMatch(Term.Sign.class::isInstance));
    }

    /** Without keywords, and without a type that stands beside the values. */
    private static List<Term> arguments(Term.Group call, Map<String, String> keywords) {
        List<Term> terms = call.withoutBreaks();
        List<Term> plain = new ArrayList<>();
        for (int at = 0; at < terms.size(); at++) {
            if (at + 2 < terms.size()
                    && terms.get(at + 1) == Term.Sign.EQUALS
                    && terms.get(at) instanceof Term.Atom key) {
                at += 2;
                if (key.text().equals("data")) {
                    plain.add(terms.get(at));
                } else {
                    keywords.put(key.text(), terms.get(at) instanceof Term.Atom value ? value.text() : "");
                }
            } else {
                plain.add(terms.get(at));
            }
        }
        if (plain.size() == 2 && plain.stream().anyMatch(Term.Group.class::isInstance)) {
            plain.removeIf(term -> term instanceof Term.Atom type && !Fields.isNumber(type.text()));
        }
        return plain;
    }

    /** R fills a matrix column by column unless it is told otherwise. */
    private void readVectorOfR(Term.Group values, List<Term> terms, Map<String, String> keywords) {
        List<String> cells = atoms(values, values.withoutBreaks());
        Iterator<String> positional =
                atoms(values, terms.subList(1, terms.size())).iterator();
        for (String keyword : List.of("nrow", "ncol", "byrow")) {
            keywords.computeIfAbsent(keyword, absent -> positional.hasNext() ? positional.next() : "");
        }
        long height = Fields.integer(keywords.getOrDefault("nrow", "")).orElse(0);
        long width = Fields.integer(keywords.getOrDefault("ncol", "")).orElse(height > 0 ? cells.size() / height : 1);
        height = height > 0 ? height : cells.size() / Math.max(1, width);
        if (keywords.size() > 3
                || width < 1
                || width > cells.size()
                || height > cells.size()
                || height * width != cells.size()) {
            throw error(
                    values,
                    "nrow and ncol must be numbers that fit the " + Words.count(cells.size(), "value")
                            + ", with no other argument but byrow");
        }
        boolean isByRow = keywords.getOrDefault("byrow", "").startsWith("T");
        for (long row = 0; row < height; row++) {
            long first = isByRow ? row * width : row;
            long step = isByRow ? 1 : height;
            rows.accept(new Row(
                    values.line(),
                    LongStream.range(0, width)
                            .mapToObj(column -> cells.get((int) (first + column * step)))
                            .toList(),
                    Row.Form.MATRIX));
        }
    }

    /** V = {a, b, c} and then E = {(a, b), (b, c)}. */
    private void readNodesAndEdges(Term.Group nodes, Term.Group edges) {
        atoms(nodes, nodes.withoutBreaks())
                .forEach(node -> rows.accept(new Row(nodes.line(), List.of(node), Row.Form.KEYED)));
        for (Term term : edges.withoutBreaks()) {
            if (!(term instanceof Term.Group edge) || edge.terms().size() != 2 || edge.bracket() == '{') {
                throw error(edges, "each edge must be an ordered pair, such as (a, b)");
            }
            rows.accept(new Row(edge.line(), atoms(edge, edge.terms()), Row.Form.KEYED));
        }
    }

    /** An object such as {"n": 3, "edges": [[0, 1]]}: one list of lists, and numbers that give the size. False if it is none. */
    private boolean readRecord(Term.Group group, List<Term> terms) {
        List<Term.Group> tables = new ArrayList<>();
        Map<String, String> numbers = new TreeMap<>();
        for (int at = 0; at + 2 < terms.size() && terms.get(at) instanceof Term.Atom key; at += 3) {
            if (terms.get(at + 2) instanceof Term.Atom number) {
                numbers.put(
                        key.text().replaceFirst("^cols$", "columns").replaceFirst("^(size|nodes|vertices)$", "n"),
                        number.text());
            } else if (terms.get(at + 2) instanceof Term.Group table
                    && !table.terms().isEmpty()
                    && table.withoutBreaks().stream()
                            .allMatch(row -> row instanceof Term.Group inner && inner.bracket() == '[')) {
                tables.add(table);
            }
        }
        if (tables.size() != 1
                || 3 * (numbers.size() + 1) != terms.size()
                || !Set.of("rows", "columns", "n").containsAll(numbers.keySet())) {
            return false;
        }
        if (!numbers.isEmpty()) {
            String side = numbers.getOrDefault("n", "");
            rows.accept(new Row(
                    group.line(),
                    List.of(numbers.getOrDefault("rows", side), numbers.getOrDefault("columns", side)),
                    Row.Form.SIZE));
        }
        read(tables.get(0));
        return true;
    }

    private void readDictionary(Term.Group group, List<Term> terms) {
        for (int at = 0; at < terms.size(); at += 3) {
            if (at + 2 >= terms.size()
                    || !(terms.get(at) instanceof Term.Atom key)
                    || !(terms.get(at + 1) instanceof Term.Sign sign)
                    || group.bracket() == ' ') {
                throw error(group, "there must be one list, or one dictionary with a value for each key");
            }
            Term value = terms.get(at + 2);
            giveKeyed(key, value, group);
            if (sign == Term.Sign.BOTH_WAYS && value instanceof Term.Atom other) {
                giveKeyed(other, key, group);
            }
        }
    }

    private void giveKeyed(Term.Atom key, Term value, Term.Group outer) {
        List<String> cells = new ArrayList<>(List.of(key.text()));
        Term.Group group = value instanceof Term.Group inner ? inner : outer;
        List<Term> terms = value instanceof Term.Group inner ? inner.withoutBreaks() : List.of(value);
        if (value instanceof Term.Group inner && !Literal.onlyWraps(inner.callee())) {
            throw error(group, "Relscope does not work out " + Words.quote(inner.callee() + "(…)"));
        }
        boolean hasValues = terms.size() % 3 == 0 && terms.size() > 1 && terms.get(1) instanceof Term.Sign;
        for (int at = 0; at < terms.size(); at += hasValues ? 3 : 1) {
            // A neighbour may come with its weight, in a tuple or as a key with a value.
            Term neighbour = terms.get(at) instanceof Term.Group tuple
                            && tuple.bracket() == '('
                            && tuple.terms().size() == 2
                            && !key.text().matches("(?i)e|edges|links")
                    ? tuple.terms().get(0)
                    : terms.get(at);
            if (!(hasValues
                    && terms.get(at + 2) instanceof Term.Atom weight
                    && (Fields.isZero(weight.text()) || weight.text().equalsIgnoreCase("false")))) {
                cells.addAll(atoms(group, List.of(neighbour)));
            }
        }
        cells.subList(1, cells.size())
                .removeIf(cell -> value instanceof Term.Atom atom && !atom.isQuoted() && cell.matches("None|null|nil"));
        rows.accept(new Row(group.line(), cells, Row.Form.KEYED));
    }

    /** MATLAB's rows, or rows that are strings of bits. */
    private void readFlat(Term.Group group, List<Term> terms) {
        List<String> cells = atoms(group, terms);
        if (cells.stream().allMatch(cell -> cell.length() > 1 && Fields.isBits(cell))
                && (group.hasCommas()
                        || terms.stream().allMatch(term -> term instanceof Term.Atom atom && atom.isQuoted()))) {
            cells.forEach(bits -> rows.accept(new Row(group.line(), List.of(bits.split("")), Row.Form.MATRIX)));
            return;
        }
        List<List<String>> table = new ArrayList<>(List.of(new ArrayList<>()));
        for (Term term : group.callee().isEmpty() || group.bracket() == '[' ? group.terms() : terms) {
            if (term instanceof Term.Atom atom) {
                table.get(table.size() - 1).add(atom.text());
            } else {
                table.add(new ArrayList<>());
            }
        }
        table.removeIf(List::isEmpty);
        double side = Math.sqrt(cells.size());
        if (table.size() == 1
                && group.hasCommas()
                && (group.lastLine() > group.line() || (side > 1 && side == Math.rint(side)))) {
            throw error(
                    group,
                    "this list of " + Words.count(cells.size(), "value")
                            + " does not say where its rows end; give each row its own brackets");
        }
        boolean isRowToALine = group.lastLine() - group.line() + 1 == table.size();
        for (int row = 0; row < table.size(); row++) {
            rows.accept(new Row(
                    group.line() + (isRowToALine ? row : 0),
                    table.get(row),
                    cells.size() == 2 && group.hasCommas() ? Row.Form.LIST : Row.Form.MATRIX));
        }
    }

    private void readGroups(Term.Group outer, List<Term> terms) {
        Term.Group previous = null;
        boolean hasDropped = false;
        for (Term term : terms) {
            if (!(term instanceof Term.Group group)) {
                throw lines.errorAt(
                        previous == null ? outer.line() : previous.lastLine(),
                        Words.quote(atoms(outer, List.of(term)).get(0)) + " stands outside the brackets of the rows");
            }
            if (previous != null
                    && !(group.callee().equals(previous.callee())
                            || (group.terms().isEmpty() || previous.terms().isEmpty()))) {
                throw error(group, Words.quote(group.callee() + group.bracket()) + " is not like the rows before it");
            }
            previous = group;
            List<Term> cells = group.withoutBreaks();
            boolean isTuple = "[{".indexOf(group.bracket()) < 0
                    && (group.callee().isEmpty()
                            ? outer.bracket() != '(' || !outer.callee().isEmpty()
                            : !Literal.onlyWraps(group.callee()));
            if (cells.size() == 2
                    && cells.get(0) instanceof Term.Atom key
                    && cells.get(1) instanceof Term.Group neighbours) {
                giveKeyed(key, neighbours, group);
                continue;
            }
            if (cells.size() == 3 && cells.get(2) instanceof Term.Group attributes && attributes.bracket() == '{') {
                cells = cells.subList(0, 2);
                hasDropped = true;
            }
            Row.Form form = isTuple ? Row.Form.TUPLE : Row.Form.LIST;
            rows.accept(new Row(group.line(), atoms(group, cells), form));
        }
        if (hasDropped) {
            notes.accept("the attributes of the pairs were ignored");
        }
    }

    private List<String> atoms(Term.Group group, List<Term> terms) {
        List<String> texts = new ArrayList<>(terms.size());
        for (Term term : terms) {
            if (!(term instanceof Term.Atom atom)) {
                throw error(
                        group,
                        "a row must hold only numbers or names, but this one has "
                                + (term instanceof Term.Group
                                        ? "brackets within it"
                                        : "a colon, an arrow or an equals sign"));
            }
            texts.add(atom.text());
        }
        return texts;
    }

    private InputException error(Term.Group group, String cause) {
        return lines.errorAt(group.line(), cause);
    }
}
