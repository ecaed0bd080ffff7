"""Seeded draws that are the same on every machine and in every release.

They come from BLAKE2b over a counter, whose output is fixed by RFC 7693. No library's generator
promises as much.
"""

from collections.abc import Sequence
from fractions import Fraction
from hashlib import blake2b
from typing import TypeVar

T = TypeVar("T")

_FINE = 10**6


class RandomStream:
    """A stream named by labels. Streams with different labels do not affect each other."""

    def __init__(self, *labels: object) -> None:
        self.name = "\x1f".join(map(str, labels))
        self._blocks = 0
        self._pool = self._bits = 0

    def fork(self, *labels: object) -> "RandomStream":
        return RandomStream(self.name, *labels)

    def below(self, count: int) -> int:
        """A whole number from 0 to `count` − 1."""
        bits = count.bit_length() + 32  # the spare bits make the modulo's bias negligible
        while self._bits < bits:
            block = blake2b(f"{self.name}\x1e{self._blocks}".encode(errors="replace")).digest()
            self._pool |= int.from_bytes(block, "little") << self._bits
            self._bits += 8 * len(block)
            self._blocks += 1
        drawn = self._pool & ((1 << bits) - 1)
        self._pool >>= bits
        self._bits -= bits
        return drawn % count

    def between(self, low: int, high: int) -> int:
        return low + self.below(high - low + 1)

    def choice(self, options: Sequence[T]) -> T:
        return options[self.below(len(options))]

    def shuffled(self, items: Sequence[T]) -> list[T]:
        left = list(items)
        return [left.pop(self.below(len(left))) for _ in items]

    def spread(self) -> Fraction:
        """Evenly from −1 to 1."""
        return Fraction(self.between(-_FINE, _FINE), _FINE)

    def noise(self) -> Fraction:
        """Bell-shaped, with a standard deviation of 1 and nothing past 3."""
        return Fraction(sum(self.between(-_FINE, _FINE) for _ in range(3)), _FINE)
