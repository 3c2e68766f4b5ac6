package org.relscope.internal.algebra.generate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.function.LongSupplier;
import java.util.stream.LongStream;
import org.relscope.internal.core.support.PairKeys;

/**
 * Links as a crawl in the order of its addresses has them. The pages of a site share its menu, those of a section share
 * a run of their neighbours, and each adds a few links of its own, mostly within the site.
 */
final class WebModel implements LongSupplier {
    private static final int LARGEST_SITE = 4096;
    private static final int LARGEST_SECTION = 64;
    private static final int LONGEST_RUN_IN_MENU = 6;

    private final int side;
    private final double degree;
    private final Random random;
    private final Deque<Long> links = new ArrayDeque<>();
    private final List<Long> menu = new ArrayList<>();
    private long page;
    private long siteStart;
    private int siteSize;
    private long sectionStart;
    private int sectionSize;
    private long sharedInSection;

    WebModel(int side, long pairs, Random random) {
        this.side = side;
        this.random = random;
        degree = Math.min(LARGEST_SITE, (double) pairs / side);
    }

    @Override
    public long getAsLong() {
        if (links.isEmpty()) {
            writePage();
        }
        return links.remove();
    }

    private void writePage() {
        if (page >= siteStart + siteSize) {
            startSite();
        }
        if (page == siteStart || page >= sectionStart + sectionSize) {
            sectionStart = page;
            sectionSize = 1 + random.nextInt(LARGEST_SECTION);
            sharedInSection = Math.round(0.7 * degree * random.nextDouble());
        }
        menu.forEach(this::link);
        LongStream.range(sectionStart, sectionStart + sharedInSection).forEach(this::link);
        link(page + 1);
        if (random.nextInt(2) == 0) {
            link(siteStart + random.nextInt(siteSize));
        }
        if (random.nextInt(10) == 0) {
            link(random.nextInt(side));
        }
        page++;
    }

    /** The sizes of sites follow a power law. */
    private void startSite() {
        siteStart = page;
        siteSize = (int) Math.min(LARGEST_SITE, 16 / (1 - random.nextDouble()));
        menu.clear();
        for (double entries = degree * (0.2 + 0.7 * random.nextDouble()); menu.size() < entries; ) {
            long first = siteStart + random.nextInt(siteSize);
            LongStream.rangeClosed(first, first + random.nextInt(LONGEST_RUN_IN_MENU))
                    .forEach(menu::add);
        }
    }

    private void link(long target) {
        links.add(PairKeys.of((int) (page % side), (int) (target % side)));
    }
}
