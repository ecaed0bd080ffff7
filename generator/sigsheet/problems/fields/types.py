"""The types of a spec's fields. Each is read when the spec is loaded, so errors have their line."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Annotated, Any, TypeVar

from pydantic import BeforeValidator, Field, PlainValidator, WithJsonSchema

from sigsheet import limits
from sigsheet.errors import SigsheetError, known_language, nearest, not_one_of
from sigsheet.files.models import refuse
from sigsheet.language import LANGUAGES, catalogue
from sigsheet.marking import keys
from sigsheet.marking.tolerance import read_tolerance
from sigsheet.notation.maths import parse_markup, parse_maths
from sigsheet.numbers.typed_numbers import NUMBER, Written, read_stored_number, tidy
from sigsheet.problems.topics import TOPICS
from sigsheet.solving.formula.givens import Given, read_given
from sigsheet.solving.formula.parsing import NAME, RESERVED, parse_formula
from sigsheet.solving.formula.tree import Node
from sigsheet.units.typed_units import read_unit
from sigsheet.units.unit import Unit

T = TypeVar("T")

PLACEHOLDER = re.compile(r"\{\{ *([^\W\d]\w*)(?:\.(\w+))? *\}\}")
ANY_LANGUAGE = "*"

_SCALAR = WithJsonSchema({"type": ["string", "number"]})


def read_by(reader: Callable[[str], object]) -> PlainValidator:
    """A field's validator, from a function that reads its text."""

    def validate(value: object) -> object:
        try:
            if not isinstance(value, str):
                raise SigsheetError("spec.wants-one-value")
            return reader(value)
        except SigsheetError as error:
            raise refuse(error) from None

    return PlainValidator(validate)


@dataclass(frozen=True)
class Text:
    """An author's words, in one language or in several."""

    by_language: dict[str, str]

    def get(self, lang: str) -> str:
        return self.by_language.get(lang) or next(iter(self.by_language.values()))

    def names(self, lang: str) -> list[str]:
        """Those of its placeholders."""
        return [name for name, _ in PLACEHOLDER.findall(self.get(lang))]


def _text(value: object) -> Text:
    texts = {ANY_LANGUAGE: value} if isinstance(value, str) else value
    try:
        if not (
            isinstance(texts, dict) and texts and all(isinstance(t, str) for t in texts.values())
        ):
            raise SigsheetError("spec.wants-text")
        for lang, text in texts.items():
            if lang not in (ANY_LANGUAGE, *LANGUAGES):
                raise (
                    not_one_of(lang, LANGUAGES)
                    if text
                    else SigsheetError("spec.text-cut", rest=lang)
                )
            _check_text(text)
    except SigsheetError as error:
        raise refuse(error) from None
    return Text({lang: text.strip() for lang, text in texts.items()})


def _check_text(text: str) -> None:
    if len(text) > limits.TEXT_LENGTH:
        raise SigsheetError("input.too-long", limit=limits.TEXT_LENGTH)
    bare = PLACEHOLDER.sub("0", text)
    if code := re.search(r"\{%.{0,40}|\{\{.{0,40}", bare):
        raise SigsheetError("spec.only-names", text=code[0])
    parse_markup(bare)


class Reference(str):
    """A name that a field uses, as opposed to one that it defines."""


def read_name(text: str) -> str:
    if not re.fullmatch(NAME, text) or text in RESERVED or tidy(text) != text:
        raise SigsheetError("formula.bad-name", name=text)
    return text


def _symbol(text: str) -> str:
    if "\\)" in text or len(text) > limits.FORMULA_LENGTH:
        raise SigsheetError("input.bad-maths", text=text)
    parse_maths(text)
    return text


def _mistake(text: str) -> str:
    known = ["none", *catalogue("en", "mistakes")]
    if text not in known:
        raise SigsheetError("spec.unknown-mistake", name=text, hint=nearest(text, known))
    return text


def _topic(text: str) -> str:
    if not re.fullmatch(r"[^\W_][\w ,.:'’+/()–-]{0,79}", text):
        raise SigsheetError("spec.bad-topic", topic=text)
    return text


def read_stored_quantity(text: str) -> Given:
    given = read_given(text, "decimal")
    if "," in text and given != read_given(text, "groups"):
        raise SigsheetError("input.unclear-comma", text=text)
    return given


def read_stored_formula(text: str) -> Node:
    for number in re.findall(r"(?<![\w.,])[0-9]+,[0-9]+(?![0-9eE])", text):
        read_stored_number(number)
    return parse_formula(text)


@dataclass(frozen=True)
class Amount:
    """A number in the given's own unit, or a per cent of its value."""

    written: Written
    is_per_cent: bool


def _amount(text: str) -> Amount:
    found = re.fullmatch(f"({NUMBER}) ?(%?)", tidy(text))
    if not found or (written := read_stored_number(found[1])).value <= 0:
        raise SigsheetError("spec.bad-amount", text=text)
    return Amount(written, bool(found[2]))


def _listed(value: object) -> object:
    return value if isinstance(value, list) else [value]


def _with_point(value: object) -> object:
    return value.replace(",", ".") if isinstance(value, str) else value


_TEXT_SCHEMA = {
    "type": ["string", "number", "object"],
    "properties": {lang: {"type": "string"} for lang in LANGUAGES},
    "additionalProperties": False,
}

TextField = Annotated[Text, PlainValidator(_text), WithJsonSchema(_TEXT_SCHEMA)]
NameField = Annotated[str, read_by(read_name), _SCALAR]
ReferenceField = Annotated[str, read_by(lambda text: Reference(read_name(text))), _SCALAR]
TopicField = Annotated[
    str, read_by(_topic), WithJsonSchema({"type": "string", "examples": list(TOPICS)})
]
LanguageField = Annotated[str, read_by(known_language), WithJsonSchema({"enum": list(LANGUAGES)})]
SymbolField = Annotated[str, read_by(_symbol), WithJsonSchema(_TEXT_SCHEMA)]
MistakeField = Annotated[str, read_by(_mistake), _SCALAR]
NumberField = Annotated[Written, read_by(read_stored_number), _SCALAR]
AmountField = Annotated[Amount, read_by(_amount), _SCALAR]
UnitField = Annotated[Unit, read_by(read_unit), WithJsonSchema(_TEXT_SCHEMA)]
QuantityField = Annotated[Given, read_by(read_stored_quantity), _SCALAR]
FormulaField = Annotated[Node, read_by(read_stored_formula), _SCALAR]
ToleranceField = Annotated[keys.Tolerance, read_by(read_tolerance), _SCALAR]
Figures = Annotated[int, Field(ge=1, le=limits.ROUNDING_DIGITS)]
Places = Annotated[int, Field(ge=-limits.ROUNDING_DIGITS, le=limits.ROUNDING_DIGITS)]
Points = Annotated[float, BeforeValidator(_with_point), Field(ge=0, le=1000)]


class _OneOrMore:
    """In the schema, a list that may also be written as its one item."""

    def __get_pydantic_json_schema__(self, core: Any, handler: Any) -> dict[str, Any]:
        schema = handler(core)
        return {"anyOf": [schema["items"], schema]}


Several = Annotated[list[T], Field(min_length=1), BeforeValidator(_listed), _OneOrMore()]
