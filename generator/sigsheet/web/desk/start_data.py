"""The data that the desk starts from, so that it can be used before Python has loaded."""

from dataclasses import replace
from typing import Any, NamedTuple, TypedDict

from sigsheet.assignments.scales import SCALES
from sigsheet.assignments.sheet import ready_sheets
from sigsheet.files.documents import read_document
from sigsheet.language import LANGUAGES, catalogue, language
from sigsheet.notation.text import as_text
from sigsheet.problems.generating import generate
from sigsheet.problems.problem import LEVELS, Problem
from sigsheet.problems.scenes.draws import RandomStream
from sigsheet.problems.specs.bank import bank
from sigsheet.problems.topics import TOPICS, topic_title
from sigsheet.rules.conventions import state_conventions
from sigsheet.rules.loading import BOOK_NAMES, SETTINGS, load_rules
from sigsheet.solving.solution import solve
from sigsheet.web.content import example_html
from sigsheet.web.desk.saved_files import TRAVELLING

_CATALOGUES = (
    "desk", "classes", "printing", "keeping", "results", "progress",
    "report", "topics", "assumptions", "scanning", "mistakes",
)  # fmt: skip
# The settings of a rule book that the desk offers, each with the convention that states it.
_OFFERED_SETTINGS = {
    "ties": "ties",
    "ambiguous_zeros": "zeros",
    "propagation": "propagation",
    "uncertainty_figures": "uncertainty",
    "scale_reading": "scale",
    "reading_uncertainty": "reading",
    "series_uncertainty": "series",
    "slope_uncertainty": "slope",
}


class ListedExercise(TypedDict):
    """An exercise in the list to choose from. The last three fields serve the search."""

    id: str
    topic: str
    level: str
    title: str
    text: str
    keywords: str  # what teachers call it, in every language
    topicWords: str  # what teachers call its topic


class ListedBook(TypedDict):
    """A rule book's settings, and how it rounds a tie and writes a result with an uncertainty."""

    settings: dict[str, str]
    tie: str
    result: str


class SearchWords(TypedDict):
    """What the search of the bank knows of our languages. See each `search.yml`."""

    synonyms: list[list[str]]
    endings: list[str]
    fillers: list[str]


class StartData(TypedDict):
    """What the desk needs at once, in one language. `settings` has a sentence for each value."""

    words: dict[str, dict[str, str | dict[str, str]]]
    exercises: list[ListedExercise]
    searchWords: SearchWords
    topics: dict[str, str]
    levels: list[str]
    sheets: dict[str, dict[str, Any]]
    scales: list[str]
    boundaries: dict[str, dict[str, float]]
    usualBooks: dict[str, str]
    books: dict[str, ListedBook]
    settings: dict[str, dict[str, str]]
    travelling: list[str]


class DeskData(NamedTuple):
    """All the data for one language."""

    start: StartData
    samples: dict[str, str]  # A solved problem of each exercise as HTML, which can wait.


def desk_data(lang: str) -> DeskData:
    """Draw one problem of every exercise in the bank, and gather the desk's data."""
    rules = load_rules(None, lang)
    exercises = []
    samples = {}
    for spec in bank():
        problem = generate(spec, rules, lang, RandomStream("desk", spec.id))
        samples[spec.id] = example_html(problem, lang)
        listed = ListedExercise(
            id=spec.id,
            topic=spec.topic,
            level=spec.level,
            title=problem.title,
            text=_searched_text(problem),
            keywords=", ".join([spec.id, *_search_phrases("exercises", spec.id)]),
            topicWords=_topic_words(spec.topic),
        )
        exercises.append(listed)
    start: StartData = {
        "words": {area: dict(catalogue(lang, area)) for area in _CATALOGUES},
        "exercises": exercises,
        "searchWords": _search_words(),
        "topics": {topic: topic_title(topic, lang) for topic in TOPICS},
        "levels": list(LEVELS),
        "sheets": {name: read_document(path).data for name, path in ready_sheets().items()},
        "scales": list(SCALES),
        "boundaries": {name: dict(scale) for name, scale in SCALES.items()},
        "usualBooks": {code: language(code).rules for code in LANGUAGES},
        "books": {name: _listed_book(name, lang) for name in BOOK_NAMES},
        "settings": {name: _sentences_of_setting(name, lang) for name in _OFFERED_SETTINGS},
        "travelling": list(TRAVELLING),
    }
    return DeskData(start, samples)


def _search_phrases(section: str, key: str) -> list[str]:
    """Return the phrases under one key of a section in every language's `search.yml`."""
    phrases = []
    for code in LANGUAGES:
        entry = catalogue(code, "search")[section].get(key)
        if entry:
            phrases += entry.split(", ")
    return phrases


def _topic_words(topic: str) -> str:
    """Return a topic's titles and what teachers call it, in every language."""
    titles = [topic_title(topic, code) for code in LANGUAGES]
    return ", ".join(titles + _search_phrases("topics", topic))


def _search_words() -> SearchWords:
    meanings = [key for code in LANGUAGES for key in catalogue(code, "search")["synonyms"]]
    return {
        "synonyms": [_search_phrases("synonyms", key) for key in dict.fromkeys(meanings)],
        "endings": _search_phrases("grammar", "endings"),
        "fillers": _search_phrases("grammar", "fillers"),
    }


def _searched_text(problem: Problem) -> str:
    prompts = [part.prompt for part in problem.parts]
    return as_text(" ".join([problem.text, *prompts]))


def _listed_book(name: str, lang: str) -> ListedBook:
    book = load_rules(name)
    measured = {"m": "35.8(4) g", "V": "4.60(6) cm^3"}
    return {
        "settings": {setting: getattr(book, setting) for setting in _OFFERED_SETTINGS},
        "tie": solve("2.45", figures=2, rules=name, lang=lang).text,
        "result": solve("m / V", measured, rules=name, lang=lang).text,
    }


def _sentences_of_setting(setting: str, lang: str) -> dict[str, str]:
    """Return the sentence that each value of a setting puts on a worksheet."""
    sentences = {}
    for value in SETTINGS[setting]:
        change: dict[str, Any] = {setting: value}
        book = replace(load_rules("textbook"), **change)
        statements = state_conventions(book, lang, [_OFFERED_SETTINGS[setting]])
        sentences[value] = as_text(statements[0])
    return sentences
