"""How a given appears in a problem's text: `{{ a }}`, `{{ a.value }}` and the like."""

import re
from decimal import Decimal

from sigsheet.errors import SigsheetError, not_one_of
from sigsheet.notation.maths import inline, upright
from sigsheet.numbers.rounding import round_to_place
from sigsheet.problems.fields.types import PLACEHOLDER, Text
from sigsheet.problems.scenes.scene import Scene, unknown_name
from sigsheet.rules.book import RuleBook
from sigsheet.solving.formula.givens import Given
from sigsheet.solving.uncertainty.result_steps import result_maths

VIEWS = ("value", "uncertainty", "concise", "equation", "symbol", "unit")

_VIEWS_WITHOUT_NUMBERS = ("symbol", "unit")
_MATHS_START = "\\("
_MATHS_END = "\\)"
_MARKUP_SIGNS = re.compile(r"\\[()]|[{}\\]")


def render(text: Text, scene: Scene) -> str:
    """Return an author's text as markup, with its placeholders filled in."""
    source = text.get(scene.lang)

    def fill(placeholder: re.Match[str]) -> str:
        name, view = placeholder.groups()
        markup = show(name, scene, view)
        if _is_inside_maths(source, placeholder.start()):
            return _as_maths(markup)
        return markup

    return PLACEHOLDER.sub(fill, source)


def _is_inside_maths(source: str, position: int) -> bool:
    last_start = source.rfind(_MATHS_START, 0, position)
    last_end = source.rfind(_MATHS_END, 0, position)
    return last_start > last_end


def _as_maths(markup: str) -> str:
    """Return markup in a form that can stand inside maths: unwrapped, or else as upright text."""
    is_wrapped = markup.startswith(_MATHS_START) and markup.endswith(_MATHS_END)
    if is_wrapped and markup.count(_MATHS_START) == 1:
        return markup.removeprefix(_MATHS_START).removesuffix(_MATHS_END)
    return upright(_MARKUP_SIGNS.sub("", markup))


def names_shown(text: Text, scene: Scene) -> list[str]:
    """Return the names that a text shows. `{{ calculation }}` shows the latest formula's givens."""
    names = text.names(scene.lang)
    if "calculation" in names:
        for asked in reversed(scene.earlier):
            if "calculation" in asked.words:
                return [*names, *asked.needs]
    return names


def show(name: str, scene: Scene, view: str | None = None) -> str:
    """Return the markup for `{{ name }}` or `{{ name.view }}`."""
    if view not in _VIEWS_WITHOUT_NUMBERS and name in scene.unknown_until_measured:
        raise SigsheetError("spec.not-yet-measured", name=name)
    if name in scene.words and not view:
        return scene.words[name]
    if name not in scene.givens:
        raise unknown_name(name, [*scene.givens, *scene.words])
    given = scene.givens[name]
    writer = scene.writer
    match view:
        case "symbol":
            return writer.named(name)
        case "unit":
            return given.unit.printed
        case "value":
            return writer.given(given)
        case None if given.uncertainty is None:
            return writer.given(given)
        case "equation" if given.uncertainty is None:
            return inline(f"{writer.symbol(name)} = {upright(writer.given(given))}")
        case None | "uncertainty" | "concise" | "equation":
            return _show_with_uncertainty(name, scene, view)
        case _:
            raise not_one_of(view, VIEWS)


def _show_with_uncertainty(name: str, scene: Scene, view: str | None) -> str:
    """Return the markup for a view that prints a given's uncertainty."""
    given = scene.givens[name]
    writer = scene.writer
    uncertainty = _printed_uncertainty(name, given, scene.rules)
    is_standard = scene.is_standard and not given.is_limit
    if view == "equation":
        pair = (given.digits, uncertainty)
        symbol = writer.symbol(name)
        return inline(result_maths(writer, scene.rules, pair, given.unit, symbol, is_standard))
    uncertainty_markup = writer.quantity(
        uncertainty, given.unit, "plain" if given.place == 0 else "auto"
    )
    if view == "uncertainty":
        return uncertainty_markup
    form = "concise" if view == "concise" else scene.rules.form(is_standard)
    if form == "named":
        in_brackets = inline(f"(u = {upright(uncertainty_markup)})")
        return f"{writer.given(given)} {in_brackets}"
    return writer.result(given.digits, uncertainty, given.unit, form)


def _printed_uncertainty(name: str, given: Given, rules: RuleBook) -> Decimal:
    """Return a given's uncertainty as it was written, or else as the rules round it."""
    if given.uncertainty is None:
        raise SigsheetError("spec.needs-uncertainty", name=name)
    if given.uncertainty_place is None:
        return rules.round_uncertainty(given.uncertainty)
    return round_to_place(given.uncertainty, given.uncertainty_place)
