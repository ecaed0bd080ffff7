"""Write the scripts' types from the calls and the start data. `make types` runs this module."""

import inspect
import json
from collections.abc import Mapping, Sequence
from dataclasses import is_dataclass
from types import NoneType, UnionType
from typing import Any, Literal, Union, get_args, get_origin, get_type_hints, is_typeddict

from sigsheet.desk.caller import PageNote
from sigsheet.desk.calls import AREAS, CallFunction, argument_types, calls_in
from sigsheet.shipped import SITE
from sigsheet.web.desk.start_data import StartData

TYPES_FILE = SITE / "desk/engine/calls.d.ts"

_HEADING = "// `make types` writes this file from generator/sigsheet/desk. Do not edit it."
_PLAIN_TYPES = {
    Any: "unknown",
    object: "unknown",
    None: "null",
    NoneType: "null",
    bool: "boolean",
    int: "number",
    float: "number",
    str: "string",
}


class TypeScriptWriter:
    """Writes Python's types as TypeScript, and collects the records that they name."""

    def __init__(self) -> None:
        self.records: dict[str, str] = {}

    def call(self, name: str, function: CallFunction) -> str:
        """Return a call's entry in the interface `Calls`."""
        arguments = [
            f"{argument}: {self.type(declared)}"
            for argument, declared in argument_types(function).items()
        ]
        arguments_type = f"{{ {'; '.join(arguments)} }}" if arguments else "Record<string, never>"
        result_type = self.type(get_type_hints(function)["return"])
        return (
            f'{_comment(function, indent="  ")}  "{name}": {{\n'
            f"    arguments: {arguments_type};\n"
            f"    result: {result_type};\n"
            "  };\n"
        )

    def type(self, declared: Any) -> str:
        """Return the TypeScript type of the JSON that a value of this type becomes."""
        origin = get_origin(declared)
        members = get_args(declared)
        if origin is Literal:
            return " | ".join(map(json.dumps, members))
        if origin in (Union, UnionType):
            return " | ".join(dict.fromkeys(map(self.type, members)))
        if origin in (dict, Mapping):
            return f"Record<string, {self.type(members[1])}>"
        if origin in (list, Sequence) or (origin is tuple and members[-1] is Ellipsis):
            item = self.type(members[0])
            return f"({item})[]" if " | " in item else f"{item}[]"
        if origin is tuple:
            return f"[{', '.join(map(self.type, members))}]"
        if is_typeddict(declared) or is_dataclass(declared):
            return self._record(declared)
        if declared in _PLAIN_TYPES:
            return _PLAIN_TYPES[declared]
        raise TypeError(f"{declared} cannot go between a page and Python. See desk/calls.py.")

    def _record(self, record: Any) -> str:
        """Declare a TypedDict or dataclass, unless that is done already, and return its name."""
        name: str = record.__name__
        if name in self.records:
            return name
        self.records[name] = ""  # A record may hold others of its own type.
        optional = getattr(record, "__optional_keys__", ())
        fields = ""
        for field, declared in get_type_hints(record).items():
            mark = "?" if field in optional else ""
            fields += f"  {field}{mark}: {self.type(declared)};\n"
        comment = _comment(record) if is_typeddict(record) else ""
        self.records[name] = f"{comment}export type {name} = {{\n{fields}}};\n"
        return name


def _comment(documented: Any, indent: str = "") -> str:
    """Return the first paragraph of a docstring as a comment, which an editor shows."""
    if not documented.__doc__:
        return ""
    paragraph = inspect.cleandoc(documented.__doc__).partition("\n\n")[0]
    return f"{indent}/** {' '.join(paragraph.split())} */\n"


def script_types() -> str:
    """Return the text of `TYPES_FILE` as the calls are now."""
    writer = TypeScriptWriter()
    entries = ""
    for area in AREAS:
        for name, function in calls_in(area).items():
            entries += writer.call(name, function)
    writer.type(PageNote)
    writer.type(StartData)
    records = [writer.records[name] for name in sorted(writer.records)]
    return "\n".join([f"{_HEADING}\n", f"export interface Calls {{\n{entries}}}\n", *records])


if __name__ == "__main__":
    TYPES_FILE.write_bytes(script_types().encode())
