"""Sheet codes: short, free of look-alike characters, and proof against a one-character slip."""

import re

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


def make_codes(seed: str, count: int) -> list[str]:
    """Draw different codes, long enough that another assignment's are unlikely to be among them."""
    body_length = _SHORTEST_CODE - 1
    while len(ALPHABET) ** body_length < count * _SPARSENESS:
        body_length += 1
    stream = RandomStream(seed, "codes")
    codes: dict[str, None] = {}  # A dict keeps each code once, in the order of drawing.
    while len(codes) < count:
        body = "".join(stream.choice(ALPHABET) for _ in range(body_length))
        code = body + _check_sign(body)
        if not _CHANGED_BY_SPREADSHEETS.fullmatch(code):
            codes[code] = None
    return list(codes)


def _check_sign(body: str) -> str:
    """Return the last sign of a code, which brings its checksum to 0."""
    excess = _checksum(body + ALPHABET[0])
    return ALPHABET[-excess % len(ALPHABET)]
