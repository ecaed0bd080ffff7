"""Convert a given to a named unit, or to the prefix that suits it best."""

from dataclasses import replace
from fractions import Fraction

from sigsheet.errors import SigsheetError
from sigsheet.numbers.rounding import magnitude
from sigsheet.problems.fields.types import ReferenceField, Several, UnitField
from sigsheet.problems.kinds.base import QuestionKind
from sigsheet.problems.parts.calculating import calculate_in, calculated_part, key_of, resting_on
from sigsheet.problems.problem import Brief
from sigsheet.problems.scenes.scene import Asked, Redraw, Scene
from sigsheet.problems.scenes.showing import show
from sigsheet.solving.calculation import Request
from sigsheet.solving.formula.parsing import parse_formula
from sigsheet.units.table import PREFIX_OF, PREFIXES, UNITS
from sigsheet.units.unit import Unit


def _converted(name: str, unit: Unit, prompt: str, scene: Scene) -> Asked:
    given = scene.given(name)
    request = Request(
        scene.rules, scene.lang, unit, symbol=given.symbol, standard=scene.is_advanced
    )
    # An offset makes a tie of every one-place temperature, and both neighbours are right.
    has_offset = given.unit.offset != unit.offset and not given.difference
    formula = parse_formula(name)
    calculation = calculate_in(scene, formula, request, allows_tie=has_offset)
    key = replace(key_of(calculation, scene), unit_rule="asked", copied=None)
    asked = calculated_part(scene, prompt, key, calculation, given.symbol or "x")
    return replace(resting_on(asked, formula, calculation, scene), shows=(name,))


def _shown(name: str, scene: Scene) -> str:
    """An earlier part's result goes by its symbol, or its answer would be given away."""
    return scene.writer.named(name) if name in scene.origins else show(name, scene)


class Convert(QuestionKind):
    known_by = "convert"

    convert: ReferenceField
    to: Several[UnitField]

    def ask(self, scene: Scene) -> Asked:
        unit = scene.choose_for_class(f"to {scene.part}", self.to)
        if unit == scene.given(self.convert).unit:
            raise SigsheetError("spec.same-unit", unit=unit.printed)
        prompt = scene.say("si.convert", quantity=_shown(self.convert, scene), unit=unit)
        brief = Brief(
            scene.say("questions.drill-convert"), f"{_shown(self.convert, scene)} → {unit}"
        )
        return replace(_converted(self.convert, unit, prompt, scene), brief=brief)


class BestPrefix(QuestionKind):
    known_by = "best_prefix"

    best_prefix: ReferenceField
    """Write this given with the power-of-1000 prefix that puts its number from 1 to 1000."""

    def ask(self, scene: Scene) -> Asked:
        given = scene.given(self.best_prefix)
        if len(given.unit.factors) != 1 or given.unit.factors[0].power != 1:
            raise SigsheetError("spec.needs-one-symbol", name=self.best_prefix)
        factor = given.unit.factors[0]
        first = magnitude(given.value * Fraction(10) ** PREFIXES.get(factor.prefix, 0))
        prefix = PREFIX_OF.get(first // 3 * 3)
        if prefix == factor.prefix or prefix not in ("", *UNITS[factor.symbol].prefixes):
            raise Redraw("aim")
        unit = Unit((factor._replace(prefix=prefix or ""),))
        prompt = scene.say("si.best-prefix", quantity=_shown(self.best_prefix, scene))
        asked = _converted(self.best_prefix, unit, prompt, scene)
        scene.avoid("e" in asked.part.answer.partition(" ")[0])
        return asked.with_part(steps=(scene.step("si.choose-prefix", unit=unit), *asked.part.steps))
