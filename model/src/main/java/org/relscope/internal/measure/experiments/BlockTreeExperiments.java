package org.relscope.internal.measure.experiments;

import static org.relscope.internal.measure.experiments.Claim.evidence;
import static org.relscope.internal.measure.experiments.Results.SIZE;
import static org.relscope.internal.measure.experiments.Results.time;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relscope.internal.measure.compare.Plan;
import org.relscope.internal.measure.compare.Plot;
import org.relscope.internal.measure.compare.Setup;
import org.relscope.internal.measure.compare.Sweep;
import org.relscope.internal.measure.compare.TimedTask;
import org.relscope.internal.measure.compare.Trial;
import org.relscope.relation.Relation;

/** The evaluation in Brisaboa, Gagie, Gómez-Brandón and Navarro, Two-Dimensional Block Trees. */
final class BlockTreeExperiments {
    private static final String PAPER = " of the block tree paper";
    private static final String GRAPHS =
            "Both trees have k = 2. The paper takes the first 100,000 nodes of four web graphs; this takes one graph at four sizes.";
    private static final List<Setup> STRUCTURES =
            Stream.of("k2", "bt2d").map(Setup::parse).toList();
    private static final String K2 = STRUCTURES.get(0).title();
    private static final String BLOCK_TREE = STRUCTURES.get(1).title();
    private static final int SIZES = 4;

    private static final Experiment SPACE = new Experiment(
            "block-3",
            "Figure 3" + PAPER,
            "The space of the 2D block tree and the k²-tree",
            true,
            GRAPHS,
            material -> material.plan(byNodes(material)),
            results -> List.of(Plot.ofSize(results.all())),
            List.of(
                    new Claim("The block tree is smaller than the k²-tree.", all -> {
                        DoubleSummaryStatistics shares = all.of(BLOCK_TREE).over(all.of(K2), SIZE);
                        return evidence(
                                shares.getMax() < 1,
                                "It takes %.0f to %.0f%% of the space.",
                                100 * shares.getMin(),
                                100 * shares.getMax());
                    }),
                    new Claim(
                            "It takes 50 to 65% of the space on three graphs, and 80% on CNR.",
                            all -> {
                                double share = all.of(BLOCK_TREE).last(SIZE)
                                        / all.of(K2).last(SIZE);
                                return evidence(
                                        share > 0.45 && share < 0.85,
                                        "At the largest size it takes %.2f bits per pair against %.2f, which is %.0f%%.",
                                        all.of(BLOCK_TREE).last(SIZE),
                                        all.of(K2).last(SIZE),
                                        100 * share);
                            })));

    private static final Experiment TIME = new Experiment(
            "block-4",
            "Figure 4" + PAPER,
            "Successors and predecessors in both trees",
            true,
            GRAPHS,
            material -> material.plan(byNodes(material), TimedTask.SUCCESSORS, TimedTask.PREDECESSORS)
                    .counting(List.of(TimedTask.SUCCESSORS, TimedTask.PREDECESSORS)),
            results -> List.of(
                    Plot.ofTime(results.all(), TimedTask.SUCCESSORS),
                    Plot.ofTime(results.all(), TimedTask.PREDECESSORS)),
            List.of(
                    new Claim("The block tree is 3 to 6 times slower than the k²-tree.", all -> {
                        double direct = all.of(BLOCK_TREE)
                                .over(all.of(K2), time(TimedTask.SUCCESSORS))
                                .getAverage();
                        double reverse = all.of(BLOCK_TREE)
                                .over(all.of(K2), time(TimedTask.PREDECESSORS))
                                .getAverage();
                        double mean = (direct + reverse) / 2;
                        return evidence(
                                mean > 2.5 && mean < 6.5,
                                "It takes %.1f times as long for successors, and %.1f times for predecessors.",
                                direct,
                                reverse);
                    }),
                    new Claim("Both trees get slower as the graph grows.", all -> {
                        double k2 = all.of(K2).growth(time(TimedTask.SUCCESSORS));
                        double blocks = all.of(BLOCK_TREE).growth(time(TimedTask.SUCCESSORS));
                        return evidence(
                                Math.min(k2, blocks) > 1,
                                "At 8 times the nodes, successors take %.1f times as long in the k²-tree and %.1f times in the block tree.",
                                k2,
                                blocks);
                    }),
                    new Claim("The k²-tree takes the same time in both directions.", all -> {
                        double factor = all.of(K2)
                                        .range(time(TimedTask.PREDECESSORS))
                                        .getSum()
                                / all.of(K2).range(time(TimedTask.SUCCESSORS)).getSum();
                        return evidence(
                                factor > 0.75 && factor < 1.33,
                                "Predecessors take %.2f times as long as successors.",
                                factor);
                    })));

    static final List<Experiment> ALL = List.of(SPACE, TIME);

    private BlockTreeExperiments() {}

    private static List<Trial> byNodes(Material material) {
        Relation graph = material.webGraph(1_000_000);
        int side = Math.max(graph.rows(), graph.columns());
        List<String> sizes = IntStream.range(0, SIZES)
                .mapToObj(step -> Integer.toString(Math.max(1, side >> (SIZES - 1 - step))))
                .toList();
        return new Sweep(Sweep.NODES, sizes)
                .over(Plan.of(graph, STRUCTURES, List.of(), material.effort()), material.progress())
                .trials();
    }
}
