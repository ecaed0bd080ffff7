"""The direction of imports, and catalogues that match each other and the code."""

import ast
import re
from collections import Counter, defaultdict
from graphlib import TopologicalSorter

import pytest
from babel import Locale
from babel.plural import PluralRule

from sigsheet.language import LANGUAGES, catalogue, language
from tests.classroom import ROOT

PACKAGE = ROOT / "generator/sigsheet"
LAYERS = [
    "limits",
    "mapping",
    "shipped",
    "language",
    "errors",
    "numbers",
    "files",
    "notation",
    "units",
    "rules",
    "solving",
    "marking",
    "problems",
    "classes",
    "assignments",
    "scans",
    "answers",
    "grading",
    "reports",
    "web",
    "lms",
    "paper",
    "jobs",
    "api",
    "desk",
    "computer",
    "cli",
]
AREAS = sorted(file.stem for file in (PACKAGE / "language/en").glob("*.yml"))


def imports_of(file):
    """Each as a tuple of names, also those inside functions."""
    for node in ast.walk(ast.parse(file.read_bytes())):
        if isinstance(node, ast.Import | ast.ImportFrom):
            for name in node.names:
                yield tuple(f"{getattr(node, 'module', '')}.{name.name}".strip(".").split("."))


MODULES = {
    file.relative_to(PACKAGE).with_suffix("").parts: file
    for file in set(PACKAGE.rglob("*.py")) - set(PACKAGE.glob("__*__.py"))
}
IMPORTS = [
    (own, name[1:])
    for own, file in MODULES.items()
    for name in imports_of(file)
    if name[0] == "sigsheet"
]


def test_a_package_imports_only_from_those_before_it():
    assert len(IMPORTS) > 1000
    assert [(a, b) for a, b in IMPORTS if LAYERS.index(b[0]) > LAYERS.index(a[0])] == []


@pytest.mark.parametrize("depth", [2, 3])
def test_no_folders_or_modules_of_a_package_import_each_other(depth):
    places = {own[:depth] for own in MODULES}
    graph = defaultdict(set)
    for own, other in IMPORTS:
        found = (other[:depth], other[: depth - 1], (*other[: depth - 1], "__init__"))
        graph[own[:depth]] |= set([each for each in found if each in places][:1]) - {own[:depth]}
    assert len(list(TopologicalSorter(graph).static_order())) > 100  # a cycle raises


def test_only_the_command_line_and_the_computer_print_or_start_threads():
    forbidden = {"click", "rich", "threading", "multiprocessing", "concurrent", "subprocess"}
    for own, file in MODULES.items():
        if own[0] not in ("cli", "computer"):
            assert not forbidden & {name[0] for name in imports_of(file)}, file
            assert not re.search(r"\bprint\(", file.read_text("utf-8")), file


def test_the_browsers_marker_has_the_files_and_names_of_pythons():
    python_only = {
        "__init__",
        "before_rounding",
        "checking",
        "prepared",
        "weights",
        "lab_readings",
        "lab_readings_text",
    }
    scripts = sorted((ROOT / "site/scripts/marking").glob("*.js"))
    assert {own[1] for own in MODULES if own[0] == "marking"} - python_only == {
        file.stem for file in scripts
    }
    for script in scripts:
        source = MODULES["marking", script.stem].read_text("utf-8")
        names = set(re.findall(r"^def _?(\w+)", source, re.MULTILINE))
        names -= {"read_tolerance", "each_once", "mark_parts"}  # a page marks one part at a time
        in_script = re.findall(
            r"^(?:export )?(?:function\*?|const) (\w+)", script.read_text("utf-8"), re.M
        )
        assert names <= {re.sub("([A-Z])", r"_\1", name).lower() for name in in_script}, script


def placeholders(entry):
    return set(re.findall(r"\$([a-z_]+)", str(entry)))


@pytest.mark.parametrize(
    "area", [area for area in AREAS if area not in ("headings", "answer-words", "search")]
)
@pytest.mark.parametrize("lang", LANGUAGES)
def test_every_language_has_every_entry_with_its_values(lang, area):
    own, english = catalogue(lang, area), catalogue("en", area)
    assert {key: placeholders(each) for key, each in own.items()} == {
        key: placeholders(each) for key, each in english.items()
    }


def test_every_entry_that_the_code_names_exists():
    files = [*PACKAGE.rglob("*.py"), *PACKAGE.rglob("templates/*"), *(ROOT / "site").rglob("*.js")]
    named = {
        found
        for file in files
        for found in re.findall(
            rf'"({"|".join(AREAS)})\.([a-z0-9-]*[a-z0-9])"', file.read_text("utf-8")
        )
        if found[1] not in ("yml", "html", "pdf", "typ", "js", "csv")
    }
    assert len(named) > 300
    assert [each for each in named if each[1] not in catalogue("en", each[0])] == []


def test_every_sentence_that_the_desk_says_exists():
    scripts = (ROOT / "site/desk/scripts").rglob("*.js")
    keys = {
        key
        for script in scripts
        for key in re.findall(r'\b(?:say|noteOf)\(\s*"([\w-]+)"', script.read_text("utf-8"))
    }
    assert len(keys) > 100
    assert keys - catalogue("en", "desk").keys() == set()


def test_every_reason_has_a_short_name():
    assert catalogue("en", "reasons").keys() == catalogue("en", "mistakes").keys()


@pytest.mark.parametrize("lang", LANGUAGES)
def test_the_plural_rules_are_cldrs(lang):
    own, theirs = PluralRule(language(lang).plurals), Locale.parse(lang).plural_form
    assert [own(count) for count in range(130)] == [theirs(count) for count in range(130)]


def test_no_two_classes_share_a_name():
    names = [
        node.name
        for file in MODULES.values()
        for node in ast.parse(file.read_bytes()).body
        if isinstance(node, ast.ClassDef)
    ]
    assert len(names) > 200
    assert [name for name, count in Counter(names).items() if count > 1] == []


def test_only_what_is_about_labs_asks_whether_a_problem_is_one():
    about_labs = {
        "problems/problem.py",  # what any problem says of itself
        "problems/marking.py",  # and how any problem is marked
        "problems/specs/spec.py",
        "problems/generating.py",  # it makes one
        "problems/validating/own_numbers.py",  # it refuses an example in one
        "reports/lab_picture.py",
        "web/site/pages.py",  # it lists them on a page of their own
    }
    asking = {
        file.relative_to(PACKAGE).as_posix()
        for own, file in MODULES.items()
        if own[:2] != ("problems", "labs")
        for node in ast.walk(ast.parse(file.read_bytes()))
        if getattr(node, "attr", None) in ("lab", "is_lab")
        or getattr(node, "id", None) in ("Lab", "MarkedLabPart", "mark_lab")
    }
    assert asking == about_labs
