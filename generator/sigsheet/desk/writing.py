"""Try the exercise that a teacher is writing, in the form or as text."""

import re
from pathlib import Path
from typing import Any

from sigsheet import limits
from sigsheet.desk.caller import Caller
from sigsheet.errors import SigsheetError
from sigsheet.files.decoding import decode, read_bytes
from sigsheet.files.documents import as_yaml, read_document
from sigsheet.problems.generating import generate
from sigsheet.problems.scenes.draws import RandomStream
from sigsheet.problems.specs.bank import find_spec
from sigsheet.problems.specs.spec_files import read_sound_parts
from sigsheet.problems.validating.findings import Finding, validate
from sigsheet.rules.loading import load_rules
from sigsheet.web.content import example_html

_FILE = Path("exercises/exercise.yml")  # beside the teacher's pictures
_TRIES = 20


def text_of(call: Caller, file: str) -> str:
    """Of a dropped file in any encoding, or of an exercise of the bank."""
    path = Path(file) if Path(file).is_file() else Path(find_spec(file).document.file)
    return decode(read_bytes(path, limits.YAML_BYTES))


def as_text(call: Caller, data: dict[str, Any], earlier: str) -> str:
    """The form cannot show comments, so those of the `earlier` text go to the top."""
    fresh = as_yaml(data)
    unwrapped = " ".join(fresh.split())
    comments = (found[1] for found in re.finditer(r"(?m)(?:^| )(#.*)$", earlier))
    return "".join(f"{each}\n" for each in comments if each[:20] not in unwrapped) + fresh


def tried(
    call: Caller, text: str, data: dict[str, Any] | None, rules: Any, seed: int
) -> dict[str, Any]:
    """`data` is given if the form was edited last. Each fault has the route to its field."""
    text = text if data is None else as_text(call, data, text)
    _FILE.parent.mkdir(exist_ok=True)
    _FILE.write_bytes(text.encode())
    book, sample, data = load_rules(rules, call.lang), "", None
    findings: list[Finding] = []
    try:
        document = read_document(_FILE)
        spec, faults = read_sound_parts(document)
        data = document.data
        findings = validate(spec, {call.lang: book}, _TRIES, faults)
        if not faults:
            sample = example_html(
                generate(spec, book, call.lang, RandomStream("desk", seed)), call.lang
            )
    except SigsheetError as error:
        findings = findings or [Finding(error)]
    return {
        "text": text,
        "data": data,
        "sample": sample,
        "faults": [_fault(each, call) for each in findings if not each.is_assumption],
        "assumptions": [
            call.note(each.error, with_place=False)["message"]
            for each in findings
            if each.is_assumption
        ],
    }


def _fault(finding: Finding, call: Caller) -> dict[str, Any]:
    error = finding.error
    return {
        "route": error.route,
        "line": error.line,
        "message": call.note(error, with_place=False)["message"],
        "isFatal": finding.is_fatal,
    }
