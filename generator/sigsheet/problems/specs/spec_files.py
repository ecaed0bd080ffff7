"""Read an exercise's YAML file. A fault does not stop the reading, so that all can be told."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from hashlib import blake2b
from pathlib import Path
from typing import Any

from sigsheet.errors import SigsheetError, nearest, with_others
from sigsheet.files.documents import Route, YamlDocument, read_document
from sigsheet.files.models import read_model
from sigsheet.files.pictures import read_picture
from sigsheet.language import LANGUAGES
from sigsheet.notation.blocks import Figure
from sigsheet.problems.fields.types import (
    Text,
    read_name,
)
from sigsheet.problems.kinds.base import GivenKind, QuestionKind
from sigsheet.problems.specs.fields import CaseFields, PictureFields, SpecFields
from sigsheet.problems.specs.kinds import K, kinds_of
from sigsheet.problems.specs.languages import has_decimal_comma, in_language
from sigsheet.problems.specs.spec import Case, OwnPicture, Placed, Spec

_PICTURE_WIDTH_MM, _PICTURE_HEIGHT_MM = 90, 55  # the most, unless the spec gives a width
_TALLEST_MM = 180


def load_spec(path: Path) -> Spec:
    return read_spec(read_document(path))


def read_spec(document: YamlDocument) -> Spec:
    spec, faults = read_sound_parts(document)
    if faults:
        raise with_others(faults)
    return spec


def read_sound_parts(document: YamlDocument) -> tuple[Spec, list[SigsheetError]]:
    """The spec without its faulty fields, givens and questions; and their faults."""
    if not isinstance(document.data, dict):
        raise document.place(SigsheetError("input.not-fields"))
    comma, reader = has_decimal_comma(document.data), _SpecReader(document)
    data = {lang: in_language(document.data, lang, comma) for lang in LANGUAGES}
    first, *others = LANGUAGES
    spec = reader.spec(data[first])
    if not reader.faults:
        differing = {lang: reader.spec(data[lang]) for lang in others if data[lang] != data[first]}
        spec = replace(spec, translations=differing)
    return spec, reader.faults


class _SpecReader:
    def __init__(self, document: YamlDocument) -> None:
        self.document = document
        self.faults: list[SigsheetError] = []

    @contextmanager
    def noting_faults(self, *route: str | int) -> Iterator[None]:
        try:
            yield
        except SigsheetError as error:
            self.faults += [self.document.place(error, *route), *error.others]
            error.others = []

    def fields(self, data: dict[str, Any]) -> SpecFields:
        with self.noting_faults():
            return read_model(SpecFields, self.document, data=data)
        faulty = {each.route[0] for each in self.faults if each.route}
        sound = {name: value for name, value in data.items() if name not in faulty}
        return read_model(SpecFields, self.document, data={"id": "x", "topic": "x"} | sound)

    def spec(self, data: dict[str, Any]) -> Spec:
        fields = self.fields(data)
        common = self.case(fields, ())
        own = [self.case(each, ("cases", index)) for index, each in enumerate(fields.cases)]
        cases = tuple(case.within(common) for case in own) or (common,)
        for index, case in enumerate(cases):
            if not case.questions and not self.faults:
                error = SigsheetError("input.missing-field", name="find")
                self.faults.append(self.document.place(error, "cases", index))
        title = fields.title or Text({"*": fields.id.replace("-", " ").capitalize()})
        # With nothing drawn, the case is all that can differ between students.
        differ = any(case.questions for case in own) and any(case.is_drawn for case in cases)
        overridden = [
            "parts" if name == "find" and fields.parts else name
            for name, attribute in (
                ("text", "text"),
                ("table", "table"),
                ("picture", "picture"),
                ("find", "questions"),
            )
            if own and all(getattr(case, attribute) for case in (common, *own))
        ]
        return Spec(
            fields.id,
            fields.topic,
            fields.level,
            title,
            cases,
            differ,
            self.document,
            tuple(overridden),
            fields.state_factors,
        )

    def case(self, fields: CaseFields, route: Route) -> Case:
        document, givens, questions, picture = self.document, {}, [], None
        if fields.find is not None and fields.parts:
            self.faults.append(document.place(SigsheetError("spec.find-or-parts"), *route, "parts"))
        for name, data in fields.given.items():
            with self.noting_faults(*route, "given", name):
                givens[read_name(name)] = _kind(GivenKind, data, document, (*route, "given", name))  # type: ignore[type-abstract]
        asked: dict[Route, object] = {("parts", at): data for at, data in enumerate(fields.parts)}
        for at, data in asked.items() if fields.find is None else [(("find",), fields.find)]:
            with self.noting_faults(*route, *at):
                questions.append(_kind(QuestionKind, data, document, (*route, *at)))  # type: ignore[type-abstract]
        if fields.picture:
            with self.noting_faults(*route, "picture", "file"):
                picture = _picture(fields.picture, Path(document.file).parent)
        for index, row in enumerate(fields.table):
            if len(row) != len(fields.table[0]):
                error = SigsheetError("spec.ragged-table", count=len(fields.table[0]))
                self.faults.append(document.place(error, *route, "table", index))
        return Case(
            Placed(fields.text, (*route, "text")) if fields.text else None,
            {name: Placed(text, (*route, "words", name)) for name, text in fields.words.items()},
            givens,
            tuple(Placed(each, (*route, "where", at)) for at, each in enumerate(fields.where)),
            tuple(questions),
            Placed(fields.table, (*route, "table")) if fields.table else None,
            picture,
            Placed(fields.example, (*route, "example")) if fields.example else None,
        )


def _picture(fields: PictureFields, folder: Path) -> OwnPicture:
    svg, aspect = read_picture(folder, fields.file)
    usual = min(_PICTURE_WIDTH_MM, _PICTURE_HEIGHT_MM / aspect)
    width = max(1, round(min(fields.width or usual, _TALLEST_MM / aspect)))
    name = blake2b(svg.encode(), digest_size=8).hexdigest()
    return OwnPicture(Figure(svg, "", width, name=name), fields.shows)


def _kind(base: type[K], data: object, document: YamlDocument, route: Route) -> Placed[K]:
    """A lone value stands for `{value: …}` among givens, and for `{formula: …}` as a question."""
    known = kinds_of(base)
    if isinstance(data, str):
        data = {"value" if "value" in known else "formula": data}
    if not isinstance(data, dict):
        raise document.place(SigsheetError("input.wants-fields", name=route[-1]), *route)
    fitting = [kind for field, kind in known.items() if field in data]
    if not fitting:
        hint = next(
            filter(None, (nearest(field, known) for field in data if field != "unit")), None
        )
        raise document.place(
            SigsheetError("spec.no-kind", known=", ".join(known), hint=hint), *route
        )
    kind = max(fitting, key=lambda each: len(data.keys() & each.model_fields.keys()))
    return Placed(read_model(kind, document, *route, data=data), (*route, kind.known_by))
