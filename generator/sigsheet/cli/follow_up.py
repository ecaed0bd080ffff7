"""`sigsheet follow-up`: print a follow-up in which each student works on their own mistakes."""

from pathlib import Path
from typing import Any

import click

from sigsheet.cli import parameters, terminal
from sigsheet.cli.assign import MOST_WARNINGS, paths_to_mention
from sigsheet.cli.running import command_platform
from sigsheet.jobs.following_up import PLAN, FollowUpOptions, follow_up
from sigsheet.language import say
from sigsheet.reports.progress.folders import read_quiz, results_folder


@click.command("follow-up")
@click.argument("place", metavar="RESULTS_DIR", type=parameters.PATH)
@click.option("--out", type=parameters.PATH, required=True, metavar="DIR")
@click.option("--seed", type=int)
@click.option("--assignment", type=parameters.PATH, metavar="DIR")
@click.option("--exercises", type=parameters.PATH, multiple=True, metavar="DIR")
@parameters.no_pdf_option
def command(place: Path, out: Path, assignment: Path | None, **options: Any) -> None:
    """Write the follow-up, and say who got what and what to do next."""
    folder = results_folder(place)
    record, notes = read_quiz(folder, assignment)
    lang = record.lang
    with command_platform(lang) as platform:
        followed = follow_up(record, folder, out, FollowUpOptions(**options), platform)
    terminal.warn(notes + followed.warnings, lang, most=MOST_WARNINGS)
    for choice in followed.choices:
        terminal.echo(choice.say(lang))
    count = len(followed.assignment.sheets)
    terminal.echo(say(lang, "progress.followed-up", count=count, file=out / PLAN))
    next_steps = "assigned-no-pdf" if options["no_pdf"] else "assigned-pdf"
    terminal.tell(lang, next_steps, **paths_to_mention(out))
