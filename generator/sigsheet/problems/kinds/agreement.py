"""Whether a result agrees with a table value, or with a second result."""

from dataclasses import replace
from fractions import Fraction

from pydantic import Field

from sigsheet.errors import SigsheetError
from sigsheet.marking.keys import Carry, Expression
from sigsheet.notation.blocks import Step
from sigsheet.notation.maths import upright
from sigsheet.problems.fields.types import ReferenceField
from sigsheet.problems.kinds.base import QuestionKind
from sigsheet.problems.parts.building import choice_part
from sigsheet.problems.parts.carrying import uncertainty_expression, value_expression
from sigsheet.problems.scenes.scene import Asked, Redraw, Scene
from sigsheet.solving.formula.functions import sqrt
from sigsheet.solving.formula.givens import Given

# The gap over what is allowed stays out of this range, so that no rounding decides the answer.
_BORDER = (Fraction(3, 4), Fraction(4, 3))


class Agreement(QuestionKind):
    known_by = "agree"

    agree: list[ReferenceField] = Field(min_length=2, max_length=2)
    """A result, then a second result or a table value in the same unit."""

    def criterion(self, scene: Scene) -> str:
        first, second = (scene.given(name) for name in self.agree)
        is_standard = not first.is_limit and (scene.is_standard or self.agree[0] in scene.origins)
        return (
            f"{'standard' if is_standard else 'limit'}-{'pair' if second.uncertainty else 'table'}"
        )

    def ask(self, scene: Scene) -> Asked:
        first, second = (_as_reported(name, scene) for name in self.agree)
        if not first.uncertainty:
            raise SigsheetError("spec.needs-uncertainty", name=self.agree[0])
        if first.unit.factors != second.unit.factors:
            raise SigsheetError("spec.needs-same-unit", names=", ".join(self.agree))
        criterion = self.criterion(scene)
        is_standard = criterion.startswith("standard")
        gap, allowed = _compared(first, second, is_standard)
        raw_gap, raw_allowed = _compared(
            scene.given(self.agree[0]), scene.given(self.agree[1]), is_standard
        )
        ratios = (gap / allowed, raw_gap / raw_allowed)
        scene.avoid_border(max(ratios) > _BORDER[0] and min(ratios) < _BORDER[1])
        if max(ratios) >= 1 >= min(ratios):  # the rounding would decide
            raise Redraw("border")
        agrees = gap < allowed
        scene.avoid(not gap or agrees != scene.choose_once("agrees", (True, False)))
        options = [scene.say("questions.yes"), scene.say("questions.no")]
        prompt = scene.say(f"questions.agree-{criterion.partition('-')[2]}")
        steps = _steps(first, second, criterion, scene)
        asked = choice_part(scene, prompt, options, int(not agrees), steps, shuffle=False)
        origin = None if self.agree[1] in scene.origins else scene.origins.get(self.agree[0])
        return replace(
            asked.with_key(carry=self.carry(is_standard, scene)),
            reminder=scene.say(f"questions.criterion-{criterion}"),
            compares_part=origin.part if origin else None,
            needs=tuple(self.agree),
        )

    def carry(self, is_standard: bool, scene: Scene) -> Carry | None:
        """The gap less what is allowed, from the student's own results."""
        if not scene.origins.keys() & set(self.agree):
            return None
        values = [value_expression(name, scene) for name in self.agree]
        spreads = [
            uncertainty_expression(name, scene.givens[name].uncertainty or Fraction(0), scene)
            for name in self.agree
        ]
        allowed: Expression = ["+", *spreads]
        if is_standard:
            allowed = ["*", "2", ["sqrt", ["+", *(["^", spread, 2] for spread in spreads)]]]
        return Carry(["-", ["abs", ["-", *values]], allowed])


def _as_reported(name: str, scene: Scene) -> Given:
    """An earlier result is compared as it was rounded and written."""
    given = scene.given(name)
    if name not in scene.origins or not given.uncertainty or given.uncertainty_place is not None:
        return given
    spread = Fraction(scene.rules.round_uncertainty(given.uncertainty))
    return replace(given, value=Fraction(given.digits), uncertainty=spread)


def _compared(first: Given, second: Given, is_standard: bool) -> tuple[Fraction, Fraction]:
    one, other = (given.uncertainty or Fraction(0) for given in (first, second))
    return abs(first.value - second.value), 2 * sqrt(
        one**2 + other**2
    ) if is_standard else one + other


def _steps(first: Given, second: Given, criterion: str, scene: Scene) -> list[Step]:
    writer, unit = scene.writer, first.unit
    gap, allowed = _compared(first, second, criterion.startswith("standard"))
    values = [upright(writer.given(given)) for given in (first, second)]
    values[1] = f"({values[1]})" if second.value < 0 else values[1]
    one, other = (
        upright(writer.roughly(given.uncertainty or Fraction(0), unit)) for given in (first, second)
    )
    sums = {
        "standard-table": f"2u = 2{writer.times}{one}",
        "standard-pair": rf"2\sqrt{{({one})^2 + ({other})^2}}",
        "limit-table": "Δx",
        "limit-pair": f"Δx_1 + Δx_2 = {one} + {other}",
    }
    sides = [upright(writer.roughly(each, unit)) for each in (gap, allowed)]
    verdict, sign = ("agrees", "<") if gap < allowed else ("disagrees", ">")
    return [
        scene.step(
            "uncertainty.gap", rf"\abs{{{values[0]} - {values[1]}}}{writer.equals(gap, unit, 6)}"
        ),
        scene.step(
            f"uncertainty.allowed-{criterion}", sums[criterion] + writer.equals(allowed, unit)
        ),
        scene.step(f"uncertainty.{verdict}", f"{sides[0]} {sign} {sides[1]}"),
    ]
