"""Know the SI: the unit of a quantity, a named unit in base units, a formula's unit, a prefix."""

from decimal import Decimal
from typing import Annotated, Literal

from pydantic import WithJsonSchema

from sigsheet.errors import SigsheetError, not_one_of
from sigsheet.marking.keys import UnitKey
from sigsheet.notation.blocks import Step
from sigsheet.notation.maths import inline, upright
from sigsheet.numbers.writing import superscript
from sigsheet.problems.fields.types import FormulaField, Several, SymbolField, UnitField, read_by
from sigsheet.problems.kinds.base import QuestionKind
from sigsheet.problems.parts.building import choice_part, exact_part, unit_part
from sigsheet.problems.scenes.scene import Asked, Scene
from sigsheet.solving.formula.tree import Name, Node, names_in
from sigsheet.solving.formula.units import plan_units
from sigsheet.solving.mistakes import tasks
from sigsheet.solving.mistakes.known import mistaken_results
from sigsheet.units.table import PREFIX_SYNONYMS, PREFIXES, UNITS, name_of
from sigsheet.units.typed_units import read_unit
from sigsheet.units.unit import Unit, coherent

_MOST_OPTIONS = 4  # as in a usual multiple-choice question


def _is_one_symbol(unit: Unit) -> bool:
    return len(unit.factors) == 1 and unit.factors[0].power == 1


def _read_named_si_unit(text: str) -> Unit:
    """Read a base unit or a named derived unit, such as kg or N, and refuse any other."""
    unit = read_unit(text)
    if _is_one_symbol(unit):
        group = UNITS[unit.factors[0].symbol].group
        if group in ("base", "derived") and unit == coherent(unit):
            return unit
    raise SigsheetError("spec.needs-si-unit", unit=text)


def _read_prefix(text: str) -> str:
    """Return the symbol of a prefix, in whichever way it is typed."""
    with_micro_sign = text.replace("μ", "µ")  # a Greek mu looks the same
    prefix = PREFIX_SYNONYMS.get(with_micro_sign)
    if prefix is None:
        raise not_one_of(text, PREFIXES)
    return str(prefix)


NamedUnit = Annotated[Unit, read_by(_read_named_si_unit), WithJsonSchema({"type": "string"})]
Prefix = Annotated[str, read_by(_read_prefix), WithJsonSchema({"type": "string"})]


class NamedUnits(QuestionKind):
    """Ask about an SI unit: its symbol, what it measures, or how it is made of base units."""

    known_by = "si_unit"

    si_unit: Several[NamedUnit]
    """Base units or named derived units. Each problem takes one."""
    want: Literal["symbol", "quantity", "base"] = "symbol"
    """The symbol for a quantity, the quantity for a symbol, or the unit in base units."""

    def ask(self, scene: Scene) -> Asked:
        """Choose one of the units, and ask what `want` names about it."""
        unit = scene.draws.choice(self.si_unit)
        words = {
            "unit": unit,
            "name": _unit_name(unit, scene.lang),
            "quantity": _quantity_name(unit, scene.lang),
        }
        prompt = scene.say(f"si.ask-{self.want}", **words)
        steps = [scene.step("si.measures", **words)]
        if self.want == "symbol":
            return unit_part(prompt, UnitKey(unit.typed, "same"), steps)
        if self.want == "quantity":
            options = self._quantity_options(unit, scene)
            return choice_part(scene, prompt, options, right=0, steps=steps)
        steps += _steps_to_base_units(unit, scene)
        return unit_part(prompt, UnitKey(unit.in_base_units().typed, "base"), steps)

    def _quantity_options(self, unit: Unit, scene: Scene) -> list[str]:
        """Return what the unit measures, and then what some of the other units do."""
        distinct_units = dict.fromkeys(self.si_unit)
        others = [other for other in distinct_units if other.dimension != unit.dimension]
        if not others:
            raise SigsheetError("input.bound-min_length", name="si_unit", limit=2)
        units = [unit, *scene.draws.shuffled(others)]
        return [_quantity_name(option, scene.lang) for option in units[:_MOST_OPTIONS]]


class UnitOfFormula(QuestionKind):
    """Ask for the unit of a formula's result, from the units of its givens."""

    known_by = "unit_of"

    unit_of: FormulaField
    """A formula over givens, of which only the units count."""
    symbol: SymbolField = "y"
    """The symbol of the formula's result."""
    base: bool = False
    """Ask for the answer in base units."""

    def ask(self, scene: Scene) -> Asked:
        """Ask for the unit. The solution puts each given's unit in place of its symbol."""
        givens = {name: scene.given(name) for name in names_in(self.unit_of)}
        unit = plan_units(self.unit_of, givens, None, scene.rules.units).tree.unit
        answer = unit.in_base_units() if self.base else unit
        if not answer:
            raise SigsheetError("spec.has-no-unit")

        def unit_in_place_of(node: Node) -> str | None:
            if isinstance(node, Name):
                return _as_maths(givens[node.name].unit)
            return None

        in_units = scene.writer.formula(self.unit_of, unit_in_place_of)
        steps = [scene.step("si.units-for-symbols", f"{in_units} → {upright(str(unit))}")]
        if answer != unit:
            steps.append(_base_units_step(unit, scene))
        key = UnitKey(answer.typed, "base" if self.base else "equal")
        return unit_part(self._prompt(list(givens), scene), key, steps)

    def _prompt(self, names: list[str], scene: Scene) -> str:
        """Return the question, which shows the formula and the unit of each of these givens."""
        writer = scene.writer
        clauses = []
        for name in names:
            unit = scene.given(name).unit
            if unit:
                clauses.append(scene.say("si.is-in", symbol=writer.named(name), unit=unit))
        return scene.say(
            "si.ask-formula-base" if self.base else "si.ask-formula",
            formula=inline(f"{self.symbol} = {writer.in_symbols(self.unit_of)}"),
            symbol=inline(self.symbol),
            units=f"{writer.separator} ".join(clauses),
        )


class Prefixes(QuestionKind):
    """Ask which power of ten a prefix stands for, or which prefix stands for a power."""

    known_by = "prefix"

    prefix: Several[Prefix]
    """The prefixes. Each problem takes one."""
    on: Several[UnitField]
    """Units for the prefix to stand on."""
    want: Literal["power", "symbol"] = "power"
    """power asks for the exponent of ten; symbol asks for the unit with its prefix."""

    def ask(self, scene: Scene) -> Asked:
        """Choose a prefix and a unit, and ask for what `want` names."""
        prefix = scene.draws.choice(self.prefix)
        bare_unit = scene.draws.choice(self.on)
        prefixed_unit = _with_prefix(bare_unit, prefix)
        power = PREFIXES[prefix]
        one_prefixed = upright(scene.writer.quantity(Decimal(1), prefixed_unit))
        size = scene.writer.with_unit(f"10{superscript(power)}", bare_unit)
        step = scene.step(
            "si.prefix-means",
            f"{one_prefixed} = {upright(size)}",
            prefix=prefix,
            name=name_of(prefix, scene.lang, "prefixes"),
        )
        if self.want == "symbol":
            prompt = scene.say("si.ask-prefixed", size=size)
            return unit_part(prompt, UnitKey(prefixed_unit.typed, "same"), [step])
        equation = inline(rf"{one_prefixed} = 10^n\ {upright(str(bare_unit))}")
        prompt = scene.say("si.ask-power", equation=equation)
        mistakes = mistaken_results(tasks.RecallingAPrefix(power))
        asked = exact_part(scene, prompt, power, [step], mistakes=mistakes)
        return asked.with_key(power_unit=bare_unit.typed)


def _with_prefix(unit: Unit, prefix: str) -> Unit:
    """Put a prefix on a unit. Refuse one that is compound, has a prefix, or cannot take this."""
    if _is_one_symbol(unit):
        factor = unit.factors[0]
        if not factor.prefix and prefix in UNITS[factor.symbol].prefixes:
            return Unit((factor._replace(prefix=prefix),))
    raise SigsheetError("spec.takes-no-prefix", unit=unit.printed, prefix=prefix)


def _unit_name(unit: Unit, lang: str) -> str:
    """Return the name of a unit that is one symbol, such as kilogram."""
    factor = unit.factors[0]
    prefix_name = name_of(factor.prefix, lang, "prefixes") if factor.prefix else ""
    return prefix_name + name_of(factor.symbol, lang)


def _quantity_name(unit: Unit, lang: str) -> str:
    """Return the name of what a unit that is one symbol measures, such as force."""
    return name_of(unit.factors[0].symbol, lang, "quantities")


def _steps_to_base_units(unit: Unit, scene: Scene) -> list[Step]:
    """Return the steps from a named derived unit, through its definition, to base units."""
    written_definition = UNITS[unit.factors[0].symbol].defined
    if not written_definition:
        raise SigsheetError("spec.needs-derived-unit", unit=unit.printed)
    definition = read_unit(written_definition)
    steps = [scene.step("si.defined", f"{upright(str(unit))} = {upright(str(definition))}")]
    if definition != unit.in_base_units():
        steps.append(_base_units_step(definition, scene))
    return steps


def _base_units_step(unit: Unit, scene: Scene) -> Step:
    """Return the step that puts each symbol into base units, as in N·m = (kg·m/s²)·m = kg·m²/s²."""
    pieces = []
    for factor in unit.factors:
        alone = Unit((factor._replace(power=1),))
        in_base_units = alone.in_base_units()
        piece = _as_maths(in_base_units)
        if in_base_units != alone:
            piece = f"({piece})"
        if factor.power != 1:
            piece = f"{piece}^{{{factor.power}}}"
        pieces.append(piece)
    maths = f"{upright(str(unit))} = {' · '.join(pieces)} = {_as_maths(unit.in_base_units())}"
    return scene.step("si.to-base", maths)


def _as_maths(unit: Unit) -> str:
    """Write a unit as maths, and no unit as 1."""
    return upright(str(unit) or "1")
