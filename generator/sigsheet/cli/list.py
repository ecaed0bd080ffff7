"""`sigsheet list`: show the bank's exercises and the ready sheets."""

from itertools import groupby

import click

from sigsheet.assignments.sheet import load_sheet, ready_sheets
from sigsheet.cli import parameters, terminal
from sigsheet.errors import not_one_of
from sigsheet.language import say
from sigsheet.problems.problem import LEVELS
from sigsheet.problems.specs.bank import bank
from sigsheet.problems.specs.spec import Spec
from sigsheet.problems.topics import TOPICS

# These are the widths of columns, in characters.
_ID_WIDTH = 30
_LEVEL_WIDTH = 13


@click.command("list")
@click.option("--topic", metavar="TOPIC")
@click.option("--level", metavar="|".join(LEVELS))
@parameters.lang_option()
@parameters.json_option
def command(topic: str | None, level: str | None, lang: str, as_json: bool) -> None:
    """Print the exercises of a topic or level, or all of them and then the ready sheets."""
    if topic and topic not in TOPICS:
        raise not_one_of(topic, TOPICS)
    if level and level not in LEVELS:
        raise not_one_of(level, LEVELS)
    specs = [spec for spec in bank(topic) if level is None or spec.level == level]
    if as_json:
        terminal.print_json([_json_row(spec, lang) for spec in specs])
        return
    _print_by_topic(specs, lang)
    if not topic and not level:
        _print_ready_sheets(lang)


def _json_row(spec: Spec, lang: str) -> dict[str, object]:
    return {"id": spec.id, "topic": spec.topic, "level": spec.level, "title": spec.title.get(lang)}


def _print_by_topic(specs: list[Spec], lang: str) -> None:
    """Print each topic's title, and under it the id, level and title of its exercises."""
    for topic, specs_of_topic in groupby(specs, lambda spec: spec.topic):
        topic_title = say(lang, f"topics.{topic}")
        terminal.echo(f"{topic}: {topic_title}")
        for spec in specs_of_topic:
            level_name = say(lang, f"terminal.level-{spec.level}")
            title = spec.title.get(lang)
            terminal.echo(f"  {spec.id:{_ID_WIDTH}} {level_name:{_LEVEL_WIDTH}} {title}")


def _print_ready_sheets(lang: str) -> None:
    terminal.tell(lang, "ready-sheets")
    width = _ID_WIDTH + 1 + _LEVEL_WIDTH  # The titles stand under those of the exercises.
    for name in ready_sheets():
        title = load_sheet(name).fields.title.get(lang)
        terminal.echo(f"  {name:{width}} {title}")
