package org.relscope.internal.rdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.trace.Cost;
import org.relscope.internal.files.formats.Format;
import org.relscope.internal.files.samples.Sample;
import org.relscope.internal.read.io.Input;
import org.relscope.internal.testing.Damage;
import org.relscope.internal.testing.Fixtures;

class TripleStoreTest {
    private static final List<String> RESOURCES = List.of(
            "<urn:a>", "<urn:b>", "<urn:c>", "<urn:d>", "<urn:e>", "<urn:p>", "<urn:q>", "<urn:r>", "_:x", "_:b1");
    private static final List<String> LITERALS = List.of(
            "\"a\"",
            "\"a\"@en",
            "\"a\"@de-AT",
            "\"1\"^^<http://www.w3.org/2001/XMLSchema#integer>",
            "\"t\\t\\\"q\\\" é\\n\"");
    private static final List<String> VARIABLES = List.of("?x", "?y", "?z");

    @TempDir
    Path folder;

    private static TripleStore read(String text) {
        return RdfReader.read(Input.of("in", text), null, StoreKind.STATIC, Progress.NONE);
    }

    private static List<List<String>> solve(TripleStore store, String patterns, Strategy strategy) {
        return Solver.solve(store, new PatternParser(store.prefixes()).patterns(patterns), strategy, Progress.NONE)
                .rows();
    }

    private static String any(Random random, List<String> terms) {
        return terms.get(random.nextInt(terms.size()));
    }

    private static Triple randomTriple(Random random) {
        return new Triple(
                any(random, RESOURCES),
                any(random, RESOURCES.subList(5, 8)),
                any(random, random.nextInt(3) == 0 ? LITERALS : RESOURCES));
    }

    /** Tries every triple against every pattern. */
    private static List<List<String>> naive(Set<Triple> triples, List<TriplePattern> patterns) {
        List<Map<String, String>> bindings = List.of(new LinkedHashMap<>());
        for (TriplePattern pattern : patterns) {
            bindings = bindings.stream()
                    .flatMap(binding -> triples.stream().flatMap(triple -> {
                        Map<String, String> extended = new LinkedHashMap<>(binding);
                        boolean fits = IntStream.range(0, 3).allMatch(place -> {
                            String term = pattern.terms().get(place);
                            String value = triple.terms().get(place);
                            return value.equals(
                                    term.startsWith("?") ? extended.computeIfAbsent(term, unbound -> value) : term);
                        });
                        return fits ? Stream.of(extended) : Stream.empty();
                    }))
                    .toList();
        }
        return bindings.stream().map(binding -> List.copyOf(binding.values())).toList();
    }

    @Property(seed = "11", tries = 150)
    void patternsJoinsAndUpdatesAgreeWithASetOfTriples(@ForAll long seed, @ForAll StoreKind kind) {
        Random random = new Random(seed);
        Set<Triple> triples = Stream.generate(() -> randomTriple(random))
                .limit(random.nextInt(1 << random.nextInt(7)))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        TripleStore store = RdfReader.read(
                Input.of("in", triples.stream().map(Triple::toString).collect(Collectors.joining("\n"))),
                Format.N_TRIPLES,
                kind,
                Progress.NONE);
        for (int round = 0; round < 12; round++) {
            StoreEditor editor = store.edit();
            for (int edit = random.nextInt(5); edit > 0; edit--) {
                Triple triple = triples.isEmpty() || random.nextBoolean()
                        ? randomTriple(random)
                        : List.copyOf(triples).get(random.nextInt(triples.size()));
                if (random.nextBoolean()) {
                    assertThat(editor.insert(triple)).isEqualTo(triples.add(triple));
                } else {
                    assertThat(editor.delete(triple)).isEqualTo(triples.remove(triple));
                }
            }
            store = editor.build();
            assertSharedTermsComeFirst(store.dictionary(), triples);
            for (int query = 0; query < 4; query++) {
                String text = Stream.generate(() -> randomTriple(random).terms().stream()
                                .map(term -> random.nextInt(5) < 3 ? any(random, VARIABLES) : term)
                                .collect(Collectors.joining(" ")))
                        .limit(query == 0 ? 1 : 2)
                        .collect(Collectors.joining(" . "));
                List<TriplePattern> patterns = new PatternParser(store.prefixes()).patterns(text);
                List<List<String>> rows = solve(store, text, Strategy.INDEPENDENT);
                assertThat(rows.stream().map(String::valueOf).sorted().toList())
                        .as(text)
                        .isEqualTo(naive(triples, patterns).stream()
                                .map(String::valueOf)
                                .sorted()
                                .toList());
                assertThat(solve(store, text, Strategy.CHAIN)).as(text).isEqualTo(rows);
                assertThat(solve(store, text, Strategy.INTERACTIVE)).as(text).isEqualTo(rows);
            }
        }
        assertThat(RdfReader.read(
                                Input.of("in", String.join("\n", store.asTurtle())), Format.TURTLE, kind, Progress.NONE)
                        .triples())
                .containsExactlyInAnyOrderElementsOf(triples);
    }

    private static void assertSharedTermsComeFirst(Dictionary dictionary, Set<Triple> triples) {
        Set<String> subjects = triples.stream().map(Triple::subject).collect(Collectors.toSet());
        Set<String> objects = triples.stream().map(Triple::object).collect(Collectors.toSet());
        List<String> first = IntStream.range(0, dictionary.shared())
                .mapToObj(index -> dictionary.termAt(Axis.ROWS, index))
                .toList();
        assertThat(first)
                .containsExactlyInAnyOrderElementsOf(
                        subjects.stream().filter(objects::contains).toList());
        assertThat(IntStream.range(0, dictionary.shared())
                        .mapToObj(index -> dictionary.termAt(Axis.COLUMNS, index))
                        .toList())
                .isEqualTo(first);
        assertThat(List.of(dictionary.count(Axis.ROWS), dictionary.count(Axis.COLUMNS)))
                .containsExactly(subjects.size(), objects.size());
    }

    @ParameterizedTest
    @EnumSource
    void realFilesHaveTheirCounts(StoreKind kind) {
        TripleStore units = RdfReader.read(Input.of(Fixtures.data("qudt-quantitykind.ttl")), null, kind, Progress.NONE);
        assertThat(units.size()).isEqualTo(31_353);
        assertThat(units.predicates()).hasSize(69);
        TripleStore schema = RdfReader.read(Input.of(Fixtures.data("schemaorg-29.0.nt")), null, kind, Progress.NONE);
        Dictionary terms = schema.dictionary();
        assertThat(List.of(
                        (int) schema.size(),
                        schema.predicates().size(),
                        terms.count(Axis.ROWS),
                        terms.count(Axis.COLUMNS),
                        terms.shared()))
                .containsExactly(17_199, 18, 2939, 6837, 717);
        for (Strategy strategy : Strategy.values()) {
            assertThat(Stream.of(
                                    "?s rdfs:subClassOf schema:CreativeWork",
                                    "?s ?p schema:Person",
                                    "?v schema:domainIncludes schema:Person . ?v schema:rangeIncludes schema:Text",
                                    "schema:author schema:rangeIncludes ?v . ?v rdfs:subClassOf schema:Thing")
                            .map(patterns -> solve(schema, patterns, strategy).size()))
                    .containsExactly(74, 165, 23, 2);
        }
    }

    @Test
    void theSampleMakesTheStrategiesDiffer() {
        Sample sample = Sample.named("rivers");
        TripleStore store = RdfReader.read(sample.input(), null, StoreKind.STATIC, Progress.NONE);
        List<TriplePattern> patterns = new PatternParser(store.prefixes()).patterns(sample.query());
        Search search = Search.record(store, patterns, Strategy.INTERACTIVE, Progress.NONE);
        assertThat(search.solutions().rows()).hasSize(2);
        assertThat(search.costs().values().stream().map(Cost::reads)).doesNotHaveDuplicates();
        assertThat(search.trace().sides())
                .allMatch(side -> side.lastIndex() == search.trace().played().lastIndex());
        assertThat(Search.record(
                                store.as(StoreKind.DYNAMIC, Map.of(), Progress.NONE),
                                patterns,
                                Strategy.CHAIN,
                                Progress.NONE)
                        .costs())
                .allSatisfy((strategy, cost) -> assertThat(cost)
                        .usingRecursiveComparison()
                        .ignoringFields("counters")
                        .isEqualTo(search.costs().get(strategy)));
        List<TriplePattern> open = new PatternParser(store.prefixes()).patterns(":Linz ?p ?o");
        assertThat(Search.record(
                                store.as(StoreKind.INDEXED, Map.of(), Progress.NONE),
                                open,
                                Strategy.CHAIN,
                                Progress.NONE)
                        .costs()
                        .get(Strategy.CHAIN)
                        .reads())
                .isLessThan(Search.record(store, open, Strategy.CHAIN, Progress.NONE)
                        .costs()
                        .get(Strategy.CHAIN)
                        .reads());
    }

    @Test
    void anAbsentTermGivesANoteAndASyntaxErrorItsLine() {
        TripleStore store = read("@prefix : <urn:x/> .\n:a :p [ :q 5 ], _:b1 .");
        assertThat(solve(store, "?b :q 5", Strategy.CHAIN)).containsExactly(List.of("_:b2"));
        Solutions none = Solver.solve(
                store, new PatternParser(store.prefixes()).patterns(":z :p ?o"), Strategy.CHAIN, Progress.NONE);
        assertThat(none.rows()).isEmpty();
        assertThat(none.notes()).containsExactly(":z is not in the data as a subject");
        assertThatThrownBy(() -> read("<urn:a> <urn:p> <urn:b> .\n\n<urn:a> <urn:p> .\n"))
                .hasMessageStartingWith("in, line 3: ");
        assertThatThrownBy(() -> read("@prefix : <urn:x/> .\n:a :p " + "[ :p ".repeat(100_000)))
                .hasMessage("in, line 2: the terms are nested too deep");
    }

    @Test
    void rdfXmlMayUseAnEntityInEveryTripleOnEveryJava() {
        String description =
                "<rdf:Description rdf:about='&e;a'><e:p rdf:resource='&e;b'/><e:p>&lt;&amp;&gt;</e:p></rdf:Description>";
        assertThat(read(rdfXml("", description.repeat(35_000))).triples()).hasSize(2);
        String nested = "<rdf:Description><e:p>".repeat(80) + "t" + "</e:p></rdf:Description>".repeat(80);
        assertThat(read(rdfXml("", nested)).triples()).hasSize(80);
        assertThatThrownBy(() -> read(rdfXml(
                        "", "<rdf:Description><e:p>".repeat(200) + "t" + "</e:p></rdf:Description>".repeat(200))))
                .hasMessageEndingWith(": the elements are nested more than 256 deep");
    }

    @Test
    void rdfXmlWhoseEntitiesMultiplyIsRefused() {
        StringBuilder entities = new StringBuilder("<!ENTITY n0 'ha'>");
        for (int level = 1; level <= 9; level++) {
            entities.append("<!ENTITY n" + level + " '" + ("&n" + (level - 1) + ";").repeat(10) + "'>");
        }
        assertThatThrownBy(() -> read(rdfXml(entities, "<rdf:Description><e:p>&n9;</e:p></rdf:Description>")))
                .hasMessage("in: its entities expand to far more than the file itself holds");
    }

    private static String rdfXml(CharSequence entities, String content) {
        return "<?xml version='1.0'?><!DOCTYPE rdf:RDF [<!ENTITY e 'urn:'>" + entities + "]>"
                + "<rdf:RDF xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#' xmlns:e='urn:'>" + content
                + "</rdf:RDF>";
    }

    @Test
    void rdfXmlReadsNoOtherFile() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "private");
        TripleStore store = read(
                "<?xml version='1.0'?><!DOCTYPE rdf:RDF [<!ENTITY x SYSTEM '" + other.toUri() + "'><!ENTITY e 'urn:'>]>"
                        + "<rdf:RDF xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#' xmlns:e='urn:'><rdf:Description rdf:about='&e;a'><e:p>t&x;</e:p></rdf:Description></rdf:RDF>");
        assertThat(store.triples()).containsExactly(new Triple("<urn:a>", "<urn:p>", "\"t\""));
    }

    @Test
    void damagedTextGivesTriplesOrAClearMessage() {
        Random random = new Random(4);
        int refused = 0;
        for (int round = 0; round < 1500; round++) {
            Function<String, String> damage = text ->
                    new String(Damage.to(text.getBytes(StandardCharsets.UTF_8), random), StandardCharsets.UTF_8);
            try {
                TripleStore store = RdfReader.read(
                        Input.of(
                                "in",
                                damage.apply("<urn:a> <urn:p> \"x\\u0041\"@en .\n_:b <urn:p> \"1\"^^<urn:t> .\n")),
                        round % 2 == 0 ? Format.TURTLE : Format.N_TRIPLES,
                        StoreKind.STATIC,
                        Progress.NONE);
                solve(store, damage.apply("?s <urn:p> \"x\\n\"@en . _:b a \"1\"^^xsd:int"), Strategy.INTERACTIVE);
            } catch (InputException failure) {
                refused++;
            }
        }
        assertThat(refused).isBetween(1, 1499);
    }

    @ParameterizedTest
    @EnumSource(StoreKind.class)
    void treesWithAKPerLevelAndAVocabularyJoinAlikeAfterGrowing(StoreKind kind) {
        TripleStore plain = RdfReader.read(Sample.named("rivers").input(), null, kind, Progress.NONE);
        PatternParser parser = new PatternParser(plain.prefixes());
        List<Solutions> solutions = new ArrayList<>();
        for (TripleStore store : List.of(plain, plain.as(kind, Map.of("k", "4,2", "leaf", "2"), Progress.NONE))) {
            StoreEditor editor = store.edit();
            for (int i = 0; i < 60; i++) {
                editor.insert(parser.patterns(":Elbe :passes :town" + i).get(0).asTriple());
            }
            editor.insert(parser.patterns(":town59 :twinOf :Linz").get(0).asTriple());
            solutions.add(Solver.solve(
                    editor.build(),
                    parser.patterns("?river :passes ?town . ?town :twinOf ?twin"),
                    Strategy.INTERACTIVE,
                    Progress.NONE));
        }
        assertThat(solutions.get(1).rows())
                .hasSize(1)
                .isEqualTo(solutions.get(0).rows());
    }
}
