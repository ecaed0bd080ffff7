"""Look past a spec's first fault: leave out what fails, and see what else does."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from sigsheet.errors import SigsheetError
from sigsheet.files.documents import Route
from sigsheet.problems.generating import draw_problem
from sigsheet.problems.scenes.draws import RandomStream
from sigsheet.problems.specs.spec import Case, Spec
from sigsheet.rules.book import RuleBook

_MOST_FAULTS_PER_CASE = 25  # It ends the search where leaving something out cures nothing.


def with_further_faults(
    spec: Spec, books: dict[str, RuleBook], known: Sequence[SigsheetError]
) -> list[SigsheetError]:
    """Return the known faults, and those that drawing meets once the faulty parts are left out.

    A name that is unknown only because its definition was left out is no fault.
    """
    faults = list(known)
    if any(_loses_every_name(fault) for fault in known):
        return faults
    lost_names: set[str] = set()
    for fault in known:
        lost_names.update(_names_defined_at(spec, fault.route))
    for lang, rules in books.items():
        for case in spec.in_language(lang).cases:
            for fault in _faults_of_case(spec, case, rules, lang):
                if not _is_about_lost_name(fault, lost_names):
                    faults.append(fault)
                lost_names.update(_names_defined_at(spec, fault.route))
    return faults


def _loses_every_name(fault: SigsheetError) -> bool:
    """Say whether a whole field that defines names is misspelt or cannot be read."""
    is_misspelt = fault.hint in ("given", "cases", "words")
    is_unreadable = fault.route in (("given",), ("cases",))
    return is_misspelt or is_unreadable


def _is_about_lost_name(fault: SigsheetError, lost_names: set[str]) -> bool:
    """Say whether the fault only misses a lost name, or one made from it, such as `a_class`."""
    if fault.key != "formula.unknown-name":
        return False
    name = str(fault.values.get("name"))
    stem = name.partition("_")[0]
    return name in lost_names or stem in lost_names


def _faults_of_case(spec: Spec, case: Case, rules: RuleBook, lang: str) -> Iterator[SigsheetError]:
    """Yield the error that stops a draw, leave out what caused it, and so on until none does."""
    for _ in range(_MOST_FAULTS_PER_CASE):
        if not case.questions and not case.givens:
            return
        spec_of_case = replace(spec, cases=(case,), translations={})
        try:
            draw_problem(spec_of_case, rules, lang, RandomStream("validate", 0))
        except SigsheetError as fault:
            yield fault
            case = case.without(fault.route)
        else:
            return


def _names_defined_at(spec: Spec, route: Route) -> Iterator[str]:
    """Yield the names that are defined by the given, word or question that the route leads into."""
    data: Any = spec.document.data
    previous_step: str | int = ""
    for step in route:
        if previous_step in ("given", "words"):
            yield str(step)
        try:
            data = data[step]
        except (LookupError, TypeError):
            return
        is_question = step == "find" or previous_step == "parts"
        if is_question:
            yield from ("formula", "calculation")  # A question defines these words for the text.
            if isinstance(data, dict):
                yield str(data.get("name"))
        previous_step = step
