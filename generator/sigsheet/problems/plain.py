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
    """One question of a problem, with its answer and the steps to it, as plain text."""

    prompt: str
    answer: str
    steps: tuple[str, ...]


@dataclass(frozen=True)
class PlainProblem:
    """A problem with its key, as plain text."""

    exercise: str
    text: str
    parts: tuple[PlainPart, ...]
    conventions: tuple[str, ...]
    figures: tuple[str, ...]  # each an SVG


def plain_problem(problem: Problem, rules: RuleBook, lang: str) -> PlainProblem:
    """Return the problem as plain text. If it has no text, its first prompt is the text too."""
    figures = [figure for figure in problem.figures if figure.only != "paper"]
    lines = [as_text(problem.text)]
    lines += [table_as_text(table) for table in problem.tables]
    lines += [f"[{figure.description}]" for figure in figures]
    parts = tuple(_plain_part(part) for part in problem.parts)
    conventions = state_conventions(rules, lang, problem.conventions)
    return PlainProblem(
        exercise=problem.exercise,
        text=_join_filled(lines) or parts[0].prompt,
        parts=parts,
        conventions=tuple(as_text(convention) for convention in conventions),
        figures=tuple(figure.svg for figure in figures),
    )


def _plain_part(part: Part) -> PlainPart:
    """Return the part as plain text, with any options as lettered lines below its prompt."""
    lines = [as_text(part.prompt)]
    for index, option in enumerate(part.options):
        lines.append(f"{LETTERS[index]}) {as_text(option)}")
    steps = tuple(step_as_text(step) for step in part.steps)
    return PlainPart(prompt=_join_filled(lines), answer=part.answer, steps=steps)


def _join_filled(lines: list[str]) -> str:
    """Join the lines that are not empty."""
    return "\n".join(line for line in lines if line)
