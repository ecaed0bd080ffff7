"""The homework folder. It holds no key, seed, solution or student's name."""

from functools import partial
from pathlib import Path

from sigsheet.assignments.assignment import Assignment
from sigsheet.language import say
from sigsheet.notation.mathml import as_html
from sigsheet.web.browser_tables import pictures_script, script_data, tables_script
from sigsheet.web.bundling import bundle
from sigsheet.web.content import asked, conventions_html, copy_styles
from sigsheet.web.templating import templates

_STYLES = ("styles/problems.css", "styles/homework.css")


def write_homework(assignment: Assignment, folder: Path) -> None:
    lang = assignment.lang
    names = set().union(*(sheet.conventions for sheet in assignment.sheets))
    own = {
        "id": assignment.id,
        "codes": sorted(sheet.code for sheet in assignment.sheets),
        "conventions": conventions_html(assignment.rules, lang, names),
    }
    page = (
        templates()
        .get_template("homework.html")
        .render(
            say=partial(say, lang),
            lang=lang,
            title=assignment.title,
            instructions=as_html(assignment.look.instructions),
            scripts=("tables.js", "homework.js"),
            styles=_STYLES,
        )
    )
    copy_styles(folder, _STYLES[1])
    tables = tables_script(assignment.rules, lang, ("site", "paper"))
    tables += pictures_script(assignment.pictures)
    (folder / "tables.js").write_bytes(
        f"{tables}sigsheet.homework = {script_data(own)};\n".encode()
    )
    (folder / "homework.js").write_bytes(bundle("pages/homework.js").encode())
    (folder / "index.html").write_bytes(page.encode())
    (folder / "sheets").mkdir()
    for sheet in assignment.sheets:
        problems = script_data([asked(problem) for problem in sheet.problems])
        script = f"sigsheet.sheets.set({script_data(sheet.code)}, {problems});\n"
        (folder / "sheets" / f"{sheet.code}.js").write_bytes(script.encode())
