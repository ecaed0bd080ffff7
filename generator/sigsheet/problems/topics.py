"""The topics, as topics.yml lists them."""

from dataclasses import dataclass
from pathlib import Path

from sigsheet.language import read_shipped
from sigsheet.solving.mistakes.known import KNOWN_MISTAKES


@dataclass(frozen=True)
class Topic:
    is_recalled: bool = False
    about: tuple[str, ...] = ()
    explains: tuple[str, ...] = ()


TOPICS = {
    name: Topic("recalled" in row, tuple(row.get("about", ())), tuple(row.get("explains", ())))
    for name, row in read_shipped(Path(__file__).with_name("topics.yml")).items()
}


def lesson_for(reason: str) -> str | None:
    """The topic that teaches how to avoid a verdict's reason; None if it depends on the problem."""
    if reason in KNOWN_MISTAKES:
        return KNOWN_MISTAKES[reason].lesson
    return next((name for name, topic in TOPICS.items() if reason in topic.explains), None)
