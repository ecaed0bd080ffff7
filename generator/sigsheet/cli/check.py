from dataclasses import asdict

import click

from sigsheet.cli import terminal
from sigsheet.language import language
from sigsheet.marking.checking import check


@click.command("check", context_settings={"ignore_unknown_options": True})
@click.argument("typed")
@click.argument("expected")
@click.option("--tolerance", metavar="TEXT")
@terminal.lang_option()
@terminal.rules_option
@terminal.json_option
def command(
    typed: str, expected: str, tolerance: str | None, lang: str, rules: str | None, as_json: bool
) -> None:
    verdict = check(
        typed, expected, tolerance=tolerance, rules=rules or language(lang).rules, lang=lang
    )
    if as_json:
        return terminal.print_json(asdict(verdict))
    reasons = f" [{', '.join(verdict.reasons)}]" if verdict.reasons else ""
    terminal.echo(f"{verdict.status} {100 * verdict.score:.0f} %{reasons}\n{verdict.message}")
    return None
