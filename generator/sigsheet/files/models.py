"""Check a document against a pydantic model, and say what is wrong in a teacher's words."""

from collections.abc import Iterator
from typing import Any, TypeVar, get_args

from pydantic import BaseModel, ConfigDict, ValidationError
from pydantic_core import ErrorDetails

from sigsheet.errors import SigsheetError, nearest, not_one_of, with_others
from sigsheet.files.documents import Route, YamlDocument

M = TypeVar("M", bound=BaseModel)

_WANTED = {
    "int": "whole-number",
    "float": "number",
    "decimal": "number",
    "finite": "number",
    "bool": "yes-or-no",
    "string": "text",
    "list": "list",
    "tuple": "list",
    "dict": "fields",
    "model": "fields",
}


class Fields(BaseModel):
    """Base of everything that users write in YAML. A field's docstring goes into the schema."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


def read_model(model: type[M], document: YamlDocument, *route: str | int, data: object = None) -> M:
    """The document, or the `data` at `route` in it. Validators raise errors through `refuse`."""
    data = document.data if data is None else data
    if not isinstance(data, dict):
        raise document.place(SigsheetError("input.not-fields"), *route)
    try:
        return model.model_validate(data)
    except ValidationError as failure:
        # A misspelt field also makes the right one missing; the misspelling is the news.
        details = sorted(failure.errors(), key=lambda error: error["type"] != "extra_forbidden")
        errors = [document.place(_explain(each, model), *route, *each["loc"]) for each in details]
        meant = {(*each.route[:-1], each.hint) for each in errors}
        raise with_others([each for each in errors if each.route not in meant]) from None
    except SigsheetError as error:
        raise document.place(error, *route) from None


def refuse(error: SigsheetError) -> ValueError:
    """Raise this from a validator, so that the error gets its own field's line."""
    return ValueError(error)


def _explain(detail: ErrorDetails, model: type[BaseModel]) -> SigsheetError:
    """One of pydantic's complaints, in our own words."""
    kind, context = detail["type"], detail.get("ctx", {})
    name = next((step for step in reversed(detail["loc"]) if isinstance(step, str)), "…")
    if kind == "value_error" and isinstance(context["error"].args[0], SigsheetError):
        return context["error"].args[0]
    if kind == "extra_forbidden":
        if detail["input"] == "":  # what is left of a text that a comma cut in two
            return SigsheetError("input.field-without-value", name=name)
        known = _field_names(model, detail["loc"][:-1])
        hint = nearest(name, known)
        return SigsheetError("input.unknown-field", name=name, known=", ".join(known), hint=hint)
    if kind == "missing":
        return SigsheetError("input.missing-field", name=name)
    if kind == "literal_error":
        return not_one_of(detail["input"], context["expected"].split("'")[1::2])
    for bound in ("ge", "gt", "le", "lt", "min_length", "max_length"):
        if bound in context:
            return SigsheetError(f"input.bound-{bound}", name=name, limit=context[bound])
    if wanted := _WANTED.get(kind.split("_")[0]):
        return SigsheetError(f"input.wants-{wanted}", name=name)
    return SigsheetError("input.bad-field", name=name, cause=detail["msg"])


def _field_names(model: type[BaseModel], route: Route) -> list[str]:
    fields = {field.alias or name: field for name, field in model.model_fields.items()}
    for index, step in enumerate(route):
        if step in fields:
            for inner in _models_in(fields[step].annotation):
                return _field_names(inner, route[index + 1 :])
    return list(fields)


def _models_in(annotation: Any) -> Iterator[type[BaseModel]]:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield annotation
    for argument in get_args(annotation):
        yield from _models_in(argument)
