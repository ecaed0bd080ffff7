"""Work from numbers that are typed on a page: the site's calculator, and a lab's readings."""

from contextlib import suppress
from typing import Any, TypedDict

from sigsheet.assignments.storage import keyed_problem
from sigsheet.desk.caller import Caller
from sigsheet.errors import SigsheetError
from sigsheet.marking.verdict import Status
from sigsheet.notation.mathml import as_html
from sigsheet.numbers.rounding import figures_of
from sigsheet.numbers.typed_numbers import comma_in
from sigsheet.problems.marking import mark_problem
from sigsheet.rules.loading import load_rules
from sigsheet.solving.figures.counting import counting_steps
from sigsheet.solving.formula.givens import Given, read_given
from sigsheet.solving.formula.inline import with_quantities_named
from sigsheet.solving.formula.parsing import parse_formula
from sigsheet.solving.formula.tree import names_in
from sigsheet.solving.formula.writing import StepWriter
from sigsheet.solving.solution import result_markup, worked_out
from sigsheet.web.content import conventions_html, result_html


class LabVerdict(TypedDict):
    """The verdict on one part of a lab. `shown` is its key in the student's readings, as HTML."""

    status: Status
    reasons: tuple[str, ...]
    message: str
    shown: str


def _lone_number(formula: str, lang: str) -> Given | None:
    with suppress(SigsheetError):
        return read_given(formula, comma_in(lang))
    return None


def _sides(formula: str) -> tuple[str, str]:
    """Of `v = s / t`. The first is empty where the result has no name."""
    symbol, _, rest = formula.strip().removesuffix("=").rpartition("=")
    return symbol.strip(), rest.strip()


def names(call: Caller, formula: str) -> list[str]:
    """Those that need a value."""
    (_, formula), comma = _sides(formula), comma_in(call.lang)
    if not formula or _lone_number(formula, call.lang):
        return []
    text, inline = with_quantities_named(formula, ())
    return [
        each for each in dict.fromkeys(names_in(parse_formula(text, comma))) if each not in inline
    ]


def worked(
    call: Caller, formula: str, given: dict[str, str], unit: str, figures: int | None, rules: Any
) -> dict[str, str]:
    """A number alone has its figures counted, unless there is something else to do with it."""
    lang, (symbol, formula) = call.lang, _sides(formula)
    given = {name: given.get(name, "").strip() for name in names(call, formula)}
    for name, text in {"": formula, **given}.items():
        if not text:
            raise SigsheetError("site.needs-value" if name else "site.needs-formula", name=name)
    lone = None if given else _lone_number(formula, lang)
    if lone and lone.value and lone.uncertainty is None and not (figures or unit.strip()):
        writer = StepWriter(lang, givens={}, units=load_rules(rules).units)
        *steps, total = counting_steps(lone, figures_of(lone.digits), "least", writer)
        return {"html": result_html(rf"{total.text} \({total.maths}\)", steps, "")}
    calculation, request = worked_out(
        formula, given, unit.strip() or None, figures, None, rules, lang, symbol
    )
    own = ["uncertainty"] if calculation.budget else ["ties", "zeros"]
    stated = conventions_html(request.rules, lang, [*calculation.conventions, *own])
    result = result_markup(calculation, request)
    assumed = [each.sentence(lang) for each in calculation.assumptions]
    return {"html": result_html(result, calculation.steps, stated, assumed)}


def lab_verdicts(
    call: Caller, problem: dict[str, Any], answers: list[str | None], rules: Any, lang: str
) -> list[LabVerdict]:
    """The verdict on each part, with its key in these readings."""
    own = keyed_problem(problem)
    return [
        {
            "status": each.verdict.status,
            "reasons": each.verdict.reasons,
            "message": each.verdict.message,
            "shown": as_html(each.students_result),
        }
        for each in mark_problem(own, answers, load_rules(rules), lang)
    ]
