"""`sigsheet.generate`, `sigsheet.assign` and `sigsheet.grade`: the jobs, with plain results."""

import os
import warnings
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import get_args

from sigsheet.answers.attempts import Keep
from sigsheet.answers.stamps import DateOrder
from sigsheet.assignments.assignment import Paper
from sigsheet.assignments.sheet import load_sheet
from sigsheet.errors import SigsheetError, not_one_of, speaking
from sigsheet.grading.marks import Result
from sigsheet.jobs import assigning, generating, grading
from sigsheet.problems.plain import PlainProblem
from sigsheet.reports import moved_lists
from sigsheet.rules.loading import Rules

Place = str | os.PathLike[str]


@dataclass(frozen=True)
class ClassSet:
    folder: Path
    seed: int
    sheets: tuple[tuple[str, str], ...]  # each a name, or "", and a sheet code
    warnings: tuple[str, ...]


@dataclass(frozen=True)
class Grade:
    student: str
    sheet: str
    score: float | None  # None if nothing was handed in
    out_of: float
    percent: float | None
    grade: str
    to_review: int


@dataclass(frozen=True)
class Grades:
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
    """Problems with their solutions, from an exercise's id or YAML file."""
    with speaking(lang):
        _check_counts(count=(count, 1))
    made = generating.generate_problems([os.fspath(exercise)], count, seed, rules, lang)
    for each in made.warnings:
        warnings.warn(each.say(lang), stacklevel=2)
    return made.problems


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
    own = load_sheet(os.fspath(sheet), lang, rules)
    with speaking(own.lang):
        if paper and paper not in get_args(Paper):
            raise not_one_of(paper, get_args(Paper))
        _check_counts(variants=(variants, 1), spares=(spares, 0))
    path = Path(roster) if roster else None
    options = assigning.AssignOptions(
        path, variants, spares, seed, overwrite, not pdf, encoding, _listed(tabs)
    )
    made = assigning.assign(own.on_paper(paper), Path(out), options)
    sheets = tuple((name, each.code) for name, each in made.assignment.handouts())
    return ClassSet(made.folder, made.assignment.seed, sheets, _said(made.warnings, own.lang))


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
    if keep and keep not in get_args(Keep):
        raise not_one_of(keep, get_args(Keep))
    if dates and dates not in get_args(DateOrder):
        raise not_one_of(dates, get_args(DateOrder))
    paths = [Path(files)] if isinstance(files, str | os.PathLike) else list(map(Path, files))
    options = grading.GradeOptions(
        keep=keep,
        scale=scale,
        tolerance=tolerance,
        marking=Path(marking) if marking else None,
        columns=_listed(columns),
        in_order=in_order,
        trust_codes=trust_codes,
        encoding=encoding,
        no_pdf=not pdf,
        dates=dates,
        gradebook=Path(gradebook) if gradebook else None,
        tabs=_listed(tabs),
    )
    made = grading.grade(Path(assignment), paths, Path(out), options)
    lang, intake = made.assignment.lang, made.intake
    if not made.results:
        with speaking(lang):
            raise (intake.troubles or intake.warnings[-1:])[0]
    moved = moved_lists.warnings(made.comparison, Path(out), lang) if made.comparison else []
    return Grades(
        Path(out),
        tuple(_grade(each, each.grade(made.assignment)) for each in made.results),
        _said(intake.troubles, lang),
        _said([*intake.warnings, *moved], lang),
        intake.needs_teacher or bool(intake.troubles),
    )


def _grade(result: Result, name: str) -> Grade:
    student, code = result.student.name, result.sheet.code
    if not result.marks:
        return Grade(student, code, None, result.out_of, None, "", 0)
    return Grade(student, code, result.score, result.out_of, result.percent, name, result.to_review)


def _check_counts(**counts: tuple[int | None, int]) -> None:
    """Each with its least value."""
    for name, (count, least) in counts.items():
        if count is not None and count < least:
            raise SigsheetError("input.bound-ge", name=name, limit=least)


def _listed(texts: Sequence[str]) -> Sequence[str]:
    return [texts] if isinstance(texts, str) else texts


def _said(errors: Sequence[SigsheetError], lang: str) -> tuple[str, ...]:
    return tuple(error.say(lang) for error in errors)
