package org.relscope.internal.rdf;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Writer;
import java.util.AbstractCollection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.structure.Keys;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.support.PairKeys;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.support.Words;
import org.relscope.relation.Labels;
import org.relscope.relation.Relation;

/** A set of triples as a dictionary and a tree for each predicate, all over the same rows and columns. It never changes. */
public final class TripleStore {
    private final Dictionary dictionary;
    private final Map<String, Instance> trees;
    private final List<String> predicates;
    private final Prefixes prefixes;
    private final StoreKind kind;
    private final StructureSpec spec;
    private final Map<Axis, PredicateIndex> indexes = new EnumMap<>(Axis.class);
    private final Map<Axis, Labels> labels = new ConcurrentHashMap<>();

    TripleStore(
            Dictionary dictionary, Map<String, Instance> trees, Prefixes prefixes, StoreKind kind, StructureSpec spec) {
        this.dictionary = dictionary;
        this.trees = trees;
        this.prefixes = prefixes;
        this.kind = kind;
        this.spec = spec;
        predicates = List.copyOf(trees.keySet());
        for (Axis axis : kind == StoreKind.INDEXED ? List.of(Axis.values()) : List.<Axis>of()) {
            indexes.put(
                    axis,
                    new PredicateIndex(
                            trees.values().stream().map(Instance::relation).toList(), axis, dictionary.size(axis)));
        }
    }

    public Dictionary dictionary() {
        return dictionary;
    }

    public Prefixes prefixes() {
        return prefixes;
    }

    public StoreKind kind() {
        return kind;
    }

    /** That of every tree. */
    public StructureSpec spec() {
        return spec;
    }

    /** One whose last triple has been deleted stays, with an empty tree. */
    public List<String> predicates() {
        return predicates;
    }

    public Instance tree(String predicate) {
        return requireNonNull(trees.get(predicate), predicate);
    }

    public long size() {
        return trees.values().stream()
                .mapToLong(tree -> tree.relation().pairs())
                .sum();
    }

    /** The trees and the predicate indexes, without the dictionary. */
    public long sizeBits() {
        return trees.values().stream()
                        .mapToLong(tree -> tree.structure().layout().sizeBits())
                        .sum()
                + indexes.values().stream().mapToLong(PredicateIndex::sizeBits).sum();
    }

    public String summary() {
        return Words.count(size(), "triple") + " and " + Words.count(predicates.size(), "predicate") + " in "
                + Words.bytes(sizeBits()) + "; " + Words.count(dictionary.count(Axis.ROWS), "subject") + ", "
                + Words.count(dictionary.count(Axis.COLUMNS), "object") + ", " + Words.number(dictionary.shared())
                + " both";
    }

    /** The shortened terms of the rows or the columns. */
    public Labels labels(Axis axis) {
        return labels.computeIfAbsent(
                axis,
                unmade -> Labels.of(IntStream.range(0, dictionary.size(axis))
                        .mapToObj(index -> prefixes.shorten(dictionary.termAt(axis, index)))
                        .toList()));
    }

    public Relation labelled(Relation relation) {
        return relation.withLabels(labels(Axis.ROWS), labels(Axis.COLUMNS));
    }

    /** Another kind of store, whose trees have these parameters. */
    public TripleStore as(StoreKind other, Map<String, String> settings, Progress progress) {
        StructureSpec wanted = other.spec(settings);
        if (other == kind && wanted.equals(spec)) {
            return this;
        }
        Map<String, Instance> rebuilt = new LinkedHashMap<>();
        trees.forEach((predicate, tree) -> rebuilt.put(
                predicate, tree.spec().equals(wanted) ? tree : Instance.build(tree.contents(), wanted, progress)));
        return new TripleStore(dictionary, rebuilt, prefixes, other, wanted);
    }

    public StoreEditor edit() {
        return new StoreEditor(dictionary.copy(), new LinkedHashMap<>(trees), prefixes, kind, spec);
    }

    /** Predicate by predicate. It does not touch the trees, so any thread may run it. */
    public Stream<Triple> triples() {
        return predicates.stream()
                .flatMap(predicate -> Arrays.stream(Keys.of(tree(predicate).relation()))
                        .mapToObj(key -> triple(predicate, PairKeys.row(key), PairKeys.column(key))));
    }

    public void writeNTriples(Writer out) throws IOException {
        for (Iterator<Triple> all = triples().iterator(); all.hasNext(); ) {
            out.write(all.next() + "\n");
        }
    }

    /** With the prefixes, for a workspace. The lines are made as they are read. */
    public Collection<String> asTurtle() {
        List<String> declarations = prefixes.declarations();
        return new AbstractCollection<>() {
            @Override
            public Iterator<String> iterator() {
                return Stream.concat(declarations.stream(), triples().map(Triple::toString))
                        .iterator();
            }

            @Override
            public int size() {
                return Math.toIntExact(declarations.size() + TripleStore.this.size());
            }
        };
    }

    Triple triple(String predicate, int row, int column) {
        return new Triple(dictionary.termAt(Axis.ROWS, row), predicate, dictionary.termAt(Axis.COLUMNS, column));
    }

    /** Why a pattern can have no match: each of its constants that is not in the data in that place. */
    List<String> absences(TriplePattern pattern) {
        List<String> absent = new ArrayList<>();
        for (Axis axis : Axis.values()) {
            if (!TriplePattern.isVariable(pattern.along(axis))
                    && dictionary.indexOf(axis, pattern.along(axis)).isEmpty()) {
                absent.add(prefixes.shorten(pattern.along(axis)) + " is not in the data as "
                        + (axis == Axis.ROWS ? "a subject" : "an object"));
            }
        }
        if (!TriplePattern.isVariable(pattern.predicate()) && !trees.containsKey(pattern.predicate())) {
            absent.add(prefixes.shorten(pattern.predicate()) + " is not in the data as a predicate");
        }
        return absent;
    }

    /** The predicates whose trees must be searched for a pattern. The indexes, if there are any, leave out the rest. */
    List<String> candidates(TriplePattern pattern) {
        if (!absences(pattern).isEmpty()) {
            return List.of();
        }
        if (!TriplePattern.isVariable(pattern.predicate())) {
            return List.of(pattern.predicate());
        }
        return indexes.entrySet().stream()
                .filter(index -> !TriplePattern.isVariable(pattern.along(index.getKey())))
                .map(index -> index.getValue()
                        .predicatesOf(dictionary
                                .indexOf(index.getKey(), pattern.along(index.getKey()))
                                .orElseThrow()))
                .reduce((one, other) -> one.stream().filter(other::contains).toList())
                .map(numbers -> numbers.stream().map(predicates::get).toList())
                .orElse(predicates);
    }
}
