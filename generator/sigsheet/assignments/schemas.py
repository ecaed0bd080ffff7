"""JSON Schemas of the files that teachers write, for completion in an editor."""

from typing import Any

from pydantic import BaseModel
from pydantic.json_schema import GenerateJsonSchema, models_json_schema

from sigsheet.assignments.sheet import SheetFields
from sigsheet.problems.kind import GivenKind, QuestionKind, kinds_of
from sigsheet.problems.spec import SpecFields
from sigsheet.rules.loading import BOOK_NAMES, SETTINGS

SCHEMAS = ("exercise", "sheet", "rules")


class _WithoutDefaults(GenerateJsonSchema):
    """Some defaults, such as a unit, have no JSON form, and an editor needs none."""

    def default_schema(self, schema: Any) -> Any:
        return self.generate_inner(schema["schema"])


def schema(name: str) -> dict[str, Any]:
    own = {"exercise": _exercise, "sheet": _sheet, "rules": _rules}[name]()
    return {"$schema": GenerateJsonSchema.schema_dialect} | own | {"title": f"sigsheet {name}"}


def _definitions(*models: type[BaseModel]) -> dict[str, Any]:
    pairs = [(model, "validation") for model in models]
    return dict(models_json_schema(pairs, schema_generator=_WithoutDefaults)[1]["$defs"])  # type: ignore[arg-type]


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
