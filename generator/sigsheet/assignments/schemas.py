"""JSON Schemas of the files that teachers write, for completion in an editor."""

import ast
import inspect
from itertools import pairwise
from typing import Any

from pydantic import BaseModel
from pydantic.json_schema import GenerateJsonSchema, models_json_schema

from sigsheet.assignments.sheet import SheetFields
from sigsheet.files.models import Fields
from sigsheet.problems.kinds.base import GivenKind, QuestionKind
from sigsheet.problems.specs.fields import SpecFields
from sigsheet.problems.specs.kinds import kinds_of
from sigsheet.rules.loading import BOOK_NAMES, SETTINGS

SCHEMAS = ("exercise", "sheet", "rules")


class _ForEditors(GenerateJsonSchema):
    def default_schema(self, schema: Any) -> Any:
        """Some defaults, such as a unit, have no JSON form, and an editor needs none."""
        return self.generate_inner(schema["schema"])

    def model_schema(self, schema: Any) -> Any:
        """Pydantic could read the docstrings itself, but then every command would wait for it."""
        found, model = super().model_schema(schema), schema["cls"]
        for name, text in _docstrings(model).items():
            found["properties"][model.model_fields[name].alias or name]["description"] = text
        return found


def _docstrings(model: type[BaseModel]) -> dict[str, str]:
    found = {}
    for own in (each for each in reversed(model.__mro__) if issubclass(each, Fields)):
        (definition,) = ast.parse(inspect.getsource(own)).body
        for pair in pairwise(ast.iter_child_nodes(definition)):
            match pair:
                case ast.AnnAssign(target=ast.Name(name)), ast.Expr(ast.Constant(str(text))):
                    found[name] = text
    return found


def schema(name: str) -> dict[str, Any]:
    own = {"exercise": _exercise, "sheet": _sheet, "rules": _rules}[name]()
    return {"$schema": GenerateJsonSchema.schema_dialect} | own | {"title": f"sigsheet {name}"}


def _definitions(*models: type[BaseModel]) -> dict[str, Any]:
    pairs = [(model, "validation") for model in models]
    return dict(models_json_schema(pairs, schema_generator=_ForEditors)[1]["$defs"])  # type: ignore[arg-type]


def _exercise() -> dict[str, Any]:
    givens, questions = (list(kinds_of(base).values()) for base in (GivenKind, QuestionKind))
    definitions = _definitions(SpecFields, *givens, *questions)

    def one_of(kinds: list[Any]) -> dict[str, Any]:
        references = ({"$ref": f"#/$defs/{kind.__name__}"} for kind in kinds)
        return {"anyOf": [{"type": ["string", "number"]}, *references]}

    for name in ("SpecFields", "CaseFields"):
        fields = definitions[name]["properties"]
        fields["given"]["additionalProperties"] = one_of(givens)
        fields["find"] |= one_of(questions)
        fields["parts"]["items"] = one_of(questions)
    return dict(definitions.pop("SpecFields")) | {"$defs": definitions}


def _sheet() -> dict[str, Any]:
    definitions = _definitions(SheetFields)
    questions = definitions["SheetFields"]["properties"]["questions"]
    questions["items"] = {"anyOf": [{"type": "string"}, questions["items"]]}
    return dict(definitions.pop("SheetFields")) | {"$defs": definitions}


def _rules() -> dict[str, Any]:
    def setting(known: tuple[str, ...]) -> dict[str, Any]:
        values = [*known, *(int(each) for each in known if each.isdigit())]
        return {"enum": values} if known else {"type": ["number", "string"]}

    fields = {
        "format": {"const": 1},
        "name": {"type": "string"},
        "base": {"enum": list(BOOK_NAMES)},
    }
    properties = fields | {name: setting(known) for name, known in SETTINGS.items()}
    return {"type": "object", "properties": properties, "additionalProperties": False}
