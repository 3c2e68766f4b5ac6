package org.relscope.internal.algebra.generate;

import java.util.Arrays;
import java.util.Random;
import java.util.function.LongSupplier;
import java.util.stream.LongStream;
import org.relscope.internal.core.support.LongList;
import org.relscope.internal.core.support.PairKeys;

/** Each model as an endless source of pairs, which may repeat. */
final class Models {
    private static final int MOTIFS = 4;
    private static final int LARGEST_MOTIF = 32;

    private Models() {}

    static LongSupplier uniform(int side, Random random) {
        return () -> PairKeys.of(random.nextInt(side), random.nextInt(side));
    }

    /** The ring links each node to the next, then to the one before, then two on, and so on. */
    static LongSupplier smallWorld(int side, long pairs, Random random) {
        long[] drawn = {0};
        LongSupplier shortcuts = uniform(side, random);
        return () -> {
            long link = drawn[0]++;
            if (3 * link >= 2 * pairs) {
                return shortcuts.getAsLong();
            }
            long lap = link / side;
            long distance = (lap / 2 + 1) * (lap % 2 == 0 ? 1 : -1);
            return PairKeys.of((int) (link % side), Math.floorMod(link % side + distance, side));
        };
    }

    /** Picking one end of an earlier link at random is picking a node in proportion to its degree. */
    static LongSupplier preferential(int side, long pairs, Random random) {
        LongList links = new LongList();
        return () -> {
            int row = links.size() < pairs
                    ? (int) ((links.size() * (side - 1L)) / pairs + Math.min(1, side - 1))
                    : random.nextInt(side);
            long earlier = links.size() == 0 ? 0 : links.get(random.nextInt(links.size()));
            int column = random.nextBoolean() ? PairKeys.row(earlier) : PairKeys.column(earlier);
            long link = PairKeys.of(row, column == row ? PairKeys.column(earlier) : column);
            links.add(link);
            return link;
        };
    }

    static LongSupplier clustered(int side, long pairs, Random random) {
        int clusters = (int) Math.max(1, Math.round(Math.sqrt((double) pairs) / 3));
        int width = (int) Math.min(side, Math.ceil(2 * Math.sqrt((double) pairs / clusters)) + 1);
        long[] corners = LongStream.generate(uniform(side - width + 1, random))
                .limit(clusters)
                .toArray();
        LongSupplier within = uniform(width, random);
        return () -> corners[random.nextInt(clusters)] + within.getAsLong();
    }

    /** Every other stamp lies on the grid of its own size, so that it is a whole block which can be a copy. */
    static LongSupplier repetitive(int side, long pairs, Random random) {
        int width = Integer.highestOneBit((int)
                Math.max(1, Math.min(Math.min(LARGEST_MOTIF, side / 4), Math.sqrt((double) pairs / 3))));
        long[][] motifs = new long[(int) Math.max(1, Math.min(MOTIFS, pairs / (4L * width * width)))][];
        Arrays.setAll(
                motifs,
                motif -> LongStream.generate(uniform(width, random))
                        .limit(width * width / 2 + 1)
                        .distinct()
                        .toArray());
        return new LongSupplier() {
            private long[] motif = {};
            private long corner;
            private int used;

            @Override
            public long getAsLong() {
                if (used == motif.length) {
                    int grid = random.nextBoolean() ? width : 1;
                    motif = motifs[random.nextInt(motifs.length)];
                    corner = uniform((side - width) / grid + 1, random).getAsLong() * grid;
                    used = 0;
                }
                return corner + motif[used++];
            }
        };
    }
}
