from pathlib import Path
from typing import Any

import click

from sigsheet.cli import terminal
from sigsheet.computer.cores import this_computer
from sigsheet.jobs.site import SiteOptions, write_site
from sigsheet.problems.specs.bank import own_exercises

OPTIONS = (
    click.option(
        "--exercises", multiple=True, type=terminal.PATH, metavar="DIR|FILE", default=own_exercises
    ),
    click.option("--no-bank", is_flag=True),
    click.option("--title", default="sigsheet"),
    click.option("--desk", is_flag=True),
    click.option("--no-engine", is_flag=True),
    terminal.lang_option(),
    terminal.rules_option,
)


def site_options(function: terminal.F) -> terminal.F:
    for option in reversed(OPTIONS):
        function = option(function)
    return function


def build(out: Path, options: SiteOptions) -> None:
    with this_computer(options.lang) as platform:
        notes = write_site(out, options, platform)
    terminal.warn(notes, options.lang)


@click.command("site")
@click.option("--out", type=terminal.PATH, default="build/site", metavar="DIR")
@site_options
def command(out: Path, **options: Any) -> None:
    build(out, SiteOptions(**options))
    terminal.tell(options["lang"], "site-done", page=out / "index.html")
