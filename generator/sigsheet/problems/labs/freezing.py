"""Make a drawn problem into a lab: one that carries its own formulas, and prints no reading.

The *sample* is the made-up readings that the printed key is worked from. The *recipe* is the
exercise as it is stored with the problem, from which marking works each student's own key.
"""

import json
from dataclasses import replace
from decimal import Decimal
from functools import reduce
from operator import getitem
from typing import Any

from sigsheet.errors import SigsheetError
from sigsheet.marking.keys import QuantityKey
from sigsheet.notation.blocks import Figure, Step
from sigsheet.numbers.rounding import round_to_place, to_decimal
from sigsheet.problems.fields.conditions import value_of
from sigsheet.problems.figures.plots import blank_paper
from sigsheet.problems.kinds.agreement import Agreement
from sigsheet.problems.kinds.base import QuestionKind
from sigsheet.problems.kinds.lines import StraightLine
from sigsheet.problems.kinds.record import Recording, limits_to_take
from sigsheet.problems.problem import Lab, Part, Problem
from sigsheet.problems.scenes.scene import Scene
from sigsheet.problems.specs.languages import has_decimal_comma, in_language
from sigsheet.problems.specs.spec import Case, Placed, Spec, names_used_in
from sigsheet.solving.formula.givens import Given
from sigsheet.solving.formula.tree import Name
from sigsheet.units.typed_units import read_unit

_ACCEPTED = "accepted"  # the given that the class's picture compares with, if no part does
_PAPER_MM = 165  # the width of the graph paper, which fills the page
_EXACT_FIGURES = 30  # to which a recipe keeps an exact given that has no end
_ACCEPTED_FIGURES = 8  # more than any class can measure
RECIPE_LANGUAGE = "en"  # a recipe's numbers have decimal points, whatever the sheet's language


def as_lab(problem: Problem, spec: Spec, case: Case, scene: Scene) -> Problem:
    """Return the drawn problem as a lab, in which the drawn readings are only a sample."""
    _refuse_what_needs_a_reading(spec, case, scene)
    result, accepted = _result_and_accepted(case, scene)
    tolerances = tuple(getattr(part.key, "tolerance", None) for part in problem.parts)
    lab = Lab(_recipe(problem, spec, case, scene), tolerances, result, accepted)
    # The sample's graph has the sample's scales.
    of_sample = {figure for asked in scene.earlier for figure in asked.figures}
    figures = [each for each in problem.figures if each not in of_sample]
    if any(isinstance(each.item, StraightLine) for each in case.questions):
        figures.append(Figure(blank_paper(), scene.say("lab.graph-paper"), _PAPER_MM, "paper"))
    pairs = zip(problem.parts, case.questions, strict=True)
    parts = tuple(_as_sample(part, question.item, scene) for part, question in pairs)
    return replace(problem, parts=parts, figures=tuple(figures), brief=None, lab=lab)


def _as_sample(part: Part, question: QuestionKind, scene: Scene) -> Part:
    """Return the part with its result and any readings labelled as made up.

    The prompt for readings also gains the uncertainties to take, where later work needs them.
    """
    if isinstance(question, Recording):
        drawn = scene.drawn[question.record]
        propagates = any(each.calculation and each.calculation.budget for each in scene.earlier)
        limits = limits_to_take(drawn, scene) if propagates or drawn.data else []
        steps = (Step(scene.say("lab.made-up"), table=part.steps[-1].table),)
        part = replace(part, prompt=" ".join((part.prompt, *limits)), steps=steps)
    return replace(part, shown=scene.say("lab.for-example", value=part.shown))


def _refuse_what_needs_a_reading(spec: Spec, case: Case, scene: Scene) -> None:
    """Refuse an exercise that cannot be printed before anything is measured."""
    measured = {name for name, drawn in scene.drawn.items() if drawn.record}
    for name, given in case.givens.items():
        if name in measured:
            continue
        if used := measured.intersection(names_used_in(given.item, scene.lang)):
            raise _refusal("spec.not-yet-measured", min(used), given, spec)
        if given.item.is_drawn and scene.drawn[name].data is not None:
            raise _refusal("spec.drawn-in-lab", name, given, spec)
    _refuse_parts_out_of_order(measured, spec, case, scene)


def _refuse_parts_out_of_order(measured: set[str], spec: Spec, case: Case, scene: Scene) -> None:
    """Refuse parts that do not record each reading once before it is used, or that print one."""
    unrecorded = set(measured)
    for placed, asked in zip(case.questions, scene.earlier, strict=True):
        question = placed.item
        if isinstance(question, Recording):
            if question.record not in unrecorded:
                raise _refusal("spec.record-once", question.record, placed, spec)
            unrecorded.remove(question.record)
            continue
        if used := unrecorded & names_worked_with(question, scene.lang):
            raise _refusal("spec.record-once", min(used), placed, spec)
        in_usual_prompt = scene.unknown_until_measured & set(asked.shows)
        if in_usual_prompt and not question.prompt:
            raise _refusal("spec.not-yet-measured", min(in_usual_prompt), placed, spec)
    if unrecorded:
        name = min(unrecorded)
        raise _refusal("spec.record-once", name, case.givens[name], spec)


def _refusal(key: str, name: str, placed: Placed[Any], spec: Spec) -> SigsheetError:
    """Return the error about a name, placed at its given or its part in the exercise's file."""
    return spec.document.place(SigsheetError(key, name=name), *placed.route[:-1])


def names_worked_with(question: QuestionKind, lang: str) -> set[str]:
    """Return the names that a question works with, and not those that its words only mention."""
    return set(names_used_in(question.model_copy(update={"prompt": None, "explain": None}), lang))


def _recipe(problem: Problem, spec: Spec, case: Case, scene: Scene) -> str:
    """Return the exercise as JSON, in this student's drawn numbers and with no text."""
    source = spec.document.data
    data = in_language(source, scene.lang, has_decimal_comma(source))
    givens = {}
    for name, given in case.givens.items():
        if given.item.is_drawn and not scene.drawn[name].record:
            givens[name] = _fixed(scene.givens[name])
        else:
            givens[name] = _as_in_file(given, data)
    recipe: dict[str, Any] = {
        "format": "1",
        "id": spec.id,
        "topic": spec.topic,
        "level": spec.level,
        "lang": RECIPE_LANGUAGE,
        "given": givens,
    }
    if case.conditions:
        recipe["where"] = [condition.item.text for condition in case.conditions]
    recipe["parts"] = [
        _question_in_recipe(_as_in_file(question, data), part)
        for question, part in zip(case.questions, problem.parts, strict=True)
    ]
    return json.dumps(recipe, ensure_ascii=False)


def _as_in_file(placed: Placed[Any], data: Any) -> Any:
    """Return the data from which a given or a question was read."""
    return reduce(getitem, placed.route[:-1], data)


def _question_in_recipe(fields: Any, part: Part) -> Any:
    """Return a question's data with no prompt or aim, and with its explanation as it was drawn."""
    if not isinstance(fields, dict):
        return fields
    kept = {name: value for name, value in fields.items() if name not in ("prompt", "aim")}
    if "explain" in kept:
        kept["explain"] = part.steps[0].text
    return kept


def _fixed(given: Given) -> dict[str, str]:
    """Return the fields with which an exercise states this given, and never draws it."""
    number = to_decimal(given.value, _EXACT_FIGURES) if given.place is None else given.digits
    fields = {"value": f"{number:e}", "unit": given.unit.typed, "symbol": given.symbol}
    if given.place is None:
        fields["exact"] = "true"
    if given.uncertainty is not None:
        spread = round_to_place(given.uncertainty, given.uncertainty_place or 0)
        fields["limit" if given.is_limit else "uncertainty"] = f"{spread:e}"
    if given.difference is not None:
        fields["difference"] = str(given.difference).lower()
    return {name: value for name, value in fields.items() if value}


def _result_and_accepted(case: Case, scene: Scene) -> tuple[int | None, Decimal | None]:
    """Return the index of the part that the class's plot shows, and its accepted value.

    That is the last part to be compared with a stated value. Failing that, it is the last number
    that is neither an uncertainty nor a per cent, with None for the accepted value. With no such
    part both are None.
    """
    keys = {}
    for index, asked in enumerate(scene.earlier):
        key = asked.part.key
        if isinstance(key, QuantityKey) and not key.is_uncertainty:
            keys[index] = key
    if comparisons := _comparisons(keys, case, scene):
        index, name = comparisons[-1]
        if name not in scene.unknown_until_measured:
            unit = read_unit(keys[index].unit)
            value, _ = value_of(Name(name), scene.givens, unit, scene.rules.units)
            return index, to_decimal(value, _ACCEPTED_FIGURES)
    measurements = [index for index, key in keys.items() if key.unit != "%"]
    return max(measurements, default=None), None


def _comparisons(keys: dict[int, QuantityKey], case: Case, scene: Scene) -> list[tuple[int, str]]:
    """Return the index of each result that has a value to be compared with, and that one's name.

    These come from the `agree` questions. With none, each result in a fitting unit is compared with
    the given called `accepted`, if there is one.
    """
    comparisons = []
    for question, asked in zip(case.questions, scene.earlier, strict=True):
        if isinstance(question.item, Agreement) and asked.compares_part is not None:
            comparisons.append((asked.compares_part, question.item.agree[1]))
    if comparisons or _ACCEPTED not in scene.givens:
        return comparisons
    unit = scene.givens[_ACCEPTED].unit
    return [(at, _ACCEPTED) for at, key in keys.items() if read_unit(key.unit).measures_like(unit)]
