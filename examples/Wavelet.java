import java.util.Arrays;
import java.util.Scanner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A balanced wavelet tree for {@code relscope test}. It reads LENGTH ALPHABET and the symbols, prints each node's bitmap,
 * and then answers access, rank and select.
 */
public class Wavelet {
    final int low;
    final int high;

    /** The symbols before it go left, which is the smaller half. */
    final int middle;

    final int[] bits;
    final Wavelet[] children = new Wavelet[2];

    Wavelet(int[] symbols, int low, int high, String name) {
        this.low = low;
        this.high = high;
        middle = low + (high - low + 1) / 2;
        bits = Arrays.stream(symbols).map(this::bitOf).toArray();
        if (low < high) {
            if (bits.length > 0) {
                System.out.println(name + " = "
                        + Arrays.stream(bits).mapToObj(String::valueOf).collect(Collectors.joining()));
            }
            children[0] = new Wavelet(Arrays.stream(symbols).filter(s -> s < middle).toArray(), low, middle - 1, name + 0);
            children[1] = new Wavelet(Arrays.stream(symbols).filter(s -> s >= middle).toArray(), middle, high, name + 1);
        }
    }

    int bitOf(int symbol) {
        return symbol >= middle ? 1 : 0;
    }

    /** Where a bit occurs among the first so many. */
    IntStream positionsOf(int bit, int count) {
        return IntStream.range(0, count).filter(at -> bits[at] == bit);
    }

    int access(int position) {
        if (low == high) {
            return low;
        }
        int bit = bits[position];
        return children[bit].access((int) positionsOf(bit, position).count());
    }

    /** How often the symbol occurs among the first so many. */
    int rank(int symbol, int count) {
        if (low == high) {
            return count;
        }
        int bit = bitOf(symbol);
        return children[bit].rank(symbol, (int) positionsOf(bit, count).count());
    }

    /** The position of the j-th occurrence, or -1 if there is none. */
    int select(int symbol, int j) {
        if (low == high) {
            return j <= bits.length ? j - 1 : -1;
        }
        int bit = bitOf(symbol);
        int below = children[bit].select(symbol, j);
        return below < 0 ? -1 : positionsOf(bit, bits.length).toArray()[below];
    }

    public static void main(String[] arguments) {
        Scanner in = new Scanner(System.in);
        int[] symbols = new int[in.nextInt()];
        int alphabet = in.nextInt();
        Arrays.setAll(symbols, at -> in.nextInt());
        Wavelet root = new Wavelet(symbols, 0, alphabet - 1, "B");
        while (in.hasNext()) {
            String operation = in.next();
            switch (operation) {
                case "access" -> System.out.println(root.access(in.nextInt()));
                case "rank" -> System.out.println(root.rank(in.nextInt(), in.nextInt() + 1));
                case "select" -> {
                    int position = root.select(in.nextInt(), in.nextInt());
                    System.out.println(position >= 0 ? position : "none");
                }
                default -> throw new IllegalArgumentException("unknown operation: " + operation);
            }
        }
    }
}
