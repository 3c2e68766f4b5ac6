package org.relscope.internal.cli.parts;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.debug.check.CheckPolicy;
import org.relscope.internal.files.samples.Source;
import org.relscope.internal.structures.catalogue.Catalogue;
import org.relscope.relation.Relation;
import picocli.CommandLine.Option;

/** The options that choose a structure and set its parameters. */
public final class StructureOptions {
    @Option(
            names = {"-s", "--structure"},
            paramLabel = "ID",
            description = "The structure (default: k2).")
    private @Nullable String id;

    @Option(
            names = {"-p", "--parameter"},
            paramLabel = "NAME=VALUE",
            description = "Set a parameter of the structure; repeatable.")
    private Map<String, String> settings = new LinkedHashMap<>();

    public boolean isGiven() {
        return id != null || !settings.isEmpty();
    }

    public boolean namesStructure() {
        return id != null;
    }

    public CheckPolicy checkPolicy() {
        return CheckPolicy.given(Optional.ofNullable(id).map(Catalogue::named), settings);
    }

    /** With no -s, the structure is the one in which this relation opens. */
    public StructureSpec spec(Relation relation) {
        return new StructureSpec(id == null ? Catalogue.standardFor(relation) : Catalogue.named(id), settings);
    }

    /** With no -s, a sample's own structure comes first, and -p changes its parameters. */
    public StructureSpec spec(Relation relation, Source source) {
        return source.suggestedSpec()
                .filter(suggested -> id == null)
                .map(suggested -> {
                    Map<String, String> all = new HashMap<>(suggested.settings());
                    all.putAll(settings);
                    return new StructureSpec(suggested.type(), all);
                })
                .orElseGet(() -> spec(relation));
    }

    /** Refuses the parameters before a long reading, as far as they can be judged without it. */
    public void check() {
        if (id != null) {
            spec();
        }
    }

    public StructureSpec spec() {
        return new StructureSpec(id == null ? Catalogue.standard() : Catalogue.named(id), settings);
    }
}
