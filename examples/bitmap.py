"""A bitmap with a rank directory, for `relscope test`. It reads LENGTH ALPHABET and the bits, and then answers
access, rank and select."""
import sys
from typing import Optional

BLOCK = 64
SUPERBLOCK = 512


class Bitmap:
    def __init__(self, bits: list[int]) -> None:
        self.length = len(bits)
        self.words = [0] * -(-len(bits) // BLOCK)
        for position, bit in enumerate(bits):
            self.words[position // BLOCK] |= bit << position % BLOCK
        self.superblocks: list[int] = []  # the ones before each superblock
        self.blocks: list[int] = []  # the ones before each block, within its superblock
        ones = 0
        for block, word in enumerate(self.words):
            if block * BLOCK % SUPERBLOCK == 0:
                self.superblocks.append(ones)
            self.blocks.append(ones - self.superblocks[-1])
            ones += bin(word).count("1")

    def access(self, position: int) -> int:
        return self.words[position // BLOCK] >> position % BLOCK & 1

    def rank(self, bit: int, position: int) -> int:
        """How often the bit occurs up to and with this position."""
        mask = (2 << position % BLOCK) - 1
        ones = self.superblocks[position // SUPERBLOCK] + self.blocks[position // BLOCK]
        ones += bin(self.words[position // BLOCK] & mask).count("1")
        return ones if bit else position + 1 - ones

    def select(self, bit: int, j: int) -> Optional[int]:
        """The first position whose rank is j."""
        low, high = 0, self.length
        while low < high:
            middle = (low + high) // 2
            if self.rank(bit, middle) >= j:
                high = middle
            else:
                low = middle + 1
        return low if low < self.length else None


def main() -> None:
    sys.stdin.readline()
    bitmap = Bitmap([int(word) for word in sys.stdin.readline().split()])
    for line in sys.stdin:
        operation, *words = line.split()
        numbers = [int(word) for word in words]
        if operation == "access":
            print(bitmap.access(*numbers))
        elif operation == "rank":
            print(bitmap.rank(*numbers))
        elif operation == "select":
            print(bitmap.select(*numbers))
        else:
            sys.exit("unknown operation: " + operation)


main()
