"""Whether a result agrees with a table value, or with a second result."""

from dataclasses import dataclass, replace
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
_BORDER_LOW = Fraction(3, 4)
_BORDER_HIGH = Fraction(4, 3)
_COVERAGE_FACTOR = 2  # results agree within so many standard uncertainties, about 95 times in 100


@dataclass(frozen=True)
class _Comparison:
    """Two values side by side, and the kind of uncertainty that they are judged by."""

    first: Given
    second: Given
    is_standard: bool

    @property
    def gap(self) -> Fraction:
        return abs(self.first.value - self.second.value)

    @property
    def allowed_gap(self) -> Fraction:
        """Return the gap below which the two values agree."""
        first = _uncertainty_of(self.first)
        second = _uncertainty_of(self.second)
        if self.is_standard:
            return _COVERAGE_FACTOR * sqrt(first**2 + second**2)
        return first + second

    @property
    def agrees(self) -> bool:
        return self.gap < self.allowed_gap

    @property
    def partner(self) -> str:
        """Return the catalogue's word for the second value: one of a pair, or from a table."""
        return "pair" if self.second.uncertainty else "table"

    @property
    def criterion(self) -> str:
        """Return the catalogue's name for the rule that decides, such as limit-table."""
        kind = "standard" if self.is_standard else "limit"
        return f"{kind}-{self.partner}"


class Agreement(QuestionKind):
    """Ask whether a result agrees with a second result or with a table value."""

    known_by = "agree"

    agree: list[ReferenceField] = Field(min_length=2, max_length=2)
    """A result, then a second result or a table value in the same unit."""

    def ask(self, scene: Scene) -> Asked:
        """Ask for yes or no. Each is the answer for about half of the students.

        Redraw a close call. While the scene is picky, redraw until the answer is the one that was
        chosen for this student.
        """
        comparison = self._compare_as_reported(scene)
        self._redraw_close_call(comparison, scene)
        agrees = comparison.agrees
        scene.avoid(not comparison.gap or agrees != scene.choose_once("agrees", (True, False)))
        asked = choice_part(
            scene,
            prompt=scene.say(f"questions.agree-{comparison.partner}"),
            options=[scene.say("questions.yes"), scene.say("questions.no")],
            right=0 if agrees else 1,
            steps=_steps(comparison, scene),
            shuffle=False,
        )
        return replace(
            asked.with_key(carry=self._carry(comparison.is_standard, scene)),
            reminder=scene.say(f"questions.criterion-{comparison.criterion}"),
            compares_part=self._part_compared_with_printed_value(scene),
            needs=tuple(self.agree),
        )

    def _compare_as_reported(self, scene: Scene) -> _Comparison:
        """Set the two values side by side as a student has them. Refuse two that cannot be."""
        first_name, second_name = self.agree
        first = _as_reported(first_name, scene)
        second = _as_reported(second_name, scene)
        if not first.uncertainty:
            raise SigsheetError("spec.needs-uncertainty", name=first_name)
        if first.unit.factors != second.unit.factors:
            raise SigsheetError("spec.needs-same-unit", names=", ".join(self.agree))
        is_standard = not first.is_limit and (scene.is_standard or first_name in scene.origins)
        return _Comparison(first, second, is_standard)

    def _redraw_close_call(self, reported: _Comparison, scene: Scene) -> None:
        """Redraw if the answer is a near thing, with the results either rounded or unrounded."""
        first_name, second_name = self.agree
        unrounded = replace(
            reported, first=scene.given(first_name), second=scene.given(second_name)
        )
        ratios = [comparison.gap / comparison.allowed_gap for comparison in (reported, unrounded)]
        scene.avoid_border(max(ratios) > _BORDER_LOW and min(ratios) < _BORDER_HIGH)
        if min(ratios) <= 1 <= max(ratios):  # the rounding would decide
            raise Redraw("border")

    def _part_compared_with_printed_value(self, scene: Scene) -> int | None:
        """Return the earlier part whose answer is compared, if the other value is printed."""
        first_name, second_name = self.agree
        if first_name in scene.origins and second_name not in scene.origins:
            return scene.origins[first_name].part
        return None

    def _carry(self, is_standard: bool, scene: Scene) -> Carry | None:
        """Return how to work out the gap less what is allowed from the student's own results.

        Return None if neither value is the answer to an earlier part.
        """
        if not any(name in scene.origins for name in self.agree):
            return None
        values = [value_expression(name, scene) for name in self.agree]
        uncertainties = [
            uncertainty_expression(name, _uncertainty_of(scene.givens[name]), scene)
            for name in self.agree
        ]
        gap: Expression = ["abs", ["-", *values]]
        allowed_gap: Expression = ["+", *uncertainties]
        if is_standard:
            squares = [["^", uncertainty, 2] for uncertainty in uncertainties]
            allowed_gap = ["*", str(_COVERAGE_FACTOR), ["sqrt", ["+", *squares]]]
        return Carry(["-", gap, allowed_gap])


def _uncertainty_of(given: Given) -> Fraction:
    return given.uncertainty or Fraction(0)


def _as_reported(name: str, scene: Scene) -> Given:
    """Return a given as it stands, but an earlier result as it was rounded and written."""
    given = scene.given(name)
    if name not in scene.origins or not given.uncertainty or given.uncertainty_place is not None:
        return given
    uncertainty = Fraction(scene.rules.round_uncertainty(given.uncertainty))
    return replace(given, value=Fraction(given.digits), uncertainty=uncertainty)


def _steps(comparison: _Comparison, scene: Scene) -> list[Step]:
    """Return the steps that find the gap, find what is allowed, and compare the two."""
    writer = scene.writer
    unit = comparison.first.unit
    gap = comparison.gap
    allowed_gap = comparison.allowed_gap
    first = upright(writer.given(comparison.first))
    second = upright(writer.given(comparison.second))
    if comparison.second.value < 0:
        second = f"({second})"
    gap_maths = rf"\abs{{{first} - {second}}}{writer.equals(gap, unit, figures=6)}"
    allowed_maths = _written_allowed_gap(comparison, scene) + writer.equals(allowed_gap, unit)
    left = upright(writer.roughly(gap, unit))
    right = upright(writer.roughly(allowed_gap, unit))
    if gap < allowed_gap:
        verdict = scene.step("uncertainty.agrees", f"{left} < {right}")
    else:
        verdict = scene.step("uncertainty.disagrees", f"{left} > {right}")
    return [
        scene.step("uncertainty.gap", gap_maths),
        scene.step(f"uncertainty.allowed-{comparison.criterion}", allowed_maths),
        verdict,
    ]


def _written_allowed_gap(comparison: _Comparison, scene: Scene) -> str:
    """Write as maths how the allowed gap is made from the uncertainties."""
    writer = scene.writer
    unit = comparison.first.unit
    first = upright(writer.roughly(_uncertainty_of(comparison.first), unit))
    second = upright(writer.roughly(_uncertainty_of(comparison.second), unit))
    by_criterion = {
        "standard-table": f"{_COVERAGE_FACTOR}u = {_COVERAGE_FACTOR}{writer.times}{first}",
        "standard-pair": rf"{_COVERAGE_FACTOR}\sqrt{{({first})^2 + ({second})^2}}",
        "limit-table": "Δx",
        "limit-pair": f"Δx_1 + Δx_2 = {first} + {second}",
    }
    return by_criterion[comparison.criterion]
