"""JSON Schemas of the files that teachers write, for completion in an editor."""

import ast
import inspect
from itertools import pairwise
from typing import Any

from pydantic import BaseModel
from pydantic.json_schema import GenerateJsonSchema, models_json_schema

from sigsheet.assignments.sheet_fields import SheetFields
from sigsheet.files.models import Fields
from sigsheet.problems.kinds.base import GivenKind, QuestionKind
from sigsheet.problems.specs.fields import SpecFields
from sigsheet.problems.specs.kinds import kinds_of
from sigsheet.rules.loading import BOOK_NAMES, SETTINGS

SCHEMAS = ("exercise", "sheet", "rules")


class _SchemaForEditors(GenerateJsonSchema):
    """Pydantic's writer of schemas, without defaults and with each field's description."""

    def default_schema(self, schema: Any) -> Any:
        """Leave out a field's default. Some, such as a unit, have no JSON form."""
        return self.generate_inner(schema["schema"])

    def model_schema(self, schema: Any) -> Any:
        """Return a model's schema, with each field's docstring as its description.

        Pydantic could read the docstrings itself, but then every command would wait for it.
        """
        json_schema = super().model_schema(schema)
        model = schema["cls"]
        for name, docstring in _field_docstrings(model).items():
            name_in_yaml = model.model_fields[name].alias or name
            json_schema["properties"][name_in_yaml]["description"] = docstring
        return json_schema


def _field_docstrings(model: type[BaseModel]) -> dict[str, str]:
    """Return the string that stands under each field in the source of a model and its bases."""
    docstrings = {}
    for ancestor in reversed(model.__mro__):
        if not issubclass(ancestor, Fields):
            continue
        (class_definition,) = ast.parse(inspect.getsource(ancestor)).body
        for statement, next_statement in pairwise(ast.iter_child_nodes(class_definition)):
            match statement, next_statement:
                case ast.AnnAssign(target=ast.Name(name)), ast.Expr(ast.Constant(str(text))):
                    docstrings[name] = text
    return docstrings


def schema(name: str) -> dict[str, Any]:
    """Return the JSON Schema of one of the kinds of file in `SCHEMAS`."""
    builders = {"exercise": _exercise_schema, "sheet": _sheet_schema, "rules": _rules_schema}
    body = builders[name]()
    return {"$schema": GenerateJsonSchema.schema_dialect, **body, "title": f"sigsheet {name}"}


def _definitions(*models: type[BaseModel]) -> dict[str, Any]:
    """Return the schemas of the models and of every model within them, by class name."""
    _, combined = models_json_schema(
        [(model, "validation") for model in models], schema_generator=_SchemaForEditors
    )
    return dict(combined["$defs"])


def _with_root(root_name: str, definitions: dict[str, Any]) -> dict[str, Any]:
    """Return one of the definitions as a whole schema, which holds the others."""
    others = {name: definition for name, definition in definitions.items() if name != root_name}
    return {**definitions[root_name], "$defs": others}


def _exercise_schema() -> dict[str, Any]:
    """Return an exercise's schema, in which a given or a question may be of any kind."""
    given_kinds = list(kinds_of(GivenKind).values())  # type: ignore[type-abstract]
    question_kinds = list(kinds_of(QuestionKind).values())  # type: ignore[type-abstract]
    definitions = _definitions(SpecFields, *given_kinds, *question_kinds)
    for name in ("SpecFields", "CaseFields"):
        fields = definitions[name]["properties"]
        fields["given"]["additionalProperties"] = _text_or_any_of(given_kinds)
        fields["find"] |= _text_or_any_of(question_kinds)
        fields["parts"]["items"] = _text_or_any_of(question_kinds)
    return _with_root("SpecFields", definitions)


def _text_or_any_of(kinds: list[Any]) -> dict[str, Any]:
    """Return the schema of a value that is plain text, a number, or the fields of any kind."""
    references = [{"$ref": f"#/$defs/{kind.__name__}"} for kind in kinds]
    return {"anyOf": [{"type": ["string", "number"]}, *references]}


def _sheet_schema() -> dict[str, Any]:
    """Return a sheet's schema, in which a question may be just an exercise's name."""
    definitions = _definitions(SheetFields)
    questions = definitions["SheetFields"]["properties"]["questions"]
    questions["items"] = {"anyOf": [{"type": "string"}, questions["items"]]}
    return _with_root("SheetFields", definitions)


def _rules_schema() -> dict[str, Any]:
    """Return a rule book's schema, from the list of settings."""
    properties: dict[str, Any] = {
        "format": {"const": 1},
        "name": {"type": "string"},
        "base": {"enum": list(BOOK_NAMES)},
    }
    for name, choices in SETTINGS.items():
        properties[name] = _setting_schema(choices)
    return {"type": "object", "properties": properties, "additionalProperties": False}


def _setting_schema(choices: tuple[str, ...]) -> dict[str, Any]:
    """Return the schema of a setting that takes one of the choices, or a number if it has none."""
    if not choices:
        return {"type": ["number", "string"]}
    # An editor reads 2 as a number, where sigsheet reads it as text.
    numbers = [int(choice) for choice in choices if choice.isdigit()]
    return {"enum": [*choices, *numbers]}
