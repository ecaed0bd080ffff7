"""Calculating with measured numbers. The names in `__all__` are the whole public interface."""

from importlib import import_module
from typing import TYPE_CHECKING

from sigsheet.errors import SigsheetError

if TYPE_CHECKING:
    from sigsheet.api import assign, generate, grade
    from sigsheet.marking.checking import check
    from sigsheet.solving.solution import count_figures, solve

__all__ = ["SigsheetError", "assign", "check", "count_figures", "generate", "grade", "solve"]

_MODULE_OF_FUNCTION = {
    "assign": "sigsheet.api",
    "generate": "sigsheet.api",
    "grade": "sigsheet.api",
    "check": "sigsheet.marking.checking",
    "count_figures": "sigsheet.solving.solution",
    "solve": "sigsheet.solving.solution",
}


def __getattr__(name: str) -> object:
    """Load a function on first use, so that each command starts with only what it needs."""
    if name not in _MODULE_OF_FUNCTION:
        raise AttributeError(f"module 'sigsheet' has no attribute {name!r}")
    function = getattr(import_module(_MODULE_OF_FUNCTION[name]), name)
    globals()[name] = function  # From now on Python finds it without asking here.
    return function


def __dir__() -> list[str]:
    return __all__
