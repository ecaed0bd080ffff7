"""Past a spec's first fault: leave out what fails, and see what else does."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from sigsheet.errors import SigsheetError
from sigsheet.files.documents import Route
from sigsheet.problems.generating import draw_problem
from sigsheet.problems.scenes.draws import RandomStream
from sigsheet.problems.specs.spec import Spec
from sigsheet.rules.book import RuleBook

_MOST = 25


def with_further_faults(
    spec: Spec, books: dict[str, RuleBook], known: Sequence[SigsheetError]
) -> list[SigsheetError]:
    """A name that is unknown only because its definition was left out is no fault."""
    found, lost = list(known), {name for each in known for name in _names_at(spec, each.route)}
    if any(
        each.hint in ("given", "cases", "words") or each.route in (("given",), ("cases",))
        for each in known
    ):
        return found  # every name would be unknown
    for lang, rules in books.items():
        for case in spec.in_language(lang).cases:
            for _ in range(_MOST):
                error = _fault(replace(spec, cases=(case,), translations={}), rules, lang)
                if error is None:
                    break
                name = str(error.values.get("name"))
                if error.key != "formula.unknown-name" or not {name, name.partition("_")[0]} & lost:
                    found.append(error)
                lost.update(_names_at(spec, error.route))
                case = case.without(error.route)
    return found


def _fault(spec: Spec, rules: RuleBook, lang: str) -> SigsheetError | None:
    if not spec.cases[0].questions and not spec.cases[0].givens:
        return None
    try:
        draw_problem(spec, rules, lang, RandomStream("validate", 0))
    except SigsheetError as error:
        return error
    return None


def _names_at(spec: Spec, route: Route) -> Iterator[str]:
    """The names that are defined by what the route leads into."""
    data: Any = spec.document.data
    for before, step in zip(("", *route), route, strict=False):
        if before in ("given", "words"):
            yield str(step)
        try:
            data = data[step]
        except (LookupError, TypeError):
            return
        if step == "find" or before == "parts":
            yield from ("formula", "calculation")
            if isinstance(data, dict):
                yield str(data.get("name"))
