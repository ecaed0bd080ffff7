"""Make a finished scene into a problem, with what only the whole of it can tell."""

import re
from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace

from sigsheet.marking.keys import QuantityKey
from sigsheet.notation.blocks import Figure, Table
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
    """Return the problem that a finished scene makes.

    `text` and `parts` are filled in already. `shown` are the names that a student sees.
    """
    if "\\" in text:
        parse_markup(text)  # It raises if a filled-in word has broken the maths.
    note = _note_on_factors(scene, shown) if spec.states_factors else ""
    if note and text:
        text += f" {note}"
    elif note and parts:
        first_part = replace(parts[0], prompt=f"{parts[0].prompt} {note}")
        parts = [first_part, *parts[1:]]
    parts = [_with_key_in_context(index, part, text, scene) for index, part in enumerate(parts)]
    tables: list[Table] = []
    figures: list[Figure] = []
    for drawn_given in scene.drawn.values():
        tables += drawn_given.tables
        figures += drawn_given.figures
    for asked in scene.earlier:
        figures += asked.figures
    return Problem(
        exercise=spec.id,
        topic=spec.topic,
        level=spec.level,
        title=spec.title.get(scene.lang),
        text=text,
        parts=tuple(parts),
        tables=tuple(tables),
        figures=tuple(figures),
        conventions=_conventions_needed(scene),
        brief=_brief(scene, text, note),
    )


def _conventions_needed(scene: Scene) -> tuple[str, ...]:
    """Return the names of the conventions that a student must know to answer, sorted."""
    conventions: set[str] = set()
    for asked in scene.earlier:
        conventions.update(asked.conventions)
        if any(scene.givens[name].zeros for name in asked.needs):
            conventions.add("zeros")
    return tuple(sorted(conventions))


def _brief(scene: Scene, text: str, note: str) -> Brief | None:
    """Return a problem of one question as an instruction and an item, if it can be put so."""
    if len(scene.earlier) != 1:
        return None
    asked = scene.earlier[0]
    brief = asked.brief
    calculation = asked.words.get("calculation")
    # A text that shows the whole calculation needs no other words.
    if calculation and calculation in text and asked.calculation and not asked.part.prompt:
        brief = Brief(scene.say("questions.drill-calculate"), calculation)
    if brief is None:
        return None
    item = f"{brief.item} {asked.reminder}".strip()
    return Brief(brief.instruction, item, note)


def _with_key_in_context(index: int, part: Part, text: str, scene: Scene) -> Part:
    """Return the part with its key adjusted to the rest of the problem.

    The key becomes guessable if a later part prints a value to compare this answer with. It demands
    the unit % if the words ask for "per cent".
    """
    key = part.key
    if not isinstance(key, QuantityKey):
        return part
    # A later part prints a value to compare this answer with, which a student could copy.
    if not key.resolution and any(asked.compares_part == index for asked in scene.earlier):
        key = replace(key, is_guessable=True)
    # A question that says "in per cent" has named its unit, so the bare fraction will not do.
    if key.unit == "%" and key.unit_rule == "any":
        asks_per_cent = scene.say("questions.asks-per-cent")
        if re.search(asks_per_cent, f"{text} {part.prompt}", re.IGNORECASE):
            key = replace(key, unit_rule="named")
    if key is part.key:
        return part
    return replace(part, key=key)


def _note_on_factors(scene: Scene, shown: Collection[str]) -> str:
    """Return a note such as "Take 1 atm = 101 325 Pa", or "" if the student needs none."""
    trees = [asked.calculation.tree for asked in scene.earlier if asked.calculation]
    has_tables = any(drawn_given.tables for drawn_given in scene.drawn.values())
    if not trees and not has_tables:
        return ""  # There is nothing to calculate.
    shown_units = [given.unit for name, given in scene.givens.items() if name in shown]
    converted_units: list[Unit] = []
    for tree in trees:
        converted_units += _converted_units(tree)
    factors = factor_notes(shown_units, converted_units, scene.rules.units, scene.lang)
    if not factors:
        return ""
    separator = f"{scene.writer.separator} "
    return scene.say("questions.factors", factors=separator.join(factors))


def _converted_units(tree: Node) -> Iterator[Unit]:
    """Yield each unit, without a prefix, that a conversion in the formula removes or brings in.

    So mL to L needs no word on the litre. Nor does sin 30° need one on the radian.
    """
    nodes = walk(tree)
    angles = _angles_among(nodes)
    for node in nodes:
        if not isinstance(node, Converted) or node in angles:
            continue
        symbols = symbols_to_state(node.argument.unit, node.unit)
        if node.change.offset and "K" in symbols:
            symbols.add(USUAL_SCALE.printed)
        else:
            symbols.discard(USUAL_SCALE.printed)  # Its zero matters only against the kelvin.
        for symbol in sorted(symbols):
            yield Unit((Factor("", symbol),))


def _angles_among(nodes: Iterable[Node]) -> list[Node]:
    """Return the arguments of functions such as sin, and the converted results of arcsin's kind."""
    angles = []
    for node in nodes:
        if isinstance(node, Call) and node.function in TRIGONOMETRIC:
            angles.append(node.argument)
        elif isinstance(node, Converted) and _is_inverse_trigonometric(node.argument):
            angles.append(node)
    return angles


def _is_inverse_trigonometric(node: Node) -> bool:
    return isinstance(node, Call) and node.function.startswith("arc")
