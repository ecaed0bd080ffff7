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
_UNCERTAINTY_REASONS = {"wrong-uncertainty", "missing-uncertainty", "extra-uncertainty"}
_DIGIT_REASONS = {
    "too-many-digits",
    "too-few-digits",
    "not-rounded-enough",
    "rounded-too-far",
    "copied",
    "places-differ",
}


def faults_of_examples(spec: Spec, rules: RuleBook, lang: str) -> Iterator[SigsheetError]:
    """Yield a fault for each way in which our key differs from an example's answer.

    An example that several cases share must fit one of them.
    """
    spec = spec.in_language(lang)
    cases_by_example: dict[Route, list[Case]] = {}
    for case in spec.cases:
        if case.example:
            cases_by_example.setdefault(case.example.route, []).append(case)
    for route, cases in cases_by_example.items():
        outcomes = [_faults_in_case(spec, case, rules, lang) for case in cases]
        fitting_outcomes = [faults for faults in outcomes if faults is not None]
        if fitting_outcomes:
            yield from min(fitting_outcomes, key=_distance_from_agreeing)
        else:
            yield spec.document.place(SigsheetError("spec.example-fits-no-case"), *route)


def _distance_from_agreeing(faults: list[SigsheetError]) -> tuple[bool, int]:
    """Return a sort key: first the cases whose answers could be compared, then by fewest faults."""
    was_not_compared = any(fault.key != "spec.example-differs" for fault in faults)
    return was_not_compared, len(faults)


def _faults_in_case(
    spec: Spec, case: Case, rules: RuleBook, lang: str
) -> list[SigsheetError] | None:
    """Return the faults of the closest try, or None if the case's conditions reject the example."""
    assert case.example
    outcomes = []
    try:
        fixed_case = with_numbers_of_example(spec, case)
        for number in range(_TRIES):
            draw = draw_as_given(spec, fixed_case, rules, lang, RandomStream("example", number))
            differences = list(_differences(spec, draw))
            if not differences:
                return []
            outcomes.append(differences)
    except Redraw as redraw:
        if redraw.cause == "condition":
            return None
        return [spec.document.place(SigsheetError("spec.example-no-key"), *case.example.route)]
    except SigsheetError as error:
        return [spec.document.place(error, *case.example.route)]
    return min(outcomes, key=len)


def _differences(spec: Spec, draw: DrawnProblem) -> Iterator[SigsheetError]:
    """Yield a fault for each part whose answer in the example is not our key."""
    example = draw.case.example
    assert example
    answers = example.item.answer
    parts = draw.problem.parts
    if len(answers) != len(parts):
        error = SigsheetError("spec.example-answer-count", count=len(parts))
        raise spec.document.place(error, *example.route, "answer")
    for index, (answer, part) in enumerate(zip(answers, parts, strict=True)):
        how = _how_it_differs(answer, part, draw.scene.rules, draw.scene.lang)
        if how is None:
            continue
        where = "whole" if len(parts) == 1 else "part"
        sides = {"theirs": answer, "ours": part.answer, "letter": ascii_lowercase[index]}
        error = SigsheetError(
            "spec.example-differs",
            sides=Phrase(f"spec.example-sides-{where}", sides),
            how=Phrase(f"spec.example-{how}"),
        )
        yield spec.document.place(error, *example.route, "answer", index)


def _how_it_differs(answer: str, part: Part, rules: RuleBook, lang: str) -> str | None:
    """Return how the teacher's answer differs from our key, or None if it does not.

    The result ends the key of a sentence in the catalogue, after "example-".
    """
    key = part.key
    if isinstance(key, QuantityKey):
        # A tolerance is for students. Only a graph's reading or an estimate has no one value.
        tolerance = key.tolerance if key.digits == "exact" else None
        key = replace(key, tolerance=tolerance, unit_rule="any")
    verdict = mark(answer, key, rules, lang)
    reasons = set(verdict.reasons)
    if verdict.status in ("correct", "blank"):
        return None
    if verdict.status == "review":
        return "unreadable"
    if "wrong-unit" in reasons:
        return "in-unit"
    if reasons & _UNCERTAINTY_REASONS:
        return "in-uncertainty"
    if reasons & _DIGIT_REASONS:
        return "in-digits"
    if verdict.status == "partial":
        return None  # An old key may leave out the unit, or write 1200 for 1.20 × 10³.
    if isinstance(key, QuantityKey) and _is_rounded_further(answer, key, rules, lang):
        return "in-digits"
    return "in-value"


def _is_rounded_further(answer: str, key: QuantityKey, rules: RuleBook, lang: str) -> bool:
    """Say whether the answer is our result, rounded to fewer figures than the key has."""
    result = key.value if key.unrounded is None else key.unrounded
    if key.digits == "exact" or not result:
        return False
    for figures in range(1, figures_of(key.value)):
        rounded = round_to_figures(result, figures, rules.ties)
        rough_key = QuantityKey(rounded, unit=key.unit, difference=key.difference)
        verdict = mark(answer, rough_key, rules, lang)
        if verdict.score and _DIGIT_REASONS.isdisjoint(verdict.reasons):
            return True
    return False
