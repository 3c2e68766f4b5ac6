package org.relscope.internal.structures.strings.shapes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.relscope.internal.core.bits.Bitmap;
import org.relscope.internal.core.bits.PackedInts;
import org.relscope.internal.core.layout.Entries;
import org.relscope.internal.core.layout.Fact;
import org.relscope.internal.core.layout.Layout;
import org.relscope.internal.core.layout.Link;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Segment;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.layout.Symbols;
import org.relscope.internal.core.layout.TreeNode;
import org.relscope.internal.core.layout.TreeShape;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.sequence.Alphabet;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.structures.strings.stored.BlockLevel;
import org.relscope.internal.structures.strings.stored.BlockLevels;
import org.relscope.internal.structures.strings.stored.StringBlock;
import org.relscope.relation.Region;

/** A block tree's blocks, each with the symbols that it stands for. A block covers its positions in all rows. */
public final class BlockTreeShape implements TreeShape {
    private final BlockLevels tree;
    private final Spelling spelling;
    private final Region bounds;
    private final IntUnaryOperator access;
    private final Layout layout;

    public BlockTreeShape(BlockLevels tree, Alphabet alphabet, Region bounds, IntUnaryOperator access) {
        this.tree = tree;
        this.bounds = bounds;
        this.access = access;
        spelling = new Spelling(alphabet);
        List<StoredArray> arrays = new ArrayList<>();
        List<StoredArray> counters = new ArrayList<>();
        int symbols = tree.symbols().size();
        for (int number = 1; number <= tree.height(); number++) {
            BlockLevel level = tree.level(number);
            arrays.add(StoredArray.ofBits(
                    "D" + number,
                    "marked blocks",
                    level.blocks(),
                    level.marks()::get,
                    whole(number, level.blocks(), tree.arity())));
            counters.add(table("C" + number, "counts", level.counts(), number, symbols));
            if (level.pointers().length() > 0) {
                arrays.add(table("P" + number, "pointers", level.pointers(), number, 1));
                arrays.add(table("O" + number, "offsets", level.offsets(), number, 1));
                counters.add(table("G" + number, "skipped counts", level.skipped(), number, symbols));
            }
        }
        // A word is too long for an entry, so it is shown by its number.
        boolean isText = alphabet.kind() == Alphabet.Kind.CHARACTERS;
        arrays.add(table(
                        BlockLevels.LEAVES,
                        "leaves",
                        tree.leaves(),
                        height(),
                        tree.level(height()).size())
                .spelled(symbol -> isText ? spelling.of((int) symbol) : Long.toString(symbol)));
        arrays.addAll(counters);
        layout = new Layout(
                arrays,
                List.of(),
                arrays.stream()
                        .mapToLong(array -> array.length() * array.width())
                        .sum(),
                tree.sizeBits());
    }

    private static StoredArray table(String name, String role, PackedInts values, int level, int group) {
        return new StoredArray(
                name,
                role,
                StoredArray.Kind.INTEGERS,
                values.length(),
                values.width(),
                values::get,
                whole(level, values.length(), group));
    }

    private static List<Segment> whole(int level, long length, int group) {
        return length == 0 ? List.of() : List.of(new Segment("level " + level, level, 0, length, group));
    }

    public Layout layout() {
        return layout;
    }

    public Spelling spelling() {
        return spelling;
    }

    public String quote(int start, int length) {
        return spelling.quote(length, at -> access.applyAsInt(start + at));
    }

    public NodeId idOf(StringBlock block) {
        return new NodeId(
                block.level(), Axis.COLUMNS.slice(bounds, block.start(), block.start() + block.length() - 1L));
    }

    public TreeNode drawn(StringBlock block) {
        Span mark = new Span(block.array('D'), block.index(), 1);
        long before = block.rank() - 1L;
        if (!block.isMarked()) {
            return new TreeNode(
                    idOf(block),
                    TreeNode.Kind.COPY,
                    "0",
                    List.of(mark, new Span(block.array('P'), before, 1), new Span(block.array('O'), before, 1)));
        }
        return block.level() < height()
                ? new TreeNode(idOf(block), TreeNode.Kind.BRANCH, "1", List.of(mark))
                : new TreeNode(
                        idOf(block),
                        TreeNode.Kind.LISTED,
                        "1",
                        List.of(mark, new Span(BlockLevels.LEAVES, before * block.size(), block.length())));
    }

    @Override
    public TreeNode root() {
        return new TreeNode(
                new NodeId(0, bounds), tree.length() == 0 ? TreeNode.Kind.EMPTY : TreeNode.Kind.BRANCH, "", List.of());
    }

    @Override
    public int height() {
        return tree.height();
    }

    @Override
    public List<TreeNode> children(TreeNode node) {
        if (node.kind() != TreeNode.Kind.BRANCH) {
            return List.of();
        }
        int level = node.level() + 1;
        int first = level == 1 ? 0 : (blockOf(node).rank() - 1) * tree.arity();
        return IntStream.range(
                        first, Math.min(first + tree.arity(), tree.level(level).blocks()))
                .mapToObj(index -> drawn(tree.block(level, index)))
                .toList();
    }

    @Override
    public Optional<TreeNode> nodeAt(Position position) {
        return Optional.of(drawn(blockOf(position)));
    }

    @Override
    public String levelNote(int level) {
        if (level == 0) {
            return "";
        }
        int size = tree.level(level).size();
        return Words.number(size) + (size < 10_000 ? " each" : "");
    }

    @Override
    public Optional<Entries> entries(TreeNode node) {
        return Optional.of(new Piece(
                node.region().firstColumn(),
                Math.min(tree.length(), node.region().width()),
                access,
                spelling));
    }

    @Override
    public Optional<Link> link(TreeNode node) {
        return node.kind() == TreeNode.Kind.COPY
                ? Optional.of(blockOf(node)).map(copy -> Link.inString(idOf(copy.source()), copy.offset()))
                : Optional.empty();
    }

    @Override
    public void forEachCopy(Consumer<Region> action) {
        for (int level = 1; level <= height(); level++) {
            Bitmap marks = tree.level(level).marks();
            for (long copy = 1; copy <= marks.count(false); copy++) {
                action.accept(
                        idOf(tree.block(level, (int) marks.select(false, copy))).region());
            }
        }
    }

    @Override
    public Optional<Region> cellsOf(Position position) {
        StringBlock block = blockOf(position);
        long start = block.start();
        return switch (position.array().charAt(0)) {
            case 'L' ->
                Optional.of(Region.cell(tree.leaves().get(position.index()), start + position.index() % block.size()));
            case 'C' -> Optional.of(Axis.ROWS.slice(idOf(block).region(), counted(position), counted(position)));
            default -> Optional.empty();
        };
    }

    /** What an access reads: the mark and the pointer on each level, and the symbol in the end. */
    @Override
    public List<Span> spansOver(Region cells) {
        if (cells.width() > 1 || cells.firstColumn() >= tree.length()) {
            return List.of();
        }
        List<Span> spans = new ArrayList<>();
        for (int position = (int) cells.firstColumn(); ; ) {
            StringBlock block = over(position, height());
            spans.addAll(
                    0,
                    drawn(block).spans().stream()
                            .filter(span -> !span.array().equals(BlockLevels.LEAVES))
                            .toList());
            if (block.isMarked()) {
                spans.add(
                        0,
                        new Span(BlockLevels.LEAVES, (block.rank() - 1L) * block.size() + position % block.size(), 1));
                return spans;
            }
            position += block.source().start() + block.offset() - block.start();
        }
    }

    @Override
    public List<Fact> describe(TreeNode node) {
        if (node.level() == 0) {
            return List.of();
        }
        StringBlock block = blockOf(node);
        Fact symbols = new Fact("Block " + block.index(), quote(block.start(), block.length()));
        return block.isMarked()
                ? List.of(symbols)
                : List.of(
                        symbols,
                        new Fact(
                                "Copy of",
                                "position " + (block.source().start() + block.offset()) + " on, which is offset "
                                        + block.offset() + " of block "
                                        + block.source().index()));
    }

    @Override
    public List<Fact> describe(Position position) {
        return position.array().matches("[CG].*")
                ? List.of(new Fact("Counts", spelling.of(counted(position))))
                : List.of();
    }

    private int counted(Position counter) {
        return tree.symbols().symbol((int) (counter.index() % tree.symbols().size()));
    }

    private StringBlock blockOf(TreeNode node) {
        return over((int) node.region().firstColumn(), node.level());
    }

    private StringBlock blockOf(Position position) {
        char array = position.array().charAt(0);
        int level = array == 'L' ? height() : Integer.parseInt(position.array().substring(1));
        Bitmap marks = tree.level(level).marks();
        long index = position.index();
        return tree.block(level, (int)
                switch (array) {
                    case 'D' -> index;
                    case 'C' -> index / tree.symbols().size();
                    case 'G' -> marks.select(false, index / tree.symbols().size() + 1);
                    case 'L' -> marks.select(true, index / tree.level(level).size() + 1);
                    default -> marks.select(false, index + 1);
                });
    }

    /** The block of a level that has a position, or the copy above it. */
    private StringBlock over(int position, int level) {
        StringBlock block = tree.block(1, position / tree.level(1).size());
        while (block.level() < level && block.isMarked()) {
            int child = position % block.size() / tree.level(block.level() + 1).size();
            block = tree.block(block.level() + 1, (block.rank() - 1) * tree.arity() + child);
        }
        return block;
    }

    private record Piece(long start, long length, IntUnaryOperator access, Spelling spelling) implements Entries {
        @Override
        public List<Strip> strips() {
            return List.of();
        }

        @Override
        public long columnOf(long entry) {
            return start + entry;
        }

        @Override
        public OptionalLong rowOf(long entry) {
            return OptionalLong.of(access.applyAsInt((int) (start + entry)));
        }

        @Override
        public OptionalInt childOf(String array, Symbols sought) {
            return OptionalInt.empty();
        }

        @Override
        public long before(long column) {
            return Math.max(0, Math.min(length, column - start));
        }

        @Override
        public Optional<Alphabet> alphabet() {
            return Optional.of(spelling.alphabet());
        }
    }
}
