package org.relscope.internal.structures.catalogue;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.relscope.internal.algebra.combine.Combination;
import org.relscope.internal.algebra.combine.Operands;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.query.QueryParser;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.query.SetOperation;
import org.relscope.internal.core.sequence.Alphabet;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.structure.Combiner;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Cost;
import org.relscope.internal.core.trace.JointProbe;
import org.relscope.internal.core.trace.JointStep;
import org.relscope.internal.core.trace.ParallelTrace;
import org.relscope.internal.core.trace.Pseudocode;
import org.relscope.internal.core.trace.Step;
import org.relscope.internal.files.samples.Sample;
import org.relscope.internal.rdf.PatternParser;
import org.relscope.internal.rdf.RdfReader;
import org.relscope.internal.rdf.Search;
import org.relscope.internal.rdf.StoreKind;
import org.relscope.internal.rdf.Strategy;
import org.relscope.internal.rdf.TripleStore;
import org.relscope.internal.testing.Fixtures;
import org.relscope.internal.testing.PlainScan;
import org.relscope.library.CompactRelation;
import org.relscope.relation.Relation;

/** The listings say what runs: every step lights a line of its own kind, and every line is lit by some input. */
class ListingsTest {
    /** The words by which a line announces each kind of step. Any other kind is arithmetic, and may stand on any line. */
    private static final Map<String, String> WORDS = Map.ofEntries(
            entry("rank", "rank"),
            entry("select", "select"),
            entry("read", "\\[|read"),
            entry("scan", "\\[|read"),
            entry("word", "V"),
            entry("report", "report|return|take|add"),
            entry("flip", "flip"),
            entry("insert", "insert"),
            entry("remove", "remove"),
            entry("append", "append"),
            entry("counter", "cover|\\b[bo]\\b"),
            entry("recount", "recount"),
            entry("expand", "expand"),
            entry("split", "split"),
            entry("merge", "merge"),
            entry("shrink", "shrink|merge"));

    private final Map<Pseudocode, Set<Integer>> lit = new HashMap<>();
    private final Map<Pseudocode, Map<Integer, Set<String>>> kinds = new HashMap<>();
    private final Set<List<Object>> judged = new HashSet<>();
    private final Set<String> faults = new TreeSet<>();

    @Test
    void queriesUpdatesAndConstructions() {
        List<String> specs = Stream.concat(
                        CompactRelation.structures().stream().filter(id -> !id.equals("bt2d")),
                        Stream.of(
                                "k2 k=3,2",
                                "k2 leaf=2",
                                "dk2 leaf=2",
                                "dk2 block=4",
                                "bt2d teach=on fingerprint=2",
                                "bt2d leaf=2 smallest=4 teach=on fingerprint=2",
                                "binrel-wt paper=on",
                                "binrel-gwt arity=2"))
                .toList();
        for (String spec : specs) {
            Random random = new Random(1);
            for (Relation relation : relations()) {
                Instance instance = Fixtures.instance(relation, spec);
                long leaves = instance.structure()
                        .layout()
                        .array(instance.structure().leafArray())
                        .orElseThrow()
                        .length();
                for (Operation operation : Operation.ofRelations()) {
                    for (int i = 0; i < (operation == Operation.BUILD ? 1 : operation.isUpdate() ? 12 : 4); i++) {
                        Query query = Fixtures.randomQuery(random, operation, relation.rows(), relation.columns());
                        if (operation == Operation.LOCATE) {
                            query = Query.of(operation, random.nextLong(leaves));
                        }
                        watch(
                                i % 2 == 0 || !operation.word().startsWith("add")
                                        ? instance
                                        : instance.run(Query.of(Operation.REMOVE_ROW, 0))
                                                .after(),
                                query);
                    }
                }
            }
        }
        assertTrueListings();
    }

    @Test
    void bitmaps() {
        Random random = new Random(1);
        Sequence classroom = Sequence.of(Alphabet.BITS, 60, position -> random.nextInt(3) / 2);
        Sequence withGap = Sequence.of(Alphabet.BITS, 4000, position -> position < 300 || position > 3900 ? 1 : 0);
        for (String spec : List.of("bitmap", "bitmap select=search", "rrr", "elias-fano", "dynamic-bitmap")) {
            Instance instance = Fixtures.instance(Sequences.relationOf(classroom), spec);
            for (String query : List.of(
                    "build",
                    "access 40",
                    "rank 0 41",
                    "rank 1 44",
                    "select 1 9",
                    "select 0 30",
                    "select 1 99",
                    "select 0 99",
                    "insert 0 5",
                    "delete 0 5",
                    "insert-at 3 1",
                    "delete-at 58")) {
                watch(instance, QueryParser.parse(query, instance.relation()));
            }
            for (int position = 0; position < classroom.length(); position++) {
                watch(instance, Query.of(Operation.ACCESS, position));
            }
            Instance gapped = Fixtures.instance(Sequences.relationOf(withGap), spec);
            watch(gapped, QueryParser.parse("select 1 301", gapped.relation()));
        }
        // A bitmap's search always starts at the root, and the first test has lit the climb.
        lit.keySet().removeIf(code -> code.lines().get(0).startsWith("findLeaf"));
        assertTrueListings();
    }

    @Test
    void strings() {
        Random random = new Random(1);
        Sequence classroom = Sequence.ofCharacters(
                "abracadabra abracadabra cadabra abra abracadabra".codePoints().toArray());
        // Long runs of one symbol in a chunk, and symbols that never occur.
        Sequence skewed = Sequence.ofNumbers(
                random.ints(600, 0, 300).map(drawn -> drawn < 250 ? 7 : drawn).toArray());
        for (String spec : List.of("wt", "wt shape=huffman arity=3", "wm", "gmr", "bt1d")) {
            for (Sequence string : List.of(classroom, skewed)) {
                Instance instance = Fixtures.instance(Sequences.relationOf(string), spec);
                PlainScan scan = new PlainScan(string);
                watch(instance, Query.of(Operation.BUILD));
                for (Operation operation : Operation.Group.SEQUENCES.operations()) {
                    boolean isOwn = instance.spec()
                            .type()
                            .repertoire()
                            .reductionOf(operation)
                            .isEmpty();
                    for (int i = 0; isOwn && i < 40; i++) {
                        watch(instance, QueryParser.parse(scan.randomQuery(random, operation), instance.relation()));
                    }
                }
            }
        }
        assertTrueListings();
    }

    @Test
    void setOperations() {
        JointProbe listener = new JointProbe() {
            private boolean hasRanked;

            @Override
            public void count(Cost.Unit cost) {
                hasRanked |= cost == Cost.Unit.RANK;
            }

            @Override
            public void step(Supplier<JointStep> wording, Supplier<List<StoredArray>> arrays) {
                Step step = wording.get().inResult();
                see(step, hasRanked ? "rank" : step.action().kind());
                hasRanked = false;
            }
        };
        for (String spec : List.of("k2", "k2ones", "brwt", "lists")) {
            List<Relation> relations = relations();
            Combination combination = new Combination(
                    Operands.of(relations.get(0), relations.get(2)), Catalogue.spec(spec), Progress.NONE);
            for (Combiner method : Combination.methodsOf(Catalogue.named(spec))) {
                for (SetOperation operation : SetOperation.values()) {
                    combination.run(operation, method, listener, Progress.NONE);
                }
            }
        }
        assertTrueListings();
    }

    @Test
    void joins() {
        TripleStore rivers = RdfReader.read(Sample.named("rivers").input(), null, StoreKind.STATIC, Progress.NONE);
        for (TripleStore store :
                List.of(rivers, rivers.as(StoreKind.DYNAMIC, Map.of("k", "4,2", "leaf", "2"), Progress.NONE))) {
            for (String text : List.of("?river :passes ?city . ?city :cityIn ?country", "?s :passes ?o")) {
                for (Strategy strategy : Strategy.values()) {
                    ParallelTrace trace = Search.record(
                                    store, new PatternParser(store.prefixes()).patterns(text), strategy, Progress.NONE)
                            .trace();
                    assertThat(trace.played().frames()).allMatch(frame -> frame.line() != null);
                    for (int index = 1; index < trace.played().lastIndex(); index++) {
                        int at = index;
                        // The list of steps has only notes for what happens in the trees, whose own traces have the
                        // actions.
                        Step step = trace.sides().stream()
                                .map(side -> side.frames().get(at).step())
                                .filter(own -> own.line() != null)
                                .findFirst()
                                .orElse(trace.played().frames().get(at).step());
                        see(step, step.action().kind());
                    }
                }
            }
        }
        // These trees are too small for every line of findLeaf, which the first test has lit.
        lit.keySet().removeIf(code -> code.lines().get(0).startsWith("findLeaf"));
        assertTrueListings();
    }

    private static List<Relation> relations() {
        Random random = new Random(3);
        Relation scattered = Fixtures.uniform(16, 40, 2);
        Relation solid = scattered;
        for (int cell = 0; cell < 64; cell++) {
            solid = solid.with(4 + cell / 8, 4 + cell % 8, true);
        }
        return List.of(
                Fixtures.sample("copies"),
                Fixtures.sample("brwt-8x9"),
                Fixtures.withRepeats(random, solid),
                Fixtures.sample("ones-8x8"),
                Fixtures.sample("repetitive"),
                Fixtures.uniform(40, 50, 1));
    }

    private void watch(Instance instance, Query query) {
        Deque<Pseudocode.Line> calls = new ArrayDeque<>();
        instance.run(
                query,
                (cost, wording) -> {
                    Step step = wording.get();
                    see(step, step.action().kind());
                    if (step.action() instanceof Action.Call) {
                        calls.push(step.line());
                    } else if (step.action() instanceof Action.Return) {
                        assertThat(calls.pop()).isEqualTo(step.line());
                    }
                },
                Progress.NONE);
        assertThat(calls).isEmpty();
    }

    private void see(Step step, String kind) {
        Pseudocode.Line line = step.line();
        if (line == null) {
            faults.add("no line for " + kind + ": " + step.brief());
            return;
        }
        String words = step.action() instanceof Action.Call call ? call.routine() : WORDS.getOrDefault(kind, "");
        if (!judged.add(List.of(line.code().hashCode(), line.index(), line.tag(), kind, words))) {
            return;
        }
        Pseudocode code = line.code();
        List<Integer> statement = IntStream.range(0, code.lines().size())
                .filter(line::covers)
                .boxed()
                .toList();
        lit.computeIfAbsent(code, unseen -> new HashSet<>()).addAll(statement);
        lit.get(code).addAll(line.leadUp());
        statement.forEach(index -> kinds.computeIfAbsent(code, unseen -> new HashMap<>())
                .computeIfAbsent(index, unseen -> new HashSet<>())
                .add(kind));
        String text = statement.stream().map(code.lines()::get).collect(Collectors.joining());
        if (!Pattern.compile(words).matcher(text).find()) {
            faults.add("a " + kind + " (" + words + ") lights " + text.strip() + " of "
                    + code.lines().get(0));
        }
    }

    private void assertTrueListings() {
        lit.forEach((code, seen) -> IntStream.range(0, code.lines().size()).forEach(index -> {
            String line = code.lines().get(index);
            if (!seen.contains(index)) {
                faults.add("never lit: " + line.strip() + " of " + code.lines().get(0));
            }
            for (String kind : List.of("rank", "select")) {
                // A title only names its operation.
                if (index > 0
                        && line.matches(".*" + kind + "(?!or).*")
                        && !kinds.get(code).getOrDefault(index, Set.of()).contains(kind)) {
                    faults.add("no " + kind + " lights " + line.strip() + " of "
                            + code.lines().get(0));
                }
            }
        }));
        assertThat(lit).hasSizeGreaterThan(5);
        assertThat(String.join("\n", faults)).isEmpty();
    }
}
