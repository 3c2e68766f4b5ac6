package org.relscope.internal.measure.experiments;

import static org.relscope.internal.measure.experiments.Claim.evidence;
import static org.relscope.internal.measure.experiments.Results.time;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.relscope.internal.algebra.generate.Generator;
import org.relscope.internal.measure.compare.Measurement;
import org.relscope.internal.measure.compare.Plan;
import org.relscope.internal.measure.compare.Plot;
import org.relscope.internal.measure.compare.Setup;
import org.relscope.internal.measure.compare.Subject;
import org.relscope.internal.measure.compare.Sweep;
import org.relscope.internal.measure.compare.TimedTask;
import org.relscope.internal.measure.compare.Trial;

/** The scalability study of Quijada-Fuentes, Penabad, Ladra and Gutiérrez. */
final class PracticeExperiments {
    private static final String PAPER = " of the “in practice” paper";
    private static final List<Integer> NODES = List.of(10_000, 30_000, 100_000, 300_000);
    private static final List<Integer> RANGES = List.of(50, 500, 5000, 50_000);
    private static final double PAIRS_PER_NODE = 2.24;
    private static final String GRAPHS =
            "The graphs are small worlds of 10,000 to 300,000 nodes with 2.24 pairs to a node; the paper goes up to 10 million.";
    private static final List<Setup> STRUCTURES =
            Stream.of("k2", "k2ones", "brwt", "qmx", "rice").map(Setup::parse).toList();
    private static final String K2 = STRUCTURES.get(0).title();
    private static final String K2_ONES = STRUCTURES.get(1).title();
    private static final String BRWT = STRUCTURES.get(2).title();
    private static final String QMX = STRUCTURES.get(3).title();
    private static final String RICE = STRUCTURES.get(4).title();
    private static final List<TimedTask> NEIGHBOURS =
            List.of(TimedTask.CELL_PRESENT, TimedTask.SUCCESSORS, TimedTask.PREDECESSORS);
    private static final List<TimedTask> SET_OPERATIONS = Arrays.stream(TimedTask.values())
            .filter(task -> task.setOperation().isPresent())
            .toList();
    private static final ToDoubleFunction<Measurement> PREDECESSORS = time(TimedTask.PREDECESSORS);
    private static final ToDoubleFunction<Measurement> RANGE = time(TimedTask.RANGE);

    private static final Experiment NEIGHBOURHOODS = new Experiment(
            "practice-8",
            "Figure 8" + PAPER,
            "Neighbourhood queries as the graph grows",
            false,
            GRAPHS,
            material -> material.plan(byNodes(material, STRUCTURES), NEIGHBOURS.toArray(TimedTask[]::new)),
            results -> Stream.concat(
                            NEIGHBOURS.stream().map(task -> Plot.ofTime(results.all(), task)),
                            Stream.of(Plot.ofTime(results.of(K2, K2_ONES, BRWT).all(), TimedTask.PREDECESSORS)
                                    .titled("Predecessors, without the lists")))
                    .toList(),
            List.of(
                    new Claim(
                            "The compressed lists scale very well for successors and for the cell of a pair.", all -> {
                                double growth = Stream.of(QMX, RICE)
                                        .flatMap(name -> Stream.of(TimedTask.CELL_PRESENT, TimedTask.SUCCESSORS)
                                                .map(task -> all.of(name).growth(time(task))))
                                        .reduce(0.0, Math::max);
                                return evidence(
                                        growth < 3,
                                        "With 30 times the nodes, they take at most %.1f times as long.",
                                        growth);
                            }),
                    new Claim("The lists are hopeless at predecessors.", all -> {
                        double factor =
                                all.atTheEnd().of(QMX, RICE).range(PREDECESSORS).getMin()
                                        / all.atTheEnd()
                                                .of(K2, K2_ONES, BRWT)
                                                .range(PREDECESSORS)
                                                .getMax();
                        return evidence(
                                factor > 10,
                                "On the largest graph they take %.0f times as long as the slowest tree.",
                                factor);
                    }),
                    new Claim(
                            "The BRWT's predecessors take almost constant time, while the k²-trees' time grows.",
                            all -> {
                                double brwt = all.of(BRWT).growth(PREDECESSORS);
                                double k2 = all.of(K2).growth(PREDECESSORS);
                                return evidence(
                                        brwt < 2.5 && brwt < k2,
                                        "With 30 times the nodes the BRWT takes %.1f times as long, and the k²-tree %.1f times.",
                                        brwt,
                                        k2);
                            }),
                    new Claim("The two k²-trees follow the same trend in every operation.", all -> {
                        DoubleSummaryStatistics factors = NEIGHBOURS.stream()
                                .mapToDouble(task -> all.of(K2_ONES).growth(time(task))
                                        / all.of(K2).growth(time(task)))
                                .summaryStatistics();
                        return evidence(
                                factors.getMin() > 0.5 && factors.getMax() < 2,
                                "The k²-tree1's times grow %.1f to %.1f times as much as the k²-tree's.",
                                factors.getMin(),
                                factors.getMax());
                    })));

    private static final Experiment RANGE_QUERIES = new Experiment(
            "practice-9",
            "Figure 9" + PAPER,
            "Range queries as the graph and the range grow",
            false,
            GRAPHS
                    + " First the range is 500×500 on each of them. Then its side grows from 50 to 50,000 on the largest.",
            PracticeExperiments::ranges,
            results -> Stream.of(Sweep.NODES, Sweep.RANGE)
                    .map(name -> Plot.ofTime(results.sweeping(name).all(), TimedTask.RANGE)
                            .titled("Time of a range, by " + name))
                    .toList(),
            List.of(
                    new Claim("The lists get faster as the graph grows, as more of their rows are empty.", all -> {
                        double qmx = all.sweeping(Sweep.NODES).of(QMX).growth(RANGE);
                        double rice = all.sweeping(Sweep.NODES).of(RICE).growth(RANGE);
                        return evidence(
                                Math.max(qmx, rice) < 0.9,
                                "With 30 times the nodes QMX takes %.2f and Rice-runs %.2f times as long. Here the share of empty rows stays the same.",
                                qmx,
                                rice);
                    }),
                    new Claim("The trees' time hardly depends on the number of nodes.", all -> {
                        DoubleSummaryStatistics growth = Stream.of(K2, K2_ONES, BRWT)
                                .mapToDouble(name ->
                                        all.sweeping(Sweep.NODES).of(name).growth(RANGE))
                                .summaryStatistics();
                        return evidence(
                                growth.getMin() > 0.4 && growth.getMax() < 2.5,
                                "With 30 times the nodes they take %.2f to %.2f times as long.",
                                growth.getMin(),
                                growth.getMax());
                    }),
                    new Claim("Every structure takes longer for a larger range, but less than in proportion.", all -> {
                        DoubleSummaryStatistics growth = STRUCTURES.stream()
                                .mapToDouble(setup -> all.sweeping(Sweep.RANGE)
                                        .of(setup.title())
                                        .growth(RANGE))
                                .summaryStatistics();
                        return evidence(
                                growth.getMin() > 1 && growth.getMax() < 1e6,
                                "For a million times the cells they take %,.0f to %,.0f times as long.",
                                growth.getMin(),
                                growth.getMax());
                    }),
                    new Claim("The k²-trees are the fastest at ranges of every size.", all -> {
                        List<String> winners = RANGES.stream()
                                .map(side -> all.sweeping(Sweep.RANGE)
                                        .at(side)
                                        .ranking(RANGE)
                                        .get(0))
                                .toList();
                        return evidence(
                                List.of(K2, K2_ONES).containsAll(winners),
                                "From the smallest range to the largest, the fastest are: %s.",
                                String.join(", ", winners));
                    })));

    private static final Experiment SETS = new Experiment(
            "practice-10",
            "Figure 10" + PAPER,
            "Set operations as the graph grows",
            false,
            GRAPHS,
            material -> material.plan(byNodes(material, STRUCTURES), SET_OPERATIONS.toArray(TimedTask[]::new)),
            results -> SET_OPERATIONS.stream()
                    .map(task -> Plot.ofTime(results.all(), task))
                    .toList(),
            List.of(
                    new Claim("All structures scale alike.", all -> {
                        DoubleSummaryStatistics growth = STRUCTURES.stream()
                                .mapToDouble(setup -> all.of(setup.title()).growth(PracticeExperiments::allFour))
                                .summaryStatistics();
                        return evidence(
                                growth.getMax() < 2.5 * growth.getMin(),
                                "With 30 times the nodes, the four operations take %.0f to %.0f times as long.",
                                growth.getMin(),
                                growth.getMax());
                    }),
                    new Claim("The compressed lists are the fastest.", all -> {
                        List<String> ranking = all.atTheEnd().ranking(PracticeExperiments::allFour);
                        return evidence(
                                ranking.subList(0, 2).containsAll(List.of(QMX, RICE)),
                                "On the largest graph, from the fastest: %s.",
                                String.join(", ", ranking));
                    }),
                    new Claim("The BRWT is the slowest.", all -> {
                        double factor = all.of(BRWT).last(PracticeExperiments::allFour)
                                / all.atTheEnd()
                                        .of(K2, K2_ONES, QMX, RICE)
                                        .range(PracticeExperiments::allFour)
                                        .getMax();
                        return evidence(
                                factor > 1,
                                "On the largest graph it takes %.1f times as long as the slowest of the others.",
                                factor);
                    })));

    private static final Experiment POINTERS = new Experiment(
            "practice-11",
            "Figure 11" + PAPER,
            "The BRWT's intersection with pointers and with rank",
            false,
            GRAPHS + " The paper also finds that pointers take 30 to 56% more memory, which is not measured here.",
            material -> material.plan(
                    byNodes(
                                    material,
                                    Stream.of("brwt method=pointers", "brwt method=rank")
                                            .map(Setup::parse)
                                            .toList())
                            .stream()
                            .map(trial -> trial.named(trial.setup().method().name()))
                            .toList(),
                    TimedTask.INTERSECTION),
            results -> List.of(Plot.ofTime(results.all(), TimedTask.INTERSECTION)),
            List.of(
                    new Claim("Pointers are clearly faster than rank.", all -> {
                        DoubleSummaryStatistics factors =
                                all.of("rank").over(all.of("pointers"), time(TimedTask.INTERSECTION));
                        return evidence(
                                factors.getAverage() > 1.15,
                                "Rank takes %.2f to %.2f times as long.",
                                factors.getMin(),
                                factors.getMax());
                    }),
                    new Claim("On large graphs they are up to 3 times as fast.", all -> {
                        double factor = all.of("rank").last(time(TimedTask.INTERSECTION))
                                / all.of("pointers").last(time(TimedTask.INTERSECTION));
                        return evidence(
                                factor > 2 && factor < 4, "On the largest graph they are %.2f times as fast.", factor);
                    })));

    static final List<Experiment> ALL = List.of(NEIGHBOURHOODS, RANGE_QUERIES, SETS, POINTERS);

    private PracticeExperiments() {}

    private static List<Trial> byNodes(Material material, List<Setup> setups) {
        List<Subject> graphs = NODES.stream()
                .map(material::sized)
                .map(nodes -> Generator.SMALLWORLD.generate(
                        nodes, Math.round(PAIRS_PER_NODE * nodes), 1, material.progress()))
                .map(graph -> Subject.of(graph).withRange(500))
                .toList();
        return setups.stream()
                .flatMap(setup -> graphs.stream()
                        .map(graph -> Trial.of(setup, graph)
                                .at(Sweep.NODES, graph.relation().rows())))
                .toList();
    }

    private static Plan ranges(Material material) {
        List<Trial> trials = new ArrayList<>(byNodes(material, STRUCTURES));
        Subject largest = trials.get(trials.size() - 1).subject();
        STRUCTURES.forEach(setup -> RANGES.forEach(
                side -> trials.add(Trial.of(setup, largest.withRange(side)).at(Sweep.RANGE, side))));
        return material.plan(trials, TimedTask.RANGE);
    }

    private static double allFour(Measurement measurement) {
        return SET_OPERATIONS.stream().mapToDouble(measurement::nanos).sum();
    }
}
