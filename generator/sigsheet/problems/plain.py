"""A problem as plain text, for the terminal and for `generate --json`."""

from dataclasses import dataclass

from sigsheet.marking.keys import LETTERS
from sigsheet.notation.blocks import step_as_text, table_as_text
from sigsheet.notation.text import as_text
from sigsheet.problems.problem import Part, Problem
from sigsheet.rules.book import RuleBook
from sigsheet.rules.conventions import state_conventions


@dataclass(frozen=True)
class PlainPart:
    prompt: str
    answer: str
    steps: tuple[str, ...]


@dataclass(frozen=True)
class PlainProblem:
    exercise: str
    text: str
    parts: tuple[PlainPart, ...]
    conventions: tuple[str, ...]
    figures: tuple[str, ...]  # each an SVG


def plain_problem(problem: Problem, rules: RuleBook, lang: str) -> PlainProblem:
    """Where the question is all in one prompt, that is the text too."""
    figures = [figure for figure in problem.figures if figure.only != "paper"]
    text = [as_text(problem.text), *map(table_as_text, problem.tables)]
    text += [f"[{figure.description}]" for figure in figures]
    parts = tuple(map(_plain_part, problem.parts))
    return PlainProblem(
        problem.exercise,
        "\n".join(filter(None, text)) or parts[0].prompt,
        parts,
        tuple(map(as_text, state_conventions(rules, lang, problem.conventions))),
        tuple(figure.svg for figure in figures),
    )


def _plain_part(part: Part) -> PlainPart:
    options = (f"{LETTERS[index]}) {as_text(option)}" for index, option in enumerate(part.options))
    prompt = "\n".join(filter(None, (as_text(part.prompt), *options)))
    return PlainPart(prompt, part.answer, tuple(map(step_as_text, part.steps)))
