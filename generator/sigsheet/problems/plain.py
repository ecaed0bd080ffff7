"""A problem as plain text, for the terminal and for `generate --json`."""

from typing import Any

from sigsheet.marking.keys import LETTERS
from sigsheet.notation.blocks import step_as_text, table_as_text
from sigsheet.notation.text import as_text
from sigsheet.problems.problem import Part, Problem
from sigsheet.rules.book import RuleBook
from sigsheet.rules.conventions import state_conventions


def plain_problem(problem: Problem, rules: RuleBook, lang: str) -> dict[str, Any]:
    """Where the question is all in one prompt, that is the text too."""
    figures = [figure for figure in problem.figures if figure.only != "paper"]
    text = [as_text(problem.text), *map(table_as_text, problem.tables)]
    text += [f"[{figure.description}]" for figure in figures]
    parts = [_plain_part(part) for part in problem.parts]
    return {
        "exercise": problem.exercise,
        "text": "\n".join(filter(None, text)) or parts[0]["prompt"],
        "parts": parts,
        "conventions": list(map(as_text, state_conventions(rules, lang, problem.conventions))),
        "figures": [figure.svg for figure in figures],
    }


def _plain_part(part: Part) -> dict[str, Any]:
    options = (f"{LETTERS[index]}) {as_text(option)}" for index, option in enumerate(part.options))
    return {
        "prompt": "\n".join(filter(None, (as_text(part.prompt), *options))),
        "answer": part.answer,
        "steps": [step_as_text(step) for step in part.steps],
    }
