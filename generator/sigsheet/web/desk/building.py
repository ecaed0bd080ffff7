"""The desk as a static folder: its pages, the data that they start from, and the engine."""

import shutil
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from sigsheet.assignments.sheet import SCALES, ready_sheets
from sigsheet.files.archives import files_below, zip_of
from sigsheet.files.documents import read_document
from sigsheet.language import LANGUAGES, catalogue, language, say
from sigsheet.mapping import Map
from sigsheet.notation.text import as_text
from sigsheet.problems.generating import generate
from sigsheet.problems.problem import LEVELS
from sigsheet.problems.scenes.draws import RandomStream
from sigsheet.problems.specs.bank import bank
from sigsheet.problems.topics import TOPICS, topic_title
from sigsheet.rules.conventions import state_conventions
from sigsheet.rules.loading import BOOK_NAMES, SETTINGS, load_rules
from sigsheet.shipped import BANK, SITE
from sigsheet.solving.solution import solve
from sigsheet.web.browser_tables import script_data
from sigsheet.web.content import example_html
from sigsheet.web.offline import write_service_worker
from sigsheet.web.templating import templates

_PACKAGE = Path(__file__).parents[2]
_FOLDERS = ("data", "engine", "fonts", "licences", "scripts", "styles", "typesetter", "vendor")
# The settings that the desk offers, each with the convention that states it.
_OFFERED = {
    "ties": "ties",
    "ambiguous_zeros": "zeros",
    "propagation": "propagation",
    "uncertainty_figures": "uncertainty",
    "scale_reading": "scale",
    "reading_uncertainty": "reading",
    "series_uncertainty": "series",
    "slope_uncertainty": "slope",
}


def is_part_of_desk(name: str) -> bool:
    return name.partition("/")[0] in _FOLDERS


def write_engine(folder: Path, runtime: Path) -> None:
    """Python and sigsheet, with the worker that runs them. The site's calculator needs no more."""
    for name in ("engine", "licences"):
        _copy(runtime / name, folder / name)
    _copy(SITE / "desk/engine", folder / "engine")
    _copy(SITE / "desk/licences", folder / "licences")
    (folder / "engine/sigsheet.zip").write_bytes(zip_of(_own_files()))
    _list_parts(folder / "engine")


def write_desk_files(folder: Path, runtime: Path, first: str, map: Map = map) -> None:
    write_engine(folder, runtime)
    _copy(runtime / "typesetter", folder / "typesetter")
    _list_parts(folder / "typesetter")
    _copy(runtime / "vendor", folder / "vendor")
    for name in ("scripts", "styles"):
        _copy(SITE / "desk" / name, folder / name)
    _copy(SITE / "assets/fonts", folder / "fonts")
    shutil.copyfile(SITE / "assets/styles/problems.css", folder / "styles/problems.css")
    shutil.copyfile(SITE / "assets/icons/icon.svg", folder / "styles/icon.svg")
    (folder / "data").mkdir()
    for lang, (start, samples) in zip(LANGUAGES, map(_data, LANGUAGES), strict=True):
        (folder / f"data/{lang}.json").write_bytes(script_data(start).encode())
        (folder / f"data/samples-{lang}.json").write_bytes(script_data(samples).encode())
    names = {lang: language(lang).name for lang in LANGUAGES}
    views = sorted(f"scripts/views/{each.name}" for each in (folder / "scripts/views").iterdir())
    page = (
        templates()
        .get_template("desk.html")
        .render(say=partial(say, first), lang=first, languages=script_data(names), modules=views)
    )
    (folder / "index.html").write_bytes(page.encode())
    write_service_worker(folder, lambda name: None if name.startswith("licences/") else "")


def _copy(source: Path, target: Path) -> None:
    shutil.copytree(
        source,
        target,
        copy_function=shutil.copyfile,
        dirs_exist_ok=True,
        ignore=shutil.ignore_patterns("*.ts"),
    )


def _list_parts(folder: Path) -> None:
    """The large files with their sizes, for the progress bar."""
    large = sorted(each for each in folder.iterdir() if each.suffix in (".bin", ".zip"))
    sizes = {each.name: each.stat().st_size for each in large}
    (folder / "parts.json").write_bytes(script_data(sizes).encode())


def _own_files() -> Iterator[tuple[str, bytes]]:
    """The package as a wheel lays it out, without what only a computer needs."""
    for name, data in files_below(_PACKAGE):
        if "__pycache__" not in name and not name.startswith(("cli/", "computer/", "shipped/")):
            yield f"sigsheet/{name}", data
    yield from ((f"sigsheet/shipped/exercises/{name}", data) for name, data in files_below(BANK))
    for name, data in files_below(SITE):
        if name.startswith(("assets/styles/", "assets/fonts/", "scripts/")):
            yield f"sigsheet/shipped/site/{name}", data


def _data(lang: str) -> tuple[dict[str, Any], dict[str, str]]:
    """What the page needs at once; and a solved sample of each exercise, which can wait."""
    rules, exercises, samples = load_rules(None, lang), [], {}
    for spec in bank():
        problem = generate(spec, rules, lang, RandomStream("desk", spec.id))
        samples[spec.id] = example_html(problem, lang)
        text = as_text(" ".join((problem.text, *(part.prompt for part in problem.parts))))
        exercises.append(
            {
                "id": spec.id,
                "topic": spec.topic,
                "level": spec.level,
                "title": problem.title,
                "text": text,
            }
        )
    start = {
        "words": {
            area: catalogue(lang, area) for area in ("desk", "report", "topics", "assumptions")
        },
        "exercises": exercises,
        "topics": {topic: topic_title(topic, lang) for topic in TOPICS},
        "levels": LEVELS,
        "sheets": {name: read_document(path).data for name, path in ready_sheets().items()},
        "scales": list(SCALES),
        "usualBooks": {each: language(each).rules for each in LANGUAGES},
        "books": {name: _book(name, lang) for name in BOOK_NAMES},
        "settings": {name: _choices(name, lang) for name in _OFFERED},
    }
    return start, samples


def _book(name: str, lang: str) -> dict[str, Any]:
    book, given = load_rules(name), {"m": "35.8(4) g", "V": "4.60(6) cm^3"}
    return {
        "settings": {setting: getattr(book, setting) for setting in _OFFERED},
        "tie": solve("2.45", figures=2, rules=name, lang=lang).text,
        "result": solve("m / V", given, rules=name, lang=lang).text,
    }


def _choices(setting: str, lang: str) -> dict[str, str]:
    """The sentence that each value puts on a worksheet."""
    books: dict[str, Any] = {value: {setting: value} for value in SETTINGS[setting]}
    return {
        value: as_text(
            state_conventions(
                replace(load_rules("textbook"), **changes), lang, [_OFFERED[setting]]
            )[0]
        )
        for value, changes in books.items()
    }
