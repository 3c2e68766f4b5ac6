package org.relscope.internal.measure.experiments;

import static org.relscope.internal.measure.experiments.Claim.evidence;
import static org.relscope.internal.measure.experiments.Results.SIZE;
import static org.relscope.internal.measure.experiments.Results.time;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.relscope.internal.core.support.PairKeys;
import org.relscope.internal.measure.compare.Counts;
import org.relscope.internal.measure.compare.Measurement;
import org.relscope.internal.measure.compare.Plan;
import org.relscope.internal.measure.compare.Plot;
import org.relscope.internal.measure.compare.Setup;
import org.relscope.internal.measure.compare.Subject;
import org.relscope.internal.measure.compare.Sweep;
import org.relscope.internal.measure.compare.TimedTask;
import org.relscope.internal.measure.compare.Trial;
import org.relscope.relation.Relation;

/** Section 5 of Brisaboa, Cerdeira-Pena, de Bernardo and Navarro, Information Systems 2017. */
final class Dk2Experiments {
    private static final String PAPER = " of the dk²-tree journal paper";
    private static final String TUNED = "dk2 block=4096 expansions=3 sample=1024 chunk=8 build=insertions";
    private static final String HYBRID = " k=4,4,4,4,4,2";
    private static final List<Sweep> TUNINGS = Stream.of(
                    "sample=128,256,512,1024,4096", "block=512,1024,4096,8192,16384", "expansions=0,1,3,7")
            .map(Sweep::parse)
            .toList();
    private static final List<String> LEAVES = List.of("off", "4", "8");
    private static final String STATIC = "static";
    private static final String DYNAMIC = "dynamic";
    private static final String COMPLETE = "dynamic-complete";
    private static final String VARIANTS =
            "The trees have k = 4 on five levels and k = 2 below, and leaves that are plain or coded by a vocabulary."
                    + " The dk²-trees are built by insertions, with B = 512 bytes, e = 3 and s = 128 bytes.";
    private static final int MOST_NEW_LEVELS = 10;
    private static final ToDoubleFunction<Measurement> CREATION = time(TimedTask.BUILD);
    private static final ToDoubleFunction<Measurement> LISTING = time(TimedTask.RANGE);
    private static final ToDoubleFunction<Measurement> SUCCESSORS = time(TimedTask.SUCCESSORS);

    private static final Experiment TUNING = new Experiment(
            "dk2-7",
            "Figure 7" + PAPER,
            "Space and time as s, B and e change",
            true,
            "A dk²-tree is built by inserting each pair, and then lists them all with one range query. One of sample (s), block (B) and"
                    + " expansions (e) changes at a time, from s = 1024 bits, B = 4096 bits and e = 3. The paper's graph has 19 million links.",
            Dk2Experiments::tuning,
            results -> Stream.concat(
                            TUNINGS.stream()
                                    .map(sweep -> Plot.ofSize(results.sweeping(sweep.name())
                                                    .all())
                                            .titled("Bits per pair, by " + sweep.name())),
                            TUNINGS.stream()
                                    .map(sweep -> perPair(results.sweeping(sweep.name()), TimedTask.BUILD, "insert")
                                            .and(perPair(results.sweeping(sweep.name()), TimedTask.RANGE, "list"))
                                            .titled("Time per pair, by " + sweep.name())))
                    .toList(),
            List.of(
                    new Claim("A smaller s costs only a little space.", all -> {
                        double extra = 1 / all.sweeping("sample").growth(SIZE) - 1;
                        return evidence(
                                extra >= 0 && extra < 0.2, "s = 128 takes %.0f%% more than s = 4096.", 100 * extra);
                    }),
                    new Claim("A smaller s makes queries considerably faster.", all -> {
                        double factor = all.sweeping("sample").growth(LISTING);
                        return evidence(
                                factor > 1.2, "Listing takes %.2f times as long at s = 4096 as at s = 128.", factor);
                    }),
                    new Claim("Small blocks take more space.", all -> {
                        Results blocks = all.sweeping("block");
                        return evidence(
                                blocks.growth(SIZE) < 1,
                                "%.2f bits per pair at B = 512, and %.2f at B = 16384.",
                                blocks.first(SIZE),
                                blocks.last(SIZE));
                    }),
                    new Claim("Large blocks make updates dearer.", all -> {
                        double factor = all.sweeping("block").last(CREATION)
                                / all.sweeping("block").range(CREATION).getMin();
                        return evidence(
                                factor > 1.1,
                                "Inserting takes %.2f times as long at B = 16384 as at the best B.",
                                factor);
                    }),
                    new Claim("One block size wastes space. A few sizes mend that, at little cost in time.", all -> {
                        Results sizes = all.sweeping("expansions");
                        double factor = sizes.at(3).first(CREATION) / sizes.first(CREATION);
                        return evidence(
                                sizes.at(3).first(SIZE) < 0.95 * sizes.first(SIZE) && factor < 1.3,
                                "%.2f bits per pair at e = 0 and %.2f at e = 3, where inserting takes %.2f times as long.",
                                sizes.first(SIZE),
                                sizes.at(3).first(SIZE),
                                factor);
                    })));

    private static final Experiment SPACE = new Experiment(
            "dk2-8",
            "Figure 8" + PAPER,
            "Static and dynamic space, with and without a vocabulary",
            true,
            VARIANTS
                    + " Only dynamic-complete tracks the best vocabulary; dynamic rebuilds its own twice. The paper's graphs have 200 and 300 million links.",
            material -> material.plan(variants(material.webGraph(1_500_000), List.of(STATIC, DYNAMIC, COMPLETE))),
            results -> List.of(Plot.ofSize(results.all())),
            List.of(
                    new Claim(
                            "Without a vocabulary, the dk²-tree takes about 20% more than the static tree.",
                            all -> {
                                double extra = all.of(DYNAMIC).first(SIZE)
                                                / all.of(STATIC).first(SIZE)
                                        - 1;
                                return evidence(extra > 0.1 && extra < 0.3, "It takes %.0f%% more.", 100 * extra);
                            }),
                    new Claim(
                            "The static tree is smallest with leaves of side 8.",
                            all -> sizes(
                                    all.of(STATIC),
                                    all.of(STATIC).last(SIZE)
                                            <= all.of(STATIC).range(SIZE).getMin())),
                    new Claim(
                            "The dk²-tree gains from leaves of side 4, but not from larger ones.",
                            all -> sizes(
                                    all.of(DYNAMIC),
                                    all.of(DYNAMIC).at(4).first(SIZE)
                                            <= all.of(DYNAMIC).range(SIZE).getMin())),
                    new Claim("Tracking the best vocabulary costs more space than it saves.", all -> {
                        double small = all.at(4).of(COMPLETE).first(SIZE)
                                / all.at(4).of(DYNAMIC).first(SIZE);
                        double large = all.at(8).of(COMPLETE).first(SIZE)
                                / all.at(8).of(DYNAMIC).first(SIZE);
                        return evidence(
                                small > 1 && large > 1,
                                "With it the tree is %.2f times as large at side 4, and %.2f times at side 8.",
                                small,
                                large);
                    })));

    private static final Experiment QUERIES = new Experiment(
            "dk2-9",
            "Figure 9" + PAPER,
            "Successors in the static and the dynamic tree",
            true,
            VARIANTS
                    + " The paper asks for every row of graphs with 200 and 300 million links; here the rows are drawn at random.",
            material -> material.plan(
                            variants(material.webGraph(1_000_000), List.of(STATIC, DYNAMIC)), TimedTask.SUCCESSORS)
                    .counting(List.of(TimedTask.SUCCESSORS)),
            results -> List.of(Plot.ofTime(results.all(), TimedTask.SUCCESSORS), Plot.ofSize(results.all())),
            List.of(
                    new Claim("The dk²-tree is always slower than the static tree.", all -> {
                        DoubleSummaryStatistics factors = all.of(DYNAMIC).over(all.of(STATIC), SUCCESSORS);
                        return evidence(
                                factors.getMin() > 1,
                                "With the same leaves it takes %.1f to %.1f times as long.",
                                factors.getMin(),
                                factors.getMax());
                    }),
                    new Claim(
                            "With leaves of side 4 it is 50 to 80% slower than the static tree with leaves of side 8.",
                            all -> {
                                double extra = all.of(DYNAMIC).at(4).first(SUCCESSORS)
                                                / all.of(STATIC).last(SUCCESSORS)
                                        - 1;
                                return evidence(extra > 0.4 && extra < 0.9, "It is %.0f%% slower.", 100 * extra);
                            })));

    private static final Experiment INSERTIONS = new Experiment(
            "dk2-10",
            "Figure 10" + PAPER,
            "The cost of an insertion, by the levels that it creates",
            false,
            "The matrix has a pair every 2¹¹, 2¹³ or 2¹⁵ rows and columns: 65,536 pairs, where the paper has 4 million. It is built by insertions, with"
                    + " one block size. Each new cell needs exactly so many new levels, and is also looked up while it is still empty.",
            Dk2Experiments::lattices,
            results -> List.of(
                    Plot.ofTime(results.all(), TimedTask.INSERT)
                            .renaming(name -> "insert, " + name)
                            .and(Plot.ofTime(results.all(), TimedTask.CELL).renaming(name -> "cell, " + name))
                            .titled("Time of an insertion and of a lookup"),
                    Plot.of(
                            "Insertion less lookup",
                            true,
                            results.all(),
                            each -> Optional.of(each.nanos(TimedTask.INSERT) - each.nanos(TimedTask.CELL))
                                    .filter(Double::isFinite)
                                    .map(nanos -> Plot.exactly(each, Math.max(0, nanos)))),
                    Plot.ofCount(results.all(), TimedTask.INSERT, Counts.Kind.WRITES)),
            List.of(
                    new Claim("An insertion that creates no level takes about as long as a lookup.", all -> {
                        double factor = all.at(0).range(time(TimedTask.INSERT)).getSum()
                                / all.at(0).range(time(TimedTask.CELL)).getSum();
                        return evidence(factor < 1.35, "It takes %.2f times as long.", factor);
                    }),
                    new Claim("The more levels it creates, the dearer an insertion is.", all -> {
                        double factor = all.at(MOST_NEW_LEVELS)
                                .over(all.at(0), time(TimedTask.INSERT))
                                .getAverage();
                        return evidence(
                                factor > 1.2, "With 10 new levels it takes %.2f times as long as with none.", factor);
                    }),
                    new Claim("The lookup gets cheaper, as it meets its 0 higher up.", all -> {
                        double factor = all.at(MOST_NEW_LEVELS)
                                .over(all.at(0), time(TimedTask.CELL))
                                .getAverage();
                        return evidence(factor < 0.9, "Ten levels higher it takes %.2f times as long.", factor);
                    })));

    static final List<Experiment> ALL = List.of(TUNING, SPACE, QUERIES, INSERTIONS);

    private Dk2Experiments() {}

    private static Plan tuning(Material material) {
        Subject whole = Subject.of(material.webGraph(200_000)).withRange(Integer.MAX_VALUE);
        Plan base = material.plan(List.of(Trial.of(Setup.parse(TUNED), whole)), TimedTask.BUILD, TimedTask.RANGE);
        return base.with(TUNINGS.stream()
                .flatMap(sweep -> sweep.over(base, material.progress()).trials().stream())
                .map(trial -> trial.named("dk²-tree"))
                .toList());
    }

    private static Plot perPair(Results results, TimedTask task, String name) {
        return Plot.ofTime("", results.all(), task, each ->
                        (double) Math.max(1, each.trial().subject().relation().pairs()))
                .renaming(series -> name);
    }

    private static List<Trial> variants(Relation graph, List<String> series) {
        Map<String, String> lines = Map.of(
                STATIC, "k2" + HYBRID,
                DYNAMIC, TUNED + HYBRID + " waste=0 every=" + (graph.pairs() * 2 / 5 + 1),
                COMPLETE, TUNED + HYBRID + " waste=20");
        Subject subject = Subject.of(graph);
        return series.stream()
                .flatMap(name -> LEAVES.stream()
                        .map(leaf -> Trial.of(Setup.parse(lines.get(name) + " leaf=" + leaf), subject)
                                .named(name)
                                .at("leaf", leaf)))
                .toList();
    }

    private static Claim.Evidence sizes(Results byLeaf, boolean holds) {
        return evidence(
                holds,
                "%.2f bits per pair with plain leaves, %.2f with side 4 and %.2f with side 8.",
                byLeaf.first(SIZE),
                byLeaf.at(4).first(SIZE),
                byLeaf.last(SIZE));
    }

    private static Plan lattices(Material material) {
        int across = Math.max(4, (int) Math.sqrt(material.sized(1 << 16)));
        Setup setup = Setup.parse(TUNED).with("expansions", "0");
        List<Trial> trials = new ArrayList<>();
        for (int d = 11; d <= 15; d += 2) {
            Relation.Builder pairs = Relation.builder();
            for (int point = 0; point < across * across; point++) {
                pairs.add((point / across) << d, (point % across) << d);
            }
            Relation lattice = pairs.build(across << d, across << d);
            for (int levels = 0; levels <= MOST_NEW_LEVELS; levels++) {
                Subject subject = new Subject(lattice, OptionalInt.empty(), cellsNeeding(levels, across, d));
                trials.add(Trial.of(setup, subject).named("d = " + d).at("levels", levels));
            }
        }
        return material.plan(trials, TimedTask.CELL, TimedTask.INSERT).counting(List.of(TimedTask.INSERT));
    }

    /** Each lies beside a pair of its own, and its path leaves that pair's at the block of side 2^levels. */
    private static List<Long> cellsNeeding(int levels, int across, int d) {
        Random random = new Random(1);
        int side = 1 << levels;
        return random.ints(0, across * across)
                .distinct()
                .limit(Math.min(1 << 12, across * across))
                .mapToObj(point -> PairKeys.of(
                        ((point / across) << d) + side + random.nextInt(side),
                        ((point % across) << d) + random.nextInt(2 * side)))
                .toList();
    }
}
