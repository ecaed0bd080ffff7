"""`sigsheet generate`: print problems with their solutions."""

from dataclasses import asdict

import click

from sigsheet.cli import parameters, terminal
from sigsheet.jobs.generating import generate_problems
from sigsheet.language import say
from sigsheet.problems.plain import PlainProblem


@click.command("generate")
@click.argument("exercises", metavar="EXERCISE...", nargs=-1, required=True)
@click.option("--seed", type=int)
@click.option("--count", type=click.IntRange(min=1), default=1)
@parameters.lang_option()
@parameters.rules_option
@parameters.json_option
def command(
    exercises: tuple[str, ...],
    seed: int | None,
    count: int,
    lang: str,
    rules: str | None,
    as_json: bool,
) -> None:
    """Print the problems as text or as JSON."""
    generated = generate_problems(exercises, count=count, seed=seed, rules=rules, lang=lang)
    terminal.warn(generated.warnings, lang)
    if as_json:
        terminal.print_json([asdict(problem) for problem in generated.problems])
    else:
        terminal.echo("\n\n".join(_as_text(problem, lang) for problem in generated.problems))


def _as_text(problem: PlainProblem, lang: str) -> str:
    """Lay out a problem with the indented steps and the answer of each part."""
    lines = [f"[{problem.exercise}]", problem.text, *problem.conventions]
    for part in problem.parts:
        if part.prompt not in ("", problem.text):
            lines.append(part.prompt)
        lines += [f"    {step}".replace("\n", "\n      ") for step in part.steps]
        lines.append(f"  {say(lang, 'paper.answer')} {part.answer}")
    return "\n".join(lines)
