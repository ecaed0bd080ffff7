"""`sigsheet site`: build the practice site."""

from pathlib import Path
from typing import Any

import click

from sigsheet.cli import parameters, terminal
from sigsheet.cli.running import command_platform
from sigsheet.jobs.site import SiteOptions, write_site
from sigsheet.problems.specs.bank import own_exercises

_OPTIONS = (
    click.option(
        "--exercises",
        multiple=True,
        type=parameters.PATH,
        metavar="DIR|FILE",
        default=own_exercises,
    ),
    click.option("--no-bank", is_flag=True),
    click.option("--title", default="sigsheet"),
    click.option("--desk", is_flag=True),
    click.option("--no-engine", is_flag=True),
    parameters.lang_option(),
    parameters.rules_option,
)


def site_options(function: parameters.F) -> parameters.F:
    """Give a command the options that `site` and `serve` share."""
    for option in reversed(_OPTIONS):
        function = option(function)
    return function


def build(out: Path, options: SiteOptions) -> None:
    """Write the site into `out`, and print any notes."""
    with command_platform(options.lang) as platform:
        notes = write_site(out, options, platform)
    terminal.warn(notes, options.lang)


@click.command("site")
@click.option("--out", type=parameters.PATH, default="build/site", metavar="DIR")
@site_options
def command(out: Path, **options: Any) -> None:
    """Build the site, and say which page to open."""
    build(out, SiteOptions(**options))
    terminal.tell(options["lang"], "site-done", page=out / "index.html")
