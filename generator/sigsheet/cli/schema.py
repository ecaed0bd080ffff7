"""`sigsheet schema`: print the JSON Schema of an exercise, a sheet or a rule book."""

import click

from sigsheet.assignments.schemas import SCHEMAS, schema
from sigsheet.cli import terminal


@click.command("schema")
@click.argument("kind", type=click.Choice(SCHEMAS), default="exercise")
def command(kind: str) -> None:
    """Print the schema of this kind of file."""
    terminal.print_json(schema(kind))
