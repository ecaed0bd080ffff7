"""The PDFs of an assignment: worksheets, the key and the solutions."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from math import ceil

from sigsheet.assignments.assignment import LATE_HANDOUTS, Assignment, Copy, Worksheet
from sigsheet.assignments.class_order import telling_details
from sigsheet.classes.students import Student
from sigsheet.errors import SigsheetError
from sigsheet.files.tables import plain_number
from sigsheet.language import say
from sigsheet.notation.text import as_text
from sigsheet.notation.typst import as_typst
from sigsheet.paper import content
from sigsheet.paper.fitting import set_worksheets
from sigsheet.paper.typesetter import Typesetter
from sigsheet.paper.typesetting import (
    SOLVED_SHEETS_IN_A_BATCH,
    Data,
    TypstDocument,
    missing_characters,
    needs_shaping,
)
from sigsheet.problems.problem import Part
from sigsheet.rules.conventions import state_conventions
from sigsheet.scans.codes import FROM_EDGE_MM, SIZE_MM, short_id

_KEY_LINE = 100  # characters across the page
_LABEL_WIDTH = 4  # characters before an answer in the key
_FEWEST_KEY_COLUMNS = 2
_MOST_KEY_COLUMNS = 5
_LONGEST_OPTION_IN_KEY = 20  # characters; a longer one would widen every column
_SHEETS_IN_TRIAL = 2  # They show how tightly all of the worksheets are set.
_KEYS_IN_A_BATCH = 500  # they are small, so many fit in memory


def _heading(sheet: Worksheet, name: str, about: Sequence[str], lang: str) -> Data:
    """Return what stands above a sheet. `about` follows the name, and starts with the class."""
    group = say(lang, "paper.group", letter=sheet.group) if sheet.group else ""
    about_text = " · ".join(text for text in about if text)
    return {"code": sheet.code, "name": name, "about": about_text, "group": group}


def _each_sheet_once(assignment: Assignment) -> Iterator[tuple[Data, Worksheet]]:
    """Yield each sheet with its heading for the teacher. A group's sheet bears no one's name."""
    lang = assignment.lang
    details = telling_details(assignment.students)
    copies_by_code: dict[str, list[Copy]] = {}
    for copy in assignment.all_copies():
        copies_by_code.setdefault(copy.sheet.code, []).append(copy)
    for copies in copies_by_code.values():
        _, student, sheet = copies[0]
        if sheet.group or len(copies) > 1:
            classes = list(dict.fromkeys(copy.student.school_class for copy in copies))
            yield _heading(sheet, "", classes, lang), replace(sheet, left_off=())
            continue
        about = [student.school_class, details.get(student, "")]
        if student.is_make_up(sheet.code):
            about.append(say(lang, "paper.make-up"))
        yield _heading(sheet, student.name, about, lang), sheet


def worksheets(assignment: Assignment, copies: Sequence[Copy] | None = None) -> TypstDocument:
    """Return the document of these copies of worksheets, or else of all that there are to print.

    A copy and its corner codes come out the same, whichever others are set with it or added later.
    """
    conventions = set().union(*(sheet.conventions for sheet in assignment.first_sheets))
    details = telling_details(assignment.students)
    worksheet = partial(_worksheet, assignment, conventions)
    sheets = [partial(worksheet, details, copy) for copy in copies or assignment.copies()]
    by_number = sorted(assignment.all_copies(), key=lambda copy: copy.handout.number)
    first_copies = [copy for copy in by_number if copy.handout.number not in LATE_HANDOUTS]
    data = content.document(
        assignment,
        id=short_id(assignment.id),
        has_codes=assignment.look.corner_codes,
        code_mm=(SIZE_MM, FROM_EDGE_MM),
        date=assignment.look.date,
        instructions=as_typst(assignment.look.instructions),
        trial=[worksheet({}, _unadapted(copy)) for copy in first_copies[:_SHEETS_IN_TRIAL]],
    )
    return TypstDocument("worksheets", data, sheets, set_with=set_worksheets)


def _unadapted(copy: Copy) -> Copy:
    """Return a copy with all of its questions, in the type that the class has."""
    student = replace(copy.student, has_large_print=False)
    return Copy(copy.handout, student, replace(copy.sheet, left_off=()))


def _worksheet(
    assignment: Assignment, conventions: set[str], details: Mapping[Student, str], copy: Copy
) -> Data:
    """Return one copy as the template reads it. `conventions` are those of the whole class."""
    handout, student, sheet = copy
    lang = assignment.lang
    look = assignment.look
    if student.has_large_print:
        look = replace(look, type_size="large")
    stated = state_conventions(assignment.rules, lang, conventions | sheet.conventions)
    about = [student.school_class, details.get(student, "")]
    points = sum(part.points for _, _, part in sheet.questions())
    problems = [
        content.to_answer(number, problem, look, lang) | content.example_above(number, sheet)
        for number, problem in sheet.numbered_problems()
    ]
    return _heading(sheet, student.name, about, lang) | {
        "handout": handout.number,
        "conventions": [as_typst(sentence) for sentence in stated],
        "points": plain_number(points, lang),
        "problems": problems,
        "is_large": look.type_size == "large",
        "may_tighten": look.type_size == "normal" and look.room != "much",
    }


def key(assignment: Assignment) -> TypstDocument:
    """Return the document with every sheet's answers, in as many columns as the longest allows."""
    headed_sheets = list(_each_sheet_once(assignment))
    answers = {
        sheet.code: [(label, _answer_in_key(part)) for label, _, part in sheet.questions()]
        for _, sheet in headed_sheets
    }
    longest = max(len(as_text(shown)) for each in answers.values() for _, shown in each)
    fitting = _KEY_LINE // (longest + _LABEL_WIDTH)
    columns = min(_MOST_KEY_COLUMNS, max(_FEWEST_KEY_COLUMNS, fitting))
    sheets = [
        partial(_key_of_sheet, heading, answers[sheet.code], columns)
        for heading, sheet in headed_sheets
    ]
    data = content.document(assignment, columns=columns)
    return TypstDocument("key", data, sheets, batch=_KEYS_IN_A_BATCH)


def _answer_in_key(part: Part) -> str:
    """Return the answer as the key prints it. A long option is given by its letter alone."""
    if part.options and len(part.shown) > _LONGEST_OPTION_IN_KEY:
        return part.answer
    return part.shown


def _key_of_sheet(heading: Data, answers: list[tuple[str, str]], columns: int) -> Data:
    """Return one sheet's answers row by row, in such an order that they run down the columns."""
    rows = ceil(len(answers) / columns)
    cells = [(label, as_typst(shown)) for label, shown in answers]
    cells += [("", [])] * (rows * columns - len(cells))
    return heading | {"answers": [cell for row in range(rows) for cell in cells[row::rows]]}


def solutions(assignment: Assignment) -> TypstDocument:
    """Return the document with the worked solution of every sheet."""
    sheets = [partial(_solved_sheet, *each) for each in _each_sheet_once(assignment)]
    return TypstDocument(
        "solutions", content.document(assignment), sheets, batch=SOLVED_SHEETS_IN_A_BATCH
    )


def _solved_sheet(heading: Data, sheet: Worksheet) -> Data:
    problems = []
    for number, problem in sheet.numbered_problems():
        parts = [content.solved(problem, index) for index in range(len(problem.parts))]
        problems.append(content.statement(number, problem, solved=True) | {"parts": parts})
    return heading | {"problems": problems}


def font_warnings(assignment: Assignment, typesetter: Typesetter) -> list[SigsheetError]:
    """Return a warning for each problem, heading or student's name that will print badly."""
    texts = {}
    for problem in assignment.sheets[0].problems:
        texts[problem.title] = problem.text + "".join(part.prompt for part in problem.parts)
    names = [student.name for student in assignment.students]
    classes = [student.school_class for student in assignment.students]
    for text in (assignment.title, assignment.look.instructions, *names, *classes):
        texts[text] = text
    return font_warnings_for(texts, typesetter)


def font_warnings_for(texts: dict[str, str], typesetter: Typesetter) -> list[SigsheetError]:
    """Return a warning for each text that will print badly. Each is listed under its name."""
    missing = missing_characters(texts.values(), typesetter)
    unshaped = []
    incomplete = []
    for name, text in texts.items():
        if needs_shaping(set(text) - missing):
            unshaped.append(SigsheetError("assign.unshaped", name=name))
        if lacking := missing & set(text):
            signs = " ".join(sorted(lacking))
            incomplete.append(SigsheetError("assign.missing-glyph", name=name, signs=signs))
    return unshaped + incomplete
