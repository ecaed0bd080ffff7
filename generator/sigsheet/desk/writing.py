"""Try the exercise that a teacher is writing, in the form or as text."""

import re
from pathlib import Path
from typing import Any, TypedDict

from sigsheet import limits
from sigsheet.desk.caller import Caller, PageNote, RulesChoice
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

_EXERCISE_FILE = Path("exercises/exercise.yml")  # The teacher's pictures are sent to this folder.
_TRIAL_DRAWS = 20  # They are few, since the exercise is tried at every pause in typing.
_COMMENT = re.compile(r"(?:^| )(#.*)$", re.MULTILINE)
# A "#" may also stand inside a value. So many characters from it on are enough to find it there.
_COMMENT_START = 20


class ExerciseFault(PageNote):
    """A fault in an exercise, with its line in the text and the route to its field."""

    route: tuple[str | int, ...]
    line: int | None
    isFatal: bool


class ExerciseTrial(TypedDict):
    """What came of trying an exercise. `data` is null where the form could not show it, and
    `sample`, a solved problem as HTML, is empty where none could be drawn.
    """

    text: str
    data: dict[str, Any] | None
    sample: str
    faults: list[ExerciseFault]
    assumptions: list[PageNote]


def text_of(caller: Caller, file: str) -> str:
    """Return the text of a sent file in any encoding, or of the bank's exercise with this id."""
    path = Path(file)
    if not path.is_file():
        path = Path(find_spec(file).document.file)
    return decode(read_bytes(path, limits.YAML_BYTES))


def try_exercise(
    caller: Caller, text: str, data: dict[str, Any] | None, rules: RulesChoice, seed: int
) -> ExerciseTrial:
    """Look for an exercise's faults and draw a sample. Send `data` if the form was edited last."""
    if data is not None:
        text = _text_from_form(data, earlier_text=text)
    _EXERCISE_FILE.parent.mkdir(exist_ok=True)
    _EXERCISE_FILE.write_bytes(text.encode())
    book = load_rules(rules, caller.lang)
    trial = ExerciseTrial(text=text, data=None, sample="", faults=[], assumptions=[])
    findings: list[Finding] = []
    try:
        document = read_document(_EXERCISE_FILE)
        spec, reading_faults = read_sound_parts(document)
        trial["data"] = document.data
        findings = validate(spec, {caller.lang: book}, _TRIAL_DRAWS, reading_faults)
        if not reading_faults:
            problem = generate(spec, book, caller.lang, RandomStream("desk", seed))
            trial["sample"] = example_html(problem, caller.lang)
    except SigsheetError as error:
        if not findings:  # Otherwise they tell already why no sample can be drawn.
            findings = [Finding(error)]
    for finding in findings:
        if finding.is_assumption:
            trial["assumptions"].append(caller.note(finding.error, with_place=False))
        else:
            trial["faults"].append(_exercise_fault(finding, caller))
    return trial


def _text_from_form(data: dict[str, Any], earlier_text: str) -> str:
    """Return the form's data as YAML, below the comments of the earlier text.

    The form cannot show comments, and would otherwise lose them.
    """
    text = as_yaml(data)
    on_one_line = " ".join(text.split())
    comments = ""
    for comment in _COMMENT.findall(earlier_text):
        if comment[:_COMMENT_START] not in on_one_line:
            comments += f"{comment}\n"
    return comments + text


def _exercise_fault(finding: Finding, caller: Caller) -> ExerciseFault:
    return {
        **caller.note(finding.error, with_place=False),
        "route": finding.error.route,
        "line": finding.error.line,
        "isFatal": finding.is_fatal,
    }


CALLS = (text_of, try_exercise)
