"""The `sigsheet` command. Each subcommand is one module, loaded only when it is run."""

import codecs
import gc
import sys
from importlib import import_module
from typing import Any

import click

from sigsheet.cli.terminal import BAD_INPUT, spell_out
from sigsheet.errors import SigsheetError, nearest

COMMANDS = (
    "demo", "init", "list", "generate", "solve", "check", "validate", "schema",
    "site", "serve", "assign", "reprint", "grade",
)  # fmt: skip


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return [*COMMANDS]

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command:
        if cmd_name not in COMMANDS:
            hint = nearest(cmd_name, COMMANDS)
            advice = f" Did you mean '{hint}'?" if hint else ""
            ctx.fail(f"No such command '{cmd_name}'.{advice}")
        command: click.Command = import_module(f"{__name__}.{cmd_name}").command
        return command

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except SigsheetError as error:
            click.echo(error.say(error.lang or ctx.meta.get("lang") or "en"), err=True)
            ctx.exit(BAD_INPUT)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="sigsheet")
def sigsheet() -> None:
    """Worksheets, a practice site and a grader for calculating with measured numbers.

    \b
    Examples:
      sigsheet demo
      sigsheet init my-course
      sigsheet assign figures-quiz --roster class.csv --out quiz-1
      sigsheet grade quiz-1 quiz-1/for-teacher/answers.xlsx --out quiz-1/results
    """


def main() -> None:
    gc.set_threshold(5_000_000)  # we keep most of what we make, so collecting often is waste
    codecs.register_error("spell-out", spell_out)
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="spell-out")
    try:
        sigsheet()
    finally:
        gc.freeze()  # or Python would search all of it for garbage on its way out
