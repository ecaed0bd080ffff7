"""Sheet codes: short, free of look-alike characters, and proof against a one-character slip."""

import re
from collections.abc import Container, Sequence

from sigsheet.problems.scenes.draws import RandomStream

# It has 19 signs. That is prime, so a checksum changes with any one sign and any swap of two.
ALPHABET = "ACDFHJKMNPRTWXY3479"

_SHORTEST_CODE = 5  # signs, the last of which is for checking
_LONGEST_CODE = 8
_SPARSENESS = 200  # possible codes for each one in use, so another assignment's are told apart
_CHANGED_BY_SPREADSHEETS = re.compile(r"[0-9].*|[A-Z]{3}[0-9]+")  # MAR47 would become a date


def _checksum(code: str) -> int:
    """Return the weighted sum of a code's signs, modulo the alphabet. A sound code gives 0."""
    total = sum(weight * ALPHABET.index(sign) for weight, sign in enumerate(reversed(code), 1))
    return total % len(ALPHABET)


def is_code(text: str) -> bool:
    """Tell whether a text is a well-formed sheet code, of this assignment or of any other."""
    if not _SHORTEST_CODE <= len(text) <= _LONGEST_CODE:
        return False
    return all(sign in ALPHABET for sign in text) and _checksum(text) == 0


def tidy_code(text: str) -> str:
    """Return a typed code in capitals, without spaces and hyphens."""
    return re.sub(r"[\s-]", "", text).upper()


def make_codes(seed: str, count: int, owners: Sequence[str] = ()) -> list[str]:
    """Draw different codes, long enough that another assignment's are unlikely to be among them.

    Each of the first codes also depends on its text in `owners`, which says whom it is for.
    """
    length = _SHORTEST_CODE
    while len(ALPHABET) ** (length - 1) < count * _SPARSENESS:
        length += 1
    common_stream = RandomStream(seed, "codes")
    codes: dict[str, None] = {}  # A dict keeps each code once, in the order of drawing.
    for index in range(count):
        stream = common_stream.fork(index, owners[index]) if index < len(owners) else common_stream
        codes[new_code(stream, length, codes)] = None
    return list(codes)


def new_code(stream: RandomStream, length: int, taken: Container[str]) -> str:
    """Draw a code that is not taken, and that a spreadsheet leaves as it is."""
    while True:
        body = "".join(stream.choice(ALPHABET) for _ in range(length - 1))
        code = body + _check_sign(body)
        if code not in taken and not _CHANGED_BY_SPREADSHEETS.fullmatch(code):
            return code


def _check_sign(body: str) -> str:
    """Return the last sign of a code, which brings its checksum to 0."""
    excess = _checksum(body + ALPHABET[0])
    return ALPHABET[-excess % len(ALPHABET)]
