"""The homework folder. It holds no key, seed, solution or student's name."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path

from sigsheet.assignments.assignment import Assignment, Worksheet
from sigsheet.files.archives import write_files
from sigsheet.language import say
from sigsheet.notation.mathml import as_html
from sigsheet.web.browser_tables import pictures_script, script_data, tables_script
from sigsheet.web.bundling import bundle
from sigsheet.web.content import asked, conventions_html, example_html, style_files
from sigsheet.web.templating import templates

_PAGE_STYLE = "styles/homework.css"
_STYLES = ("styles/problems.css", _PAGE_STYLE)


def lone_page(assignment: Assignment, name: str, tables: str) -> Iterator[tuple[str, bytes]]:
    """Yield each file of a page with no site around it. `name` is its template's and script's."""
    page = (
        templates()
        .get_template(f"{name}.html")
        .render(
            say=partial(say, assignment.lang),
            lang=assignment.lang,
            title=assignment.title,
            instructions=as_html(assignment.look.instructions),
            scripts=("tables.js", f"{name}.js"),
            styles=_STYLES,
        )
    )
    yield "index.html", page.encode()
    yield "tables.js", tables.encode()
    yield f"{name}.js", bundle(f"pages/{name}.js").encode()
    yield from style_files(_PAGE_STYLE).items()


def write_homework(assignment: Assignment, folder: Path) -> None:
    """Write the page on which students answer, with one script for each sheet's questions."""
    conventions = set().union(*(sheet.conventions for sheet in assignment.sheets))
    homework = {
        "id": assignment.id,
        "codes": sorted(sheet.code for sheet in assignment.sheets),
        "conventions": conventions_html(assignment.rules, assignment.lang, conventions),
    }
    tables = tables_script(assignment.rules, assignment.lang, ("site", "paper"))
    tables += (
        f"{pictures_script(assignment.pictures)}sigsheet.homework = {script_data(homework)};\n"
    )
    write_files(folder, lone_page(assignment, "homework", tables))
    (folder / "sheets").mkdir()
    left_off = _left_off_for_all_holders(assignment)
    for sheet in assignment.sheets:
        # A question that is left off keeps its place, so that the others keep their numbers.
        problems = [
            None if number in left_off[sheet.code] else _question(sheet, number, assignment.lang)
            for number in range(1, len(sheet.problems) + 1)
        ]
        script = f"sigsheet.sheets.set({script_data(sheet.code)}, {script_data(problems)});\n"
        (folder / "sheets" / f"{sheet.code}.js").write_bytes(script.encode())


def _question(sheet: Worksheet, number: int, lang: str) -> dict[str, object]:
    """Return what the page shows of one problem, with any worked example that stands above it."""
    data = asked(sheet.problems[number - 1])
    if example := sheet.example_before(number):
        data["example"] = example_html(example, lang)
    return data


def _left_off_for_all_holders(assignment: Assignment) -> dict[str, set[int]]:
    """Return, by sheet code, the questions that nobody with that code has to answer."""
    left_off: dict[str, set[int]] = {}
    for _, student, sheet in assignment.all_copies():
        own = set(student.left_off)
        left_off[sheet.code] = left_off.get(sheet.code, own) & own
    return left_off
