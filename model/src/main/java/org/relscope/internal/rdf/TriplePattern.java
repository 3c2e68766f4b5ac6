package org.relscope.internal.rdf;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.support.InputException;

/** A triple in which any term may be a variable, such as "?s". */
public record TriplePattern(String subject, String predicate, String object) {
    static boolean isVariable(String term) {
        return term.startsWith("?");
    }

    public List<String> terms() {
        return List.of(subject, predicate, object);
    }

    /** Each once, in order. */
    public List<String> variables() {
        return terms().stream().filter(TriplePattern::isVariable).distinct().toList();
    }

    /** Refuses what cannot be stored. */
    public Triple asTriple() {
        if (!variables().isEmpty() || subject.startsWith("\"") || !predicate.startsWith("<")) {
            throw new InputException(
                    variables().isEmpty()
                            ? "in a triple the subject cannot be a literal, and the predicate must be an IRI"
                            : "a triple to insert or delete cannot have a variable such as "
                                    + variables().get(0));
        }
        return new Triple(subject, predicate, object);
    }

    /** The term that indexes the rows, or the columns. */
    String along(Axis axis) {
        return axis == Axis.ROWS ? subject : object;
    }

    /** For a triple that has the constants: whether a variable that is repeated has one value. */
    boolean agreesWith(Triple triple) {
        return (!subject.equals(predicate) || triple.subject().equals(triple.predicate()))
                && (!subject.equals(object) || triple.subject().equals(triple.object()))
                && (!predicate.equals(object) || triple.predicate().equals(triple.object()));
    }

    List<String> valuesOf(List<String> variables, Triple match) {
        List<String> own = terms();
        List<String> values = match.terms();
        return variables.stream()
                .map(variable -> values.get(own.indexOf(variable)))
                .toList();
    }

    TriplePattern with(List<String> variables, List<String> values) {
        UnaryOperator<String> bound = term -> variables.contains(term) ? values.get(variables.indexOf(term)) : term;
        return new TriplePattern(bound.apply(subject), bound.apply(predicate), bound.apply(object));
    }

    public String text(Prefixes prefixes) {
        return terms().stream().map(prefixes::shorten).collect(Collectors.joining(" "));
    }
}
