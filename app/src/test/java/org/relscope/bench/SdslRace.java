package org.relscope.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntSupplier;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.sequence.Alphabet;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.structure.SequenceStructure;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.structures.catalogue.Catalogue;

/**
 * A bitmap or a string beside SDSL's. All answer the same queries, in a fixed number of rounds in which they take turns to
 * go first, and each keeps its best CPU time.
 */
final class SdslRace {
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
    private static final int ROUNDS = 15;
    private static final int BITMAP_QUERIES = 1_000_000;
    private static final int STRING_QUERIES = 200_000;
    private static final int BITMAP_LENGTH = 100_000_000;

    private final SdslPeer sdsl;
    private final Sequence sequence;
    private final SequenceStructure ours;
    private final List<String> peers;
    private final Random random = new Random(1);

    /** Builds all contenders and prints their sizes. The peers have the names that {@code sdsl_peer.cpp} gives them. */
    SdslRace(SdslPeer sdsl, String title, Sequence sequence, String spec, String... peers) throws IOException {
        this.sdsl = sdsl;
        this.sequence = sequence;
        this.peers = List.of(peers);
        ours = (SequenceStructure) Catalogue.spec(spec).build(Sequences.relationOf(sequence), Progress.NONE);
        System.out.printf(Locale.ROOT, "%n%-24s %10s", title, spec);
        this.peers.forEach(peer -> System.out.printf(Locale.ROOT, " %18s", peer));
        double[] sizes = new double[peers.length + 1];
        sizes[0] = (double) ours.layout().sizeBits() / sequence.length();
        for (int i = 0; i < peers.length; i++) {
            sizes[i + 1] = (double) sdsl.build(peers[i], sequence) / sequence.length();
        }
        System.out.println();
        print("bits a symbol", sizes);
    }

    /** Each kind is best run in a JVM of its own, so that a call of a structure has one target, as in a user's program. */
    static void print(String kind) throws IOException, InterruptedException {
        try (SdslPeer sdsl = new SdslPeer()) {
            System.out.println("In brackets: Relscope's figure divided by SDSL's.");
            switch (kind) {
                case "bitmap" -> bitmaps(sdsl);
                case "wt" -> strings(sdsl, "wt", "wt_int", "wt_int");
                case "huffman" -> strings(sdsl, "wt shape=huffman", "wt_huff", "wt_huff_int");
                case "wm" -> strings(sdsl, "wm", "wm_int", "wm_int");
                default -> throw new IllegalArgumentException("there is no race of " + kind);
            }
        }
    }

    private static void bitmaps(SdslPeer sdsl) throws IOException {
        for (int percent : new int[] {50, 5, 95}) {
            SplittableRandom coins = new SplittableRandom(percent);
            Sequence bits = Sequence.of(Alphabet.BITS, BITMAP_LENGTH, position -> coins.nextInt(100) < percent ? 1 : 0);
            SdslRace race = new SdslRace(sdsl, percent + "% ones", bits, "bitmap", "v5+mcl", "v+mcl");
            race.time("rank 1", Operation.RANK, () -> 1);
            race.time("select 1", Operation.SELECT, () -> 1);
            race.time("select 0", Operation.SELECT, () -> 0);
        }
    }

    private static void strings(SdslPeer sdsl, String spec, String ofCharacters, String ofWords) throws IOException {
        String text = ZipfText.get();
        new SdslRace(sdsl, "characters", Sequence.ofCharacters(text.codePoints().toArray()), spec, ofCharacters)
                .timeString();
        new SdslRace(sdsl, "words", ZipfText.wordsOf(text), spec, ofWords).timeString();
    }

    /** A symbol is drawn as often as it occurs, and then evenly from the alphabet, which favours rare ones. */
    private void timeString() throws IOException {
        IntSupplier ofText = () -> sequence.get(random.nextInt(sequence.length()));
        IntSupplier ofAlphabet = () -> random.nextInt(sequence.alphabet().size());
        time("access", Operation.ACCESS, () -> 0);
        time("rank", Operation.RANK, ofText);
        time("select", Operation.SELECT, ofText);
        time("rank, any symbol", Operation.RANK, ofAlphabet);
        time("select, any symbol", Operation.SELECT, ofAlphabet);
    }

    /** Times queries about the symbols that are supplied, with positions or js that are drawn evenly. */
    void time(String title, Operation operation, IntSupplier symbols) throws IOException {
        int count = sequence.isBitmap() ? BITMAP_QUERIES : STRING_QUERIES;
        int[] queries = new int[2 * count];
        for (int i = 0; i < queries.length; i += 2) {
            queries[i] = symbols.getAsInt();
            queries[i + 1] = operation == Operation.SELECT
                    ? 1 + random.nextInt(ours.rank(queries[i], sequence.length() - 1, Probe.NONE))
                    : random.nextInt(sequence.length());
        }
        sdsl.pose(queries);
        double[] best = new double[peers.size() + 1];
        Arrays.fill(best, Double.MAX_VALUE);
        Set<Long> sums = new HashSet<>();
        for (int turn = 0; turn < ROUNDS * best.length; turn++) {
            int i = (turn + turn / best.length) % best.length;
            SdslPeer.Turn taken = i == 0 ? run(operation, queries) : sdsl.run(peers.get(i - 1), operation);
            best[i] = Math.min(best[i], (double) taken.nanos() / count);
            sums.add(taken.sum());
        }
        if (sums.size() > 1) {
            throw new AssertionError("the answers to " + title + " differ");
        }
        print(title + ", ns", best);
    }

    private SdslPeer.Turn run(Operation operation, int[] queries) {
        long start = THREADS.getCurrentThreadCpuTime();
        long sum = switch (operation) {
            case ACCESS -> accesses(ours, queries);
            case RANK -> ranks(ours, queries);
            default -> selects(ours, queries);
        };
        return new SdslPeer.Turn(THREADS.getCurrentThreadCpuTime() - start, sum);
    }

    private static long accesses(SequenceStructure structure, int[] queries) {
        long sum = 0;
        for (int i = 0; i < queries.length; i += 2) {
            sum += structure.access(queries[i + 1], Probe.NONE);
        }
        return sum;
    }

    private static long ranks(SequenceStructure structure, int[] queries) {
        long sum = 0;
        for (int i = 0; i < queries.length; i += 2) {
            sum += structure.rank(queries[i], queries[i + 1], Probe.NONE);
        }
        return sum;
    }

    private static long selects(SequenceStructure structure, int[] queries) {
        long sum = 0;
        for (int i = 0; i < queries.length; i += 2) {
            sum += structure.select(queries[i], queries[i + 1], Probe.NONE);
        }
        return sum;
    }

    private static void print(String title, double[] figures) {
        System.out.printf(Locale.ROOT, "  %-22s %10.3f", title, figures[0]);
        Arrays.stream(figures)
                .skip(1)
                .forEach(figure -> System.out.printf(Locale.ROOT, " %11.3f (%.2f)", figure, figures[0] / figure));
        System.out.println();
    }
}
