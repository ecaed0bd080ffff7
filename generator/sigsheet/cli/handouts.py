"""Write an assignment's folder. `assign`, `reprint` and `demo` all end here."""

from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from sigsheet.assignments.assignment import Assignment
from sigsheet.cli import terminal
from sigsheet.paper import documents
from sigsheet.paper.typesetting import typeset

STUDENTS, TEACHER = "for-students", "for-teacher"
GRID = f"{TEACHER}/answers.xlsx"
PDFS = {
    f"{TEACHER}/solutions.pdf": documents.solutions,
    f"{STUDENTS}/worksheets.pdf": documents.worksheets,
    f"{TEACHER}/key.pdf": documents.key,
}


def is_handout(name: str) -> bool:
    return name.startswith((STUDENTS, TEACHER))


def write_handouts(
    assignment: Assignment, stage: Path, with_pdf: bool, with_grid: bool = True
) -> None:
    # Typst works outside Python's lock, so the longest document is set beside all the rest.
    with ThreadPoolExecutor(2) as threads:
        jobs = {
            name: threads.submit(typeset, job(assignment)) for name, job in PDFS.items() if with_pdf
        }
        # Slow to load, so they are loaded while Typst works.
        from sigsheet.assignments.key_files import blank_grid, key_csv
        from sigsheet.web.homework import write_homework

        write_homework(assignment, stage / STUDENTS / "homework")
        (stage / TEACHER).mkdir()
        (stage / TEACHER / "key.csv").write_bytes(key_csv(assignment))
        if with_grid:
            (stage / GRID).write_bytes(blank_grid(assignment))
        for name in terminal.progress(assignment.lang, "typesetting")(list(jobs)[::-1]):
            (stage / name).write_bytes(jobs[name].result())
    if with_pdf:
        terminal.warn(documents.font_warnings(assignment), assignment.lang, most=100)


def places(out: Path) -> dict[str, object]:
    return {
        "worksheets": out / STUDENTS / "worksheets.pdf",
        "homework": out / STUDENTS / "homework" / "index.html",
        "teacher": out / TEACHER,
        "grid": terminal.quoted(out / GRID),
        "folder": terminal.quoted(out),
        "results": terminal.quoted(out / "results"),
    }
