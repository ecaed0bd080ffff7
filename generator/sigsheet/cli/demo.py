"""`sigsheet demo`: do the whole job on the built-in bank."""

from pathlib import Path

import click

from sigsheet.cli import parameters, terminal
from sigsheet.cli.assign import paths_to_mention
from sigsheet.cli.grade import print_summary
from sigsheet.cli.running import command_platform
from sigsheet.jobs.demo import ASSIGNMENT, RESULTS, SITE, run_demo
from sigsheet.jobs.grading import REPORT, SLIPS
from sigsheet.web.site.building import DESK


@click.command("demo")
@click.option("--out", type=parameters.PATH, default="build/demo", metavar="DIR")
@parameters.lang_option()
@parameters.rules_option
def command(out: Path, lang: str, rules: str | None) -> None:
    """Run the demo, and say which of its files to open."""
    with command_platform(lang) as platform:
        graded = run_demo(out, lang, rules, platform)
    print_summary(graded, out / RESULTS)
    if (out / SITE / DESK / "index.html").is_file():
        terminal.tell(lang, "demo-desk")
    terminal.tell(
        lang,
        "demo-done",
        site=out / SITE / "index.html",
        report=out / RESULTS / REPORT,
        feedback=out / RESULTS / SLIPS,
        **paths_to_mention(out / ASSIGNMENT),
    )
