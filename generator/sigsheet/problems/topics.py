"""The topics, as topics.yml lists them."""

from dataclasses import dataclass
from pathlib import Path

from sigsheet.language import read_shipped, say
from sigsheet.solving.mistakes.known import KNOWN_MISTAKES

LABS = "own-lab"  # the topic in which students make their own measurements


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


def topic_named(name: str) -> Topic:
    """A teacher's own topic has no settings."""
    return TOPICS.get(name, Topic())


def topic_title(name: str, lang: str) -> str:
    if name in TOPICS:
        return say(lang, f"topics.{name}")
    words = name if " " in name else name.replace("-", " ")
    return words[0].upper() + words[1:]


def place_in_course(name: str) -> tuple[int, str]:
    """For sorting. A teacher's own topics follow ours."""
    return list(TOPICS).index(name) if name in TOPICS else len(TOPICS), name
