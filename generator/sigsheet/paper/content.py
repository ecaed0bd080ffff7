"""Problems as the data that the templates read."""

from sigsheet.assignments.assignment import Assignment, Look, Worksheet, part_labels, part_letter
from sigsheet.assignments.drills import LONGEST_ITEM
from sigsheet.files.pictures import for_typesetter
from sigsheet.files.tables import plain_number
from sigsheet.language import catalogue, say
from sigsheet.marking.keys import LETTERS, QuantityKey, ReadingsKey
from sigsheet.notation.blocks import Figure, Step, Table
from sigsheet.notation.maths import inline
from sigsheet.notation.text import as_text
from sigsheet.notation.typst import as_typst, maths_as_typst
from sigsheet.paper.typesetting import Data
from sigsheet.problems.problem import Part, Problem
from sigsheet.problems.topics import topic_named

_SHORT_OPTIONS = 70  # characters in all, to fit one line
_SHORT_ROOM_MM = 8  # for one line of working
_LONG_ROOM_MM = 24  # for a few lines
_MUCH_ROOM_MM = {_SHORT_ROOM_MM: 28, _LONG_ROOM_MM: 50}  # in place of each, with `room: much`
_MOST_COLUMNS = 11  # of a table, that fit across the page
_NARROW_ITEM = 13  # characters; three such items of a drill fit side by side
_WIDE_ITEM = 80  # characters; a longer item would run to four lines in half of the width
# Measuring a problem takes time, so the template measures only one that may be taller than a page.
_MOST_PARTS_UNMEASURED = 4
_PARTS_AS_TALL_AS_A_FIGURE = 2
_LONGEST_TEXT_UNMEASURED = 1500


def document(assignment: Assignment, **content: object) -> Data:
    """Return what every template needs, with one template's own `content`."""
    look = assignment.look
    return {
        "title": assignment.title,
        "lang": assignment.lang,
        "words": catalogue(assignment.lang, "paper"),
        "paper": look.paper,
        "layout": look.layout,
        "sides": look.sides,
        "pictures": {name: for_typesetter(svg) for name, svg in assignment.pictures.items()},
        **content,
    }


def _is_one_paragraph(problem: Problem) -> bool:
    return len(problem.parts) == 1 and not problem.tables and not problem.figures


def statement(number: int, problem: Problem, solved: bool = False) -> Data:
    """Return a problem's number, text, tables and figures.

    A solution has its own finished plot, so it leaves the empty graph paper out.
    """
    hidden = ("screen", "paper") if solved else ("screen",)
    return {
        "label": f"{number}.",
        "text": [] if _is_one_paragraph(problem) else as_typst(problem.text),
        "tables": [_table(table) for table in problem.tables],
        "figures": [_figure(figure) for figure in problem.figures if figure.only not in hidden],
    }


def asked(problem: Problem, index: int) -> Data:
    """Return a part's prompt and options. A lone part takes the problem's text into its prompt."""
    part = problem.parts[index]
    prompt = part.prompt
    if _is_one_paragraph(problem):
        prompt = f"{problem.text} {prompt}".strip()
    return {
        "letter": part_letter(index, len(problem.parts)),
        "prompt": as_typst(prompt),
        "options": [(LETTERS[at], as_typst(option)) for at, option in enumerate(part.options)],
        "options_fit": sum(len(as_text(option)) for option in part.options) < _SHORT_OPTIONS,
    }


def to_answer(number: int, problem: Problem, look: Look, lang: str) -> Data:
    """Return a problem as a worksheet prints it, with an answer box for each part."""
    labels = part_labels(number, len(problem.parts))
    parts = []
    for index, label in enumerate(labels):
        room = _room_on_paper(_room_for_working(problem, problem.parts[index]), look)
        parts.append(_part_to_answer(problem, index, label, lang) | {"room": room})
    is_form = problem.is_filled_in_as_a_form
    is_drill = look.layout == "drill" and not is_form
    is_spread_out = look.room == "much" or look.type_size == "large"
    data = statement(number, problem) | {
        "parts": parts,
        "may_be_tall": is_spread_out or _may_be_tall(problem),
        "columns": _drill_columns(problem, look) if is_drill else 0,
        "is_lab": is_form,
    }
    if is_form:  # its graph paper follows the last table of readings
        data["figures"] = [_figure(each) for each in problem.figures if not each.only]
        with_tables = [part for part in parts if part["table"]]
        above_paper = with_tables[-1] if with_tables else parts[0]
        above_paper["paper"] = [_figure(each) for each in problem.figures if each.only == "paper"]
    return data


def _part_to_answer(problem: Problem, index: int, label: str, lang: str) -> Data:
    """Return a part with what its answer box needs."""
    part = problem.parts[index]
    return asked(problem, index) | {
        "label": label,
        "points": say(lang, "paper.worth", points=plain_number(part.points, lang)),
        "is_long": isinstance(part.key, QuantityKey) and part.key.uncertainty is not None,
        "table": _empty_table(part),
    }


def _may_be_tall(problem: Problem) -> bool:
    """Tell whether the problem may be taller than a page."""
    height_in_parts = len(problem.parts) + _PARTS_AS_TALL_AS_A_FIGURE * len(problem.figures)
    return height_in_parts > _MOST_PARTS_UNMEASURED or len(problem.text) > _LONGEST_TEXT_UNMEASURED


def _empty_table(part: Part) -> Data | None:
    """Return the table for a series or for points that the student measures, or else None."""
    if not isinstance(part.key, ReadingsKey) or part.key.count == 1:
        return None
    symbols = [as_typst(inline(each.symbol)) for each in part.key.columns]
    return {"symbols": symbols, "count": part.key.count}


def _drill_columns(problem: Problem, look: Look) -> int:
    """Return in how many columns a drill sets the parts, or 0 if they are not short items."""
    if len(problem.parts) == 1 or any(part.options for part in problem.parts):
        return 0
    longest = max(len(as_text(part.prompt)) for part in problem.parts)
    if longest > LONGEST_ITEM:
        return 0
    if longest > _WIDE_ITEM:
        return 1
    columns = 3 if longest <= _NARROW_ITEM else 2
    return columns - 1 if look.type_size == "large" else columns


def _room_on_paper(usual_mm: int, look: Look) -> int:
    """Return the room for a part's working as the sheet's `room` and `layout` change it."""
    if look.room == "much":
        return _MUCH_ROOM_MM.get(usual_mm, 0)
    if look.room == "none" or look.layout != "normal":
        return 0
    return usual_mm


def _room_for_working(problem: Problem, part: Part) -> int:
    """Return the height in millimetres that is left free for the student's working.

    It depends on the kind of task alone, so that it gives nothing away and is the same for all.
    """
    key = part.key
    if topic_named(problem.topic).is_recalled or part.options:
        return 0
    if not isinstance(key, QuantityKey) or key.resolution:
        return 0
    is_long = key.uncertainty is not None or problem.level == "advanced"
    return _LONG_ROOM_MM if is_long and not key.tolerance else _SHORT_ROOM_MM


def solved(problem: Problem, index: int) -> Data:
    """Return a part with its steps and its result."""
    part = problem.parts[index]
    steps = [_step(step) for step in part.steps]
    return asked(problem, index) | {"steps": steps, "shown": as_typst(part.shown)}


def example_above(number: int, sheet: Worksheet) -> Data:
    """Return the worked example that stands above a problem, or nothing if it has none."""
    example = sheet.example_before(number)
    if example is None:
        return {}
    parts = [solved(example, index) for index in range(len(example.parts))]
    return {"example": statement(number, example, solved=True) | {"label": "", "parts": parts}}


def _step(step: Step) -> Data:
    """Return one step of a solution, with only the pieces that it has."""
    data: Data = {"text": as_typst(step.text)}
    if step.maths:
        data["maths"] = maths_as_typst(step.maths)
    if step.table:
        data["table"] = _table(step.table)
    if step.figure:
        data["figure"] = _figure(step.figure)
    return data


def _table(table: Table) -> Data:
    """Return a table's cells. One that is too wide for the page is turned to run down it."""
    rows = [[as_typst(cell) for cell in row] for row in table.rows]
    if table.across and len(rows[0]) > _MOST_COLUMNS:
        return {
            "header": [row[0] for row in rows],
            "rows": list(zip(*rows, strict=True))[1:],
            "across": False,
        }
    return {
        "header": [as_typst(cell) for cell in table.header],
        "rows": rows,
        "across": table.across,
    }


def _figure(figure: Figure) -> Data:
    source = {"name": figure.name} if figure.name else {"svg": figure.svg}
    return source | {"width": figure.width_mm, "alt": figure.description}
