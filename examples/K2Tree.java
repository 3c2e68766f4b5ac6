import java.util.ArrayList;
import java.util.List;
import java.util.Scanner;
import java.util.stream.Collectors;

/**
 * A k2-tree for {@code relscope test}. It reads ROWS COLUMNS PAIRS and the pairs, prints T and L, and then answers cell,
 * successors and predecessors. With --log it writes each bit access and each rank to standard error.
 */
public class K2Tree {
    static final int K = 2;

    record Pair(int row, int column) {}

    final List<StringBuilder> levels = new ArrayList<>();
    final boolean logs;
    final String t;
    final String l;
    int side = 1;

    K2Tree(int rows, int columns, List<Pair> pairs, boolean logs) {
        this.logs = logs;
        do {
            side *= K;
            levels.add(new StringBuilder());
        } while (side < Math.max(rows, columns));
        build(pairs, 0, side);
        t = String.join("", levels.subList(0, levels.size() - 1));
        l = levels.get(levels.size() - 1).toString();
    }

    /** Appends the group of children of a block of this size, and then the groups below it. */
    void build(List<Pair> pairs, int level, int blockSize) {
        int size = blockSize / K;
        List<List<Pair>> children = new ArrayList<>();
        for (int child = 0; child < K * K; child++) {
            children.add(new ArrayList<>());
        }
        for (Pair pair : pairs) {
            children.get(pair.row / size * K + pair.column / size).add(new Pair(pair.row % size, pair.column % size));
        }
        for (List<Pair> child : children) {
            levels.get(level).append(child.isEmpty() ? '0' : '1');
        }
        for (List<Pair> child : children) {
            if (!child.isEmpty() && size > 1) {
                build(child, level + 1, size);
            }
        }
    }

    boolean access(String name, String bits, int position) {
        boolean bit = bits.startsWith("1", position);
        if (logs) {
            System.err.println(name + "[" + position + "] = " + (bit ? 1 : 0));
        }
        return bit;
    }

    /** The ones of T up to and with this position. */
    int rank(int position) {
        int ones = (int) t.chars().limit(position + 1).filter(bit -> bit == '1').count();
        if (logs) {
            System.err.println("rank1(T, " + position + ") = " + ones);
        }
        return ones;
    }

    /** The pairs from one corner of a rectangle to the other. */
    List<Pair> range(Pair from, Pair to) {
        List<Pair> found = new ArrayList<>();
        search(0, side / K, 0, 0, from, to, found);
        return found;
    }

    /** Visits the group of children that starts at first, each of which covers a block of this size. */
    void search(int first, int size, int top, int left, Pair from, Pair to, List<Pair> found) {
        for (int i = 0; i < K; i++) {
            for (int j = 0; j < K; j++) {
                int row = top + i * size;
                int column = left + j * size;
                if (row > to.row || row + size <= from.row || column > to.column || column + size <= from.column) {
                    continue;
                }
                int position = first + i * K + j;
                if (size == 1) {
                    if (access("L", l, position - t.length())) {
                        found.add(new Pair(row, column));
                    }
                } else if (access("T", t, position)) {
                    search(rank(position) * K * K, size / K, row, column, from, to, found);
                }
            }
        }
    }

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        int rows = in.nextInt();
        int columns = in.nextInt();
        List<Pair> pairs = new ArrayList<>();
        for (int left = in.nextInt(); left > 0; left--) {
            pairs.add(new Pair(in.nextInt(), in.nextInt()));
        }
        K2Tree tree = new K2Tree(rows, columns, pairs, List.of(args).contains("--log"));
        System.out.println("T = " + tree.t);
        System.out.println("L = " + tree.l);

        while (in.hasNext()) {
            String operation = in.next();
            int index = in.nextInt();
            if (operation.equals("cell")) {
                Pair cell = new Pair(index, in.nextInt());
                System.out.println(!tree.range(cell, cell).isEmpty());
            } else if (operation.equals("successors")) {
                print(tree.range(new Pair(index, 0), new Pair(index, columns - 1)), true);
            } else if (operation.equals("predecessors")) {
                print(tree.range(new Pair(0, index), new Pair(rows - 1, index)), false);
            } else {
                throw new IllegalArgumentException("unknown operation: " + operation);
            }
        }
    }

    static void print(List<Pair> found, boolean byColumn) {
        String line = found.stream()
                .map(pair -> String.valueOf(byColumn ? pair.column : pair.row))
                .collect(Collectors.joining(" "));
        System.out.println(line.isEmpty() ? "none" : line);
    }
}
