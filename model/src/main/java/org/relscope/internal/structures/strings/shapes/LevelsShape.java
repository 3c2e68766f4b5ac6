package org.relscope.internal.structures.strings.shapes;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.relscope.internal.core.layout.Entries;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.layout.Symbols;
import org.relscope.internal.core.layout.TreeNode;
import org.relscope.internal.core.layout.TreeShape;
import org.relscope.internal.core.sequence.Alphabet;
import org.relscope.relation.Region;

/** A tree that is one path: each level has all the positions of a string, in an order of its own. */
public abstract sealed class LevelsShape implements TreeShape permits WaveletMatrixShape, GmrShape {
    private final Spelling spelling;
    private final int length;
    private final Region bounds;

    LevelsShape(Alphabet alphabet, int length, Region bounds) {
        spelling = new Spelling(alphabet);
        this.length = length;
        this.bounds = bounds;
    }

    /** The array of a level above the last. */
    abstract StoredArray arrayOf(int level);

    /** Where an entry lies on the next level. */
    abstract int down(int level, int entry);

    /** Where an entry lies on the level before. */
    abstract int up(int level, int entry);

    public abstract int symbolAt(int level, int entry);

    abstract boolean startsGroup(int level, int entry);

    /** Where the j-th sought entry of a level's array lies on the next level. */
    long below(int level, Symbols sought, long j) {
        return j - 1;
    }

    public Spelling spelling() {
        return spelling;
    }

    public NodeId idOf(int level) {
        return new NodeId(level, bounds);
    }

    /** The symbols of a level, in its order. */
    public String quote(int level) {
        return spelling.quote(length, entry -> symbolAt(level, entry));
    }

    public TreeNode nodeOf(int level) {
        if (length == 0 || level == height()) {
            return new TreeNode(idOf(level), length == 0 ? TreeNode.Kind.EMPTY : TreeNode.Kind.LISTED, "", List.of());
        }
        String name = arrayOf(level).name();
        return new TreeNode(idOf(level), TreeNode.Kind.BRANCH, name, List.of(new Span(name, 0, length)));
    }

    @Override
    public TreeNode root() {
        return nodeOf(0);
    }

    @Override
    public List<TreeNode> children(TreeNode node) {
        return node.kind() == TreeNode.Kind.BRANCH ? List.of(nodeOf(node.level() + 1)) : List.of();
    }

    @Override
    public Optional<Entries> entries(TreeNode node) {
        return Optional.of(new LevelEntries(node.level()));
    }

    int positionOf(int level, int entry) {
        return level == 0 ? entry : positionOf(level - 1, up(level, entry));
    }

    int entryOf(int level, int position) {
        return level == 0 ? position : down(level - 1, entryOf(level - 1, position));
    }

    Region cellOf(int level, int entry) {
        return Region.cell(symbolAt(level, entry), positionOf(level, entry));
    }

    /** Whether the cells are one position, or the cell of its symbol. */
    boolean isPosition(Region cells) {
        return cells.width() == 1
                && cells.firstColumn() < length
                && cells.contains(cellOf(0, (int) cells.firstColumn()));
    }

    private final class LevelEntries implements Entries {
        private final int level;

        LevelEntries(int level) {
            this.level = level;
        }

        @Override
        public long length() {
            return length;
        }

        @Override
        public List<Strip> strips() {
            return level == height()
                    ? List.of()
                    : List.of(new Strip(arrayOf(level).name(), arrayOf(level), false));
        }

        @Override
        public long columnOf(long entry) {
            return positionOf(level, (int) entry);
        }

        @Override
        public OptionalLong rowOf(long entry) {
            return OptionalLong.of(symbolAt(level, (int) entry));
        }

        @Override
        public OptionalInt childOf(String array, Symbols sought) {
            return level < height() && arrayOf(level).name().equals(array) ? OptionalInt.of(0) : OptionalInt.empty();
        }

        @Override
        public long inChild(Symbols sought, long j) {
            return below(level, sought, j);
        }

        @Override
        public long before(long column) {
            return Math.min(column, length);
        }

        @Override
        public long entryOf(long column) {
            return column < length ? LevelsShape.this.entryOf(level, (int) column) : length;
        }

        @Override
        public boolean startsGroup(long entry) {
            return LevelsShape.this.startsGroup(level, (int) entry);
        }

        @Override
        public Optional<Alphabet> alphabet() {
            return Optional.of(spelling.alphabet());
        }
    }
}
