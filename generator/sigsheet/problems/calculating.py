"""Solve a formula within a scene, and turn the working into a key."""

from dataclasses import replace
from decimal import Decimal

from sigsheet.errors import SigsheetError
from sigsheet.marking.keys import Carry, ChoiceKey, Mistake, QuantityKey
from sigsheet.numbers.rounding import place_of
from sigsheet.problems.aims import Aim, meets
from sigsheet.problems.answers import stored, stored_uncertainty, uncertainty_mistakes
from sigsheet.problems.carry import carry_of
from sigsheet.problems.doubts import (
    doubt_conversion_by_hand,
    doubt_reading_for_a_rise,
    refuse_lost_degree_signs,
)
from sigsheet.problems.problem import Part
from sigsheet.problems.scene import Redraw, Scene
from sigsheet.solving.givens import Given
from sigsheet.solving.tree import TRIGONOMETRIC, Call, Converted, Name, Node, names_in, walk
from sigsheet.solving.working import Request, Working, outline, work
from sigsheet.units.table import Factor
from sigsheet.units.unit import Unit


def solve_in(
    scene: Scene,
    formula: Node,
    request: Request,
    aims: list[Aim] | None = None,
    allows_tie: bool = False,
) -> Working:
    """With several `aims`, every student's problem meets the same one."""
    aim = scene.trap(f"aim {scene.part}", aims) if aims else None
    if aim and not meets(aim, outline(formula, scene.givens, request)):
        raise Redraw("aim")
    scene.solved += 1
    working = work(formula, scene.givens, request)
    scene.needs(names_in(formula))
    refuse_lost_degree_signs(formula, scene)
    doubt_conversion_by_hand(working.tree, scene)
    doubt_reading_for_a_rise(working.tree, scene)
    for mistake, is_marked_right in working.invited:
        scene.invite(mistake, is_marked_right)
    scene.avoid(not working.value or (working.is_tie and aim != "tie" and not allows_tie))
    scene.conventions.update(working.conventions)
    angles = [
        n.argument
        for n in walk(working.tree)
        if isinstance(n, Call) and n.function in TRIGONOMETRIC
    ]
    for node in walk(working.tree):
        if isinstance(node, Converted) and node not in angles:
            scene.converted_units += _changed_units(node)
    if working.budget:
        sources_of(scene, working)
    return working


def _changed_units(node: Converted) -> list[Unit]:
    """Only the symbols that go or come: mL to L needs no word on the litre."""
    before, after = ({f.symbol for f in each.unit.factors} for each in (node.argument, node))
    symbols = before ^ after
    if not node.change.offset:
        symbols.discard("°C")  # as a step, it is the kelvin
    elif "K" in symbols:
        symbols.add("°C")  # every other scale is defined from it
    return [Unit((Factor("", symbol),)) for symbol in sorted(symbols)]


def sources_of(scene: Scene, working: Working) -> set[str]:
    """The measurements behind a result. Inputs that share one are not independent."""
    sources: set[str] = set()
    for name in working.budget.inputs if working.budget else ():
        own = scene.origins[name].sources if name in scene.origins else frozenset()
        own = own or frozenset({name})
        if shared := sources & own:
            raise SigsheetError("spec.not-independent", name=min(shared))
        sources |= own
    return sources


def key_of(working: Working, scene: Scene) -> QuantityKey:
    key = QuantityKey(
        working.value,
        stored(working.unrounded, working.value),
        working.also,
        working.digits,
        unit=working.unit.typed,
        difference=working.is_difference,
        copied=_copied(working, scene),
        mistakes=tuple(Mistake(reason, value) for reason, value in working.mistakes),
        carry=carry_of(working.tree, working.budget, scene),
    )
    if key.digits == "exact" and key.unrounded is not None:
        raise SigsheetError("spec.endless-answer")
    if not working.budget:
        return key
    total = working.budget.total
    return replace(
        key,
        uncertainty=working.uncertainty,
        unrounded_uncertainty=stored_uncertainty(total),
        also_uncertainties=tuple(map(stored_uncertainty, working.also_uncertainties)),
        standard=working.standard,
        resolution=working.is_resolution,
        mistakes=uncertainty_mistakes(
            working.mistaken_uncertainties, [total, *working.also_uncertainties], scene
        ),
    )


def _copied(working: Working, scene: Scene) -> Decimal | None:
    """Where the task is only to round a given, that given."""
    if not isinstance(working.tree, Name) or working.tree.name in scene.origins:
        return None
    given = scene.givens[working.tree.name]
    needs_rounding = given.place is not None and given.place != place_of(working.value)
    return given.digits if needs_rounding else None


def result_of(working: Working, symbol: str) -> Given:
    return Given(
        working.unrounded,
        None if working.digits == "exact" else 0,
        working.unit,
        working.budget.total if working.budget else None,
        is_limit=bool(working.budget) and not working.standard,
        difference=working.is_difference,
        symbol=symbol,
    )


def carrying(part: Part, carry: Carry | None) -> Part:
    assert isinstance(part.key, QuantityKey | ChoiceKey)
    return replace(part, key=replace(part.key, carry=carry))
