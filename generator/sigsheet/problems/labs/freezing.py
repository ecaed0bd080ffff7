"""Make a drawn problem into a lab: one that carries its own formulas, and prints no reading."""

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
_PAPER_MM = 165
_EXACT_FIGURES = 30
RECIPE_LANGUAGE = "en"  # a recipe's numbers have decimal points, whatever the sheet's language


def as_lab(problem: Problem, spec: Spec, case: Case, scene: Scene) -> Problem:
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
    if isinstance(question, Recording):
        drawn = scene.drawn[question.record]
        propagates = any(each.calculation and each.calculation.budget for each in scene.earlier)
        limits = limits_to_take(drawn, scene) if propagates or drawn.data else []
        steps = (Step(scene.say("lab.made-up"), table=part.steps[-1].table),)
        part = replace(part, prompt=" ".join((part.prompt, *limits)), steps=steps)
    return replace(part, shown=scene.say("lab.for-example", value=part.shown))


def _refuse_what_needs_a_reading(spec: Spec, case: Case, scene: Scene) -> None:
    """The sheet is printed before anything is measured."""

    def refuse(key: str, name: str, placed: Placed[Any]) -> SigsheetError:
        return spec.document.place(SigsheetError(key, name=name), *placed.route[:-1])

    measured = {name for name, drawn in scene.drawn.items() if drawn.record}
    for name, given in case.givens.items():
        if name in measured:
            continue
        if used := measured.intersection(names_used_in(given.item, scene.lang)):
            raise refuse("spec.not-yet-measured", min(used), given)
        if given.item.is_drawn and scene.drawn[name].data is not None:
            raise refuse("spec.drawn-in-lab", name, given)
    waiting = set(measured)
    for question, asked in zip(case.questions, scene.earlier, strict=True):
        if isinstance(question.item, Recording):
            if question.item.record not in waiting:
                raise refuse("spec.record-once", question.item.record, question)
            waiting.remove(question.item.record)
        elif used := waiting.intersection(names_worked_with(question.item, scene.lang)):
            raise refuse("spec.record-once", min(used), question)
        elif (
            printed := scene.unknown_until_measured & set(asked.shows)
        ) and not question.item.prompt:
            raise refuse("spec.not-yet-measured", min(printed), question)
    if waiting:
        raise refuse("spec.record-once", min(waiting), case.givens[min(waiting)])


def names_worked_with(question: QuestionKind, lang: str) -> set[str]:
    """Not those that its words only mention."""
    return set(names_used_in(question.model_copy(update={"prompt": None, "explain": None}), lang))


def _recipe(problem: Problem, spec: Spec, case: Case, scene: Scene) -> str:
    source = spec.document.data
    data = in_language(source, scene.lang, has_decimal_comma(source))

    def stated(placed: Placed[Any]) -> Any:
        return reduce(getitem, placed.route[:-1], data)

    given = {
        name: _fixed(scene.givens[name])
        if each.item.is_drawn and not scene.drawn[name].record
        else stated(each)
        for name, each in case.givens.items()
    }
    parts = []
    for question, part in zip(case.questions, problem.parts, strict=True):
        own = stated(question)
        if isinstance(own, dict):
            own = {name: value for name, value in own.items() if name not in ("prompt", "aim")}
            own |= {"explain": part.steps[0].text} if "explain" in own else {}
        parts.append(own)
    head = {
        "format": "1",
        "id": spec.id,
        "topic": spec.topic,
        "level": spec.level,
        "lang": RECIPE_LANGUAGE,
    }
    where = {"where": [each.item.text for each in case.conditions]} if case.conditions else {}
    return json.dumps({**head, "given": given, **where, "parts": parts}, ensure_ascii=False)


def _fixed(given: Given) -> dict[str, str]:
    """The fields of a given that is always this one."""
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
    """The part that is compared with a stated value; or else the last that is a measurement."""
    keys = {
        index: asked.part.key
        for index, asked in enumerate(scene.earlier)
        if isinstance(asked.part.key, QuantityKey) and not asked.part.key.is_uncertainty
    }
    pairs: list[tuple[int, str]] = []
    for question, asked in zip(case.questions, scene.earlier, strict=True):
        if isinstance(question.item, Agreement) and asked.compares_part is not None:
            pairs.append((asked.compares_part, question.item.agree[1]))
    if not pairs and _ACCEPTED in scene.givens:
        unit = scene.givens[_ACCEPTED].unit
        pairs = [
            (at, _ACCEPTED) for at, key in keys.items() if read_unit(key.unit).measures_like(unit)
        ]
    if not pairs or pairs[-1][1] in scene.unknown_until_measured:
        return max((at for at, key in keys.items() if key.unit != "%"), default=None), None
    index, name = pairs[-1]
    value, _ = value_of(Name(name), scene.givens, read_unit(keys[index].unit), scene.rules.units)
    return index, to_decimal(value, 8)
