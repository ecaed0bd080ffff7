"""Know the SI: the unit of a quantity, a named unit in base units, a formula's unit, a prefix."""

from decimal import Decimal
from typing import Annotated, Literal

from pydantic import WithJsonSchema

from sigsheet.errors import SigsheetError, not_one_of
from sigsheet.marking.keys import UnitKey
from sigsheet.notation.maths import inline, upright
from sigsheet.numbers.writing import superscript
from sigsheet.problems.fields.types import (
    FormulaField,
    Several,
    SymbolField,
    UnitField,
    read_by,
)
from sigsheet.problems.kinds.base import QuestionKind
from sigsheet.problems.parts.building import choice_part, exact_part, unit_part
from sigsheet.problems.scenes.scene import Asked, Scene
from sigsheet.solving.formula.tree import Name, Node, names_in
from sigsheet.solving.formula.units import plan_units
from sigsheet.solving.mistakes import tasks
from sigsheet.solving.mistakes.known import mistaken_results
from sigsheet.units.table import PREFIX_SYNONYMS, PREFIXES, UNITS, Factor, name_of
from sigsheet.units.typed_units import read_unit
from sigsheet.units.unit import Unit, coherent

_OPTIONS = 4


def _si_symbol(text: str) -> Unit:
    unit = read_unit(text)
    is_one = len(unit.factors) == 1 and unit.factors[0].power == 1
    if (
        not is_one
        or UNITS[unit.factors[0].symbol].group not in ("base", "derived")
        or unit != coherent(unit)
    ):
        raise SigsheetError("spec.needs-si-unit", unit=text)
    return unit


def _prefix(text: str) -> str:
    prefix = PREFIX_SYNONYMS.get(text.replace("μ", "µ"))
    if prefix is None:
        raise not_one_of(text, PREFIXES)
    return str(prefix)


NamedUnit = Annotated[Unit, read_by(_si_symbol), WithJsonSchema({"type": "string"})]
Prefix = Annotated[str, read_by(_prefix), WithJsonSchema({"type": "string"})]


def unit_name(unit: Unit, lang: str) -> str:
    prefix, symbol, _ = unit.factors[0]
    return (name_of(prefix, lang, "prefixes") if prefix else "") + name_of(symbol, lang)


def _quantity(unit: Unit, lang: str) -> str:
    return name_of(unit.factors[0].symbol, lang, "quantities")


class NamedUnits(QuestionKind):
    known_by = "si_unit"

    si_unit: Several[NamedUnit]
    """Base units or named derived units. Each problem takes one."""
    want: Literal["symbol", "quantity", "base"] = "symbol"
    """The symbol for a quantity, the quantity for a symbol, or the unit in base units."""

    def ask(self, scene: Scene) -> Asked:
        unit, lang = scene.draws.choice(self.si_unit), scene.lang
        words = {"unit": unit, "name": unit_name(unit, lang), "quantity": _quantity(unit, lang)}
        prompt, fact = scene.say(f"si.ask-{self.want}", **words), scene.step("si.measures", **words)
        if self.want == "symbol":
            return unit_part(prompt, UnitKey(unit.typed, "same"), [fact])
        if self.want == "quantity":
            others = [
                other for other in dict.fromkeys(self.si_unit) if other.dimension != unit.dimension
            ]
            if not others:
                raise SigsheetError("input.bound-min_length", name="si_unit", limit=2)
            options = [_quantity(each, lang) for each in (unit, *scene.draws.shuffled(others))]
            return choice_part(scene, prompt, options[:_OPTIONS], 0, [fact])
        base, entry = unit.in_base_units(), UNITS[unit.factors[0].symbol]
        if not entry.defined:
            raise SigsheetError("spec.needs-derived-unit", unit=unit.printed)
        defined = read_unit(entry.defined)
        steps = [fact, scene.step("si.defined", f"{upright(str(unit))} = {upright(str(defined))}")]
        if defined != base:
            steps.append(scene.step("si.to-base", _in_base_units(defined, scene)))
        return unit_part(prompt, UnitKey(base.typed, "base"), steps)


def _in_base_units(unit: Unit, scene: Scene) -> str:
    """Such as N·m = (kg·m/s²)·m = kg·m²/s²."""
    pieces = []
    for factor in unit.factors:
        alone = Unit((factor._replace(power=1),))
        base = alone.in_base_units()
        piece = upright(str(alone)) if base == alone else f"({upright(str(base) or '1')})"
        pieces.append(piece if factor.power == 1 else f"{piece}^{{{factor.power}}}")
    return (
        f"{upright(str(unit))} = {' · '.join(pieces)} = {upright(str(unit.in_base_units()) or '1')}"
    )


class UnitOfFormula(QuestionKind):
    known_by = "unit_of"

    unit_of: FormulaField
    """A formula over givens, of which only the units count."""
    symbol: SymbolField = "y"
    base: bool = False
    """Ask for the answer in base units."""

    def ask(self, scene: Scene) -> Asked:
        names = list(dict.fromkeys(names_in(self.unit_of)))
        givens, writer = {name: scene.given(name) for name in names}, scene.writer
        unit = plan_units(self.unit_of, givens, None, scene.rules.units).tree.unit
        answer = unit.in_base_units() if self.base else unit
        if not answer:
            raise SigsheetError("spec.has-no-unit")

        def fill(node: Node) -> str | None:
            return upright(str(givens[node.name].unit) or "1") if isinstance(node, Name) else None

        formula = inline(f"{self.symbol} = {writer.in_symbols(self.unit_of)}")
        listed = f"{scene.writer.separator} ".join(
            scene.say("si.is-in", symbol=writer.named(name), unit=givens[name].unit)
            for name in names
            if givens[name].unit
        )
        ask = "si.ask-formula-base" if self.base else "si.ask-formula"
        prompt = scene.say(ask, formula=formula, symbol=inline(self.symbol), units=listed)
        steps = [
            scene.step(
                "si.units-for-symbols",
                f"{writer.formula(self.unit_of, fill)} → {upright(str(unit))}",
            )
        ]
        if answer != unit:
            steps.append(scene.step("si.to-base", _in_base_units(unit, scene)))
        return unit_part(prompt, UnitKey(answer.typed, "base" if self.base else "equal"), steps)


class Prefixes(QuestionKind):
    known_by = "prefix"

    prefix: Several[Prefix]
    on: Several[UnitField]
    """Units for the prefix to stand on."""
    want: Literal["power", "symbol"] = "power"

    def ask(self, scene: Scene) -> Asked:
        prefix, bare = scene.draws.choice(self.prefix), scene.draws.choice(self.on)
        first = bare.factors[0] if len(bare.factors) == 1 else Factor("", "%")
        if first.prefix or first.power != 1 or prefix not in UNITS[first.symbol].prefixes:
            raise SigsheetError("spec.takes-no-prefix", unit=bare.printed, prefix=prefix)
        power, unit, write = PREFIXES[prefix], Unit((first._replace(prefix=prefix),)), scene.writer
        one, size = (
            write.quantity(Decimal(1), unit),
            write.with_unit(f"10{superscript(power)}", bare),
        )
        name = name_of(prefix, scene.lang, "prefixes")
        steps = [
            scene.step(
                "si.prefix-means", f"{upright(one)} = {upright(size)}", prefix=prefix, name=name
            )
        ]
        if self.want == "symbol":
            return unit_part(
                scene.say("si.ask-prefixed", size=size), UnitKey(unit.typed, "same"), steps
            )
        equation = inline(rf"{upright(one)} = 10^n\ {upright(str(bare))}")
        prompt = scene.say("si.ask-power", equation=equation)
        mistakes = mistaken_results(tasks.RecallingAPrefix(power))
        asked = exact_part(scene, prompt, power, steps, mistakes=mistakes)
        return asked.with_key(power_unit=bare.typed)
