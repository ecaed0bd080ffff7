"""The fixture `call`, which makes a page's call with no browser and checks its result's type."""

import json
from contextlib import chdir
from dataclasses import dataclass
from itertools import count
from pathlib import Path
from types import NoneType, UnionType
from typing import Any, Literal, Union, get_args, get_origin, get_type_hints

import pytest

from sigsheet.desk.calls import AREAS, answer, calls_in
from sigsheet.files.archives import files_below, write_files
from sigsheet.jobs.platform import IN_SERIES

CALLS = {name: function for area in AREAS for name, function in calls_in(area).items()}


def fits(value, declared):
    """Tell whether JSON has a declared type, with exactly the declared fields in each record."""
    origin = get_origin(declared)
    members = get_args(declared)
    if declared in (Any, object):
        return True
    if declared is float:
        return type(value) in (int, float)
    if declared in (NoneType, bool, int, str):
        return type(value) is declared
    if origin is Literal:
        return value in members
    if origin in (Union, UnionType):
        return any(fits(value, member) for member in members)
    if origin is tuple and members[-1] is not Ellipsis:
        return type(value) is list and len(value) == len(members) and all(map(fits, value, members))
    if origin and len(members) == 2 and origin is not tuple:
        return type(value) is dict and all(fits(item, members[1]) for item in value.values())
    if origin:
        return type(value) is list and all(fits(item, members[0]) for item in value)
    fields = get_type_hints(declared)
    needed = fields.keys() - getattr(declared, "__optional_keys__", set())
    if type(value) is not dict or not needed <= value.keys() <= fields.keys():
        return False
    return all(fits(item, fields[name]) for name, item in value.items())


@dataclass
class Reply:
    result: Any
    refusal: dict | None
    out: Path

    @property
    def files(self):
        return dict(files_below(self.out))


@pytest.fixture(scope="module")
def call(tmp_path_factory):
    """Make a call as the worker does: in a fresh folder, with JSON both ways."""
    jobs = tmp_path_factory.mktemp("jobs")
    numbers = count()

    def make_call(name, values, files=None, lang="en"):
        folder = jobs / str(next(numbers))
        folder.mkdir()
        for path, content in (files or {}).items():
            write_files(folder, [(path, content.encode() if type(content) is str else content)])
        with chdir(folder):
            answered = json.loads(answer(name, json.dumps(values), lang, IN_SERIES))
        if "result" in answered:
            assert fits(answered["result"], get_type_hints(CALLS[name])["return"]), answered
        return Reply(answered.get("result"), answered.get("refusal"), folder / "out")

    return make_call
