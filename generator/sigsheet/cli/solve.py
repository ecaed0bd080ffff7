from dataclasses import asdict
from decimal import Decimal
from typing import Any

import click

from sigsheet.cli import terminal
from sigsheet.errors import SigsheetError
from sigsheet.language import language, say
from sigsheet.solving.solution import solve


@click.command("solve", context_settings={"ignore_unknown_options": True})
@click.argument("formula")
@click.argument("givens", metavar="[NAME=QUANTITY]...", nargs=-1)
@click.option("--unit", metavar="UNIT")
@click.option("--figures", type=int)
@click.option("--places", type=int)
@terminal.lang_option()
@terminal.rules_option
@terminal.json_option
def command(
    formula: str, givens: tuple[str, ...], lang: str, rules: str | None, as_json: bool, **asked: Any
) -> None:
    given = {}
    for text in givens:
        name, equals, quantity = text.partition("=")
        if not equals or name.strip() in given:
            raise SigsheetError("terminal.bad-given", text=text)
        given[name.strip()] = quantity
    solution = solve(formula, given, rules=rules or language(lang).rules, lang=lang, **asked)
    if as_json:
        fields = asdict(solution).items()
        terminal.print_json({name: str(x) if isinstance(x, Decimal) else x for name, x in fields})
    else:
        steps = (f"{n}. {step}".replace("\n", "\n   ") for n, step in enumerate(solution.steps, 1))
        assumed = (say(lang, "terminal.assumed", sentence=each) for each in solution.assumptions)
        terminal.echo("\n".join((*steps, *assumed, "", solution.text)))
