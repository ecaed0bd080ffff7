"""Work from numbers that are typed on a page: the site's calculator, and a lab's readings."""

from typing import Any, NamedTuple, TypedDict

from sigsheet.assignments.storage import keyed_problem
from sigsheet.desk.caller import Caller, RulesChoice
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


class TypedEquation(NamedTuple):
    """The two sides of a text such as `v = s / t`."""

    result_name: str  # It is empty if only a formula was typed.
    formula: str


def needed_names(caller: Caller, formula: str) -> list[str]:
    """Return the names in a typed formula that need a value, in the order in which they appear."""
    formula = _split_equation(formula).formula
    if not formula or _lone_number(formula, caller.lang):
        return []
    text, inline_quantities = with_quantities_named(formula, ())
    tree = parse_formula(text, comma_in(caller.lang))
    return [name for name in dict.fromkeys(names_in(tree)) if name not in inline_quantities]


def solution(
    caller: Caller,
    formula: str,
    given: dict[str, str],
    unit: str,
    figures: int | None,
    rules: str | dict[str, Any],
) -> str:
    """Return the result of a typed formula with the steps to it, as HTML.

    A number alone has its figures counted, unless it is to be rounded or converted.
    """
    lang = caller.lang
    result_name, formula = _split_equation(formula)
    if not formula:
        raise SigsheetError("site.needs-formula")
    values = _needed_values(needed_names(caller, formula), given)
    unit = unit.strip()
    if not values and not figures and not unit:
        number = _lone_number(formula, lang)
        if number and number.value and number.uncertainty is None:
            return _counted_figures_html(number, rules, lang)
    calculation, request = worked_out(
        formula,
        values,
        unit=unit or None,
        figures=figures,
        places=None,
        rules=rules,
        lang=lang,
        name=result_name,
    )
    always_stated = ["uncertainty"] if calculation.budget else ["ties", "zeros"]
    conventions = conventions_html(request.rules, lang, [*calculation.conventions, *always_stated])
    assumptions = [assumption.sentence(lang) for assumption in calculation.assumptions]
    result = result_markup(calculation, request)
    return result_html(result, calculation.steps, conventions, assumptions)


def lab_verdicts(
    caller: Caller,
    problem: dict[str, Any],
    answers: list[str | None],
    rules: RulesChoice,
    lang: str,
) -> list[LabVerdict]:
    """Mark each part of a lab from the student's own readings, which are among the answers."""
    marked_parts = mark_problem(keyed_problem(problem), answers, load_rules(rules), lang)
    return [
        LabVerdict(
            status=part.verdict.status,
            reasons=part.verdict.reasons,
            message=part.verdict.message,
            shown=as_html(part.students_result),
        )
        for part in marked_parts
    ]


def _split_equation(typed: str) -> TypedEquation:
    """Split a text at its last equals sign, ignoring one that ends it as on a calculator."""
    result_name, _, formula = typed.strip().removesuffix("=").rpartition("=")
    return TypedEquation(result_name.strip(), formula.strip())


def _lone_number(formula: str, lang: str) -> Given | None:
    """Return the quantity that is the whole formula, or None if the formula is anything else."""
    try:
        return read_given(formula, comma_in(lang))
    except SigsheetError:
        return None


def _needed_values(names: list[str], given: dict[str, str]) -> dict[str, str]:
    """Return the text that was typed for each of these names, and refuse any that is empty."""
    values = {}
    for name in names:
        values[name] = given.get(name, "").strip()
        if not values[name]:
            raise SigsheetError("site.needs-value", name=name)
    return values


def _counted_figures_html(number: Given, rules: RulesChoice, lang: str) -> str:
    writer = StepWriter(lang, givens={}, units=load_rules(rules).units)
    *steps, total = counting_steps(number, figures_of(number.digits), "least", writer)
    return result_html(rf"{total.text} \({total.maths}\)", steps, conventions="")


CALLS = (needed_names, solution, lab_verdicts)
