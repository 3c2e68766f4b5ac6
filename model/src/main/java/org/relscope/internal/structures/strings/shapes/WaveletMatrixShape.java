package org.relscope.internal.structures.strings.shapes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.relscope.internal.core.bits.Bitmap;
import org.relscope.internal.core.bits.Bits;
import org.relscope.internal.core.layout.Fact;
import org.relscope.internal.core.layout.Layout;
import org.relscope.internal.core.layout.Parts;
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
public final class WaveletMatrixShape extends LevelsShape implements Parts {
    private final MatrixLevels levels;
    private final Layout layout;

    /** Takes the size of the tables that speed queries up. */
    public WaveletMatrixShape(MatrixLevels levels, long tableBits, Alphabet alphabet, Region bounds) {
        super(alphabet, levels.length(), bounds);
        this.levels = levels;
        Bitmap bits = levels.joined();
        StoredArray joined =
                StoredArray.ofBits(joined(), "levels, joined", bits.length(), bits::get, eachLevel(levels.length()));
        StoredArray zeros = new StoredArray(
                MatrixLevels.ZEROS,
                "zeros",
                StoredArray.Kind.INTEGERS,
                height(),
                Bits.widthOf(levels.length()),
                level -> levels.zeros((int) level),
                eachLevel(1));
        layout = new Layout(
                List.of(joined.partlyImplied(bits.dataBits() != bits.length()), zeros),
                Optional.of(this),
                List.of(),
                bits.dataBits() + zeros.length() * zeros.width(),
                bits.sizeBits() + zeros.length() * Integer.SIZE + tableBits,
                List.of());
    }

    private List<Segment> eachLevel(long length) {
        return IntStream.range(0, height())
                .mapToObj(level -> segment(level, level * length, length))
                .toList();
    }

    private static Segment segment(int level, long start, long length) {
        return new Segment(MatrixLevels.nameOf(level), level + 1, start, length, 1);
    }

    @Override
    public String joined() {
        return MatrixLevels.JOINED;
    }

    @Override
    public Optional<Part> named(String name) {
        return levelOf(name).map(this::part);
    }

    @Override
    public Part at(long index) {
        return part((int) (index / levels.length()));
    }

    @Override
    public void forEach(Consumer<StoredArray> action) {
        IntStream.range(0, height()).mapToObj(this::arrayOf).forEach(action);
    }

    private Part part(int level) {
        return new Part(arrayOf(level), levels.start(level));
    }

    public Layout layout() {
        return layout;
    }

    @Override
    public int height() {
        return levels.height();
    }

    @Override
    public String levelName(int level) {
        return "level " + level;
    }

    @Override
    public String levelNote(int level) {
        return level == height() ? "not stored" : (levels.zeros(level) < 1_000_000 ? "Z = " : "") + levels.zeros(level);
    }

    @Override
    public Optional<TreeNode> nodeAt(Position position) {
        return Optional.of(nodeOf(levelOf(layout.named(position).array()).orElse((int) position.index())));
    }

    @Override
    public Optional<Region> cellsOf(Position position) {
        Position named = layout.named(position);
        return levelOf(named.array()).map(level -> cellOf(level, (int) named.index()));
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
        Position named = layout.named(position);
        int entry = (int) named.index();
        return levelOf(named.array())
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
        return StoredArray.ofBits(
                MatrixLevels.nameOf(level),
                "one level",
                levels.length(),
                entry -> levels.get(level, (int) entry) == 1,
                List.of(segment(level, 0, levels.length())));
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

    private Optional<Integer> levelOf(String array) {
        return IntStream.range(0, height())
                .filter(level -> MatrixLevels.nameOf(level).equals(array))
                .boxed()
                .findFirst();
    }
}
