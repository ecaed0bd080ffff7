from pathlib import Path

import click

from sigsheet.assignments.storage import assignment_file, read_assignment
from sigsheet.cli import handouts, terminal
from sigsheet.errors import speaking
from sigsheet.files.output import staged


@click.command("reprint")
@click.argument("place", metavar="ASSIGNMENT_DIR", type=terminal.PATH)
@click.option(
    "--out", type=terminal.PATH, metavar="DIR", help="Another folder than the assignment's own."
)
def command(place: Path, out: Path | None) -> None:
    """Print an assignment again from its assignment.json. No problem changes.

    An answers.xlsx that is there already is left alone, since it may be filled in.

    \b
    Example:
      sigsheet reprint quiz-1
    """
    assignment, out = read_assignment(place), out or assignment_file(place).parent
    is_own = out.resolve() == assignment_file(place).parent.resolve()
    with speaking(assignment.lang), staged(out, replace=lambda _: is_own) as stage:
        handouts.write_handouts(
            assignment, stage.path, True, with_grid=not (out / handouts.GRID).exists()
        )
    terminal.warn(stage.notes, assignment.lang)
    terminal.tell(assignment.lang, "assigned-pdf", **handouts.places(out))
