"""`sigsheet.generate`, `sigsheet.assign` and `sigsheet.grade`: the jobs, with plain results."""

import os
import warnings
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import get_args

from sigsheet.answers.choosing import Keep
from sigsheet.answers.stamps import DateOrder
from sigsheet.assignments.assignment import Assignment, Paper
from sigsheet.assignments.sheet import load_sheet
from sigsheet.errors import SigsheetError, not_one_of, speaking
from sigsheet.grading.marks import Result
from sigsheet.jobs import assigning, generating, grading
from sigsheet.problems.plain import PlainProblem
from sigsheet.reports import moved_lists
from sigsheet.rules.loading import Rules

# A file or a folder; for an exercise or a sheet, also the name of a built-in one.
Place = str | os.PathLike[str]


@dataclass(frozen=True)
class ClassSet:
    """What `assign` made: the folder, and which student has which sheet."""

    folder: Path
    seed: int
    sheets: tuple[tuple[str, str], ...]  # each a name, or "", and a sheet code
    warnings: tuple[str, ...]


@dataclass(frozen=True)
class Grade:
    """One student's result. `to_review` counts the answers that the teacher should look at."""

    student: str
    sheet: str
    score: float | None  # None if nothing was handed in
    out_of: float
    percent: float | None
    grade: str
    to_review: int
    school_class: str = ""
    is_excused: bool = False  # from the whole quiz


@dataclass(frozen=True)
class Grades:
    """What `grade` made: each student's result, and messages about what needs a look."""

    folder: Path
    grades: tuple[Grade, ...]
    not_graded: tuple[str, ...]
    warnings: tuple[str, ...]
    needs_teacher: bool


def generate(
    exercise: Place,
    *,
    count: int = 1,
    seed: int | None = None,
    rules: Rules | None = None,
    lang: str = "en",
) -> list[PlainProblem]:
    """Return problems with their solutions, from an exercise's id or YAML file."""
    with speaking(lang):
        _check_count("count", count, least=1)
    generated = generating.generate_problems(
        [os.fspath(exercise)], count=count, seed=seed, rules=rules, lang=lang
    )
    for warning in generated.warnings:
        warnings.warn(warning.say(lang), stacklevel=2)
    return generated.problems


def assign(
    sheet: Place,
    out: Place,
    *,
    roster: Place | None = None,
    variants: int | None = None,
    spares: int = 0,
    seed: int | None = None,
    rules: Rules | None = None,
    lang: str | None = None,
    pdf: bool = True,
    overwrite: bool = False,
    encoding: str | None = None,
    tabs: Sequence[str] = (),
    paper: Paper | None = None,
) -> ClassSet:
    """Write a class set into the folder `out`, from a sheet's file or a ready sheet's name."""
    loaded_sheet = load_sheet(os.fspath(sheet), lang, rules)
    with speaking(loaded_sheet.lang):
        _check_choice(paper, get_args(Paper))
        _check_count("variants", variants, least=1)
        _check_count("spares", spares, least=0)
    options = assigning.AssignOptions(
        roster=Path(roster) if roster else None,
        variants=variants,
        spares=spares,
        seed=seed,
        overwrite=overwrite,
        no_pdf=not pdf,
        encoding=encoding,
        tabs=_as_sequence(tabs),
    )
    assigned = assigning.assign(loaded_sheet.on_paper(paper), Path(out), options)
    handouts = assigned.assignment.handouts()
    return ClassSet(
        folder=assigned.folder,
        seed=assigned.assignment.seed,
        sheets=tuple((name, worksheet.code) for name, worksheet in handouts),
        warnings=_messages(assigned.warnings, loaded_sheet.lang),
    )


def grade(
    assignment: Place,
    files: Place | Sequence[Place],
    out: Place,
    *,
    keep: Keep | None = None,
    scale: str | None = None,
    tolerance: str | None = None,
    marking: Place | None = None,
    columns: Sequence[str] = (),
    in_order: bool = False,
    trust_codes: bool = False,
    dates: DateOrder | None = None,
    pdf: bool = True,
    encoding: str | None = None,
    tabs: Sequence[str] = (),
    gradebook: Place | None = None,
) -> Grades:
    """Mark answer files against an assignment's folder, and write the results into `out`."""
    _check_choice(keep, get_args(Keep))
    _check_choice(dates, get_args(DateOrder))
    if isinstance(files, str | os.PathLike):
        files = [files]
    paths = [Path(file) for file in files]
    options = grading.GradeOptions(
        keep=keep,
        scale=scale,
        tolerance=tolerance,
        marking=Path(marking) if marking else None,
        columns=_as_sequence(columns),
        in_order=in_order,
        trust_codes=trust_codes,
        encoding=encoding,
        no_pdf=not pdf,
        dates=dates,
        gradebook=Path(gradebook) if gradebook else None,
        tabs=_as_sequence(tabs),
    )
    graded = grading.grade(Path(assignment), paths, Path(out), options)
    if not graded.results:
        with speaking(graded.assignment.lang):
            raise _why_nothing_was_graded(graded)
    return _plain_grades(graded, Path(out))


def _why_nothing_was_graded(graded: grading.Graded) -> SigsheetError:
    if graded.intake.troubles:
        return graded.intake.troubles[0]
    return graded.intake.warnings[-1]


def _plain_grades(graded: grading.Graded, out: Path) -> Grades:
    """Return the outcome of the grading job as plain numbers and text."""
    lang = graded.assignment.lang
    intake = graded.intake
    all_warnings = list(intake.warnings)
    if graded.comparison:
        all_warnings += moved_lists.warnings(graded.comparison, out, lang)
    return Grades(
        folder=out,
        grades=tuple(_plain_grade(result, graded.assignment) for result in graded.results),
        not_graded=_messages(intake.troubles, lang),
        warnings=_messages(all_warnings, lang),
        needs_teacher=intake.needs_teacher or bool(intake.troubles),
    )


def _plain_grade(result: Result, assignment: Assignment) -> Grade:
    """Return one student's result, with no score or grade if they handed nothing in."""
    has_handed_in = bool(result.marks)
    return Grade(
        student=result.student.name,
        sheet=result.sheet.code,
        score=result.score if has_handed_in else None,
        out_of=result.out_of,
        percent=result.percent if result.has_grade else None,
        grade=result.grade(assignment) if has_handed_in else "",
        to_review=result.to_review if has_handed_in else 0,
        school_class=result.student.school_class,
        is_excused=result.is_excused,
    )


def _check_choice(value: str | None, choices: Sequence[str]) -> None:
    """Refuse a value that is given but is not one of the choices."""
    if value and value not in choices:
        raise not_one_of(value, choices)


def _check_count(name: str, count: int | None, *, least: int) -> None:
    """Refuse a count that is given but is too small. `name` is that of its argument."""
    if count is not None and count < least:
        raise SigsheetError("input.bound-ge", name=name, limit=least)


def _as_sequence(texts: Sequence[str]) -> Sequence[str]:
    """Take a lone string as one text, and not as a sequence of letters."""
    return [texts] if isinstance(texts, str) else texts


def _messages(errors: Sequence[SigsheetError], lang: str) -> tuple[str, ...]:
    return tuple(error.say(lang) for error in errors)
