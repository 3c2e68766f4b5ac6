"""A k2-tree for `relscope test`. It reads ROWS COLUMNS PAIRS and the pairs, prints T and L, and then answers
cell, successors and predecessors. With --log it writes each bit access and each rank to standard error."""
import sys

K = 2
LOG = "--log" in sys.argv


def build(pairs, level, size):
    """Appends the group of children of a block of this size, and then the groups below it."""
    size //= K
    children = [[] for _ in range(K * K)]
    for row, column in pairs:
        children[row // size * K + column // size].append((row % size, column % size))
    levels[level].extend(1 if child else 0 for child in children)
    for child in children:
        if child and size > 1:
            build(child, level + 1, size)


def access(name, bits, position):
    bit = bits[position] if 0 <= position < len(bits) else 0
    if LOG:
        print(f"{name}[{position}] = {bit}", file=sys.stderr)
    return bit


def rank(position):
    """The ones of T up to and with this position."""
    ones = sum(T[:position + 1])
    if LOG:
        print(f"rank1(T, {position}) = {ones}", file=sys.stderr)
    return ones


def search(first, size, top, left, rows, columns):
    """The pairs within the given rows and columns, under the group of children that starts at first."""
    size //= K
    for i in range(K):
        for j in range(K):
            row, column = top + i * size, left + j * size
            if row > rows[1] or row + size <= rows[0] or column > columns[1] or column + size <= columns[0]:
                continue
            position = first + i * K + j
            if size == 1:
                if access("L", L, position - len(T)):
                    yield row, column
            elif access("T", T, position):
                yield from search(rank(position) * K * K, size, row, column, rows, columns)


words = iter(sys.stdin.read().split())
row_count, column_count, pair_count = (int(next(words)) for _ in range(3))
matrix = [(int(next(words)), int(next(words))) for _ in range(pair_count)]
side, height = K, 1
while side < max(row_count, column_count):
    side, height = side * K, height + 1
levels = [[] for _ in range(height)]
build(matrix, 0, side)
T = [bit for level in levels[:-1] for bit in level]
L = levels[-1]
print("T =", "".join(map(str, T)))
print("L =", "".join(map(str, L)))

for operation in words:
    index = int(next(words))
    if operation == "cell":
        other = int(next(words))
        print("true" if list(search(0, side, 0, 0, (index, index), (other, other))) else "false")
    elif operation == "successors":
        print(" ".join(str(c) for r, c in search(0, side, 0, 0, (index, index), (0, column_count - 1))) or "none")
    elif operation == "predecessors":
        print(" ".join(str(r) for r, c in search(0, side, 0, 0, (0, row_count - 1), (index, index))) or "none")
    else:
        sys.exit("unknown operation: " + operation)
