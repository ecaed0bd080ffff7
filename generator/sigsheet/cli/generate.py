import secrets
from typing import Any

import click

from sigsheet import limits
from sigsheet.cli import terminal
from sigsheet.errors import SigsheetError
from sigsheet.language import say
from sigsheet.problems.bank import find_spec
from sigsheet.problems.generating import problems_of
from sigsheet.problems.plain import plain_problem
from sigsheet.problems.validating import warnings_for
from sigsheet.rules.loading import load_rules


@click.command("generate")
@click.argument("exercises", metavar="EXERCISE...", nargs=-1, required=True)
@click.option("--seed", type=int, help="The same seed gives the same problems. Random if left out.")
@click.option("--count", type=click.IntRange(min=1), default=1, help="Problems for each exercise.")
@terminal.lang_option()
@terminal.rules_option
@terminal.json_option
def command(
    exercises: tuple[str, ...],
    seed: int | None,
    count: int,
    lang: str,
    rules: str | None,
    as_json: bool,
) -> None:
    """Print problems with their solutions. EXERCISE is an id or a YAML file.

    \b
    Examples:
      sigsheet generate round-ties --count 3
      sigsheet generate exercises/plate-area.yml --seed 1 --json
    """
    if count * len(exercises) > limits.COUNT:
        raise SigsheetError("terminal.too-many-problems", limit=limits.COUNT)
    book, specs = load_rules(rules, lang), [find_spec(exercise) for exercise in exercises]
    seed = secrets.randbelow(10**12) if seed is None else seed
    terminal.warn([each for spec in specs for each in warnings_for(spec, book, lang)], lang)
    problems = [
        plain_problem(p, book, lang)
        for spec in specs
        for p in problems_of(spec, book, lang, seed, count)
    ]
    if as_json:
        terminal.print_json(problems)
    else:
        terminal.echo("\n\n".join(_written(problem, lang) for problem in problems))


def _written(problem: dict[str, Any], lang: str) -> str:
    lines = [f"[{problem['exercise']}]", problem["text"], *problem["conventions"]]
    for part in problem["parts"]:
        lines += [part["prompt"]] * (part["prompt"] not in ("", problem["text"]))
        lines += [f"    {step}".replace("\n", "\n      ") for step in part["steps"]]
        lines.append(f"  {say(lang, 'paper.answer')} {part['answer']}")
    return "\n".join(lines)
