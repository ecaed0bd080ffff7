"""The direction of imports, and catalogues that match each other and the code."""

import ast
import re

import pytest

from sigsheet.language import LANGUAGES, catalogue
from tests.classroom import ROOT

PACKAGE = ROOT / "generator/sigsheet"
LAYERS = [
    "limits",
    "shipped",
    "language",
    "errors",
    "numbers",
    "files",
    "notation",
    "rules",
    "units",
    "solving",
    "marking",
    "problems",
    "assignments",
    "grading",
    "web",
    "paper",
    "cli",
]
AREAS = sorted(file.stem for file in (PACKAGE / "language/en").glob("*.yml"))


def test_a_package_imports_only_from_those_before_it():
    for file in set(PACKAGE.rglob("*.py")) - set(PACKAGE.glob("__*__.py")):
        own = file.relative_to(PACKAGE).parts[0].removesuffix(".py")
        for node in ast.walk(ast.parse(file.read_bytes())):
            if isinstance(node, ast.Import | ast.ImportFrom):
                for name in node.names:
                    top, *rest = f"{getattr(node, 'module', '')}.{name.name}".strip(".").split(".")
                    assert top != "sigsheet" or LAYERS.index(rest[0]) <= LAYERS.index(own), file


def placeholders(entry):
    return set(re.findall(r"\$([a-z_]+)", str(entry)))


@pytest.mark.parametrize("area", [area for area in AREAS if area not in ("headings", "remarks")])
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
        if found[1] not in ("yml", "html", "pdf", "typ", "js")
    }
    assert len(named) > 300
    assert [each for each in named if each[1] not in catalogue("en", each[0])] == []


def test_every_reason_has_a_short_name():
    assert catalogue("en", "reasons").keys() == catalogue("en", "mistakes").keys()
