package org.relscope.internal.document;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.relscope.internal.core.structure.Contents;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.files.formats.Format;
import org.relscope.internal.files.workspace.Workspace;
import org.relscope.internal.picture.Density;
import org.relscope.internal.rdf.RdfReader;
import org.relscope.internal.rdf.StoreKind;
import org.relscope.internal.rdf.TripleStore;
import org.relscope.internal.read.io.Input;
import org.relscope.internal.structures.catalogue.Catalogue;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/**
 * The open RDF data.
 *
 * @param predicate the one whose matrix is the open relation
 * @param isEdited whether the triples have changed since they were read or saved
 */
public record RdfGraph(String name, TripleStore store, List<Entry> entries, String predicate, boolean isEdited) {
    /** A predicate, as the list shows it. */
    public record Entry(String predicate, String title, Relation relation, Density density, long sizeBits) {}

    /** Densities are taken over from an earlier list where the matrix has changed little. */
    static List<Entry> entriesOf(TripleStore store, List<Entry> earlier, Progress progress) {
        Map<String, Density> densities = earlier.stream().collect(Collectors.toMap(Entry::predicate, Entry::density));
        return store.predicates().stream()
                .map(predicate -> {
                    Instance tree = store.tree(predicate);
                    Density known = densities.get(predicate);
                    return new Entry(
                            predicate,
                            store.prefixes().shorten(predicate),
                            store.labelled(tree.relation()),
                            known == null
                                    ? new Density(tree.relation(), progress)
                                    : known.updatedFor(tree.relation(), progress),
                            tree.structure().layout().sizeBits());
                })
                .sorted(Comparator.comparingLong(
                        (Entry entry) -> -entry.relation().pairs()))
                .toList();
    }

    public static RdfGraph of(String name, TripleStore store, Optional<String> predicate, Progress progress) {
        if (store.size() == 0) {
            throw new InputException(name + ": there are no triples in it");
        }
        List<Entry> entries = entriesOf(store, List.of(), progress);
        return new RdfGraph(
                name,
                store,
                entries,
                predicate
                        .filter(store.predicates()::contains)
                        .orElse(entries.get(0).predicate()),
                false);
    }

    /** With other triples, which may be an edit, and another predicate in view. */
    public RdfGraph with(TripleStore changed, String shown, boolean isEdit, Progress progress) {
        return new RdfGraph(
                name,
                changed,
                changed.equals(store) ? entries : entriesOf(changed, entries, progress),
                shown,
                isEdited || isEdit);
    }

    /** The next version of a document: the predicate's matrix as it is in a store, which may be from just before an update. */
    public Version after(Version open, TripleStore from, StructureSpec spec, Progress progress) {
        Instance tree = from.tree(predicate);
        Relation relation = from.labelled(tree.relation());
        Instance instance = spec.equals(tree.spec())
                ? tree.labelled(relation.rowLabels(), relation.columnLabels())
                : Instance.build(Contents.of(relation), spec, progress);
        Version.Storage storage = new Version.Storage(
                name + ", " + entry(predicate).title(),
                Optional.of(instance.relation()),
                open.storage().origin());
        Density density = entry(predicate).density().updatedFor(relation, progress);
        return new Version(
                open.lineage().renumbered(), storage, instance, density, Optional.of(this), Optional.empty());
    }

    /** What a workspace keeps beside the triples. */
    public Map<String, String> settings() {
        return Map.of(
                "predicate",
                predicate,
                "store",
                store.kind().name().toLowerCase(Locale.ROOT),
                "trees",
                store.spec().line());
    }

    /** Empty if the workspace has no triples. */
    public static Optional<RdfGraph> of(String name, Workspace workspace, Progress progress) {
        StoreKind kind = Arrays.stream(StoreKind.values())
                .filter(each -> each.name().equalsIgnoreCase(workspace.view().get("store")))
                .findFirst()
                .orElse(StoreKind.STATIC);
        return Optional.of(workspace.triples())
                .filter(lines -> !lines.isEmpty())
                .map(lines -> RdfReader.read(
                        Input.of(name + "'s RDF", String.join("\n", lines)), Format.TURTLE, kind, progress))
                .filter(store -> store.size() > 0)
                .map(store -> store.as(
                        kind,
                        Catalogue.spec(workspace
                                        .view()
                                        .getOrDefault("trees", kind.spec().line()))
                                .settings(),
                        progress))
                .map(store ->
                        of(name, store, Optional.ofNullable(workspace.view().get("predicate")), progress));
    }

    public RdfGraph edited(boolean edited) {
        return new RdfGraph(name, store, entries, predicate, edited);
    }

    public Entry entry(String wanted) {
        return entries.stream()
                .filter(entry -> entry.predicate().equals(wanted))
                .findFirst()
                .orElseThrow();
    }

    /** The rows and columns of the terms that are both subject and object, if the relation still has this data's order. */
    public static Optional<Region> sharedArea(Relation relation) {
        int count = 0;
        while (relation.rowLabels().nameOf(count).isPresent()
                && relation.rowLabels()
                        .nameOf(count)
                        .equals(relation.columnLabels().nameOf(count))) {
            count++;
        }
        return count == 0 ? Optional.empty() : Optional.of(Region.square(0, 0, count));
    }
}
