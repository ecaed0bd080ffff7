"""The `sigsheet` command. Each subcommand is one module, loaded only when it is run."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module
from typing import Any

import click

from sigsheet.cli import help_pages
from sigsheet.cli.plain_signs import spell_out_missing_signs
from sigsheet.cli.terminal import BAD_INPUT
from sigsheet.errors import SigsheetError, nearest

COMMANDS = (
    "desk", "demo", "init", "list", "generate", "solve", "check", "validate", "schema",
    "site", "serve", "assign", "add", "adapt", "reprint", "scan", "grade", "progress",
    "follow-up", "export",
)  # fmt: skip

# We keep most of the objects that we make, so looking for garbage often would be a waste.
_OBJECTS_BETWEEN_COLLECTIONS = 5_000_000


class _Commands(click.Group):
    """The group of subcommands, with help and errors in the user's language."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command:
        """Load a subcommand from the module of the same name."""
        if cmd_name not in COMMANDS:
            raise SigsheetError("help.no-command", name=cmd_name, hint=nearest(cmd_name, COMMANDS))
        module = cmd_name.replace("-", "_")
        command: click.Command = import_module(f"{__name__}.{module}").command
        return command

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        """Parse the arguments, or print help and exit if they ask for it or there are none."""
        lang = help_pages.language_asked(args)
        ctx.meta["language"] = lang
        name = args[0] if args and args[0] in COMMANDS else None
        command = self.get_command(ctx, name) if name else self
        if args and not _asks_for_help(args, command):
            with _exit_on_bad_input(ctx):
                return super().parse_args(ctx, args)
        if name:
            click.echo(help_pages.help_text(click.Context(command, ctx, name), lang))
        else:
            click.echo(help_pages.help_text(ctx, lang, COMMANDS))
        raise click.exceptions.Exit(0 if args else BAD_INPUT)

    def invoke(self, ctx: click.Context) -> Any:
        with _exit_on_bad_input(ctx):
            return super().invoke(ctx)


def _asks_for_help(args: list[str], command: click.Command) -> bool:
    """Tell whether the arguments hold --help, or -h where it cannot be a formula or an answer."""
    takes_text_with_a_minus = command.context_settings.get("ignore_unknown_options")
    return "--help" in args or ("-h" in args and not takes_text_with_a_minus)


@contextmanager
def _exit_on_bad_input(ctx: click.Context) -> Iterator[None]:
    """Turn an error of input or usage inside the block into one message and an exit status."""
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
    """Run a subcommand. Its help comes from each language's help.yml, never from a docstring."""


def main() -> None:
    """Run the command line, as the installed `sigsheet` program does."""
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    spell_out_missing_signs()
    try:
        sigsheet()
    finally:
        gc.freeze()  # Otherwise Python would search every object for garbage on its way out.
