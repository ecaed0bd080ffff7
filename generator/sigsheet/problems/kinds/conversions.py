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

_POWERS_BETWEEN_PREFIXES = 3  # milli, kilo and mega are each a thousand times the last


class Convert(QuestionKind):
    """Ask the student to convert a given to another unit."""

    known_by = "convert"

    convert: ReferenceField
    """The given to convert."""
    to: Several[UnitField]
    """The unit to convert to. Of a list, the whole class gets the same one."""

    def ask(self, scene: Scene) -> Asked:
        """Ask for the given in the unit that is chosen for the class."""
        unit = scene.choose_for_class(f"to {scene.part}", self.to)
        if unit == scene.given(self.convert).unit:
            raise SigsheetError("spec.same-unit", unit=unit.printed)
        quantity = _quantity_in_prompt(self.convert, scene)
        prompt = scene.say("si.convert", quantity=quantity, unit=unit)
        brief = Brief(scene.say("questions.drill-convert"), f"{quantity} → {unit}")
        return replace(_ask_conversion(self.convert, unit, prompt, scene), brief=brief)


class BestPrefix(QuestionKind):
    """Ask the student to write a given with the prefix that suits it best."""

    known_by = "best_prefix"

    best_prefix: ReferenceField
    """Write this given with the power-of-1000 prefix that puts its number from 1 to 1000."""

    def ask(self, scene: Scene) -> Asked:
        """Ask for the conversion without naming the unit, which is the student's to choose."""
        unit = self._best_unit(scene)
        prompt = scene.say("si.best-prefix", quantity=_quantity_in_prompt(self.best_prefix, scene))
        asked = _ask_conversion(self.best_prefix, unit, prompt, scene)
        typed_number = asked.part.answer.partition(" ")[0]
        needs_power_of_ten = "e" in typed_number
        scene.avoid(needs_power_of_ten)
        choosing = scene.step("si.choose-prefix", unit=unit)
        return asked.with_part(steps=(choosing, *asked.part.steps))

    def _best_unit(self, scene: Scene) -> Unit:
        """Return the given's unit with the best prefix. Redraw if it has that or cannot take it."""
        given = scene.given(self.best_prefix)
        if len(given.unit.factors) != 1 or given.unit.factors[0].power != 1:
            raise SigsheetError("spec.needs-one-symbol", name=self.best_prefix)
        factor = given.unit.factors[0]
        value_without_prefix = given.value * Fraction(10) ** PREFIXES.get(factor.prefix, 0)
        power = magnitude(value_without_prefix)
        prefix = PREFIX_OF.get(power - power % _POWERS_BETWEEN_PREFIXES)
        allowed_prefixes = ("", *UNITS[factor.symbol].prefixes)
        if prefix is None or prefix == factor.prefix or prefix not in allowed_prefixes:
            raise Redraw("aim")
        return Unit((factor._replace(prefix=prefix),))


def _ask_conversion(name: str, unit: Unit, prompt: str, scene: Scene) -> Asked:
    """Return the part whose answer is the named given in this unit and no other."""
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
    asked = resting_on(asked, formula, calculation, scene)
    return replace(asked, shows=(name,))


def _quantity_in_prompt(name: str, scene: Scene) -> str:
    """Write a given as its value, but an earlier part's result as its symbol.

    The value of such a result would give that part's answer away.
    """
    if name in scene.origins:
        return scene.writer.named(name)
    return show(name, scene)
