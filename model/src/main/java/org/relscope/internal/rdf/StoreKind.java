package org.relscope.internal.rdf;

import java.util.Map;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.structures.catalogue.Catalogue;

/** The three ways to hold the trees. */
public enum StoreKind {
    STATIC("k²-triples", "k2", "a static k²-tree for each predicate"),
    INDEXED("k²-triples+", "k2", "also the predicates of each subject and each object"),
    DYNAMIC("Dynamic", "dk2", "a dk²-tree for each predicate, updated in place");

    private final String title;
    private final String structure;
    private final String summary;

    StoreKind(String title, String structure, String summary) {
        this.title = title;
        this.structure = structure;
        this.summary = summary;
    }

    public String title() {
        return title;
    }

    public String summary() {
        return summary;
    }

    public StructureSpec spec() {
        return Catalogue.spec(structure);
    }

    public StructureSpec spec(Map<String, String> settings) {
        return new StructureSpec(spec().type(), settings);
    }
}
