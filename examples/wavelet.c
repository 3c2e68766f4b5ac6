/* A balanced wavelet tree for `relscope test`. It reads LENGTH ALPHABET and the symbols, prints each node's bitmap, and
 * then answers access, rank and select. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The symbols from low to high. Those before middle go left, which is the smaller half. A leaf has no bits. */
typedef struct Node { int low, middle, length; char *bits; struct Node *children[2]; } Node;

static void *allocate(size_t count, size_t size) {
    void *memory = calloc(count + 1, size);
    if (!memory) exit(1);
    return memory;
}

static Node *build(const int *symbols, int length, int low, int high, const char *name) {
    Node *node = allocate(1, sizeof(Node));
    *node = (Node) {low, low + (high - low + 1) / 2, length, NULL, {NULL, NULL}};
    if (low == high) return node;
    node->bits = allocate(length, 1);
    for (int at = 0; at < length; at++) node->bits[at] = symbols[at] >= node->middle ? '1' : '0';
    if (length > 0) printf("%s = %s\n", name, node->bits);
    int *half = allocate(length, sizeof(int));
    for (int bit = 0; bit < 2; bit++) {
        int count = 0;
        for (int at = 0; at < length; at++)
            if (node->bits[at] - '0' == bit) half[count++] = symbols[at];
        char path[40];
        snprintf(path, sizeof path, "%s%d", name, bit);
        node->children[bit] = build(half, count, bit ? node->middle : low, bit ? high : node->middle - 1, path);
    }
    free(half);
    return node;
}

/* How often the bit occurs among the first so many. */
static int count_bits(const Node *node, int bit, int count) {
    int found = 0;
    for (int at = 0; at < count; at++) found += node->bits[at] - '0' == bit;
    return found;
}

static int get(const Node *node, int position) {
    if (!node->bits) return node->low;
    int bit = node->bits[position] - '0';
    return get(node->children[bit], count_bits(node, bit, position));
}

/* How often the symbol occurs among the first so many. */
static int rank(const Node *node, int symbol, int count) {
    if (!node->bits) return count;
    int bit = symbol >= node->middle;
    return rank(node->children[bit], symbol, count_bits(node, bit, count));
}

/* The position of the j-th occurrence, or -1 if there is none. */
static int find(const Node *node, int symbol, int j) {
    if (!node->bits) return j <= node->length ? j - 1 : -1;
    int bit = symbol >= node->middle;
    int below = find(node->children[bit], symbol, j);
    for (int at = 0; below >= 0 && at < node->length; at++)
        if (node->bits[at] - '0' == bit && below-- == 0) return at;
    return -1;
}

static int number(void) {
    int value;
    if (scanf("%d", &value) != 1) exit(1);
    return value;
}

int main(void) {
    int length = number();
    int alphabet = number();
    int *symbols = allocate(length, sizeof(int));
    for (int at = 0; at < length; at++) symbols[at] = number();
    Node *root = build(symbols, length, 0, alphabet - 1, "B");

    for (char operation[20]; scanf("%19s", operation) == 1;) {
        int first = number();
        if (!strcmp(operation, "access")) {
            printf("%d\n", get(root, first));
        } else if (!strcmp(operation, "rank")) {
            printf("%d\n", rank(root, first, number() + 1));
        } else if (!strcmp(operation, "select")) {
            int position = find(root, first, number());
            if (position >= 0) printf("%d\n", position);
            else puts("none");
        } else {
            fprintf(stderr, "unknown operation: %s\n", operation);
            return 1;
        }
    }
    return 0;
}
