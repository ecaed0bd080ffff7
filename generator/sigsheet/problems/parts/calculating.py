"""Solve a formula within a scene, and turn the working into a key."""

from dataclasses import replace
from decimal import Decimal
from fractions import Fraction

from sigsheet.errors import SigsheetError
from sigsheet.marking.keys import Mistake, QuantityKey, Tolerance
from sigsheet.numbers.rounding import place_of, round_to_figures
from sigsheet.problems.parts.aims import Aim, meets
from sigsheet.problems.parts.building import (
    invited_uncertainties,
    quantity_part,
    stored,
    stored_uncertainty,
    uncertainty_mistakes,
    with_wrong_values,
)
from sigsheet.problems.parts.carrying import carry_of
from sigsheet.problems.parts.degree_signs import refuse_lost_degree_signs
from sigsheet.problems.parts.limiting import limiting_number
from sigsheet.problems.scenes.scene import Asked, Redraw, Scene
from sigsheet.solving.calculation import Calculation, Request
from sigsheet.solving.formula.evaluation import ZERO, slopes
from sigsheet.solving.formula.givens import Given
from sigsheet.solving.formula.tree import Name, Node, names_in
from sigsheet.solving.methods.choosing import calculate, quick_result


def calculate_in(
    scene: Scene,
    formula: Node,
    request: Request,
    aims: list[Aim] | None = None,
    allows_tie: bool = False,
) -> Calculation:
    """Work out the formula from the scene's givens. Redraw if the result misses its aim.

    Of several `aims`, every student's problem meets the same one. Avoid a result of zero, and a tie
    unless it is the aim or `allows_tie` is set. Refuse a lost degree sign, and uncertain inputs
    that rest on the same measurement.
    """
    aim = scene.choose_for_class(f"aim {scene.part}", aims) if aims else None
    if aim and not meets(aim, quick_result(formula, scene.givens, request)):
        raise Redraw("aim")
    calculation = calculate(formula, scene.givens, request)
    refuse_lost_degree_signs(calculation, scene.lang)
    is_unwanted_tie = calculation.is_tie and aim != "tie" and not allows_tie
    scene.avoid(not calculation.value or is_unwanted_tie)
    sources_of(scene, calculation)  # refuses inputs that are not independent
    return calculation


def resting_on(asked: Asked, formula: Node, calculation: Calculation, scene: Scene) -> Asked:
    """Return the part with the conventions, mistakes and givens of the calculation behind it."""
    asked = asked.adding(calculation.conventions, calculation.invited)
    return replace(asked, calculation=calculation, needs=names_in(formula))


def calculated_part(
    scene: Scene, prompt: str, key: QuantityKey, calculation: Calculation, symbol: str
) -> Asked:
    """Return a part that asks for the calculation's own result."""
    asked = quantity_part(scene, prompt, key, calculation.steps, symbol)
    if leeway := _leeway(calculation, scene):
        asked = asked.with_key(tolerance=Tolerance(round_to_figures(leeway, 2, "up"), "absolute"))
    asked = with_wrong_values(asked, calculation.wrong_values)
    if not calculation.budget:
        return asked
    rights = [calculation.budget.total, *calculation.also_uncertainties]
    mistakes = calculation.mistaken_uncertainties
    return asked.adding(invited=invited_uncertainties(mistakes, rights, scene.rules))


def _leeway(calculation: Calculation, scene: Scene) -> Fraction:
    """Return how far the result moves with fair estimates of readings that no part asked for."""
    givens = {name: scene.givens[name] for name in names_in(calculation.tree)}
    names = [name for name, given in givens.items() if given.leeway and name not in scene.origins]
    if not names:
        return ZERO
    along = slopes(calculation.tree, {name: given.value for name, given in givens.items()}, names)
    moved = sum((abs(along[name]) * givens[name].leeway for name in names), ZERO)
    return moved + abs(calculation.unrounded - Fraction(calculation.value))


def sources_of(scene: Scene, calculation: Calculation) -> set[str]:
    """Return the names of the measurements behind a result. Refuse inputs that share one.

    Only measurements with an uncertainty count, so a result with none gives an empty set.
    """
    sources: set[str] = set()
    if not calculation.budget:
        return sources
    for name in calculation.budget.inputs:
        origin = scene.origins.get(name)
        behind_input = origin.sources if origin and origin.sources else {name}
        if shared := sources & behind_input:
            raise SigsheetError("spec.not-independent", name=min(shared))
        sources |= behind_input
    return sources


def key_of(calculation: Calculation, scene: Scene) -> QuantityKey:
    """Return the key for the calculation's result, with its uncertainty if it has one.

    Refuse an exact result whose decimals never end.
    """
    key = QuantityKey(
        calculation.value,
        stored(calculation.unrounded, calculation.value),
        calculation.also,
        calculation.digits,
        unit=calculation.unit.typed,
        difference=calculation.is_difference,
        copied=_copied(calculation, scene),
        limited_by=limiting_number(calculation, scene),
        mistakes=_mistakes_in_digits(calculation),
        carry=carry_of(calculation.tree, calculation.budget, scene),
    )
    if key.digits == "exact" and key.unrounded is not None:
        raise SigsheetError("spec.endless-answer")
    if not calculation.budget:
        return key
    total = calculation.budget.total
    return replace(
        key,
        uncertainty=calculation.uncertainty,
        unrounded_uncertainty=stored_uncertainty(total),
        also_uncertainties=tuple(map(stored_uncertainty, calculation.also_uncertainties)),
        standard=calculation.standard,
        resolution=calculation.is_resolution,
        mistakes=uncertainty_mistakes(calculation.mistaken_uncertainties, total, scene.rules),
    )


def _mistakes_in_digits(calculation: Calculation) -> tuple[Mistake, ...]:
    """Return the known mistakes that give other digits.

    Where no count of figures is ordered, a digit too many seldom comes from counting places, so
    that mistake is left out.
    """
    return tuple(
        Mistake(reason, value)
        for reason, value in calculation.mistakes
        if reason != "places-for-figures" or not calculation.operations
    )


def _copied(calculation: Calculation, scene: Scene) -> Decimal | None:
    """Return the given's own digits where the task is only to round it, or else None."""
    if not isinstance(calculation.tree, Name) or calculation.tree.name in scene.origins:
        return None
    given = scene.givens[calculation.tree.name]
    needs_rounding = given.place is not None and given.place != place_of(calculation.value)
    return given.digits if needs_rounding else None


def result_of(calculation: Calculation, symbol: str) -> Given:
    """Return the unrounded result, as a given for later parts.

    Its `place` only says whether it is exact, until `named` puts in the key's.
    """
    return Given(
        calculation.unrounded,
        None if calculation.digits == "exact" else 0,
        calculation.unit,
        calculation.budget.total if calculation.budget else None,
        is_limit=bool(calculation.budget) and not calculation.standard,
        difference=calculation.is_difference,
        symbol=symbol,
    )
