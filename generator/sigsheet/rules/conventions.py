"""The conventions in force, as sentences for a worksheet or a page."""

from collections.abc import Iterable

from sigsheet.language import say
from sigsheet.numbers.rounding import EXACT
from sigsheet.numbers.writing import NumberWriter
from sigsheet.rules.book import RuleBook

# `form` is for standard uncertainties; the others are named after their settings.
CONVENTIONS = (
    "figures",
    "ties",
    "zeros",
    "square",
    "implied",
    "propagation",
    "uncertainty",
    "form",
    "calorie",
    "scale",
    "reading",
    "series",
    "slope",
)


def state_conventions(rules: RuleBook, lang: str, names: Iterable[str] = CONVENTIONS) -> list[str]:
    """Markup for each of the named conventions, in a fixed order."""
    exact = NumberWriter(lang).exact
    entries = {
        "figures": "rules",
        "ties": rules.ties,
        "zeros": rules.ambiguous_zeros,
        "square": rules.square_keeps,
        "implied": "units",
        "propagation": rules.propagation,
        "uncertainty": f"{rules.uncertainty_figures}-{rules.uncertainty_rounding}",
        "form": rules.standard_form,
        "calorie": "joules",
        "scale": rules.scale_reading,
        "reading": rules.reading_uncertainty,
        "series": rules.series_uncertainty,
        "slope": rules.slope_uncertainty,
    }
    values = {
        "units": exact(rules.implied_error),
        "example": exact(rules.implied_error.scaleb(-2, EXACT)),
        "joules": exact(rules.calorie),
    }
    wanted = set(names)
    return [
        say(lang, f"conventions.{name}-{entries[name]}", **values)
        for name in CONVENTIONS
        if name in wanted
    ]
