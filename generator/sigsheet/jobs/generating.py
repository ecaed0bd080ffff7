"""Problems with their solutions, as plain text."""

import secrets
from collections.abc import Sequence
from dataclasses import dataclass

from sigsheet import limits
from sigsheet.errors import SigsheetError, speaking
from sigsheet.problems.generating import problems_of
from sigsheet.problems.plain import PlainProblem, plain_problem
from sigsheet.problems.specs.bank import find_spec
from sigsheet.problems.validating.findings import warnings_for
from sigsheet.rules.loading import Rules, load_rules


@dataclass(frozen=True)
class Generated:
    problems: list[PlainProblem]
    warnings: list[SigsheetError]


def generate_problems(
    exercises: Sequence[str], count: int, seed: int | None, rules: Rules | None, lang: str
) -> Generated:
    """`count` of each exercise, which is an id or a file."""
    with speaking(lang):
        if count * len(exercises) > limits.COUNT:
            raise SigsheetError("terminal.too-many-problems", limit=limits.COUNT)
        book, specs = load_rules(rules, lang), [find_spec(exercise) for exercise in exercises]
        seed = secrets.randbelow(10**12) if seed is None else seed
        warnings = [each for spec in specs for each in warnings_for(spec, book, lang)]
        drawn = (each for spec in specs for each in problems_of(spec, book, lang, seed, count))
        return Generated([plain_problem(problem, book, lang) for problem in drawn], warnings)
