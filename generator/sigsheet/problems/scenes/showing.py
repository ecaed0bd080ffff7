"""How a given appears in a problem's text: `{{ a }}`, `{{ a.value }}` and the like."""

import re
from decimal import Decimal

from sigsheet.errors import SigsheetError, not_one_of
from sigsheet.notation.maths import inline, upright
from sigsheet.numbers.rounding import round_to_place
from sigsheet.problems.fields.types import PLACEHOLDER, Text
from sigsheet.problems.scenes.scene import Scene, unknown_name
from sigsheet.rules.book import RuleBook
from sigsheet.solving.formula.writing import StepWriter
from sigsheet.solving.uncertainty.result_steps import result_maths

VIEWS = ("value", "uncertainty", "concise", "equation", "symbol", "unit")


def render(text: Text, scene: Scene) -> str:
    """An author's text as markup, with its placeholders filled in."""
    source = text.get(scene.lang)

    def fill(found: re.Match[str]) -> str:
        shown = show(found[1], scene, found[2])
        is_in_maths = source.rfind("\\(", 0, found.start()) > source.rfind("\\)", 0, found.start())
        if not is_in_maths:
            return shown
        if shown.startswith("\\(") and shown.count("\\(") == 1 and shown.endswith("\\)"):
            return shown[2:-2]
        return upright(re.sub(r"\\[()]|[{}\\]", "", shown))

    return PLACEHOLDER.sub(fill, source)


def names_shown(text: Text, scene: Scene) -> list[str]:
    """`{{ calculation }}` shows the givens of the latest formula."""
    names = text.names(scene.lang)
    formulas = [asked for asked in scene.earlier if "calculation" in asked.words]
    return [*names, *formulas[-1].needs] if formulas and "calculation" in names else names


def show(name: str, scene: Scene, view: str | None = None) -> str:
    """Markup for `{{ name }}` or `{{ name.view }}`."""
    if view not in ("symbol", "unit") and name in scene.unknown_until_measured:
        raise SigsheetError("spec.not-yet-measured", name=name)
    if name in scene.words and not view:
        return scene.words[name]
    if name not in scene.givens:
        raise unknown_name(name, [*scene.givens, *scene.words])
    given, writer, rules = scene.givens[name], scene.writer, scene.rules
    standard = scene.is_standard and not given.is_limit
    is_plain = given.uncertainty is None
    match view:
        case "symbol":
            return writer.named(name)
        case "unit":
            return given.unit.printed
        case "value":
            return writer.given(given)
        case None if is_plain:
            return writer.given(given)
        case "equation" if is_plain:
            return inline(f"{writer.symbol(name)} = {upright(writer.given(given))}")
        case None | "uncertainty" | "concise" | "equation":
            pair = _written_pair(name, writer, rules)
        case _:
            raise not_one_of(view, VIEWS)
    uncertainty = writer.quantity(pair[1], given.unit, "plain" if given.place == 0 else "auto")
    form = "concise" if view == "concise" else rules.form(standard)
    if view == "uncertainty":
        return uncertainty
    if view == "equation":
        return inline(result_maths(writer, rules, pair, given.unit, writer.symbol(name), standard))
    if form == "named":
        return f"{writer.given(given)} {inline(f'(u = {upright(uncertainty)})')}"
    return writer.result(*pair, given.unit, form)


def _written_pair(name: str, writer: StepWriter, rules: RuleBook) -> tuple[Decimal, Decimal]:
    given = writer.givens[name]
    if given.uncertainty is None:
        raise SigsheetError("spec.needs-uncertainty", name=name)
    if given.uncertainty_place is None:
        return given.digits, rules.round_uncertainty(given.uncertainty)
    return given.digits, round_to_place(given.uncertainty, given.uncertainty_place)
