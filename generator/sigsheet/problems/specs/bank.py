"""Find exercises: those that ship, and a teacher's own."""

import os
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import Any

from sigsheet.errors import SigsheetError, nearest, not_one_of
from sigsheet.files.documents import YamlDocument, read_document
from sigsheet.problems.problem import LEVELS, Level
from sigsheet.problems.specs.spec import Spec
from sigsheet.problems.specs.spec_files import load_spec, read_spec
from sigsheet.problems.topics import TOPICS, place_in_course
from sigsheet.rules.loading import is_rule_book
from sigsheet.shipped import BANK

SUFFIXES = (".yml", ".yaml")

_EXERCISES_FOLDER = "exercises"  # where a course keeps its own


@cache
def _shipped_files() -> dict[str, Path]:
    """Return each shipped exercise's file by its id, after which the file is named."""
    files = {}
    for topic in TOPICS:
        for file in sorted((BANK / topic).glob("*.yml")):
            files[file.stem] = file
    return files


@cache
def _shipped_document(exercise: str) -> YamlDocument:
    return read_document(_shipped_files()[exercise])


@cache
def _shipped_spec(exercise: str) -> Spec:
    return read_spec(_shipped_document(exercise))


def _level_in(data: Any) -> Level:
    """Return the level that an exercise's data states, without checking the rest of it."""
    level: Level = data.get("level", "basic")
    return level


def levels_in(topic: str | None = None) -> dict[str, Level]:
    """Return the level of each shipped exercise by its id, in teaching order.

    With no topic, it lists the whole bank. This is much quicker than loading the exercises.
    """
    files = _shipped_files()
    topics = list(TOPICS)
    levels = {}
    for exercise, file in files.items():
        if topic is None or topic == file.parent.name:
            levels[exercise] = _level_in(_shipped_document(exercise).data)

    def teaching_order(exercise: str) -> tuple[int, int, str]:
        its_topic = files[exercise].parent.name
        return topics.index(its_topic), LEVELS.index(levels[exercise]), exercise

    return {exercise: levels[exercise] for exercise in sorted(levels, key=teaching_order)}


def levels_beside(folder: Path, topic: str) -> dict[str, Level]:
    """Return the level of each exercise in a topic, by the name that `find_spec` takes.

    A teacher's own topic is looked for in `folder` and below its "exercises".

    Refuse a topic that no exercise has.
    """
    if topic in TOPICS:
        return levels_in(topic)
    levels = {}
    other_topics = []
    for file in _yaml_files_of_course(folder):
        data = read_document(file).data
        if not isinstance(data, dict) or "topic" not in data:
            continue
        if data["topic"] == topic:
            levels[file.relative_to(folder).as_posix()] = _level_in(data)
        else:
            other_topics.append(str(data["topic"]))
    if not levels:
        raise not_one_of(topic, [*TOPICS, *dict.fromkeys(other_topics)])
    return levels


def _yaml_files_of_course(folder: Path) -> list[Path]:
    """Return the YAML files in the folder itself, and then all those below its "exercises"."""
    files = [file for file in sorted(folder.iterdir()) if _is_yaml(file)]
    if (folder / _EXERCISES_FOLDER).is_dir():
        files += yaml_files([folder / _EXERCISES_FOLDER])
    return files


def bank(topic: str | None = None) -> list[Spec]:
    """Return the shipped exercises of one topic, or of all, in teaching order."""
    return [_shipped_spec(exercise) for exercise in levels_in(topic)]


def in_teaching_order(specs: Iterable[Spec]) -> list[Spec]:
    """Return the exercises sorted by topic, then by level, then by id."""
    return sorted(
        specs, key=lambda spec: (place_in_course(spec.topic), LEVELS.index(spec.level), spec.id)
    )


def find_spec(exercise: str, folder: Path = Path()) -> Spec:
    """Return the shipped exercise with this id, or else the one in a file of this name.

    The name is relative to `folder`. One with no ending is also tried in its "exercises".
    """
    if exercise in _shipped_files():
        return _shipped_spec(exercise)
    path = folder / exercise.replace("\\", "/")
    if _is_yaml(path):
        return load_spec(path)
    file_name = f"{exercise}.yml"
    for candidate in (folder / file_name, folder / _EXERCISES_FOLDER / file_name):
        if os.path.isfile(candidate):  # noqa: PTH113 (it takes a name of any length)
            return load_spec(candidate)
    hint = nearest(exercise, _shipped_files())
    raise SigsheetError("spec.unknown-exercise", id=exercise, hint=hint)


def own_exercises() -> list[Path]:
    """Return a list of the working folder's "exercises", or an empty one if it has none."""
    folder = Path(_EXERCISES_FOLDER)
    return [folder] if folder.is_dir() else []


def yaml_files(paths: Iterable[Path]) -> list[Path]:
    """Return the paths, with each folder replaced by the YAML files below it but hidden ones."""
    files = []
    for path in paths:
        if not path.is_dir():
            files.append(path)
            continue
        for file in sorted(path.rglob("*")):
            is_hidden = any(name.startswith(".") for name in file.relative_to(path).parts)
            if _is_yaml(file) and not is_hidden:
                files.append(file)
    return files


def _is_yaml(file: Path) -> bool:
    return file.suffix.lower() in SUFFIXES


def is_sheet(data: object) -> bool:
    """Say whether a YAML file's data describes a worksheet."""
    return isinstance(data, dict) and "questions" in data


def with_own(paths: Iterable[Path], no_bank: bool) -> list[Spec]:
    """Return the bank and a teacher's exercises. One with a shipped id takes that one's place."""
    teachers_specs = _specs_at(paths)
    shipped_specs = {} if no_bank else {spec.id: spec for spec in bank()}
    specs = shipped_specs | teachers_specs
    if not specs:
        raise SigsheetError("spec.no-exercises")
    return list(specs.values())


def _specs_at(paths: Iterable[Path]) -> dict[str, Spec]:
    """Return the exercises in these files and folders by their ids. Refuse two with one id."""
    specs: dict[str, Spec] = {}
    for file in dict.fromkeys(yaml_files(paths)):
        document = read_document(file)
        if is_sheet(document.data) or is_rule_book(document.data):
            continue  # A course's folder holds sheets and rule books too.
        spec = read_spec(document)
        if spec.id in specs:
            error = SigsheetError("spec.same-id", id=spec.id, other=specs[spec.id].document.file)
            raise document.place(error, "id")
        specs[spec.id] = spec
    return specs
