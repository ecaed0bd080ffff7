"""Read an exercise's YAML file. A fault does not stop the reading, so that all can be told."""

from collections.abc import Iterator, Mapping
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
from sigsheet.problems.fields.types import ANY_LANGUAGE, Text, read_name
from sigsheet.problems.kinds.base import GivenKind, QuestionKind
from sigsheet.problems.specs.fields import CaseFields, PictureFields, SpecFields
from sigsheet.problems.specs.kinds import K, kinds_of
from sigsheet.problems.specs.languages import has_decimal_comma, in_language
from sigsheet.problems.specs.spec import Case, OwnPicture, Placed, Spec

# A picture fits in this box, unless the spec gives it a width.
_PICTURE_WIDTH_MM = 90
_PICTURE_HEIGHT_MM = 55
_TALLEST_PICTURE_MM = 180  # Whatever its width, it leaves room on the page for its problem.

# These take the place of required fields that are faulty, so that the rest can be read.
_STAND_INS = {"id": "x", "topic": "x"}


def load_spec(path: Path) -> Spec:
    return read_spec(read_document(path))


def read_spec(document: YamlDocument, kept_figures: Mapping[str, Figure] | None = None) -> Spec:
    """Return the exercise, or raise its first fault with the rest in that error's `others`.

    With `kept_figures`, each picture is taken from there by its source, and no file is read.
    """
    spec, faults = read_sound_parts(document, kept_figures)
    if faults:
        raise with_others(faults)
    return spec


def read_sound_parts(
    document: YamlDocument, kept_figures: Mapping[str, Figure] | None = None
) -> tuple[Spec, list[SigsheetError]]:
    """Return the spec without its faulty fields, givens and questions, and a list of the faults.

    Raise SigsheetError only if the document is not a mapping of fields at all.
    """
    if not isinstance(document.data, dict):
        raise document.place(SigsheetError("input.not-fields"))
    is_comma_decimal = has_decimal_comma(document.data)
    data_in = {lang: in_language(document.data, lang, is_comma_decimal) for lang in LANGUAGES}
    first_language, *other_languages = LANGUAGES
    reader = _SpecReader(document, kept_figures)
    spec = reader.read_exercise(data_in[first_language])
    if reader.faults:
        return spec, reader.faults
    translations = {}
    for lang in other_languages:
        if data_in[lang] != data_in[first_language]:
            translations[lang] = reader.read_exercise(data_in[lang])
    return replace(spec, translations=translations), reader.faults


class _SpecReader:
    """A reader of one document, which leaves out what is faulty and gathers the faults."""

    def __init__(self, document: YamlDocument, kept_figures: Mapping[str, Figure] | None) -> None:
        self.document = document
        self.kept_figures = kept_figures
        self.faults: list[SigsheetError] = []

    def note_fault(self, error: SigsheetError, *route: str | int) -> None:
        self.faults.append(self.document.place(error, *route))

    @contextmanager
    def noting_faults(self, *route: str | int) -> Iterator[None]:
        """Note an error that ends the block, with any that it carries, and go on after it."""
        try:
            yield
        except SigsheetError as error:
            self.note_fault(error, *route)
            self.faults += error.others
            error.others = []

    def read_exercise(self, data: dict[str, Any]) -> Spec:
        """Return the exercise from the document's data in one language."""
        fields = self.read_sound_fields(data)
        common = self.read_case(fields, ())
        listed_cases = [
            self.read_case(case_fields, ("cases", index))
            for index, case_fields in enumerate(fields.cases)
        ]
        cases = [case.within(common) for case in listed_cases] or [common]
        for index, case in enumerate(cases):
            if not case.questions and not self.faults:
                self.note_fault(SigsheetError("input.missing-field", name="find"), "cases", index)
        title_from_id = Text({ANY_LANGUAGE: fields.id.replace("-", " ").capitalize()})
        cases_have_questions = any(case.questions for case in listed_cases)
        # With nothing drawn, the case is all that can differ between students.
        is_drawn = any(case.is_drawn for case in cases)
        return Spec(
            id=fields.id,
            topic=fields.topic,
            level=fields.level,
            title=fields.title or title_from_id,
            cases=tuple(cases),
            cases_differ_in_task=cases_have_questions and is_drawn,
            document=self.document,
            overridden=_overridden_fields(fields, common, listed_cases),
            states_factors=fields.state_factors,
        )

    def read_sound_fields(self, data: dict[str, Any]) -> SpecFields:
        """Return the outermost fields, less each one that has a fault anywhere inside it."""
        with self.noting_faults():
            return read_model(SpecFields, self.document, data=data)
        faulty_names = {fault.route[0] for fault in self.faults if fault.route}
        sound_data = {name: value for name, value in data.items() if name not in faulty_names}
        return read_model(SpecFields, self.document, data=_STAND_INS | sound_data)

    def read_case(self, fields: CaseFields, route: Route) -> Case:
        """Return the case at `route`. The empty route gives what all the cases have in common."""
        if fields.find is not None and fields.parts:
            self.note_fault(SigsheetError("spec.find-or-parts"), *route, "parts")
        givens = self.read_givens(fields, route)
        questions = self.read_questions(fields, route)
        picture = None
        if fields.picture:
            with self.noting_faults(*route, "picture", "file"):
                picture = self.read_own_picture(fields.picture)
        self.note_ragged_rows(fields.table, route)
        words = {name: Placed(text, (*route, "words", name)) for name, text in fields.words.items()}
        conditions = [
            Placed(condition, (*route, "where", index))
            for index, condition in enumerate(fields.where)
        ]
        return Case(
            text=Placed(fields.text, (*route, "text")) if fields.text else None,
            words=words,
            givens=givens,
            conditions=tuple(conditions),
            questions=tuple(questions),
            table=Placed(fields.table, (*route, "table")) if fields.table else None,
            picture=picture,
            example=Placed(fields.example, (*route, "example")) if fields.example else None,
        )

    def read_own_picture(self, fields: PictureFields) -> OwnPicture:
        """Return a picture from among the kept ones, or from its file if none were given."""
        source = f"{fields.file} {fields.width or ''}".strip()
        if self.kept_figures is None:
            figure = _load_figure(fields, Path(self.document.file).parent)
        else:
            figure = self.kept_figures[source]
        return OwnPicture(figure, fields.shows, source)

    def read_givens(self, fields: CaseFields, case_route: Route) -> dict[str, Placed[GivenKind]]:
        givens = {}
        for name, data in fields.given.items():
            route = (*case_route, "given", name)
            with self.noting_faults(*route):
                given = _read_kind(GivenKind, data, self.document, route)  # type: ignore[type-abstract]
                givens[read_name(name)] = given
        return givens

    def read_questions(self, fields: CaseFields, case_route: Route) -> list[Placed[QuestionKind]]:
        """Return the one question under `find`, or else those under `parts`."""
        data_by_route: dict[Route, object] = {}
        if fields.find is not None:
            data_by_route[(*case_route, "find")] = fields.find
        else:
            for index, data in enumerate(fields.parts):
                data_by_route[(*case_route, "parts", index)] = data
        questions = []
        for route, data in data_by_route.items():
            with self.noting_faults(*route):
                question = _read_kind(QuestionKind, data, self.document, route)  # type: ignore[type-abstract]
                questions.append(question)
        return questions

    def note_ragged_rows(self, table: list[list[Text]], case_route: Route) -> None:
        """Note a fault for each row that has more or fewer cells than the first."""
        for index, row in enumerate(table):
            if len(row) != len(table[0]):
                error = SigsheetError("spec.ragged-table", count=len(table[0]))
                self.note_fault(error, *case_route, "table", index)


def _overridden_fields(fields: SpecFields, common: Case, cases: list[Case]) -> tuple[str, ...]:
    """Return the names of the common fields that have no effect, as every case has its own."""
    if not cases:
        return ()
    questions_field = "parts" if fields.parts else "find"
    attribute_by_field = {
        "text": "text",
        "table": "table",
        "picture": "picture",
        questions_field: "questions",
    }
    overridden = []
    for field_name, attribute in attribute_by_field.items():
        if all(getattr(case, attribute) for case in (common, *cases)):
            overridden.append(field_name)
    return tuple(overridden)


def _load_figure(fields: PictureFields, folder: Path) -> Figure:
    """Return the picture from the exercise's folder, sized for paper and named by its digest."""
    svg, height_per_width = read_picture(folder, fields.file)
    usual_width = min(_PICTURE_WIDTH_MM, _PICTURE_HEIGHT_MM / height_per_width)
    greatest_width = _TALLEST_PICTURE_MM / height_per_width
    width = min(fields.width or usual_width, greatest_width)
    whole_width = max(1, round(width))
    name = blake2b(svg.encode(), digest_size=8).hexdigest()
    return Figure(svg, "", whole_width, name=name)


def _read_kind(base: type[K], data: object, document: YamlDocument, route: Route) -> Placed[K]:
    """Read a given or a question as the kind that its fields show it to be.

    A lone value stands for `{value: …}` among givens, and for `{formula: …}` as a question.
    """
    kinds = kinds_of(base)
    if isinstance(data, str):
        implied_field = "value" if "value" in kinds else "formula"
        data = {implied_field: data}
    if not isinstance(data, dict):
        raise document.place(SigsheetError("input.wants-fields", name=route[-1]), *route)
    candidates = [kind for field, kind in kinds.items() if field in data]
    if not candidates:
        hint = _kind_likely_meant(list(data), list(kinds))
        error = SigsheetError("spec.no-kind", known=", ".join(kinds), hint=hint)
        raise document.place(error, *route)
    # The field that one kind is known by may be a setting of another, so the best fit wins.
    kind = max(candidates, key=lambda candidate: len(data.keys() & candidate.model_fields.keys()))
    return Placed(read_model(kind, document, *route, data=data), (*route, kind.known_by))


def _kind_likely_meant(field_names: list[str], kind_names: list[str]) -> str | None:
    """Return the first name of a kind that one of the fields looks like a misspelling of."""
    for field_name in field_names:
        if field_name == "unit":
            continue  # Most kinds have this field, so it is no misspelling.
        if kind_name := nearest(field_name, kind_names):
            return kind_name
    return None
