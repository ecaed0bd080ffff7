"""Make a follow-up from a quiz's record: a new assignment, each student on their own mistakes."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from sigsheet.assignments.assigning import assignment_id, new_seed
from sigsheet.assignments.assignment import Assignment
from sigsheet.assignments.codes import make_codes
from sigsheet.assignments.needs import WHYS, Need
from sigsheet.assignments.practice import PracticeDrawer, PracticeSheet
from sigsheet.assignments.quiz_exercises import QuizExercises
from sigsheet.assignments.storage import FILE_NAME, head_from_data
from sigsheet.classes.namesakes import distinct_names
from sigsheet.classes.students import Student
from sigsheet.errors import SigsheetError, speaking
from sigsheet.files.archives import write_files
from sigsheet.files.documents import as_yaml
from sigsheet.files.output import recover, staged
from sigsheet.files.tables import csv_bytes
from sigsheet.jobs.assigning import TEACHER, write_new_handouts
from sigsheet.jobs.grading import MARKING
from sigsheet.jobs.platform import Platform
from sigsheet.language import say
from sigsheet.reports.progress import planning
from sigsheet.reports.progress.record import QuizRecord, Sitting

PLAN = f"{TEACHER}/follow-up-plan.csv"

_MOST_NAMED = 40  # students in one sentence, which is about a class


@dataclass(frozen=True)
class FollowUpOptions:
    """The options of `sigsheet follow-up`."""

    seed: int | None = None
    no_pdf: bool = False
    exercises: Sequence[Path] = ()  # for an assignment that did not keep its own


@dataclass(frozen=True)
class FollowedUp:
    """A follow-up, what was chosen for whom, and whatever fell short."""

    assignment: Assignment
    choices: list[SigsheetError]
    warnings: list[SigsheetError]


def follow_up(
    record: QuizRecord, folder: Path, out: Path, options: FollowUpOptions, platform: Platform
) -> FollowedUp:
    """Write the follow-up of a quiz whose record was read from the results in `folder`."""
    with speaking(record.lang):
        if record.head is None:
            raise SigsheetError("progress.needs-assignment").at(folder)
        # An old assignment's own exercises most likely lie in the course's folder above it.
        places = options.exercises or (*folder.resolve().parents[:2], Path())
        return _write_follow_up(record, out, replace(options, exercises=places), platform)


def _write_follow_up(
    record: QuizRecord, out: Path, options: FollowUpOptions, platform: Platform
) -> FollowedUp:
    """Draw a follow-up, and write all of its folder or none of it."""
    warnings = recover(out)
    if (out / FILE_NAME).exists():
        raise SigsheetError("progress.holds-assignment").at(out)
    quiz = head_from_data(record.head)
    # One whose grade was typed into a table has no answers to follow up, and so counts as absent.
    usual_exercises = max((sitting.exercises for sitting in record.sittings), key=len)
    sittings = [_with_exercises(sitting, usual_exercises) for sitting in record.sittings]
    wanted_ids = [exercise for sitting in sittings for exercise in sitting.exercises]
    exercises = QuizExercises.of(quiz, wanted_ids, options.exercises)
    plan = planning.plan_for(sittings, exercises.specs)
    seed = new_seed() if options.seed is None else options.seed
    title = say(quiz.lang, "progress.follow-up-of", title=quiz.title)
    codes = make_codes(f"{seed} {title} {quiz.id}", len(sittings))
    drawer = PracticeDrawer(exercises, quiz.rules, quiz.lang, seed)
    needs_by_code = dict(zip(codes, plan.needs, strict=True))
    map_drawing = platform.map("drawing")
    sheets = list(
        map_drawing(lambda code: drawer.draw(code, needs_by_code[code], plan.length), codes)
    )
    students = [_with_sheet(sitting, code) for sitting, code in zip(sittings, codes, strict=True)]
    assignment = _assignment(quiz, title, seed, sheets, students)
    files = {PLAN: csv_bytes(_plan_rows(students, sheets, quiz.lang), quiz.lang)}
    if record.marking:
        files[MARKING] = as_yaml(record.marking).encode()
    with staged(out, irreplaceable=[FILE_NAME]) as stage:
        warnings += write_new_handouts(assignment, stage.path, platform, no_pdf=options.no_pdf)
        write_files(stage.path, files.items())
    choices = _choices(students, sheets, plan) + list(drawer.notes.values())
    return FollowedUp(assignment, choices, warnings + stage.notes)


def _with_exercises(sitting: Sitting, usual_exercises: tuple[str, ...]) -> Sitting:
    if sitting.exercises:
        return sitting
    return replace(sitting, percent=None, exercises=usual_exercises)


def _with_sheet(sitting: Sitting, code: str) -> Student:
    """Return the student with a new sheet. One who gave no name goes by their earlier code."""
    student = sitting.student
    name = student.name or student.sheet
    return replace(student, name=name, sheet=code, earlier_sheets=(), left_off=())


def _assignment(
    quiz: Assignment, title: str, seed: int, sheets: list[PracticeSheet], students: list[Student]
) -> Assignment:
    """Return the follow-up, with the quiz's settings. A late student gets the quiz's exercises."""
    worksheets = tuple(sheet.worksheet for sheet in sheets)
    look = replace(
        quiz.look,
        date="",
        instructions=say(quiz.lang, "progress.instructions"),
        layout="compact" if quiz.look.layout == "drill" else quiz.look.layout,
    )
    return replace(
        quiz,
        id=assignment_id(seed, [sheet.code for sheet in worksheets], worksheets[0], students),
        title=title,
        seed=seed,
        sheets=worksheets,
        students=tuple(students),
        look=look,
        follows=quiz.id,
    )


def _plan_rows(
    students: list[Student], sheets: list[PracticeSheet], lang: str
) -> Iterator[list[str]]:
    """Yield the heading of the teacher's plan, and a row for each problem of each student."""
    yield ["student", "class", "sheet", "question", "exercise", "title", "mistake", "why"]
    for student, sheet in zip(students, sheets, strict=True):
        pairs = zip(sheet.worksheet.problems, sheet.needs, strict=True)
        for number, (problem, need) in enumerate(pairs, 1):
            who = [student.name, student.school_class, student.sheet]
            what = [str(number), problem.exercise, problem.title]
            yield [*who, *what, need.mistake, _reason(need, lang)]


def _reason(need: Need, lang: str) -> str:
    mistake = say(lang, f"mistakes.{need.mistake}") if need.mistake else ""
    return say(lang, f"progress.why-{need.why}", mistake=mistake)


def _choices(
    students: list[Student], sheets: list[PracticeSheet], plan: planning.FollowUpPlan
) -> list[SigsheetError]:
    """Return a sentence for each kind of choice that was made, with the students that it is for."""
    shown_names = distinct_names(students)
    names_by_why = defaultdict(list)
    for student, sheet in zip(students, sheets, strict=True):
        for why in {need.why for need in sheet.needs}:
            names_by_why[why].append(shown_names[student])
    choices = [_naming(f"progress.got-{why}", names_by_why[why]) for why in WHYS]
    cut_short = [shown_names[students[index]] for index in plan.cut_short]
    choices.append(_naming("progress.left-over", cut_short))
    return [choice for choice in choices if choice.values["count"]]


def _naming(key: str, names: list[str]) -> SigsheetError:
    """Return a note that counts students, and names as many as one can read."""
    named: list[str] = names[:_MOST_NAMED]
    if len(names) > _MOST_NAMED:
        named.append("…")
    return SigsheetError(key, count=len(names), names=named, most=planning.MOST_PROBLEMS)
