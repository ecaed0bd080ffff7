from pathlib import Path

import click

from sigsheet.cli import terminal
from sigsheet.cli.assign import places
from sigsheet.cli.grade import summarise
from sigsheet.computer.cores import this_computer
from sigsheet.jobs.demo import ASSIGNMENT, RESULTS, SITE, run_demo
from sigsheet.jobs.grading import REPORT, SLIPS
from sigsheet.web.site.building import DESK


@click.command("demo")
@click.option("--out", type=terminal.PATH, default="build/demo", metavar="DIR")
@terminal.lang_option()
@terminal.rules_option
def command(out: Path, lang: str, rules: str | None) -> None:
    with this_computer(lang) as platform:
        graded = run_demo(out, lang, rules, platform)
    summarise(graded, out / RESULTS)
    if (out / SITE / DESK / "index.html").is_file():
        terminal.tell(lang, "demo-desk")
    terminal.tell(
        lang,
        "demo-done",
        site=out / SITE / "index.html",
        report=out / RESULTS / REPORT,
        feedback=out / RESULTS / SLIPS,
        **places(out / ASSIGNMENT),
    )
