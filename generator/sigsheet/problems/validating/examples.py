"""Check our key against a teacher's own: their numbers go in, and their answer must come out."""

from collections.abc import Iterator
from dataclasses import replace
from string import ascii_lowercase

from sigsheet.errors import Phrase, SigsheetError
from sigsheet.files.documents import Route
from sigsheet.marking.keys import QuantityKey
from sigsheet.marking.marker import mark
from sigsheet.numbers.rounding import figures_of, round_to_figures
from sigsheet.problems.generating import DrawnProblem, draw_as_given
from sigsheet.problems.problem import Part
from sigsheet.problems.scenes.draws import RandomStream
from sigsheet.problems.scenes.scene import Redraw
from sigsheet.problems.specs.spec import Case, Spec
from sigsheet.problems.validating.own_numbers import with_numbers_of_example
from sigsheet.rules.book import RuleBook

# A question may still choose something, such as how many figures to round to.
_TRIES = 8
_OF_DIGITS = {
    "too-many-digits",
    "too-few-digits",
    "not-rounded-enough",
    "rounded-too-far",
    "copied",
    "places-differ",
}


def faults_of_examples(spec: Spec, rules: RuleBook, lang: str) -> Iterator[SigsheetError]:
    """Yield each difference. An example that several cases share must fit one of them."""
    spec = spec.in_language(lang)
    sharing: dict[Route, list[Case]] = {}
    for case in spec.cases:
        if case.example:
            sharing.setdefault(case.example.route, []).append(case)
    for route, cases in sharing.items():
        outcomes = [_faults_in_case(spec, case, rules, lang) for case in cases]
        fitting = [faults for faults in outcomes if faults is not None]
        if not fitting:
            yield spec.document.place(SigsheetError("spec.example-fits-no-case"), *route)
            continue
        yield from min(fitting, key=_distance)


def _distance(faults: list[SigsheetError]) -> tuple[bool, int]:
    """Rank the outcomes, so that a case whose answers could be compared is the one to report."""
    was_not_compared = any(each.key != "spec.example-differs" for each in faults)
    return was_not_compared, len(faults)


def _faults_in_case(
    spec: Spec, case: Case, rules: RuleBook, lang: str
) -> list[SigsheetError] | None:
    """Return the differences; None where the case's own conditions show that it is another's."""
    assert case.example
    outcomes = []
    try:
        own_case = with_numbers_of_example(spec, case)
        for number in range(_TRIES):
            draw = draw_as_given(spec, own_case, rules, lang, RandomStream("example", number))
            outcomes.append(list(_differences(spec, draw)))
            if not outcomes[-1]:
                break
    except Redraw as why:
        if why.args[0] == "condition":
            return None
        return [spec.document.place(SigsheetError("spec.example-no-key"), *case.example.route)]
    except SigsheetError as error:
        return [spec.document.place(error, *case.example.route)]
    return min(outcomes, key=len)


def _differences(spec: Spec, draw: DrawnProblem) -> Iterator[SigsheetError]:
    example = draw.case.example
    assert example
    answers = example.item.answer
    parts = draw.problem.parts
    if len(answers) != len(parts):
        error = SigsheetError("spec.example-answer-count", count=len(parts))
        raise spec.document.place(error, *example.route, "answer")
    for index, (answer, part) in enumerate(zip(answers, parts, strict=True)):
        how = _how_it_differs(answer, part, draw.scene.rules, draw.scene.lang)
        if not how:
            continue
        where = "whole" if len(parts) == 1 else "part"
        sides = {"theirs": answer, "ours": part.answer, "letter": ascii_lowercase[index]}
        error = SigsheetError(
            "spec.example-differs",
            sides=Phrase(f"spec.example-sides-{where}", sides),
            how=Phrase(f"spec.example-{how}"),
        )
        yield spec.document.place(error, *example.route, "answer", index)


def _how_it_differs(answer: str, part: Part, rules: RuleBook, lang: str) -> str:
    """Return "" if the teacher's answer is our key, and else the end of a sentence's name."""
    key = part.key
    if isinstance(key, QuantityKey):
        # A tolerance is for students. Only a graph's reading or an estimate has no one value.
        tolerance = key.tolerance if key.digits == "exact" else None
        key = replace(key, tolerance=tolerance, unit_rule="any")
    verdict = mark(answer, key, rules, lang)
    reasons = set(verdict.reasons)
    if verdict.status in ("correct", "blank"):
        return ""
    if verdict.status == "review":
        return "unreadable"
    if "wrong-unit" in reasons:
        return "in-unit"
    if reasons & {"wrong-uncertainty", "missing-uncertainty", "extra-uncertainty"}:
        return "in-uncertainty"
    if reasons & _OF_DIGITS:
        return "in-digits"
    if verdict.status == "partial":
        return ""  # an old key may leave out the unit, or write 1200 for 1.20 × 10³
    is_rough = isinstance(key, QuantityKey) and _is_rounded_further(answer, key, rules, lang)
    return "in-digits" if is_rough else "in-value"


def _is_rounded_further(answer: str, key: QuantityKey, rules: RuleBook, lang: str) -> bool:
    """Return whether it is our result with so few figures that a student's would be wrong."""
    result = key.value if key.unrounded is None else key.unrounded
    if key.digits == "exact" or not result:
        return False
    for figures in range(1, figures_of(key.value)):
        rounded = round_to_figures(result, figures, rules.ties)
        rough = QuantityKey(rounded, unit=key.unit, difference=key.difference)
        verdict = mark(answer, rough, rules, lang)
        if verdict.score and not _OF_DIGITS.intersection(verdict.reasons):
            return True
    return False
