"""A sheet's YAML file: which exercises to set, and how they look and count."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Annotated, Any, Literal, Self

from pydantic import Field, PlainValidator, WithJsonSchema, model_validator

from sigsheet import limits
from sigsheet.assignments.assignment import Layout, Look, Paper, Scale
from sigsheet.errors import (
    SigsheetError,
    nearest,
    not_one_of,
    speaking,
    with_others,
)
from sigsheet.files.documents import YamlDocument, read_document
from sigsheet.files.models import read_model, refuse
from sigsheet.language import LANGUAGES
from sigsheet.numbers.typed_numbers import read_number
from sigsheet.problems.fields.scoring import Scoring, takes_tolerance
from sigsheet.problems.fields.types import LanguageField, Several, TextField, TopicField
from sigsheet.problems.generating import generate
from sigsheet.problems.problem import LEVELS, Level
from sigsheet.problems.scenes.draws import RandomStream
from sigsheet.problems.specs.bank import find_spec, levels_beside
from sigsheet.problems.specs.fields import FormatField
from sigsheet.problems.specs.spec import Spec
from sigsheet.problems.topics import LABS, TOPICS
from sigsheet.problems.validating.findings import warnings_for
from sigsheet.rules.book import RuleBook
from sigsheet.rules.loading import Rules, load_rules

READY = Path(__file__).parent / "sheets"
SCALES: dict[str, Scale] = {
    "1-6": (("6", 98), ("5", 90), ("4", 75), ("3", 50), ("2", 30), ("1", 0)),
    "A-F": (("A", 90), ("B", 80), ("C", 70), ("D", 60), ("F", 0)),
}


def read_scale(value: object) -> Scale:
    """A ready scale's name, or each grade with its least per cent."""
    if isinstance(value, str):
        name = value.upper().replace("–", "-")
        if name not in SCALES:
            raise not_one_of(value, SCALES)
        return SCALES[name]
    if not isinstance(value, dict) or not all(isinstance(least, str) for least in value.values()):
        raise SigsheetError("assign.bad-scale")
    steps = [
        (grade, float(read_number(least.rstrip("% "), "decimal").value))
        for grade, least in value.items()
    ]
    leasts = sorted(least for _, least in steps)
    if not steps or leasts[0] != 0 or leasts[-1] > 100 or len(set(leasts)) < len(leasts):
        raise SigsheetError("assign.bad-scale")
    return tuple(sorted(steps, key=lambda step: -step[1]))


def _scale(value: object) -> Scale:
    try:
        return read_scale(value)
    except SigsheetError as error:
        raise refuse(error) from None


ScaleField = Annotated[
    Scale, PlainValidator(_scale), WithJsonSchema({"type": ["string", "object"]})
]


class QuestionFields(Scoring):
    exercise: str | None = None
    """An id from the bank, or a file beside the sheet."""
    topic: Several[TopicField] | None = None
    level: Several[Level] | None = None
    count: int = Field(default=1, ge=1, le=limits.QUESTIONS)

    @model_validator(mode="before")
    @classmethod
    def _may_be_a_name(cls, data: Any) -> Any:
        return {"exercise": data} if isinstance(data, str) else data

    @model_validator(mode="after")
    def _says_what_to_ask(self) -> Self:
        if bool(self.exercise) == bool(self.topic or self.level):
            raise refuse(SigsheetError("assign.exercise-or-topic"))
        return self


class SheetFields(Scoring):
    format: FormatField = "1"
    title: TextField
    lang: LanguageField = "en"
    rules: Any = None
    """A rule book's name, a file beside the sheet, or settings: {base: gum, ties: half-up}."""
    level: Level = "advanced"
    """The highest level that a pick by topic may have."""
    date: str = Field(default="", max_length=limits.NAME_LENGTH)
    instructions: TextField | None = None
    paper: Literal["a4", "letter", "A4", "Letter"] = "a4"
    layout: Layout = "normal"
    """drill sets short items a) b) c) in columns, under one instruction."""
    corner_codes: bool = True
    """Small codes in the corners of each page, by which a scan is recognised."""
    sides: int = Field(default=2, ge=1, le=2)
    """With 2, each student starts on a new sheet of paper when printed on both sides."""
    scale: ScaleField = ()
    """1-6, A-F, or each grade with its least per cent."""
    questions: list[QuestionFields] = Field(min_length=1, max_length=limits.QUESTIONS)


@dataclass(frozen=True)
class Slot:
    """One question of a sheet. Its label seeds it, so other questions cannot change it."""

    spec: Spec
    label: str
    scorings: tuple[Scoring, ...]

    @property
    def source(self) -> str:
        """The exercise or topics that it is drawn from."""
        return self.label.rpartition(" ")[0]


@dataclass(frozen=True)
class Sheet:
    fields: SheetFields
    lang: str
    rules: RuleBook
    document: YamlDocument

    @property
    def look(self) -> Look:
        own = self.fields
        instructions = own.instructions.get(self.lang) if own.instructions else ""
        return Look(
            own.date,
            instructions,
            "a4" if own.paper.lower() == "a4" else "letter",
            own.layout,
            own.sides,
            own.corner_codes,
        )

    def on_paper(self, paper: Paper | None) -> "Sheet":
        return (
            replace(self, fields=self.fields.model_copy(update={"paper": paper})) if paper else self
        )

    @property
    def folder(self) -> Path:
        return Path(self.document.file).parent

    @property
    def length(self) -> int:
        """In problems."""
        return sum(question.count for question in self.fields.questions)

    def slots(self, seed: int) -> Iterator[Slot]:
        """The sheet's questions in order, with an exercise picked for each."""
        asked: Counter[str] = Counter()
        for index, question in enumerate(self.fields.questions):
            source = question.exercise or f"{question.topic} {question.level}"
            with self.document.at("questions", index):
                pool = RandomStream(seed, "pick", source).shuffled(self.pool(question))
                picked = [pool[(asked[source] + n) % len(pool)] for n in range(question.count)]
                specs = {name: find_spec(name, self.folder) for name in set(picked)}
            for name in picked:
                yield Slot(specs[name], f"{source} {asked[source]}", (self.fields, question))
                asked[source] += 1

    def check_questions(self) -> None:
        """Raises an error that carries the faults of every question."""
        faults = []
        for index, question in enumerate(self.fields.questions):
            try:
                for name in self.pool(question):
                    find_spec(name, self.folder)
            except SigsheetError as error:
                faults.append(self.document.place(error, "questions", index))
        if faults:
            raise with_others(faults)

    def warnings(self, seed: int) -> list[SigsheetError]:
        """Of fields that have no effect, in the sheet and in the teacher's own exercises."""
        slots = list(self.slots(seed))
        specs = {slot.spec.document.file: slot.spec for slot in slots}.values()
        found = [each for spec in specs for each in warnings_for(spec, self.rules, self.lang)]
        for index, question in enumerate(self.fields.questions):
            own = (slot.spec for slot in slots if slot.scorings[-1] is question)
            problems = (generate(spec, self.rules, self.lang, RandomStream(seed)) for spec in own)
            keys = (part.key for problem in problems for part in problem.parts)
            if question.tolerance and not any(map(takes_tolerance, keys)):
                error = SigsheetError("spec.idle-tolerance", name="tolerance")
                found.append(self.document.place(error, "questions", index, "tolerance"))
        return found

    def pool(self, question: QuestionFields) -> list[str]:
        """The exercises that it may be drawn from."""
        if question.exercise:
            return [question.exercise]
        wanted = question.level or LEVELS[: LEVELS.index(self.fields.level) + 1]
        # A lab needs equipment, so it is set only where it is asked for.
        names = question.topic or [each for each in TOPICS if each != LABS]
        topics = [levels_beside(self.folder, each) for each in names]
        levels = [pair for each in topics for pair in each.items()]
        if pool := [name for name, level in levels if level in wanted]:
            return pool
        known = dict.fromkeys(level for _, level in levels)
        raise SigsheetError("assign.none-at-level", levels=", ".join(known))


def ready_sheets() -> dict[str, Path]:
    return {file.stem: file for file in sorted(READY.glob("*.yml"))}


def load_sheet(name: str, lang: str | None = None, rules: Rules | None = None) -> Sheet:
    """A file, or a ready sheet's name. `lang` and `rules` override the sheet's own."""
    path, ready = Path(name), ready_sheets()
    if not path.is_file() and not path.suffix:
        if name not in ready:
            raise SigsheetError(
                "assign.unknown-sheet", name=name, known=", ".join(ready), hint=nearest(name, ready)
            )
        path = ready[name]
    return read_sheet(read_document(path), lang, rules)


def read_sheet(
    document: YamlDocument, lang: str | None = None, rules: Rules | None = None
) -> Sheet:
    stated = document.data.get("lang") if isinstance(document.data, dict) else None
    lang = lang or (str(stated) if stated in LANGUAGES else "en")
    with speaking(lang):
        fields = read_model(SheetFields, document)
        if sum(question.count for question in fields.questions) > limits.QUESTIONS:
            raise document.place(
                SigsheetError("assign.too-many-questions", limit=limits.QUESTIONS), "questions"
            )
        if rules:
            return Sheet(fields, lang, load_rules(rules, lang), document)
        with document.at("rules"):
            own = fields.rules if isinstance(fields.rules, dict | None) else str(fields.rules)
            return Sheet(fields, lang, load_rules(own, lang, Path(document.file).parent), document)
