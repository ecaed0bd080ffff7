"""Seeded draws that are the same on every machine and in every release.

They come from BLAKE2b over a counter, whose output is fixed by RFC 7693. No library's generator
promises as much.
"""

from collections.abc import Sequence
from fractions import Fraction
from hashlib import blake2b
from typing import TypeVar

T = TypeVar("T")

# A change to any of these would change every problem that a stored seed stands for.
_LABEL_SEPARATOR = "\x1f"
_COUNTER_SEPARATOR = "\x1e"
_SPARE_BITS = 32  # They make the bias of taking a remainder negligible.
_STEPS_PER_UNIT = 10**6  # A fraction is drawn in millionths.
_TERMS_OF_NOISE = 3  # An even draw from −1 to 1 has a variance of 1/3, so three add up to 1.


class RandomStream:
    """A stream named by labels. Streams with different labels do not affect each other."""

    def __init__(self, *labels: object) -> None:
        self.name = _LABEL_SEPARATOR.join(map(str, labels))
        self._blocks_made = 0
        self._pool = 0  # the bits that are made and not yet used
        self._bits_in_pool = 0

    def fork(self, *labels: object) -> "RandomStream":
        """Return a new stream that depends on this one's name, and not on its draws so far."""
        return RandomStream(self.name, *labels)

    def below(self, count: int) -> int:
        """Draw a whole number from 0 to `count` − 1."""
        bits = count.bit_length() + _SPARE_BITS
        while self._bits_in_pool < bits:
            self._add_block_to_pool()
        lowest_bits = self._pool & ((1 << bits) - 1)
        self._pool >>= bits
        self._bits_in_pool -= bits
        return lowest_bits % count

    def _add_block_to_pool(self) -> None:
        message = f"{self.name}{_COUNTER_SEPARATOR}{self._blocks_made}"
        block = blake2b(message.encode(errors="replace")).digest()
        self._pool |= int.from_bytes(block, "little") << self._bits_in_pool
        self._bits_in_pool += 8 * len(block)
        self._blocks_made += 1

    def between(self, low: int, high: int) -> int:
        """Draw a whole number from `low` to `high`, both included."""
        return low + self.below(high - low + 1)

    def choice(self, options: Sequence[T]) -> T:
        return options[self.below(len(options))]

    def shuffled(self, items: Sequence[T]) -> list[T]:
        """Return the items as a new list in a random order."""
        remaining = list(items)
        shuffled = []
        while remaining:
            index = self.below(len(remaining))
            shuffled.append(remaining.pop(index))
        return shuffled

    def spread(self) -> Fraction:
        """Draw a fraction evenly from −1 to 1."""
        return Fraction(self.between(-_STEPS_PER_UNIT, _STEPS_PER_UNIT), _STEPS_PER_UNIT)

    def noise(self) -> Fraction:
        """Draw from a bell shape around 0, with a standard deviation of 1 and nothing past 3."""
        terms = [self.between(-_STEPS_PER_UNIT, _STEPS_PER_UNIT) for _ in range(_TERMS_OF_NOISE)]
        return Fraction(sum(terms), _STEPS_PER_UNIT)
