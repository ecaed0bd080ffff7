"""The conventions in force, as sentences for a worksheet or a page."""

from collections.abc import Iterable
from decimal import Decimal

from sigsheet.language import say
from sigsheet.numbers.rounding import EXACT, place_of, round_to_place
from sigsheet.numbers.writing import NumberWriter
from sigsheet.rules.book import RuleBook
from sigsheet.units.quantities import QuantityWriter
from sigsheet.units.typed_units import read_unit

# `form` is for standard uncertainties, and `resolution` for one reading's. The others
# are named after their settings.
CONVENTIONS = (
    "figures",
    "ties",
    "zeros",
    "square",
    "implied",
    "propagation",
    "uncertainty",
    "resolution",
    "form",
    "calorie",
    "scale",
    "reading",
    "series",
    "slope",
)
_EXAMPLE_VALUE = Decimal("7.776")
_EXAMPLE_UNCERTAINTY = Decimal("0.017")
_EXAMPLE_PLACE = -2  # the sentence on implied errors quotes a number with two decimal places


def state_conventions(rules: RuleBook, lang: str, names: Iterable[str] = CONVENTIONS) -> list[str]:
    """Return a sentence of markup for each of the named conventions, in a fixed order."""
    exact = NumberWriter(lang).exact
    # A convention's name and the book's choice together name its sentence in conventions.yml.
    choices = {
        "figures": "rules",
        "ties": rules.ties,
        "zeros": rules.ambiguous_zeros,
        "square": rules.square_keeps,
        "implied": "units",
        "propagation": rules.propagation,
        "uncertainty": f"{rules.uncertainty_figures}-{rules.uncertainty_rounding}",
        "resolution": "unpadded",
        "form": rules.standard_form,
        "calorie": "joules",
        "scale": rules.scale_reading,
        "reading": rules.reading_uncertainty,
        "series": rules.series_uncertainty,
        "slope": rules.slope_uncertainty,
    }
    values = {
        "units": exact(rules.implied_error),
        "example": exact(rules.implied_error.scaleb(_EXAMPLE_PLACE, EXACT)),
        "joules": exact(rules.calorie),
        **_example_result(rules, lang),
    }
    wanted = set(names)
    return [
        say(lang, f"conventions.{name}-{choices[name]}", **values)
        for name in CONVENTIONS
        if name in wanted
    ]


def _example_result(rules: RuleBook, lang: str) -> dict[str, str]:
    """Return a result in grams, whole and in its two parts, as this book rounds it."""
    writer = QuantityWriter(lang)
    gram = read_unit("g")
    uncertainty = rules.round_uncertainty(_EXAMPLE_UNCERTAINTY)
    value = round_to_place(_EXAMPLE_VALUE, place_of(uncertainty), rules.ties)
    return {
        "result": writer.result(value, uncertainty, gram, rules.standard_form),
        "value": writer.quantity(value, gram),
        "uncertainty": writer.quantity(uncertainty, gram),
    }
