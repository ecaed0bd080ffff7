"""Where the bank, the site and the manual are: inside the wheel, or at the top of a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
_ROOT = _PACKAGE / "shipped" if (_PACKAGE / "shipped").is_dir() else _PACKAGE.parents[1]

BANK = _ROOT / "exercises"
SITE = _ROOT / "site"
MANUAL = _ROOT / "docs"
