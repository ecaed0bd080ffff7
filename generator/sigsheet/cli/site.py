from collections.abc import Sequence
from pathlib import Path
from typing import Any

import click

from sigsheet.cli import terminal
from sigsheet.problems.bank import own_exercises, with_own
from sigsheet.web.building import build_site
from sigsheet.web.pages import make_site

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


def write_site(
    out: Path,
    exercises: Sequence[Path] = (),
    no_bank: bool = False,
    title: str = "sigsheet",
    lang: str = "en",
    rules: str | None = None,
) -> None:
    site = make_site(with_own(exercises, no_bank), lang, rules, terminal.progress(lang, "drawing"))
    terminal.warn(build_site(site, out, title), lang)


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
    write_site(out, **options)
    terminal.tell(options["lang"], "site-done", page=out / "index.html")
