from itertools import groupby

import click

from sigsheet.assignments.sheet import load_sheet, ready_sheets
from sigsheet.cli import terminal
from sigsheet.errors import not_one_of
from sigsheet.language import say
from sigsheet.problems.problem import LEVELS
from sigsheet.problems.specs.bank import bank
from sigsheet.problems.topics import TOPICS


@click.command("list")
@click.option("--topic", metavar="TOPIC")
@click.option("--level", metavar="|".join(LEVELS))
@terminal.lang_option()
@terminal.json_option
def command(topic: str | None, level: str | None, lang: str, as_json: bool) -> None:
    for value, known in ((topic, TOPICS), (level, LEVELS)):
        if value and value not in known:
            raise not_one_of(value, known)
    specs = [spec for spec in bank(topic) if level in (None, spec.level)]
    if as_json:
        rows = [
            {"id": s.id, "topic": s.topic, "level": s.level, "title": s.title.get(lang)}
            for s in specs
        ]
        return terminal.print_json(rows)
    for name, own in groupby(specs, lambda spec: spec.topic):
        terminal.echo(f"{name}: {say(lang, f'topics.{name}')}")
        for spec in own:
            stage = say(lang, f"terminal.level-{spec.level}")
            terminal.echo(f"  {spec.id:30} {stage:13} {spec.title.get(lang)}")
    if not topic and not level:
        terminal.tell(lang, "ready-sheets")
        for sheet in ready_sheets():
            terminal.echo(f"  {sheet:44} {load_sheet(sheet).fields.title.get(lang)}")
    return None
