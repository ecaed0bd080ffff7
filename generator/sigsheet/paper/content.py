"""Problems as the data that the templates read."""

from sigsheet.assignments.assignment import Assignment, Look, part_labels, part_letter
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
_SHORT_ROOM_MM, _LONG_ROOM_MM = 8, 24
_MOST_COLUMNS = 11
_NARROW_ITEM = 13  # characters


def document(assignment: Assignment, **content: object) -> Data:
    """What every template needs, with this one's own `content`."""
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
    """A solution has its own finished plot, so it leaves the empty graph paper out."""
    hidden = ("screen", "paper") if solved else ("screen",)
    return {
        "label": f"{number}.",
        "text": [] if _is_one_paragraph(problem) else as_typst(problem.text),
        "tables": [_table(table) for table in problem.tables],
        "figures": [_figure(figure) for figure in problem.figures if figure.only not in hidden],
    }


def asked(problem: Problem, index: int) -> Data:
    """A part's prompt and options. A lone part takes the problem's text into its prompt."""
    part = problem.parts[index]
    return {
        "letter": part_letter(index, len(problem.parts)),
        "prompt": as_typst(
            f"{problem.text} {part.prompt}".strip() if _is_one_paragraph(problem) else part.prompt
        ),
        "options": [(LETTERS[at], as_typst(option)) for at, option in enumerate(part.options)],
        "options_fit": sum(len(as_text(option)) for option in part.options) < _SHORT_OPTIONS,
    }


def to_answer(number: int, problem: Problem, look: Look, lang: str) -> Data:
    """A problem as a worksheet prints it, with an answer box for each part."""
    parts = [
        asked(problem, index)
        | {
            "label": part_labels(number, len(problem.parts))[index],
            "points": say(lang, "paper.worth", points=plain_number(part.points, lang)),
            "is_long": isinstance(part.key, QuantityKey) and part.key.uncertainty is not None,
            "room": _room(problem, part),
            "table": _empty_table(part),
        }
        for index, part in enumerate(problem.parts)
    ]
    is_tall = len(parts) + 2 * len(problem.figures) > 4 or len(problem.text) > 1500
    columns = _drill_columns(problem) if look.layout == "drill" else 0
    data = statement(number, problem) | {"parts": parts, "may_be_tall": is_tall, "columns": columns}
    if problem.is_filled_in_as_a_form:  # its graph paper follows the last table
        paper = [_figure(each) for each in problem.figures if each.only == "paper"]
        data |= {
            "figures": [_figure(each) for each in problem.figures if not each.only],
            "columns": 0,
        }
        for part in [each for each in parts if each["table"]][-1:] or parts[:1]:
            part["paper"] = paper
    return data | {"is_lab": problem.is_filled_in_as_a_form}


def _empty_table(part: Part) -> Data | None:
    """For a series or a table of points that the student measures."""
    if not isinstance(part.key, ReadingsKey) or part.key.count == 1:
        return None
    symbols = [as_typst(inline(each.symbol)) for each in part.key.columns]
    return {"symbols": symbols, "count": part.key.count}


def _drill_columns(problem: Problem) -> int:
    """In how many columns its parts can stand; 0 if they are no short items."""
    if len(problem.parts) == 1 or any(part.options for part in problem.parts):
        return 0
    longest = max(len(as_text(part.prompt)) for part in problem.parts)
    return 0 if longest > LONGEST_ITEM else 3 if longest <= _NARROW_ITEM else 2


def _room(problem: Problem, part: Part) -> int:
    """By the kind of task alone, so that the room gives nothing away and is the same for all."""
    if (
        topic_named(problem.topic).is_recalled
        or part.options
        or not isinstance(part.key, QuantityKey)
    ):
        return 0
    if part.key.resolution:
        return 0
    is_long = part.key.uncertainty is not None or problem.level == "advanced"
    return _LONG_ROOM_MM if is_long and not part.key.tolerance else _SHORT_ROOM_MM


def solved(problem: Problem, index: int) -> Data:
    part = problem.parts[index]
    steps = [_step(step) for step in part.steps]
    return asked(problem, index) | {"steps": steps, "shown": as_typst(part.shown)}


def _step(step: Step) -> Data:
    data: Data = {"text": as_typst(step.text)}
    if step.maths:
        data["maths"] = maths_as_typst(step.maths)
    if step.table:
        data["table"] = _table(step.table)
    if step.figure:
        data["figure"] = _figure(step.figure)
    return data


def _table(table: Table) -> Data:
    """One that is too wide for the page is turned."""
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
