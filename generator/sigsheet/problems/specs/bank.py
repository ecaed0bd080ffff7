"""Find exercises: those that ship, and a teacher's own."""

import os
from collections.abc import Iterable
from functools import cache
from pathlib import Path

from sigsheet.errors import SigsheetError, nearest, not_one_of
from sigsheet.files.documents import YamlDocument, read_document
from sigsheet.problems.problem import LEVELS, Level
from sigsheet.problems.specs.spec import Spec
from sigsheet.problems.specs.spec_files import load_spec, read_spec
from sigsheet.problems.topics import TOPICS, place_in_course
from sigsheet.rules.loading import is_rule_book
from sigsheet.shipped import BANK

SUFFIXES = (".yml", ".yaml")


@cache
def _files() -> dict[str, Path]:
    """A shipped exercise's file is named after its id."""
    return {file.stem: file for topic in TOPICS for file in sorted((BANK / topic).glob("*.yml"))}


@cache
def _document(exercise: str) -> YamlDocument:
    return read_document(_files()[exercise])


@cache
def _shipped(exercise: str) -> Spec:
    return read_spec(_document(exercise))


def levels_in(topic: str | None = None) -> dict[str, Level]:
    """Each shipped exercise's level, in teaching order. Much quicker than loading them."""
    topics = list(TOPICS)
    found = {
        name: _document(name).data.get("level", "basic")
        for name, file in _files().items()
        if topic in (None, file.parent.name)
    }

    def place(name: str) -> tuple[int, int, str]:
        return topics.index(_files()[name].parent.name), LEVELS.index(found[name]), name

    return {name: found[name] for name in sorted(found, key=place)}


def levels_beside(folder: Path, topic: str) -> dict[str, Level]:
    """As `levels_in`. A teacher's own topic is looked for in `folder` and its "exercises"."""
    if topic in TOPICS:
        return levels_in(topic)
    files = [file for file in sorted(folder.iterdir()) if file.suffix.lower() in SUFFIXES]
    files += yaml_files(each for each in [folder / "exercises"] if each.is_dir())
    found = {file.relative_to(folder).as_posix(): read_document(file).data for file in files}
    own = {name: data for name, data in found.items() if isinstance(data, dict) and "topic" in data}
    levels = {
        name: data.get("level", "basic") for name, data in own.items() if data["topic"] == topic
    }
    if not levels:
        raise not_one_of(
            topic, [*TOPICS, *dict.fromkeys(str(data["topic"]) for data in own.values())]
        )
    return levels


def bank(topic: str | None = None) -> list[Spec]:
    return [_shipped(name) for name in levels_in(topic)]


def in_teaching_order(specs: Iterable[Spec]) -> list[Spec]:
    return sorted(
        specs, key=lambda spec: (place_in_course(spec.topic), LEVELS.index(spec.level), spec.id)
    )


def find_spec(exercise: str, folder: Path = Path()) -> Spec:
    """By its id, or by the name of a file in `folder`."""
    if exercise in _files():
        return _shipped(exercise)
    path = folder / exercise.replace("\\", "/")
    if path.suffix.lower() in SUFFIXES:
        return load_spec(path)
    for beside in (folder / f"{exercise}.yml", folder / "exercises" / f"{exercise}.yml"):
        if os.path.isfile(beside):  # noqa: PTH113 (it takes a name of any length)
            return load_spec(beside)
    raise SigsheetError("spec.unknown-exercise", id=exercise, hint=nearest(exercise, _files()))


def own_exercises() -> list[Path]:
    """The folder of a course's exercises, where a command is run inside one."""
    return [folder for folder in [Path("exercises")] if folder.is_dir()]


def yaml_files(paths: Iterable[Path]) -> list[Path]:
    """The files themselves, and every YAML file below each folder."""
    found = []
    for path in paths:
        inside = (file for file in sorted(path.rglob("*")) if file.suffix.lower() in SUFFIXES)
        visible = (
            f for f in inside if not any(p.startswith(".") for p in f.relative_to(path).parts)
        )
        found += list(visible) if path.is_dir() else [path]
    return found


def is_sheet(data: object) -> bool:
    return isinstance(data, dict) and "questions" in data


def with_own(paths: Iterable[Path], no_bank: bool) -> list[Spec]:
    """The bank and a teacher's exercises. One with a shipped exercise's id takes its place."""
    own: dict[str, Spec] = {}
    for file in dict.fromkeys(yaml_files(paths)):
        document = read_document(file)
        if is_sheet(document.data) or is_rule_book(document.data):
            continue  # a course folder holds sheets and rule books too
        spec = read_spec(document)
        if spec.id in own:
            error = SigsheetError("spec.same-id", id=spec.id, other=own[spec.id].document.file)
            raise document.place(error, "id")
        own[spec.id] = spec
    specs = {} if no_bank else {spec.id: spec for spec in bank()}
    if not specs and not own:
        raise SigsheetError("spec.no-exercises")
    return list((specs | own).values())
