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
from sigsheet.paper.typesetting import Data, TypstDocument, missing_characters, needs_shaping
from sigsheet.rules.conventions import state_conventions
from sigsheet.scans.codes import FROM_EDGE_MM, SIZE_MM, short_id

_KEY_LINE = 100  # characters across the page


def _heading(assignment: Assignment, name: str, sheet: Worksheet) -> Data:
    group = say(assignment.lang, "paper.group", letter=sheet.group) if sheet.group else ""
    return {"code": sheet.code, "name": name, "group": group}


def _each_sheet_once(assignment: Assignment) -> Iterator[tuple[Data, Worksheet]]:
    """In the roster's order. A group's sheet bears no one's name."""
    names = {student.sheet: student.name for student in assignment.students}
    for sheet in assignment.sheets:
        yield _heading(assignment, "" if sheet.group else names.get(sheet.code, ""), sheet), sheet


def worksheets(assignment: Assignment) -> TypstDocument:
    lang = assignment.lang
    conventions = set().union(*(sheet.conventions for sheet in assignment.sheets))
    sheets = [
        partial(
            _worksheet,
            _heading(assignment, name, sheet) | {"handout": index},
            sheet,
            assignment.look,
            lang,
        )
        for index, (name, sheet) in enumerate(assignment.handouts())
    ]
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
    return heading | {"points": plain_number(points, lang), "problems": problems}


def key(assignment: Assignment) -> TypstDocument:
    """An option is given by its letter, and by its words where they are short."""
    answers = {
        sheet.code: [
            (label, part.answer if part.options and len(part.shown) > 20 else part.shown)
            for label, _, part in sheet.questions()
        ]
        for sheet in assignment.sheets
    }
    longest = max(len(as_text(shown)) for each in answers.values() for _, shown in each)
    columns = min(5, max(2, _KEY_LINE // (longest + 4)))
    sheets = [
        partial(_key_of_sheet, heading, answers[sheet.code], columns)
        for heading, sheet in _each_sheet_once(assignment)
    ]
    return TypstDocument("key", content.document(assignment, columns=columns), sheets, batch=500)


def _key_of_sheet(heading: Data, answers: list[tuple[str, str]], columns: int) -> Data:
    """The answers run down the columns."""
    rows = ceil(len(answers) / columns)
    cells = [(label, as_typst(shown)) for label, shown in answers]
    cells += [("", [])] * (rows * columns - len(cells))
    return heading | {"answers": [cell for row in range(rows) for cell in cells[row::rows]]}


def solutions(assignment: Assignment) -> TypstDocument:
    sheets = [partial(_solved_sheet, *each) for each in _each_sheet_once(assignment)]
    return TypstDocument("solutions", content.document(assignment), sheets, batch=40)


def _solved_sheet(heading: Data, sheet: Worksheet) -> Data:
    problems = [
        content.statement(number, problem, solved=True)
        | {"parts": [content.solved(problem, index) for index in range(len(problem.parts))]}
        for number, problem in enumerate(sheet.problems, 1)
    ]
    return heading | {"problems": problems}


def font_warnings(assignment: Assignment, typesetter: Typesetter) -> list[SigsheetError]:
    """Of the teacher's own texts and the students' names."""
    own = [
        assignment.title,
        assignment.look.instructions,
        *(each.name for each in assignment.students),
    ]
    texts = {
        p.title: p.text + "".join(x.prompt for x in p.parts) for p in assignment.sheets[0].problems
    }
    texts |= {text: text for text in own}
    return font_warnings_for(texts, typesetter)


def font_warnings_for(texts: dict[str, str], typesetter: Typesetter) -> list[SigsheetError]:
    """Of each text, by its name, that will not print as it should."""
    missing = missing_characters(texts.values(), typesetter)
    unsure = [
        SigsheetError("assign.unshaped", name=name)
        for name, text in texts.items()
        if needs_shaping(set(text) - missing)
    ]
    return unsure + [
        SigsheetError(
            "assign.missing-glyph", name=name, signs=" ".join(sorted(missing & set(text)))
        )
        for name, text in texts.items()
        if missing & set(text)
    ]
