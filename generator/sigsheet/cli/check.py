"""`sigsheet check`: mark one typed answer against a key."""

from dataclasses import asdict

import click

from sigsheet.cli import parameters, terminal
from sigsheet.language import language
from sigsheet.marking.checking import check


@click.command("check", context_settings={"ignore_unknown_options": True})
@click.argument("typed")
@click.argument("expected")
@click.option("--tolerance", metavar="TEXT")
@parameters.lang_option()
@parameters.rules_option
@parameters.json_option
def command(
    typed: str, expected: str, tolerance: str | None, lang: str, rules: str | None, as_json: bool
) -> None:
    """Print the verdict on the typed answer."""
    rules = rules or language(lang).rules
    verdict = check(typed, expected, tolerance=tolerance, rules=rules, lang=lang)
    if as_json:
        terminal.print_json(asdict(verdict))
        return
    summary = f"{verdict.status} {100 * verdict.score:.0f} %"
    if verdict.reasons:
        summary += f" [{', '.join(verdict.reasons)}]"
    terminal.echo(f"{summary}\n{verdict.message}")
