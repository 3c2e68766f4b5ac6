/* A bitmap with a rank directory, for `relscope test`. It reads LENGTH ALPHABET and the bits, and then answers access,
 * rank and select. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { BLOCK = 64, SUPERBLOCK = 512 };

static long length;
static uint64_t *words;
static long *superblocks; /* the ones before each superblock */
static uint16_t *blocks;  /* the ones before each block, within its superblock */

static int popcount(uint64_t word) {
    int ones = 0;
    for (; word; word &= word - 1) ones++;
    return ones;
}

static void build_directory(void) {
    long ones = 0;
    for (long start = 0; start < length; start += BLOCK) {
        if (start % SUPERBLOCK == 0) superblocks[start / SUPERBLOCK] = ones;
        blocks[start / BLOCK] = ones - superblocks[start / SUPERBLOCK];
        ones += popcount(words[start / BLOCK]);
    }
}

static int get(long position) {
    return words[position / BLOCK] >> position % BLOCK & 1;
}

/* How often the bit occurs up to and with this position. */
static long rank(int bit, long position) {
    uint64_t mask = UINT64_MAX >> (BLOCK - 1 - position % BLOCK);
    long ones = superblocks[position / SUPERBLOCK] + blocks[position / BLOCK] + popcount(words[position / BLOCK] & mask);
    return bit ? ones : position + 1 - ones;
}

/* The first position whose rank is j, or the length if there is none. */
static long find(int bit, long j) {
    long low = 0, high = length;
    while (low < high) {
        long middle = (low + high) / 2;
        if (rank(bit, middle) >= j) high = middle;
        else low = middle + 1;
    }
    return low;
}

static long number(void) {
    long value;
    if (scanf("%ld", &value) != 1) exit(1);
    return value;
}

int main(void) {
    length = number();
    number();
    words = calloc(length / BLOCK + 1, sizeof *words);
    blocks = calloc(length / BLOCK + 1, sizeof *blocks);
    superblocks = calloc(length / SUPERBLOCK + 1, sizeof *superblocks);
    if (!words || !blocks || !superblocks) return 1;
    for (long at = 0; at < length; at++) words[at / BLOCK] |= (uint64_t) number() << at % BLOCK;
    build_directory();

    for (char operation[20]; scanf("%19s", operation) == 1;) {
        long first = number();
        if (!strcmp(operation, "access")) {
            printf("%d\n", get(first));
        } else if (!strcmp(operation, "rank")) {
            printf("%ld\n", rank(first, number()));
        } else if (!strcmp(operation, "select")) {
            long position = find(first, number());
            if (position < length) printf("%ld\n", position);
            else puts("none");
        } else {
            fprintf(stderr, "unknown operation: %s\n", operation);
            return 1;
        }
    }
    return 0;
}
