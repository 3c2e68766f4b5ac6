package org.relscope.internal.read.io;

/** How large an input may be. All are far above real use; they are there to refuse a damaged or hostile file at once. */
public final class Limits {
    public static final int LONGEST_SIDE = Integer.MAX_VALUE;
    public static final long MOST_PAIRS = 1_000_000_000;

    /** A grid row of a few million cells fits; a binary file without line ends is refused before it fills the heap. */
    public static final int LONGEST_LINE = 1 << 24;

    public static final int DEEPEST_NESTING = 256;
    public static final int MOST_TITLE_LINES = 10;

    /** Of a grid or an image, whose size follows the cells and not the pairs. */
    public static final long MOST_CELLS = 1L << 28;

    public static final long MOST_UNPACKED_BYTES = 1L << 35;

    /** Beyond this many bytes, a packed file may grow only {@link #LARGEST_UNPACKING_RATIO} times. */
    public static final long FREELY_UNPACKED_BYTES = 1L << 29;

    public static final int LARGEST_UNPACKING_RATIO = 200;

    /** Of gzip within gzip, and of archives within archives. */
    public static final int MOST_PACKING_LAYERS = 4;

    public static final int MOST_ARCHIVE_ENTRIES = 100_000;

    /** Of what must be held whole to be read: a ZIP archive that is itself packed, or a workbook's texts. */
    public static final int MOST_BYTES_HELD = 1 << 25;

    public static final int MOST_DUMP_BYTES = 1 << 28;

    private Limits() {}
}
