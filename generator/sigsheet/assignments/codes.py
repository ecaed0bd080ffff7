"""Sheet codes: short, free of look-alike characters, and proof against a one-character slip."""

import re

from sigsheet.problems.scenes.draws import RandomStream

# 19 is prime, so the check character changes with any one character and with any swap of two.
ALPHABET = "ACDFHJKMNPRTWXY3479"

_SPARSENESS = 200  # possible codes for each one in use, so another assignment's are told apart
_SPREADSHEETS_CHANGE = re.compile(r"[0-9].*|[A-Z]{3}[0-9]+")  # MAR47 would become a date


def _checksum(code: str) -> int:
    return sum(weight * ALPHABET.index(sign) for weight, sign in enumerate(code[::-1], 1)) % 19


def is_code(text: str) -> bool:
    return 5 <= len(text) <= 8 and all(sign in ALPHABET for sign in text) and not _checksum(text)


def tidy_code(text: str) -> str:
    return re.sub(r"[\s-]", "", text).upper()


def make_codes(seed: str, count: int) -> list[str]:
    """Different codes, long enough that another assignment's are unlikely to be among them."""
    length = 4
    while len(ALPHABET) ** length < count * _SPARSENESS:
        length += 1
    draws, codes = RandomStream(seed, "codes"), dict[str, None]()
    while len(codes) < count:
        body = "".join(draws.choice(ALPHABET) for _ in range(length))
        code = body + ALPHABET[-_checksum(body + ALPHABET[0])]
        if not _SPREADSHEETS_CHANGE.fullmatch(code):
            codes[code] = None
    return list(codes)
