from pathlib import Path
from typing import Any

import click

from sigsheet.cli import terminal
from sigsheet.cli.computer import this_computer
from sigsheet.jobs.site import SiteOptions, write_site
from sigsheet.problems.specs.bank import own_exercises

OPTIONS = (
    click.option(
        "--exercises",
        multiple=True,
        type=terminal.PATH,
        metavar="DIR|FILE",
        default=own_exercises,
        help="Your own exercises; by default ./exercises. May be repeated.",
    ),
    click.option("--no-bank", is_flag=True, help="Only your own exercises."),
    click.option("--title", default="sigsheet", help="The site's name."),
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
@click.option("--out", type=terminal.PATH, default="build/site", show_default=True, metavar="DIR")
@site_options
def command(out: Path, **options: Any) -> None:
    """Build the practice site, in both languages. --lang says which one opens first.

    \b
    Examples:
      sigsheet site
      sigsheet site --exercises exercises --rules rules.yml --out public
    """
    build(out, SiteOptions(**options))
    terminal.tell(options["lang"], "site-done", page=out / "index.html")
