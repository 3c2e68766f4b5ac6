import java.util.Scanner;

/**
 * A bitmap with a rank directory, for {@code relscope test}. It reads LENGTH ALPHABET and the bits, and then answers
 * access, rank and select.
 */
public class Bitmap {
    static final int BLOCK = 64;
    static final int SUPERBLOCK = 512;

    final int length;
    final long[] words;

    /** The ones before each superblock. */
    final int[] superblocks;

    /** The ones before each block, within its superblock. */
    final short[] blocks;

    Bitmap(int[] bits) {
        length = bits.length;
        words = new long[(length + BLOCK - 1) / BLOCK];
        blocks = new short[words.length];
        superblocks = new int[(length + SUPERBLOCK - 1) / SUPERBLOCK];
        for (int at = 0; at < length; at++) {
            words[at / BLOCK] |= (long) bits[at] << at % BLOCK;
        }
        for (int start = 0, ones = 0; start < length; start += BLOCK) {
            if (start % SUPERBLOCK == 0) {
                superblocks[start / SUPERBLOCK] = ones;
            }
            blocks[start / BLOCK] = (short) (ones - superblocks[start / SUPERBLOCK]);
            ones += Long.bitCount(words[start / BLOCK]);
        }
    }

    int access(int position) {
        return (int) (words[position / BLOCK] >>> position % BLOCK & 1);
    }

    /** How often the bit occurs up to and with this position. */
    int rank(int bit, int position) {
        long mask = -1L >>> (BLOCK - 1 - position % BLOCK);
        int ones = superblocks[position / SUPERBLOCK]
                + blocks[position / BLOCK]
                + Long.bitCount(words[position / BLOCK] & mask);
        return bit == 1 ? ones : position + 1 - ones;
    }

    /** The first position whose rank is j, or the length if there is none. */
    int select(int bit, int j) {
        int low = 0;
        int high = length;
        while (low < high) {
            int middle = (low + high) / 2;
            if (rank(bit, middle) >= j) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    public static void main(String[] arguments) {
        Scanner in = new Scanner(System.in);
        int[] bits = new int[in.nextInt()];
        in.nextInt();
        for (int at = 0; at < bits.length; at++) {
            bits[at] = in.nextInt();
        }
        Bitmap bitmap = new Bitmap(bits);
        while (in.hasNext()) {
            String operation = in.next();
            switch (operation) {
                case "access" -> System.out.println(bitmap.access(in.nextInt()));
                case "rank" -> System.out.println(bitmap.rank(in.nextInt(), in.nextInt()));
                case "select" -> {
                    int position = bitmap.select(in.nextInt(), in.nextInt());
                    System.out.println(position < bits.length ? position : "none");
                }
                default -> throw new IllegalArgumentException("unknown operation: " + operation);
            }
        }
    }
}
