"""Check a document against a pydantic model, and say what is wrong in a teacher's words."""

from collections.abc import Iterator
from typing import Any, TypeVar, get_args

from pydantic import BaseModel, ConfigDict, ValidationError
from pydantic_core import ErrorDetails

from sigsheet.errors import SigsheetError, nearest, not_one_of, with_others
from sigsheet.files.documents import Route, YamlDocument

M = TypeVar("M", bound=BaseModel)

_UNKNOWN_FIELD = "extra_forbidden"  # pydantic's name for this complaint
_BOUNDS = ("ge", "gt", "le", "lt", "min_length", "max_length")
# The first word of a complaint such as `int_parsing` says what kind of value the field wants.
_WANTED_BY_TYPE = {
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
    """Return the document as the model, or only the `data` that stands at `route` in it.

    The error for the first fault carries the others. Validators raise theirs through `refuse`.
    """
    if data is None:
        data = document.data
    if not isinstance(data, dict):
        raise document.place(SigsheetError("input.not-fields"), *route)
    try:
        return model.model_validate(data)
    except ValidationError as failure:
        raise with_others(_errors_in(failure, model, document, route)) from None
    except SigsheetError as error:
        raise document.place(error, *route) from None


def refuse(error: SigsheetError) -> ValueError:
    """Wrap an error for a validator to raise, so that it gets the line of its own field."""
    return ValueError(error)


def _errors_in(
    failure: ValidationError, model: type[BaseModel], document: YamlDocument, route: Route
) -> list[SigsheetError]:
    """Return an error with its line for each of pydantic's complaints, unknown fields first."""
    complaints = sorted(failure.errors(), key=lambda complaint: complaint["type"] != _UNKNOWN_FIELD)
    errors = []
    for complaint in complaints:
        error = _explain(complaint, model)
        errors.append(document.place(error, *route, *complaint["loc"]))
    # A misspelt field also makes the right one missing, but only the misspelling is news.
    routes_meant = {(*error.route[:-1], error.hint) for error in errors}
    return [error for error in errors if error.route not in routes_meant]


def _explain(complaint: ErrorDetails, model: type[BaseModel]) -> SigsheetError:
    """Put one of pydantic's complaints into our own words."""
    kind = complaint["type"]
    context = complaint.get("ctx", {})
    names = [step for step in complaint["loc"] if isinstance(step, str)]
    name = names[-1] if names else "…"
    if kind == "value_error" and isinstance(context["error"].args[0], SigsheetError):
        return context["error"].args[0]
    if kind == _UNKNOWN_FIELD:
        return _explain_unknown_field(name, complaint, model)
    if kind == "missing":
        return SigsheetError("input.missing-field", name=name)
    if kind == "literal_error":
        choices = context["expected"].split("'")[1::2]  # Pydantic writes: 'a', 'b' or 'c'.
        return not_one_of(complaint["input"], choices)
    for bound in _BOUNDS:
        if bound in context:
            return SigsheetError(f"input.bound-{bound}", name=name, limit=context[bound])
    if wanted := _WANTED_BY_TYPE.get(kind.split("_")[0]):
        return SigsheetError(f"input.wants-{wanted}", name=name)
    return SigsheetError("input.bad-field", name=name, cause=complaint["msg"])


def _explain_unknown_field(
    name: str, complaint: ErrorDetails, model: type[BaseModel]
) -> SigsheetError:
    """Return the error for a field that the model lacks, with the name that was likely meant."""
    if complaint["input"] == "":  # This is what is left of a text that a comma cut in two.
        return SigsheetError("input.field-without-value", name=name)
    known = _field_names(model, complaint["loc"][:-1])
    hint = nearest(name, known)
    return SigsheetError("input.unknown-field", name=name, known=", ".join(known), hint=hint)


def _field_names(model: type[BaseModel], route: Route) -> list[str]:
    """Return the names of the fields that may be written at `route` within the model."""
    fields = {field.alias or name: field for name, field in model.model_fields.items()}
    for index, step in enumerate(route):
        if step not in fields:
            continue
        inner_model = next(_models_in(fields[step].annotation), None)
        if inner_model:
            return _field_names(inner_model, route[index + 1 :])
    return list(fields)


def _models_in(annotation: Any) -> Iterator[type[BaseModel]]:
    """Yield each model that a type names, such as the one in `list[Model] | None`."""
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield annotation
    for argument in get_args(annotation):
        yield from _models_in(argument)
