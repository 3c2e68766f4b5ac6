"""A balanced wavelet tree for `relscope test`. It reads LENGTH ALPHABET and the symbols, prints each node's bitmap, and
then answers access, rank and select."""
import sys
from typing import Optional


class Node:
    """The symbols from low to high. Those before middle go left, which is the smaller half."""

    def __init__(self, symbols: list[int], low: int, high: int, name: str) -> None:
        self.low, self.middle, self.length = low, low + (high - low + 1) // 2, len(symbols)
        self.bits = [int(symbol >= self.middle) for symbol in symbols]
        self.children: list[Node] = []
        if low < high:
            if symbols:
                print(name, "=", "".join(map(str, self.bits)))
            self.children.append(Node([s for s in symbols if s < self.middle], low, self.middle - 1, name + "0"))
            self.children.append(Node([s for s in symbols if s >= self.middle], self.middle, high, name + "1"))

    def access(self, position: int) -> int:
        if not self.children:
            return self.low
        bit = self.bits[position]
        return self.children[bit].access(self.bits[:position].count(bit))

    def rank(self, symbol: int, count: int) -> int:
        """How often the symbol occurs among the first so many."""
        if not self.children:
            return count
        bit = int(symbol >= self.middle)
        return self.children[bit].rank(symbol, self.bits[:count].count(bit))

    def select(self, symbol: int, j: int) -> Optional[int]:
        if not self.children:
            return j - 1 if j <= self.length else None
        bit = int(symbol >= self.middle)
        below = self.children[bit].select(symbol, j)
        return None if below is None else [at for at, other in enumerate(self.bits) if other == bit][below]


def main() -> None:
    alphabet = int(sys.stdin.readline().split()[1])
    root = Node([int(word) for word in sys.stdin.readline().split()], 0, alphabet - 1, "B")
    for line in sys.stdin:
        operation, *words = line.split()
        numbers = [int(word) for word in words]
        if operation == "access":
            print(root.access(numbers[0]))
        elif operation == "rank":
            print(root.rank(numbers[0], numbers[1] + 1))
        elif operation == "select":
            print(root.select(numbers[0], numbers[1]))
        else:
            sys.exit("unknown operation: " + operation)


main()
