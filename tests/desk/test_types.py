"""The scripts' types follow Python's, and the type checker catches what is misspelt."""

import os
import re
import shutil
import subprocess
from dataclasses import dataclass
from typing import Literal, NotRequired, TypedDict

import pytest
from deno import find_deno_bin
from tests.classroom import ROOT, write

from sigsheet.desk.script_types import TYPES_FILE, TypeScriptWriter, script_types

RIGHT_SCRIPT = """// @ts-check
import { Fault } from "./controls.js";
import { call } from "./engine.js";
import { html } from "./html.js";
import { read } from "./storage.js";
import { startData } from "./words.js";

const { result } = await call("making/roster", { file: "names.txt" });
export const first = result.students[0].name;
export const seed = read("draft")?.seed;
export const levels = startData.levels;
export const view = html`<${Fault} text=${first} />`;
/** @param {string} text */
export const shout = (text) => text.toUpperCase();
"""
# Each changes the script in one place, and the checker must then name what is wrong.
SLIPS = {
    "call": ("making/roster", "making/rooster", "making/rooster"),
    "argument": ("file:", "flie:", "flie"),
    "type-of-argument": ('"names.txt"', "3", "number"),
    "field": ("result.students", "result.studnets", "studnets"),
    "stored-field": ("?.seed", "?.sede", "sede"),
    "start-data": ("startData.levels", "startData.levles", "levles"),
    "property": ("text=$", "txet=$", "txet"),
    "untyped-parameter": ("/** @param {string} text */", "", "implicitly has an 'any' type"),
}

# The site's scripts from before there were types. The list may only shrink.
UNCHECKED_FOLDERS = ("language", "marking", "numbers", "units")
UNCHECKED_SCRIPTS = """
    offline tables pages/entry pages/fitting pages/graph pages/home pages/homework pages/lesson
    pages/lesson-page pages/lesson-widgets pages/offline pages/page pages/path pages/platform
    pages/pools pages/practice pages/printing pages/problem pages/progress pages/scorm pages/search
    pages/site pages/table-entry pages/testing
"""


def deno(*arguments):
    command = [find_deno_bin(), *map(str, arguments)]
    settings = os.environ | {"NO_COLOR": "1"}
    return subprocess.run(command, cwd=ROOT, env=settings, capture_output=True, encoding="utf-8")


@pytest.fixture(scope="module")
def complaints(tmp_path_factory):
    """Check the right script and each slip at once, and return the complaints by file."""
    folder = tmp_path_factory.mktemp("types")
    source = shutil.copytree(ROOT / "site/desk", folder / "source")
    write(source / "scripts/try-right.js", RIGHT_SCRIPT)
    for name, (right, wrong, _) in SLIPS.items():
        write(source / f"scripts/try-{name}.js", RIGHT_SCRIPT.replace(right, wrong))
    copying = deno("task", "typed-markup", source, folder / "copy")
    assert copying.returncode == 0, copying.stderr
    report = deno("check", "--quiet", *folder.glob("copy/scripts/try-*.js")).stderr
    by_file = {}
    for message, name in re.findall(r"(?s)\[ERROR\]: (.*?)\n +at \S*/(\S+)\.js:", report):
        by_file[name] = by_file.get(name, "") + message
    assert by_file, report
    return by_file


def test_the_right_spelling_passes(complaints):
    assert complaints.keys() - {f"try-{name}" for name in SLIPS} == set()


@pytest.mark.parametrize("slip", SLIPS)
def test_a_slip_fails_the_type_check(complaints, slip):
    first_line = complaints[f"try-{slip}"].partition("\n")[0]
    assert SLIPS[slip][2] in first_line


def test_the_scripts_types_are_up_to_date():
    assert TYPES_FILE.read_text("utf-8") == script_types(), "Run `make types`."


def test_every_script_is_type_checked_but_the_sites_older_ones():
    older = {ROOT / f"site/scripts/{name}.js" for name in UNCHECKED_SCRIPTS.split()}
    for folder in UNCHECKED_FOLDERS:
        older |= set((ROOT / "site/scripts" / folder).glob("*.js"))
    scripts = {*(ROOT / "site/desk").rglob("*.js"), *(ROOT / "site/scripts").rglob("*.js")}
    unchecked = {file for file in scripts if not file.read_bytes().startswith(b"// @ts-check")}
    assert unchecked - older == set()


class Pupil(TypedDict):
    name: str
    nickname: NotRequired[str]


@dataclass
class Row:
    pupils: list[Pupil]


@pytest.mark.parametrize(
    ("declared", "written"),
    [
        (int | float | None, "number | null"),
        (list[str | None], "(string | null)[]"),
        (tuple[int, ...], "number[]"),
        (tuple[str, bool], "[string, boolean]"),
        (dict[int, list[str]], "Record<string, string[]>"),
        (Literal["a", "b"], '"a" | "b"'),
        (Literal[1, 2], "1 | 2"),
    ],
)
def test_a_python_type_is_written_as_that_of_its_json(declared, written):
    assert TypeScriptWriter().type(declared) == written


def test_records_are_declared_with_those_inside_them():
    writer = TypeScriptWriter()
    assert writer.type(Row) == "Row"
    assert writer.records == {
        "Row": "export type Row = {\n  pupils: Pupil[];\n};\n",
        "Pupil": "export type Pupil = {\n  name: string;\n  nickname?: string;\n};\n",
    }


def test_a_type_that_json_cannot_carry_is_refused():
    with pytest.raises(TypeError, match="cannot go between a page and Python"):
        TypeScriptWriter().type(set[str])
