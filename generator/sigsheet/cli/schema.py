import click

from sigsheet.assignments.schemas import SCHEMAS, schema
from sigsheet.cli import terminal


@click.command("schema")
@click.argument("kind", type=click.Choice(SCHEMAS), default="exercise")
def command(kind: str) -> None:
    terminal.print_json(schema(kind))
