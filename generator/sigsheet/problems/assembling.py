"""Make a finished scene into a problem, with what only the whole of it can tell."""

import re
from collections.abc import Collection, Iterator
from dataclasses import replace

from sigsheet.marking.keys import QuantityKey
from sigsheet.notation.maths import parse_markup
from sigsheet.problems.problem import Brief, Part, Problem
from sigsheet.problems.scenes.scene import Scene
from sigsheet.problems.specs.spec import Spec
from sigsheet.solving.formula.tree import TRIGONOMETRIC, Call, Converted, Node, walk
from sigsheet.units.factors import factor_notes, symbols_to_state
from sigsheet.units.table import Factor
from sigsheet.units.unit import USUAL_SCALE, Unit


def assembled(
    spec: Spec, scene: Scene, text: str, parts: list[Part], shown: Collection[str]
) -> Problem:
    """`text` and `parts` are filled in already; `shown` are the names that a student sees."""
    if "\\" in text:
        parse_markup(text)  # a filled-in word may have broken the maths
    note = _note_on_factors(scene, shown) if spec.states_factors else ""
    if note and text:
        text += f" {note}"
    elif note and parts:
        parts = [replace(parts[0], prompt=f"{parts[0].prompt} {note}"), *parts[1:]]
    conventions = {name for asked in scene.earlier for name in asked.conventions}
    if any(scene.givens[name].zeros for asked in scene.earlier for name in asked.needs):
        conventions.add("zeros")
    drawn = scene.drawn.values()
    figures = [each.figures for each in drawn] + [each.figures for each in scene.earlier]
    return Problem(
        spec.id,
        spec.topic,
        spec.level,
        spec.title.get(scene.lang),
        text,
        tuple(_in_its_problem(index, part, text, scene) for index, part in enumerate(parts)),
        tuple(table for each in drawn for table in each.tables),
        tuple(figure for own in figures for figure in own),
        tuple(sorted(conventions)),
        _brief(scene, text, note),
    )


def _brief(scene: Scene, text: str, note: str) -> Brief | None:
    """A text that shows a whole calculation needs no other words."""
    if len(scene.earlier) != 1:
        return None
    (asked,) = scene.earlier
    brief, calculation = asked.brief, asked.words.get("calculation")
    if calculation and calculation in text and asked.calculation and not asked.part.prompt:
        brief = Brief(scene.say("questions.drill-calculate"), calculation)
    return brief and Brief(brief.instruction, f"{brief.item} {asked.reminder}".strip(), note)


def _in_its_problem(index: int, part: Part, text: str, scene: Scene) -> Part:
    """The part with a key that knows what the rest of the problem gives away or asks for."""
    key = part.key
    if not isinstance(key, QuantityKey):
        return part
    if not key.resolution and any(asked.compares_part == index for asked in scene.earlier):
        key = replace(key, is_guessable=True)
    # A question that says "in per cent" has named its unit, so the bare fraction will not do.
    if key.unit == "%" and key.unit_rule == "any":
        asks_per_cent = scene.say("questions.asks-per-cent")
        if re.search(asks_per_cent, f"{text} {part.prompt}", re.IGNORECASE):
            key = replace(key, unit_rule="named")
    return part if key is part.key else replace(part, key=key)


def _note_on_factors(scene: Scene, shown: Collection[str]) -> str:
    """Such as "Take 1 atm = 101 325 Pa", where the student has to calculate."""
    trees = [asked.calculation.tree for asked in scene.earlier if asked.calculation]
    if not trees and not any(each.tables for each in scene.drawn.values()):
        return ""
    units = [given.unit for name, given in scene.givens.items() if name in shown]
    converted = [unit for tree in trees for unit in _converted_symbols(tree)]
    factors = factor_notes(units, converted, scene.rules.units, scene.lang)
    joined = f"{scene.writer.separator} ".join(factors)
    return scene.say("questions.factors", factors=joined) if factors else ""


def _converted_symbols(tree: Node) -> Iterator[Unit]:
    """Only those that go or come: mL to L needs no word on the litre, nor sin 30° on the radian."""
    nodes = walk(tree)
    angles = [n.argument for n in nodes if isinstance(n, Call) and n.function in TRIGONOMETRIC]
    angles += [n for n in nodes if isinstance(n, Converted) and _is_inverse_angle(n.argument)]
    for node in nodes:
        if not isinstance(node, Converted) or node in angles:
            continue
        symbols = symbols_to_state(node.argument.unit, node.unit)
        if node.change.offset and "K" in symbols:
            symbols.add(USUAL_SCALE.printed)
        else:
            symbols.discard(USUAL_SCALE.printed)  # its zero matters only against the kelvin
        yield from (Unit((Factor("", symbol),)) for symbol in sorted(symbols))


def _is_inverse_angle(node: Node) -> bool:
    return isinstance(node, Call) and node.function.startswith("arc")
