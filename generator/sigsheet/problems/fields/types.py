"""The types of a spec's fields. Each is read when the spec is loaded, so errors have their line."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from typing import Annotated, Any, TypeVar, get_args

from pydantic import BeforeValidator, Field, PlainValidator, WithJsonSchema

from sigsheet import limits
from sigsheet.errors import SigsheetError, known_language, nearest, not_one_of
from sigsheet.files.models import Fields, refuse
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

# It matches {{ name }} and {{ name.view }}, with the name and the view as its groups.
PLACEHOLDER = re.compile(r"\{\{ *([^\W\d]\w*)(?:\.(\w+))? *\}\}")
ANY_LANGUAGE = "*"  # the key of a text that names no language

# The start of anything else in a template language's brackets, with enough of it to quote.
_TEMPLATE_CODE = re.compile(r"\{%.{0,40}|\{\{.{0,40}")
_TOPIC = re.compile(r"[^\W_][\w ,.:'’+/()–-]{0,79}")
_NUMBER_WITH_COMMA = re.compile(r"(?<![\w.,])[0-9]+,[0-9]+(?![0-9eE])")

# It marks the type of a field that uses a name, as opposed to one that defines a name.
_IS_REFERENCE = object()

_SCALAR = WithJsonSchema({"type": ["string", "number"]})


def read_by(reader: Callable[[str], object]) -> PlainValidator:
    """Make a field's validator from a function that reads its text."""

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
        """Return the words in this language, or else in the first that the author wrote."""
        return self.by_language.get(lang) or next(iter(self.by_language.values()))

    def names(self, lang: str) -> list[str]:
        """Return the names in its placeholders."""
        return [name for name, _ in PLACEHOLDER.findall(self.get(lang))]


def _validate_text(value: object) -> Text:
    """Return a text field's value, or raise its fault in the way that pydantic expects."""
    try:
        return _read_text(value)
    except SigsheetError as error:
        raise refuse(error) from None


def _read_text(value: object) -> Text:
    """Read words that are written once, or once for each of some languages."""
    texts = {ANY_LANGUAGE: value} if isinstance(value, str) else value
    if not isinstance(texts, dict) or not texts:
        raise SigsheetError("spec.wants-text")
    if not all(isinstance(text, str) for text in texts.values()):
        raise SigsheetError("spec.wants-text")
    for lang, text in texts.items():
        if lang not in (ANY_LANGUAGE, *LANGUAGES):
            if not text:  # In {en: One, two}, YAML takes what follows the comma for a key.
                raise SigsheetError("spec.text-cut", rest=lang)
            raise not_one_of(lang, LANGUAGES)
        _check_text(text)
    return Text({lang: text.strip() for lang, text in texts.items()})


def _check_text(text: str) -> None:
    """Refuse a text that is too long, has more than names in its braces, or has broken maths."""
    if len(text) > limits.TEXT_LENGTH:
        raise SigsheetError("input.too-long", limit=limits.TEXT_LENGTH)
    filled_in = PLACEHOLDER.sub("0", text)
    if code := _TEMPLATE_CODE.search(filled_in):
        raise SigsheetError("spec.only-names", text=code[0])
    parse_markup(filled_in)


@cache
def reference_fields(model: type[Fields]) -> tuple[str, ...]:
    """Return the names of a model's fields that hold a `ReferenceField`, or a list of them."""
    names = []
    for name, field in model.model_fields.items():
        if _has_reference_mark(field.rebuild_annotation()):
            names.append(name)
    return tuple(names)


def _has_reference_mark(annotation: object) -> bool:
    if annotation is _IS_REFERENCE:
        return True
    return any(_has_reference_mark(argument) for argument in get_args(annotation))


def read_name(text: str) -> str:
    """Return the text, if a formula could use it as a name. Refuse it otherwise."""
    if not re.fullmatch(NAME, text) or text in RESERVED or tidy(text) != text:
        raise SigsheetError("formula.bad-name", name=text)
    return text


def _read_symbol(text: str) -> str:
    """Return the text, if it is sound maths that can stand inside a formula."""
    if "\\)" in text or len(text) > limits.FORMULA_LENGTH:
        raise SigsheetError("input.bad-maths", text=text)
    parse_maths(text)
    return text


def _read_mistake(text: str) -> str:
    """Return the text, if it is the code of a mistake or is "none"."""
    known = ["none", *catalogue("en", "mistakes")]
    if text not in known:
        raise SigsheetError("spec.unknown-mistake", name=text, hint=nearest(text, known))
    return text


def _read_topic(text: str) -> str:
    if not _TOPIC.fullmatch(text):
        raise SigsheetError("spec.bad-topic", topic=text)
    return text


def read_stored_quantity(text: str) -> Given:
    """Read a quantity from a file. Refuse a comma that could be decimal or could group digits."""
    given = read_given(text, "decimal")
    if "," in text and given != read_given(text, "groups"):
        raise SigsheetError("input.unclear-comma", text=text)
    return given


def read_stored_formula(text: str) -> Node:
    """Read a formula from a file. Refuse a comma that could be decimal or could group digits."""
    for number in _NUMBER_WITH_COMMA.findall(text):
        read_stored_number(number)  # It raises if the comma is unclear.
    return parse_formula(text)


@dataclass(frozen=True)
class Amount:
    """A number in the given's own unit, or a per cent of its value."""

    written: Written
    is_per_cent: bool


def _read_amount(text: str) -> Amount:
    """Read a number above zero, which may be followed by a per cent sign."""
    match = re.fullmatch(f"({NUMBER}) ?(%?)", tidy(text))
    if not match:
        raise SigsheetError("spec.bad-amount", text=text)
    written = read_stored_number(match[1])
    if written.value <= 0:
        raise SigsheetError("spec.bad-amount", text=text)
    return Amount(written, is_per_cent=bool(match[2]))


def _as_list(value: object) -> object:
    return value if isinstance(value, list) else [value]


def _with_decimal_point(value: object) -> object:
    return value.replace(",", ".") if isinstance(value, str) else value


_TEXT_SCHEMA = {
    "type": ["string", "number", "object"],
    "properties": {lang: {"type": "string"} for lang in LANGUAGES},
    "additionalProperties": False,
}

TextField = Annotated[Text, PlainValidator(_validate_text), WithJsonSchema(_TEXT_SCHEMA)]
NameField = Annotated[str, read_by(read_name), _SCALAR]
ReferenceField = Annotated[str, read_by(read_name), _SCALAR, _IS_REFERENCE]
TopicField = Annotated[
    str, read_by(_read_topic), WithJsonSchema({"type": "string", "examples": list(TOPICS)})
]
LanguageField = Annotated[str, read_by(known_language), WithJsonSchema({"enum": list(LANGUAGES)})]
SymbolField = Annotated[str, read_by(_read_symbol), WithJsonSchema(_TEXT_SCHEMA)]
MistakeField = Annotated[str, read_by(_read_mistake), _SCALAR]
NumberField = Annotated[Written, read_by(read_stored_number), _SCALAR]
AmountField = Annotated[Amount, read_by(_read_amount), _SCALAR]
UnitField = Annotated[Unit, read_by(read_unit), WithJsonSchema(_TEXT_SCHEMA)]
QuantityField = Annotated[Given, read_by(read_stored_quantity), _SCALAR]
FormulaField = Annotated[Node, read_by(read_stored_formula), _SCALAR]
ToleranceField = Annotated[keys.Tolerance, read_by(read_tolerance), _SCALAR]
Figures = Annotated[int, Field(ge=1, le=limits.ROUNDING_DIGITS)]
Places = Annotated[int, Field(ge=-limits.ROUNDING_DIGITS, le=limits.ROUNDING_DIGITS)]
Points = Annotated[float, BeforeValidator(_with_decimal_point), Field(ge=0, le=1000)]


class _OneOrMore:
    """In the schema, a list that may also be written as its one item."""

    def __get_pydantic_json_schema__(self, core: Any, handler: Any) -> dict[str, Any]:
        schema = handler(core)
        return {"anyOf": [schema["items"], schema]}


Several = Annotated[list[T], Field(min_length=1), BeforeValidator(_as_list), _OneOrMore()]
