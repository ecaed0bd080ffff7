from dataclasses import asdict
from decimal import Decimal
from typing import Any

import click

from sigsheet.cli import terminal
from sigsheet.errors import SigsheetError
from sigsheet.language import language
from sigsheet.solving.solution import solve


@click.command(
    "solve", context_settings={"ignore_unknown_options": True, "help_option_names": ["--help"]}
)
@click.argument("formula")
@click.argument("givens", metavar="[NAME=QUANTITY]...", nargs=-1)
@click.option("--unit", metavar="UNIT", help="Of the result.")
@click.option("--figures", type=int, help="Round to this many significant figures.")
@click.option("--places", type=int, help="Round to this many decimal places.")
@terminal.lang_option()
@terminal.rules_option
@terminal.json_option
def command(
    formula: str, givens: tuple[str, ...], lang: str, rules: str | None, as_json: bool, **asked: Any
) -> None:
    """Solve a formula, and show the steps.

    \b
    Examples:
      sigsheet solve "2.7 * 1.34"
      sigsheet solve "m / V" "m=(35.8 +- 0.1) g" "V=(4.6 +- 0.1) cm3" --unit kg/m3
    """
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
        terminal.echo("\n".join((*steps, "", solution.text)))
