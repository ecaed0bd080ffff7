"""How a page's call is found, checked and answered.

A call is a function whose first parameter is the `Caller`. Its signature is its one declaration:
the arguments are checked against it at run time, and `make types` writes the scripts' types from
it. To add a call, write the function, list it in its module's CALLS and run `make types`.

Arguments and results are JSON. A record in a result is a TypedDict or a dataclass, and a record
among the arguments is a dataclass. Each area is imported at its first call, so that the site's
calculator does not wait for the grader to load.
"""

import json
from collections.abc import Callable
from dataclasses import asdict
from functools import cache
from importlib import import_module
from inspect import signature
from typing import Any

from pydantic import TypeAdapter, ValidationError

from sigsheet.desk.caller import OUT, Caller
from sigsheet.errors import SigsheetError
from sigsheet.jobs.platform import Platform

CallFunction = Callable[..., object]

# The modules of this package that have calls. Each lists its own as CALLS.
AREAS = (
    "calculating",
    "writing",
    "making",
    "papers",
    "keeping",
    "scanning",
    "grading",
    "following",
)


class BadCallError(Exception):
    """A script made a call that is not declared so. The fault is ours, and never the user's."""


def calls_in(area: str) -> dict[str, CallFunction]:
    """Return an area's calls by the names that scripts use, such as `making/preview`."""
    functions = import_module(f"sigsheet.desk.{area}").CALLS
    return {f"{area}/{function.__name__}": function for function in functions}


def argument_types(function: CallFunction) -> dict[str, Any]:
    """Return the type of each argument that a script sends, which is all but the `Caller`."""
    parameters = list(signature(function, eval_str=True).parameters.values())
    return {parameter.name: parameter.annotation for parameter in parameters[1:]}


def answer(name: str, arguments_json: str, lang: str, platform: Platform) -> str:
    """Make one call. Return JSON with its `result`, or with a `refusal` of the user's input."""
    function = _function_named(name)
    arguments = _checked_arguments(name, function, json.loads(arguments_json))
    caller = Caller(lang, platform)
    OUT.mkdir(exist_ok=True)
    try:
        return json.dumps({"result": function(caller, **arguments)}, default=asdict)
    except SigsheetError as error:
        return json.dumps({"refusal": caller.note(error)})


def _function_named(name: str) -> CallFunction:
    """Return the listed function with this call's name, and refuse any other name."""
    area = name.partition("/")[0]
    if area not in AREAS:
        raise BadCallError(f"There is no call {name}. The areas are {', '.join(AREAS)}.")
    calls = calls_in(area)
    if name not in calls:
        raise BadCallError(f"There is no call {name}. Its area has {', '.join(calls)}.")
    return calls[name]


def _checked_arguments(name: str, function: CallFunction, sent: dict[str, Any]) -> dict[str, Any]:
    """Return the sent arguments as their declared types, or refuse any that do not fit.

    Every argument must be sent, so that a misspelt one can never pass for one that was left out.
    """
    declared = argument_types(function)
    if sent.keys() != declared.keys():
        raise BadCallError(f"{name} takes ({', '.join(declared)}), not ({', '.join(sent)}).")
    arguments = {}
    for argument, value in sent.items():
        reader = _reader_of(declared[argument])
        try:
            arguments[argument] = reader.validate_json(json.dumps(value), strict=True)
        except ValidationError as error:
            cause = error.errors()[0]["msg"]
            raise BadCallError(f"{name} was sent a wrong {argument}. {cause}.") from None
    return arguments


@cache
def _reader_of(declared_type: Any) -> TypeAdapter[Any]:
    return TypeAdapter(declared_type)
