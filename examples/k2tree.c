/* A k2-tree for `relscope test`. It reads ROWS COLUMNS PAIRS and the pairs, prints T and L, and then answers cell,
 * successors and predecessors. With --log it writes each bit access and each rank to standard error. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { K = 2, MOST_LEVELS = 31 };

typedef struct { int row, column; } Pair;
typedef struct { char *bit; long length; } Bits;

static Bits levels[MOST_LEVELS], T, L;
static int logs, found;

static void append(Bits *bits, int bit) {
    if (bits->length % 4096 == 0 && !(bits->bit = realloc(bits->bit, bits->length + 4096))) exit(1);
    bits->bit[bits->length++] = (char) bit;
}

/* Appends the group of children of a block of this size, and then the groups below it. */
static void build(Pair *pairs, long count, int level, int block_size) {
    int size = block_size / K;
    long ends[K * K + 1] = {0}, next = 0;
    for (int child = 0; child < K * K; child++) {
        for (long at = next; at < count; at++) {
            Pair pair = pairs[at];
            if (pair.row / size % K * K + pair.column / size % K == child) {
                pairs[at] = pairs[next];
                pairs[next++] = pair;
            }
        }
        ends[child + 1] = next;
        append(&levels[level], next > ends[child]);
    }
    for (int child = 0; child < K * K && size > 1; child++)
        if (ends[child + 1] > ends[child]) build(pairs + ends[child], ends[child + 1] - ends[child], level + 1, size);
}

static int get(const char *name, Bits bits, long position) {
    int bit = position >= 0 && position < bits.length && bits.bit[position];
    if (logs) fprintf(stderr, "%s[%ld] = %d\n", name, position, bit);
    return bit;
}

/* The ones of T up to and with this position. */
static long rank(long position) {
    long ones = 0;
    for (long at = 0; at <= position; at++) ones += T.bit[at];
    if (logs) fprintf(stderr, "rank1(T, %ld) = %ld\n", position, ones);
    return ones;
}

/* Visits the group of children that starts at first. Of each pair from one corner to the other it prints the row ('r'),
 * the column ('c') or nothing. */
static void search(long first, int size, int top, int left, Pair from, Pair to, char shown) {
    for (int i = 0; i < K; i++)
        for (int j = 0; j < K; j++) {
            int row = top + i * size, column = left + j * size;
            if (row > to.row || row + size <= from.row || column > to.column || column + size <= from.column) continue;
            long position = first + i * K + j;
            if (size == 1) {
                if (!get("L", L, position - T.length)) continue;
                if (shown) printf(found ? " %d" : "%d", shown == 'r' ? row : column);
                found++;
            } else if (get("T", T, position)) {
                search(rank(position) * K * K, size / K, row, column, from, to, shown);
            }
        }
}

static void print(const char *name, Bits bits) {
    printf("%s = ", name);
    for (long at = 0; at < bits.length; at++) putchar('0' + bits.bit[at]);
    putchar('\n');
}

static int number(void) {
    int value;
    if (scanf("%d", &value) != 1) exit(1);
    return value;
}

int main(int argc, char **argv) {
    logs = argc > 1 && !strcmp(argv[1], "--log");
    int rows = number();
    int columns = number();
    int count = number();
    Pair *pairs = calloc(count + 1, sizeof(Pair));
    if (!pairs) return 1;
    for (int at = 0; at < count; at++) {
        pairs[at].row = number();
        pairs[at].column = number();
    }
    int side = K, height = 1;
    for (; side < rows || side < columns; side *= K) height++;
    build(pairs, count, 0, side);
    free(pairs);
    for (int level = 0; level < height - 1; level++)
        for (long at = 0; at < levels[level].length; at++) append(&T, levels[level].bit[at]);
    L = levels[height - 1];
    print("T", T);
    print("L", L);

    for (char operation[20]; scanf("%19s", operation) == 1; found = 0) {
        int index = number();
        if (!strcmp(operation, "cell")) {
            Pair cell = {index, number()};
            search(0, side / K, 0, 0, cell, cell, 0);
            puts(found ? "true" : "false");
            continue;
        } else if (!strcmp(operation, "successors")) {
            search(0, side / K, 0, 0, (Pair) {index, 0}, (Pair) {index, columns - 1}, 'c');
        } else if (!strcmp(operation, "predecessors")) {
            search(0, side / K, 0, 0, (Pair) {0, index}, (Pair) {rows - 1, index}, 'r');
        } else {
            fprintf(stderr, "unknown operation: %s\n", operation);
            return 1;
        }
        puts(found ? "" : "none");
    }
    return 0;
}
