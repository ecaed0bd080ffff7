"""Convert a given to a named unit, or to the prefix that suits it best."""

from dataclasses import replace
from fractions import Fraction

from sigsheet.errors import SigsheetError
from sigsheet.numbers.rounding import magnitude
from sigsheet.problems.answers import quantity_part
from sigsheet.problems.calculating import key_of, solve_in
from sigsheet.problems.fields import NameField, Several, UnitField
from sigsheet.problems.kind import QuestionKind
from sigsheet.problems.problem import Part
from sigsheet.problems.scene import Redraw, Scene
from sigsheet.solving.parsing import parse_formula
from sigsheet.solving.working import Request
from sigsheet.units.table import PREFIX_OF, PREFIXES, UNITS
from sigsheet.units.unit import Unit


def _converted(name: str, unit: Unit, prompt: str, scene: Scene) -> Part:
    given = scene.given(name)
    request = Request(
        scene.rules, scene.lang, unit, symbol=given.symbol, standard=scene.is_advanced
    )
    # An offset makes a tie of every one-place temperature, and both neighbours are right.
    has_offset = given.unit.offset != unit.offset and not given.difference
    working = solve_in(scene, parse_formula(name), request, allows_tie=has_offset)
    key = replace(key_of(working, scene), unit_rule="asked", copied=None)
    return quantity_part(scene, prompt, key, working.steps, given.symbol or "x")


class Convert(QuestionKind):
    known_by = "convert"

    convert: NameField
    to: Several[UnitField]

    def ask(self, scene: Scene) -> Part:
        unit = scene.trap(f"to {scene.part}", self.to)
        if unit == scene.given(self.convert).unit:
            raise SigsheetError("spec.same-unit", unit=unit.printed)
        prompt = scene.say("si.convert", quantity=scene.show(self.convert), unit=unit)
        return _converted(self.convert, unit, prompt, scene)


class BestPrefix(QuestionKind):
    known_by = "best_prefix"

    best_prefix: NameField
    """Write this given with the power-of-1000 prefix that puts its number from 1 to 1000."""

    def ask(self, scene: Scene) -> Part:
        given = scene.given(self.best_prefix)
        if len(given.unit.factors) != 1 or given.unit.factors[0].power != 1:
            raise SigsheetError("spec.needs-one-symbol", name=self.best_prefix)
        factor = given.unit.factors[0]
        first = magnitude(given.value * Fraction(10) ** PREFIXES.get(factor.prefix, 0))
        prefix = PREFIX_OF.get(first // 3 * 3)
        if prefix == factor.prefix or prefix not in ("", *UNITS[factor.symbol].prefixes):
            raise Redraw("aim")
        unit = Unit((factor._replace(prefix=prefix or ""),))
        prompt = scene.say("si.best-prefix", quantity=scene.show(self.best_prefix))
        part = _converted(self.best_prefix, unit, prompt, scene)
        scene.avoid("e" in part.answer.partition(" ")[0])
        return replace(part, steps=(scene.step("si.choose-prefix", unit=unit), *part.steps))
