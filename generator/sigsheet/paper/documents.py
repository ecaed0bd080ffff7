"""The PDFs of an assignment: worksheets, the key and the solutions."""

from collections.abc import Iterator
from functools import partial
from math import ceil

from sigsheet.assignments.assignment import Assignment, Look, Worksheet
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
_KEYS_IN_A_BATCH = 500  # they are small, so many fit in memory


def _heading(assignment: Assignment, name: str, sheet: Worksheet) -> Data:
    group = say(assignment.lang, "paper.group", letter=sheet.group) if sheet.group else ""
    return {"code": sheet.code, "name": name, "group": group}


def _each_sheet_once(assignment: Assignment) -> Iterator[tuple[Data, Worksheet]]:
    """Yield each sheet with its heading. A group's sheet bears no one's name."""
    names = {student.sheet: student.name for student in assignment.students}
    for sheet in assignment.sheets:
        name = "" if sheet.group else names.get(sheet.code, "")
        yield _heading(assignment, name, sheet), sheet


def worksheets(assignment: Assignment) -> TypstDocument:
    """Return the document of all the worksheets, one for each handout."""
    lang = assignment.lang
    conventions = set().union(*(sheet.conventions for sheet in assignment.sheets))
    sheets = []
    for index, (name, sheet) in enumerate(assignment.handouts()):
        heading = _heading(assignment, name, sheet) | {"handout": index}
        sheets.append(partial(_worksheet, heading, sheet, assignment.look, lang))
    data = content.document(
        assignment,
        id=short_id(assignment.id),
        has_codes=assignment.look.corner_codes,
        code_mm=(SIZE_MM, FROM_EDGE_MM),
        date=assignment.look.date,
        instructions=as_typst(assignment.look.instructions),
        conventions=[
            as_typst(each) for each in state_conventions(assignment.rules, lang, conventions)
        ],
    )
    return TypstDocument("worksheets", data, sheets, set_with=set_worksheets)


def _worksheet(heading: Data, sheet: Worksheet, look: Look, lang: str) -> Data:
    points = sum(part.points for _, _, part in sheet.questions())
    problems = [content.to_answer(n, each, look, lang) for n, each in enumerate(sheet.problems, 1)]
    return heading | {
        "points": plain_number(points, lang),
        "problems": problems,
        "is_large": look.type_size == "large",
        "may_tighten": look.type_size == "normal" and look.room != "much",
    }


def key(assignment: Assignment) -> TypstDocument:
    """Return the document with every sheet's answers, in as many columns as the longest allows."""
    answers = {
        sheet.code: [(label, _answer_in_key(part)) for label, _, part in sheet.questions()]
        for sheet in assignment.sheets
    }
    longest = max(len(as_text(shown)) for each in answers.values() for _, shown in each)
    fitting = _KEY_LINE // (longest + _LABEL_WIDTH)
    columns = min(_MOST_KEY_COLUMNS, max(_FEWEST_KEY_COLUMNS, fitting))
    sheets = [
        partial(_key_of_sheet, heading, answers[sheet.code], columns)
        for heading, sheet in _each_sheet_once(assignment)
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
    for number, problem in enumerate(sheet.problems, 1):
        parts = [content.solved(problem, index) for index in range(len(problem.parts))]
        problems.append(content.statement(number, problem, solved=True) | {"parts": parts})
    return heading | {"problems": problems}


def font_warnings(assignment: Assignment, typesetter: Typesetter) -> list[SigsheetError]:
    """Return a warning for each problem, heading or student's name that will print badly."""
    texts = {}
    for problem in assignment.sheets[0].problems:
        texts[problem.title] = problem.text + "".join(part.prompt for part in problem.parts)
    names = [student.name for student in assignment.students]
    for text in (assignment.title, assignment.look.instructions, *names):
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
