"""Where the bank, the site and the manual are: inside the wheel, or at the top of a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
_IN_WHEEL = _PACKAGE / "shipped"
_TOP_OF_CHECKOUT = _PACKAGE.parents[1]
_ROOT = _IN_WHEEL if _IN_WHEEL.is_dir() else _TOP_OF_CHECKOUT

BANK = _ROOT / "exercises"
SITE = _ROOT / "site"
MANUAL = _ROOT / "docs"
