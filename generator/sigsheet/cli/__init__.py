"""The `sigsheet` command. Each subcommand is one module, loaded only when it is run."""

import codecs
import gc
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module
from typing import Any

import click

from sigsheet.cli import help_pages
from sigsheet.cli.terminal import BAD_INPUT, spell_out
from sigsheet.errors import SigsheetError, nearest

COMMANDS = (
    "desk", "demo", "init", "list", "generate", "solve", "check", "validate", "schema",
    "site", "serve", "assign", "reprint", "scan", "grade", "export",
)  # fmt: skip


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return [*COMMANDS]

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command:
        if cmd_name not in COMMANDS:
            raise SigsheetError("help.no-command", name=cmd_name, hint=nearest(cmd_name, COMMANDS))
        command: click.Command = import_module(f"{__name__}.{cmd_name}").command
        return command

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        lang = ctx.meta["language"] = help_pages.language_asked(args)
        name = args[0] if args and args[0] in COMMANDS else None
        command = self.get_command(ctx, name) if name else self
        takes_dashes = command.context_settings.get("ignore_unknown_options")  # as in solve -h
        if args and "--help" not in args and ("-h" not in args or takes_dashes):
            with _errors_told(ctx):
                return super().parse_args(ctx, args)
        own = click.Context(command, ctx, name) if name else ctx
        click.echo(help_pages.help_text(own, lang, () if name else COMMANDS))
        raise click.exceptions.Exit(0 if args else BAD_INPUT)

    def invoke(self, ctx: click.Context) -> Any:
        with _errors_told(ctx):
            return super().invoke(ctx)


@contextmanager
def _errors_told(ctx: click.Context) -> Iterator[None]:
    try:
        yield
    except SigsheetError as error:
        click.echo(error.say(error.lang or ctx.meta["language"]), err=True)
        ctx.exit(BAD_INPUT)
    except click.UsageError as error:
        click.echo(help_pages.usage_error(error, ctx.meta["language"]), err=True)
        ctx.exit(BAD_INPUT)


@click.group(cls=_Commands)
@click.version_option(package_name="sigsheet")
def sigsheet() -> None:
    """The words of every command's help are in each language's help.yml."""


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
