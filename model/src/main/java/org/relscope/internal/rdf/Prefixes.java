package org.relscope.internal.rdf;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Words;

/** The short names of namespaces: a file's own, and the usual ones that it does not redefine. */
public final class Prefixes {
    static final String RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
    static final String XSD = "http://www.w3.org/2001/XMLSchema#";

    private static final Map<String, String> USUAL = Map.of(
            "rdf", RDF,
            "rdfs", "http://www.w3.org/2000/01/rdf-schema#",
            "xsd", XSD,
            "owl", "http://www.w3.org/2002/07/owl#",
            "skos", "http://www.w3.org/2004/02/skos/core#",
            "foaf", "http://xmlns.com/foaf/0.1/",
            "dcterms", "http://purl.org/dc/terms/",
            "schema", "https://schema.org/");

    private final Map<String, String> own;
    private final Map<String, String> namespaces = new TreeMap<>(USUAL);
    private final Map<String, String> names = new HashMap<>();

    public Prefixes(Map<String, String> own) {
        this.own = new TreeMap<>(own);
        namespaces.putAll(own);
        namespaces.forEach((name, namespace) -> names.put(namespace, name));
        this.own.forEach((name, namespace) -> names.put(namespace, name));
    }

    public Prefixes with(Map<String, String> more) {
        Map<String, String> all = new HashMap<>(own);
        all.putAll(more);
        return new Prefixes(all);
    }

    /** Each with its colon. */
    public List<String> names() {
        return namespaces.keySet().stream().map(name -> name + ":").toList();
    }

    /** As lines of Turtle. */
    List<String> declarations() {
        return own.entrySet().stream()
                .map(entry -> "@prefix " + entry.getKey() + ": " + Terms.iri(entry.getValue()) + " .")
                .toList();
    }

    /** A term as it is shown. {@link PatternParser} reads it back. */
    public String shorten(String term) {
        if (!term.endsWith(">")) {
            return term;
        }
        int start = term.lastIndexOf('<');
        int local = Math.max(term.lastIndexOf('#'), term.lastIndexOf('/')) + 1;
        String name = local > start ? names.get(term.substring(start + 1, local)) : null;
        boolean isPlain = term.charAt(term.length() - 2) != '.' && term.indexOf('\\', local) < 0;
        return name == null || !isPlain
                ? term
                : term.substring(0, start) + name + ":" + term.substring(local, term.length() - 1);
    }

    String expand(String prefixed) {
        int colon = prefixed.indexOf(':');
        String namespace = colon < 0 ? null : namespaces.get(prefixed.substring(0, colon));
        if (namespace == null) {
            throw new InputException(
                    colon < 0
                            ? Words.quote(prefixed)
                                    + " is no term; write ?variable, <iri>, prefix:name, _:blank or \"text\""
                            : "there is no prefix " + Words.quote(prefixed.substring(0, colon + 1))
                                    + "; write the whole IRI in < and >");
        }
        return namespace + prefixed.substring(colon + 1);
    }
}
