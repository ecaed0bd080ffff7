"""`sigsheet solve`: solve a formula, with steps."""

from dataclasses import asdict
from decimal import Decimal
from typing import Any

import click

from sigsheet.cli import parameters, terminal
from sigsheet.errors import SigsheetError
from sigsheet.language import language, say
from sigsheet.solving.solution import Solution, solve


@click.command("solve", context_settings={"ignore_unknown_options": True})
@click.argument("formula")
@click.argument("givens", metavar="[NAME=QUANTITY]...", nargs=-1)
@click.option("--unit", metavar="UNIT")
@click.option("--figures", type=int)
@click.option("--places", type=int)
@parameters.lang_option()
@parameters.rules_option
@parameters.json_option
def command(
    formula: str,
    givens: tuple[str, ...],
    lang: str,
    rules: str | None,
    as_json: bool,
    **unit_and_rounding: Any,
) -> None:
    """Print the solution as text or as JSON."""
    quantities = _read_givens(givens)
    rules = rules or language(lang).rules
    solution = solve(formula, quantities, rules=rules, lang=lang, **unit_and_rounding)
    if as_json:
        terminal.print_json(_json_fields(solution))
    else:
        terminal.echo(_as_text(solution, lang))


def _read_givens(givens: tuple[str, ...]) -> dict[str, str]:
    """Return the quantities of NAME=QUANTITY arguments by name, and refuse a repeated name."""
    quantities = {}
    for text in givens:
        name, equals_sign, quantity = text.partition("=")
        name = name.strip()
        if not equals_sign or name in quantities:
            raise SigsheetError("terminal.bad-given", text=text)
        quantities[name] = quantity
    return quantities


def _json_fields(solution: Solution) -> dict[str, object]:
    """Return a solution's fields, with each number as text so that it keeps its digits."""
    fields = asdict(solution)
    for name, value in fields.items():
        if isinstance(value, Decimal):
            fields[name] = str(value)
    return fields


def _as_text(solution: Solution, lang: str) -> str:
    """Lay out the numbered steps, then what was assumed, and last the result."""
    lines = []
    for number, step in enumerate(solution.steps, 1):
        lines.append(f"{number}. {step}".replace("\n", "\n   "))
    for assumption in solution.assumptions:
        lines.append(say(lang, "terminal.assumed", sentence=assumption))
    return "\n".join([*lines, "", solution.text])
