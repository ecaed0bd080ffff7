"""The topics, as topics.yml lists them."""

from dataclasses import dataclass
from pathlib import Path

from sigsheet.language import read_shipped, say
from sigsheet.solving.mistakes.known import KNOWN_MISTAKES

LABS = "own-lab"  # the topic in which students make their own measurements


@dataclass(frozen=True)
class Topic:
    """The settings of one topic."""

    is_recalled: bool = False  # Its answers are seen or remembered, and need no room for working.
    about: tuple[str, ...] = ()  # the mistakes that must not give the right answer
    explains: tuple[str, ...] = ()  # the marker's own reasons that its lesson deals with


def _read_topics() -> dict[str, Topic]:
    """Return the bank's topics by name, in teaching order."""
    topics = {}
    for name, settings in read_shipped(Path(__file__).with_name("topics.yml")).items():
        topics[name] = Topic(
            is_recalled="recalled" in settings,
            about=tuple(settings.get("about", ())),
            explains=tuple(settings.get("explains", ())),
        )
    return topics


TOPICS = _read_topics()


def lesson_for(reason: str) -> str | None:
    """Return the topic that teaches how to avoid a reason, or None if the problem decides it."""
    if reason in KNOWN_MISTAKES:
        return KNOWN_MISTAKES[reason].lesson
    for name, topic in TOPICS.items():
        if reason in topic.explains:
            return name
    return None


def topic_named(name: str) -> Topic:
    """Return a topic's settings. A teacher's own topic has the defaults."""
    return TOPICS.get(name, Topic())


def topic_title(name: str, lang: str) -> str:
    """Return a topic's title. That of a teacher's own topic is made from its name."""
    if name in TOPICS:
        return say(lang, f"topics.{name}")
    # A name with spaces is written as a title already, so its hyphens are meant.
    words = name if " " in name else name.replace("-", " ")
    return words[0].upper() + words[1:]


def place_in_course(name: str) -> tuple[int, str]:
    """Return a key that sorts topics in teaching order, with a teacher's own last, by name."""
    position = list(TOPICS).index(name) if name in TOPICS else len(TOPICS)
    return position, name
