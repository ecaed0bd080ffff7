"""The manual's examples run, and what it says of the code is so."""

import doctest
import re
import shlex
from dataclasses import asdict

import pytest

from sigsheet import limits
from sigsheet.language import catalogue
from sigsheet.problems.kinds.base import GivenKind, QuestionKind
from sigsheet.problems.specs.bank import bank
from sigsheet.problems.specs.kinds import kinds_of
from sigsheet.rules.loading import load_rules
from tests.classroom import BOOKS, ROOT, run, write

PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r'^```(\w+)(?: title="(.+?)")?\n(.*?)^```', re.MULTILINE | re.DOTALL)
# The row of the manual that states each limit, and the words around its number N.
STATED_LIMITS = {
    "An answer": {"ANSWER_LENGTH": "N characters"},
    "A number": {"NUMBER_DIGITS": "N digits", "EXPONENT": "ten of ±N"},
    "A unit": {"UNIT_FACTORS": "N symbols", "UNIT_POWER": "power of ±N"},
    "A formula": {"FORMULA_LENGTH": "N characters", "FORMULA_DEPTH": "N levels", "POWER": "±N"},
    "Rounding": {"ROUNDING_DIGITS": "N figures"},
    "A YAML file": {"YAML_BYTES": "N bytes", "YAML_DEPTH": "N levels", "YAML_VALUES": "N values"},
    "A text in a spec": {"TEXT_LENGTH": "N characters", "MATHS_DEPTH": "N levels"},
    "A picture": {"PICTURE_BYTES": "N bytes", "PICTURE_PIXELS": "N pixels"},
    "A table in a spec": {"TABLE_ROWS": "N rows", "TABLE_COLUMNS": "N columns"},
    "An exercise": {
        "GIVENS": "N givens",
        "PARTS": "N parts",
        "READINGS": "N readings",
        "DRAWS": "N tries",
    },
    "A lab": {"OWN_READINGS": "N readings"},
    "A SCORM package": {"SCORM_PARTS": "N answers", "SCORM_VARIANTS": "N versions"},
    "`generate`": {"COUNT": "N problems"},
    "An assignment": {
        "QUESTIONS": "N questions",
        "SHEETS": "N sheets",
        "ASSIGNED_PROBLEMS": "N problems",
        "NAME_LENGTH": "N characters",
    },
    "An answer file or roster": {"TABLE_BYTES": "N bytes", "COLUMNS": "N columns"},
    "A scan": {"SCAN_BYTES": "N bytes", "SCAN_PIXELS": "N pixels", "SCAN_PAGES": "N pages"},
    "A workbook or zip": {"UNPACKED_BYTES": "N bytes", "ARCHIVE_FILES": "N files"},
}


def text_of(name):
    return (ROOT / "docs" / name).read_text("utf-8")


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
@pytest.mark.slow
def test_examples_run_and_links_lead_somewhere(page, tmp_path, monkeypatch):
    text, folder = page.read_text("utf-8"), tmp_path
    monkeypatch.chdir(folder)
    for kind, title, code in BLOCK.findall(text):
        if kind == "yaml":
            file = write(folder / (title or "example.yml"), code)
            assert title or "No faults" in run("validate", file, "--seeds", 30)
        elif title:
            write(folder / title, code)
        elif kind == "pycon":
            example = doctest.DocTestParser().get_doctest(code, {}, page.name, None, 0)
            assert doctest.DocTestRunner().run(example).failed == 0
        for line in code.splitlines() if kind == "console" else ():
            _, program, *arguments = shlex.split(line)
            if program == "cd":
                monkeypatch.chdir(folder := folder / arguments[0])
            else:
                run(*arguments)
    for link in re.findall(r"\]\(([^)#]+)", text):
        assert (page.parent / link).exists()


def test_every_kind_has_an_example():
    for field in (*kinds_of(GivenKind), *kinds_of(QuestionKind)):
        assert re.search(rf"[{{ ]{field}:", text_of("exercises.md")), field


def test_the_table_of_rule_books_is_what_ships():
    rows = re.findall(
        r"^\| `(\w+)`[^|]*((?:\| `[^`]+` ){7})\|$", text_of("marking.md"), re.MULTILINE
    )
    for index, book in enumerate(BOOKS):
        listed = {name: re.findall("`(.+?)`", cells)[index] for name, cells in rows}
        assert listed | {"name": book} == {k: str(v) for k, v in asdict(load_rules(book)).items()}


def test_the_stated_counts_and_limits_are_so():
    assert f"{len(bank())} exercises" in PAGES[0].read_text("utf-8")
    rows = dict(re.findall(r"^\| ([^|]+) \| ([^|]+) \|$", text_of("limits.md"), re.MULTILINE))
    stated = {
        name: int(re.search(pattern.replace("N", "([0-9,]+)"), rows[row])[1].replace(",", ""))
        for row, patterns in STATED_LIMITS.items()
        for name, pattern in patterns.items()
    }
    assert stated == {name: value for name, value in vars(limits).items() if name.isupper()}


@pytest.mark.parametrize(("name", "lang"), [("teachers-guide.md", "en"), ("przewodnik.md", "pl")])
def test_the_guides_name_controls_as_the_desk_does(name, lang):
    areas = ("desk", "printing", "keeping", "results", "progress", "scanning", "topics")
    labels = " ".join(str(catalogue(lang, area)) for area in areas)
    bold = re.findall(r"\*\*(.+?)\*\*", " ".join(text_of(name).split()))
    controls = [each for each in bold if each[0].isupper() and each[-1] not in ".,"]
    assert len(controls) > 20
    assert [each for each in controls if each not in labels] == []
