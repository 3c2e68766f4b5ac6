package org.relscope.internal.rdf;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.support.LongList;
import org.relscope.internal.core.support.PairKeys;
import org.relscope.internal.core.support.Progress;
import org.relscope.relation.Relation;

/** Collects triples, and numbers their terms once it knows which are both subject and object. */
final class StoreBuilder {
    /** Begins the name of a blank node that had none, until one is found that the file does not use. */
    static final String ANONYMOUS = "\0";

    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<String> terms = new ArrayList<>();
    private final BitSet subjects = new BitSet();
    private final BitSet objects = new BitSet();
    private final Map<String, LongList> pairsByPredicate = new TreeMap<>();

    public void add(Triple triple) {
        int subject = numberOf(triple.subject());
        int object = numberOf(triple.object());
        subjects.set(subject);
        objects.set(object);
        pairsByPredicate
                .computeIfAbsent(triple.predicate(), unseen -> new LongList())
                .add(PairKeys.of(subject, object));
    }

    public TripleStore build(Prefixes prefixes, StoreKind kind, Progress progress) {
        progress.report("Sorting the terms", 0, 0);
        nameAnonymousNodes();
        List<String> shared = sorted(number -> subjects.get(number) && objects.get(number));
        Dictionary dictionary =
                new Dictionary(shared, sorted(number -> !objects.get(number)), sorted(number -> !subjects.get(number)));
        int[] indices = IntStream.range(0, terms.size())
                .map(number -> dictionary
                        .indexOf(subjects.get(number) ? Axis.ROWS : Axis.COLUMNS, terms.get(number))
                        .orElseThrow())
                .toArray();
        Map<String, Instance> trees = new LinkedHashMap<>();
        pairsByPredicate.forEach((predicate, keys) -> {
            progress.report("Building", trees.size(), pairsByPredicate.size());
            Relation.Builder pairs = Relation.builder();
            for (int index = 0; index < keys.size(); index++) {
                pairs.add(indices[PairKeys.row(keys.get(index))], indices[PairKeys.column(keys.get(index))]);
            }
            trees.put(
                    predicate,
                    Instance.build(
                            pairs.build(dictionary.size(Axis.ROWS), dictionary.size(Axis.COLUMNS)), kind.spec()));
        });
        return new TripleStore(dictionary, trees, prefixes, kind, kind.spec());
    }

    private int numberOf(String term) {
        return numbers.computeIfAbsent(term, unseen -> {
            terms.add(term);
            return terms.size() - 1;
        });
    }

    private List<String> sorted(IntPredicate isWanted) {
        return IntStream.range(0, terms.size())
                .filter(isWanted)
                .mapToObj(terms::get)
                .sorted()
                .toList();
    }

    private void nameAnonymousNodes() {
        String marked = "_:" + ANONYMOUS;
        for (int number = 0, next = 1; number < terms.size(); number++) {
            while (terms.get(number).startsWith(marked)) {
                String name = "_:b" + next++;
                if (!numbers.containsKey(name)) {
                    terms.set(number, name);
                }
            }
        }
    }
}
