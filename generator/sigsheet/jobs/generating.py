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

_SEED_LIMIT = 10**12  # so many that two runs all but never draw the same seed


@dataclass(frozen=True)
class Generated:
    """The problems that were drawn, and any doubts about their exercises."""

    problems: list[PlainProblem]
    warnings: list[SigsheetError]


def generate_problems(
    exercises: Sequence[str], count: int, seed: int | None, rules: Rules | None, lang: str
) -> Generated:
    """Draw `count` problems from each exercise, which is named by an id or a file."""
    with speaking(lang):
        if count * len(exercises) > limits.COUNT:
            raise SigsheetError("terminal.too-many-problems", limit=limits.COUNT)
        book = load_rules(rules, lang)
        specs = [find_spec(exercise) for exercise in exercises]
        if seed is None:
            seed = secrets.randbelow(_SEED_LIMIT)
        warnings = []
        for spec in specs:
            warnings.extend(warnings_for(spec, book, lang))
        problems = []
        for spec in specs:
            for problem in problems_of(spec, book, lang, seed, count):
                problems.append(plain_problem(problem, book, lang))
        return Generated(problems, warnings)
