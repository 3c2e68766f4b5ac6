package org.relscope.internal.rdf;

import java.net.URISyntaxException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.rdf4j.common.net.ParsedIRI;
import org.eclipse.rdf4j.rio.helpers.NTriplesUtil;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Words;

/** Reads patterns whose terms are variables, N-Triples terms, prefixed names, or Turtle's "a", numbers and booleans. */
public record PatternParser(Prefixes prefixes) {
    private static final Pattern TOKEN =
            Pattern.compile("<[^>]*+>|\"(?:[^\"\\\\]++|\\\\.)*+\"(?:\\^\\^<[^>]*+>|\\S*+)|\\S++");
    private static final Map<Pattern, String> SHORTHANDS = Map.of(
            Pattern.compile("[-+]?[0-9]+"), "integer",
            Pattern.compile("[-+]?[0-9]*\\.[0-9]+"), "decimal",
            Pattern.compile("[-+]?([0-9]+\\.?[0-9]*|\\.[0-9]+)[eE][-+]?[0-9]+"), "double",
            Pattern.compile("true|false"), "boolean");

    /** Three terms to a pattern; a full stop may end each. */
    public List<TriplePattern> patterns(String text) {
        List<String> terms = TOKEN.matcher(text)
                .results()
                .map(match -> match.group().replaceFirst("\\.$", ""))
                .filter(token -> !token.isEmpty())
                .map(this::term)
                .toList();
        if (terms.isEmpty() || terms.size() % 3 != 0) {
            throw new InputException("a pattern has a subject, a predicate and an object, but " + Words.quote(text)
                    + " has " + Words.count(terms.size(), "term"));
        }
        return IntStream.range(0, terms.size() / 3)
                .mapToObj(index ->
                        new TriplePattern(terms.get(3 * index), terms.get(3 * index + 1), terms.get(3 * index + 2)))
                .toList();
    }

    public String term(String token) {
        if (token.matches("[?$][\\p{L}\\p{N}_]+")) {
            return "?" + token.substring(1);
        }
        if (token.startsWith("\"")) {
            return literal(token);
        }
        if (token.equals("a") || token.startsWith("_:")) {
            return token.equals("a") ? Terms.iri(Prefixes.RDF + "type") : blank(token);
        }
        return SHORTHANDS.entrySet().stream()
                .filter(shorthand -> shorthand.getKey().matcher(token).matches())
                .map(shorthand -> Terms.literal(token, Optional.empty(), Prefixes.XSD + shorthand.getValue()))
                .findFirst()
                .orElseGet(() -> Terms.iri(iri(token)));
    }

    private static String blank(String token) {
        if (!token.matches("_:[\\p{L}\\p{N}_]([\\p{L}\\p{N}_.-]*[\\p{L}\\p{N}_-])?")) {
            throw new InputException(Words.quote(token) + " is not a blank node's name");
        }
        return token;
    }

    private String literal(String token) {
        int end = token.lastIndexOf('"');
        String suffix = token.substring(end + 1);
        if (end == 0
                || !(suffix.isEmpty() || suffix.startsWith("^^") || suffix.matches("@[a-zA-Z]+(-[a-zA-Z0-9]+){0,9}"))) {
            throw new InputException(
                    Words.quote(token) + " is not a literal; write \"text\", \"text\"@en or \"5\"^^xsd:integer");
        }
        return Terms.literal(
                unescaped(token.substring(1, end)),
                Optional.of(suffix).filter(tag -> tag.startsWith("@")).map(tag -> tag.substring(1)),
                suffix.startsWith("^^") ? iri(suffix.substring(2)) : Prefixes.XSD + "string");
    }

    private String iri(String token) {
        String iri = token.startsWith("<") && token.endsWith(">")
                ? unescaped(token.substring(1, token.length() - 1))
                : prefixes.expand(token);
        try {
            if (new ParsedIRI(iri).isAbsolute()) {
                return iri;
            }
        } catch (URISyntaxException malformed) {
            throw new InputException(Words.quote(token) + " is not a valid IRI", malformed);
        }
        throw new InputException(Words.quote(token) + " is not a whole IRI, such as <http://example.org/a>");
    }

    private static String unescaped(String text) {
        try {
            return NTriplesUtil.unescapeString(text);
        } catch (IllegalArgumentException malformed) {
            throw new InputException(Words.quote(text) + " has a backslash that begins no escape", malformed);
        }
    }
}
