package org.relscope.internal.structures.strings.stored;

/** A block of a block tree, by its place on its level. */
public record StringBlock(BlockLevels tree, int level, int index) {
    public BlockLevel stored() {
        return tree.level(level);
    }

    public int size() {
        return stored().size();
    }

    public boolean isMarked() {
        return stored().marks().get(index);
    }

    /** How many blocks of its kind, marked or copies, its level has up to this one. */
    public int rank() {
        return (int) stored().marks().rank(isMarked(), index);
    }

    public StringBlock next() {
        return tree.block(level, index + 1);
    }

    /** Of a copy. */
    public StringBlock source() {
        return tree.block(level, (int) stored().pointers().get(rank() - 1L));
    }

    public int offset() {
        return (int) stored().offsets().get(rank() - 1L);
    }

    /** Its first position in the string. Queries never need that, so it is found by climbing. */
    public int start() {
        int place = index % tree.arity() * size();
        return level == 1
                ? place
                : tree.block(level - 1, (int) tree.level(level - 1).marks().select(true, index / tree.arity() + 1L))
                                .start()
                        + place;
    }

    public int length() {
        return Math.min(size(), tree.length() - start());
    }

    /** One of its level's arrays, such as D2. */
    public String array(char letter) {
        return letter + Integer.toString(level);
    }
}
