package org.relscope.internal.structures.strings.shapes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.relscope.internal.core.bits.Bitmap;
import org.relscope.internal.core.bits.Bits;
import org.relscope.internal.core.layout.Fact;
import org.relscope.internal.core.layout.Layout;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Segment;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.layout.Symbols;
import org.relscope.internal.core.layout.TreeNode;
import org.relscope.internal.core.sequence.Alphabet;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.structures.strings.stored.MatrixLevels;
import org.relscope.relation.Region;

/** A wavelet matrix's levels, and under them the order that the last one leaves. */
public final class WaveletMatrixShape extends LevelsShape {
    private final MatrixLevels levels;
    private final Layout layout;

    public WaveletMatrixShape(MatrixLevels levels, Alphabet alphabet, Region bounds) {
        super(alphabet, levels.length(), bounds);
        this.levels = levels;
        List<StoredArray> arrays = new ArrayList<>();
        List<Segment> counts = new ArrayList<>();
        int width = Bits.widthOf(levels.length());
        long dataBits = (long) height() * width;
        long sizeBits = (long) height() * Integer.SIZE;
        for (int level = 0; level < height(); level++) {
            Bitmap bits = levels.bitmaps().get(level);
            List<Segment> whole = List.of(new Segment("level " + level, level + 1, 0, bits.length(), 1));
            arrays.add(StoredArray.ofBits(
                            MatrixLevels.nameOf(level),
                            "the " + Words.ordinal(level + 1L) + " bits",
                            bits.length(),
                            bits::get,
                            whole)
                    .partlyImplied(bits.dataBits() != bits.length()));
            counts.add(new Segment(MatrixLevels.nameOf(level), level + 1, level, 1, 1));
            dataBits += bits.dataBits();
            sizeBits += bits.sizeBits();
        }
        arrays.add(new StoredArray(
                MatrixLevels.ZEROS,
                "zeros of each level",
                StoredArray.Kind.INTEGERS,
                height(),
                width,
                level -> levels.zeros((int) level),
                counts));
        layout = new Layout(arrays, List.of(), dataBits, sizeBits);
    }

    public Layout layout() {
        return layout;
    }

    @Override
    public int height() {
        return levels.height();
    }

    @Override
    public String levelNote(int level) {
        return level == height() ? "not stored" : "Z = " + levels.zeros(level);
    }

    @Override
    public Optional<TreeNode> nodeAt(Position position) {
        return Optional.of(nodeOf(levelOf(position).orElse((int) position.index())));
    }

    @Override
    public Optional<Region> cellsOf(Position position) {
        return levelOf(position).map(level -> cellOf(level, (int) position.index()));
    }

    @Override
    public List<Span> spansOver(Region cells) {
        List<Span> spans = new ArrayList<>();
        int levelCount = isPosition(cells) ? height() : 0;
        for (int level = 0, entry = (int) cells.firstColumn(); level < levelCount; entry = down(level++, entry)) {
            spans.add(0, new Span(MatrixLevels.nameOf(level), entry, 1));
        }
        return spans;
    }

    @Override
    public List<Fact> describe(TreeNode node) {
        int level = node.level();
        return level == height()
                ? List.of(new Fact("Order", "equal symbols lie together here; nothing is stored"))
                : List.of(
                        new Fact("Holds", "the " + Words.ordinal(level + 1L) + " bit of each symbol"),
                        new Fact("Zeros", Words.number(levels.zeros(level))));
    }

    @Override
    public List<Fact> describe(Position position) {
        int entry = (int) position.index();
        return levelOf(position)
                .map(level -> List.of(
                        new Fact(
                                "Symbol",
                                spelling().of(symbolAt(level, entry)) + ", of position " + positionOf(level, entry)),
                        new Fact("Goes on", "as entry " + down(level, entry) + " of level " + (level + 1))))
                .orElse(List.of());
    }

    /** Climbs to the position, and reads its bits on the way down. */
    @Override
    public int symbolAt(int level, int entry) {
        int symbol = 0;
        for (int each = 0, i = positionOf(level, entry); each < height(); i = down(each++, i)) {
            symbol = 2 * symbol + levels.get(each, i);
        }
        return symbol;
    }

    @Override
    StoredArray arrayOf(int level) {
        return layout.arrays().get(level);
    }

    @Override
    int down(int level, int entry) {
        int bit = levels.get(level, entry);
        return bit * levels.zeros(level) + levels.rank(level, bit, entry) - 1;
    }

    @Override
    int up(int level, int entry) {
        int zeros = levels.zeros(level - 1);
        return entry < zeros ? levels.select(level - 1, 0, entry + 1) : levels.select(level - 1, 1, entry - zeros + 1);
    }

    @Override
    long below(int level, Symbols sought, long j) {
        return sought.low() * levels.zeros(level) + j - 1;
    }

    @Override
    boolean startsGroup(int level, int entry) {
        return level > 0 && entry == levels.zeros(level - 1);
    }

    private static Optional<Integer> levelOf(Position position) {
        return Optional.of(position.array())
                .filter(name -> !name.equals(MatrixLevels.ZEROS))
                .map(name -> Integer.parseInt(name.substring(1)));
    }
}
