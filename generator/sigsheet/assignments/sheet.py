"""Read a sheet's YAML file, and pick the exercises that it asks for."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from sigsheet import limits
from sigsheet.assignments.assignment import Look, Paper
from sigsheet.assignments.sheet_fields import QuestionFields, SheetFields
from sigsheet.errors import SigsheetError, nearest, speaking, with_others
from sigsheet.files.documents import YamlDocument, read_document
from sigsheet.files.models import read_model
from sigsheet.language import LANGUAGES
from sigsheet.problems.fields.scoring import takes_tolerance
from sigsheet.problems.generating import generate
from sigsheet.problems.problem import LEVELS, Level
from sigsheet.problems.scenes.draws import RandomStream
from sigsheet.problems.specs.bank import find_spec, levels_beside
from sigsheet.problems.specs.spec import Spec
from sigsheet.problems.topics import LABS, TOPICS
from sigsheet.problems.validating.findings import warnings_for
from sigsheet.rules.book import RuleBook
from sigsheet.rules.loading import Rules, load_rules

_READY_SHEETS = Path(__file__).parent / "sheets"


@dataclass(frozen=True)
class Slot:
    """The place of one problem on a sheet, with the exercise that was picked for it."""

    spec: Spec
    question: QuestionFields  # the entry of the sheet that asks for it
    source: str  # the exercise or topics that it is drawn from
    index_in_source: int  # how many earlier slots have that source
    replaces: "Slot | None" = None  # the slot as it was before its question was drawn again

    @property
    def label(self) -> str:
        """Return the text that seeds this slot, which slots of other sources cannot change."""
        label = f"{self.source} {self.index_in_source}"
        return f"{label} draw {self.question.draw}" if self.replaces else label


def distinct_specs(slots: Iterable[Slot]) -> list[Spec]:
    """Return each exercise of the slots once."""
    specs_by_file = {slot.spec.document.file: slot.spec for slot in slots}
    return list(specs_by_file.values())


@dataclass(frozen=True)
class Sheet:
    """A teacher's plan for an assignment, with the language and the rule book that apply."""

    fields: SheetFields
    lang: str
    rules: RuleBook
    document: YamlDocument

    @property
    def look(self) -> Look:
        """Return the settings that say how the worksheets are printed."""
        fields = self.fields
        return Look(
            date=fields.date,
            instructions=fields.instructions.get(self.lang) if fields.instructions else "",
            paper="a4" if fields.paper.lower() == "a4" else "letter",
            layout=fields.layout,
            sides=fields.sides,
            corner_codes=fields.corner_codes,
            room=fields.room,
            type_size=fields.type_size,
        )

    def on_paper(self, paper: Paper | None) -> "Sheet":
        """Return the sheet with another size of paper, or as it is if none is given."""
        if not paper:
            return self
        return replace(self, fields=self.fields.model_copy(update={"paper": paper}))

    @property
    def folder(self) -> Path:
        """Return the folder of the sheet's file, where the files that it names are looked for."""
        return Path(self.document.file).parent

    @property
    def length(self) -> int:
        """Return the number of problems that the sheet asks for."""
        return sum(question.count for question in self.fields.questions)

    def slots(self, seed: int) -> Iterator[Slot]:
        """Yield a slot for each problem in order, with an exercise picked for it."""
        first_picks = list(self._first_picks(seed))
        for slot in first_picks:
            if slot.question.draw:
                yield replace(slot, spec=self._pick_again(slot, first_picks, seed), replaces=slot)
            else:
                yield slot

    def _pick_again(self, slot: Slot, first_picks: list[Slot], seed: int) -> Spec:
        """Return the exercise for a slot whose question has a `draw`.

        Each draw takes the next of the exercises that no other question picked at first.
        """
        names = RandomStream(seed, "pick", slot.source).shuffled(self.pool(slot.question))
        pool = [find_spec(name, self.folder) for name in names]
        own_slots = [other for other in first_picks if other.question is slot.question]
        others = [other for other in first_picks if other.question is not slot.question]
        taken_ids = {other.spec.id for other in others}
        start = own_slots[0].index_in_source % len(pool)
        from_own_pick = pool[start:] + pool[:start]
        free = [spec for spec in from_own_pick if spec.id not in taken_ids]
        choices = free if len(free) > 1 else from_own_pick
        offset = slot.index_in_source - own_slots[0].index_in_source
        step = len(own_slots) if len(own_slots) < len(choices) else 1
        return choices[(offset + step * slot.question.draw) % len(choices)]

    def _first_picks(self, seed: int) -> Iterator[Slot]:
        """Yield each slot as if no question had been drawn again.

        Questions with one source go round one shuffled pool, so they repeat no exercise early.
        """
        slots_so_far: Counter[str] = Counter()
        for index, question in enumerate(self.fields.questions):
            # This text seeds the draws, so rewording it would change every seed's problems.
            source = question.exercise or f"{question.topic} {question.level}"
            first = slots_so_far[source]
            slots_so_far[source] += question.count
            with self.document.at("questions", index):
                pool = RandomStream(seed, "pick", source).shuffled(self.pool(question))
                names = [pool[(first + offset) % len(pool)] for offset in range(question.count)]
                specs = {name: find_spec(name, self.folder) for name in set(names)}
            for index_in_source, name in enumerate(names, first):
                yield Slot(specs[name], question, source, index_in_source)

    def check_questions(self) -> None:
        """Load every exercise that may be picked, and raise one error with all the faults."""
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
        """Return warnings of fields that have no effect, in the sheet and in its own exercises."""
        slots = list(self.slots(seed))
        warnings = []
        for spec in distinct_specs(slots):
            warnings.extend(warnings_for(spec, self.rules, self.lang))
        for index, question in enumerate(self.fields.questions):
            if not question.tolerance:
                continue
            specs = [slot.spec for slot in slots if slot.question is question]
            if not any(self._takes_tolerance(spec, seed) for spec in specs):
                error = SigsheetError("spec.idle-tolerance", name="tolerance")
                warnings.append(self.document.place(error, "questions", index, "tolerance"))
        return warnings

    def _takes_tolerance(self, spec: Spec, seed: int) -> bool:
        """Tell whether a tolerance applies to any part of a sample problem of the exercise."""
        problem = generate(spec, self.rules, self.lang, RandomStream(seed))
        return any(takes_tolerance(part.key) for part in problem.parts)

    def pool(self, question: QuestionFields) -> list[str]:
        """Return the names of the exercises that a question may be drawn from."""
        if question.exercise:
            return [question.exercise]
        levels_up_to_the_sheets = LEVELS[: LEVELS.index(self.fields.level) + 1]
        wanted_levels = question.level or levels_up_to_the_sheets
        # A lab needs equipment, so it is set only where it is asked for.
        topics = question.topic or [topic for topic in TOPICS if topic != LABS]
        names_and_levels: list[tuple[str, Level]] = []
        for topic in topics:
            names_and_levels.extend(levels_beside(self.folder, topic).items())
        pool = [name for name, level in names_and_levels if level in wanted_levels]
        if not pool:
            levels_on_offer = dict.fromkeys(level for _, level in names_and_levels)
            raise SigsheetError("assign.none-at-level", levels=", ".join(levels_on_offer))
        return pool


def ready_sheets() -> dict[str, Path]:
    """Return the file of each sheet that comes with sigsheet, by its name."""
    return {file.stem: file for file in sorted(_READY_SHEETS.glob("*.yml"))}


def load_sheet(name: str, lang: str | None = None, rules: Rules | None = None) -> Sheet:
    """Load a sheet from a file, or a ready one by name. `lang` and `rules` override its own."""
    path = Path(name)
    if not path.is_file() and not path.suffix:
        path = _ready_sheet_file(name)
    return read_sheet(read_document(path), lang, rules)


def _ready_sheet_file(name: str) -> Path:
    ready = ready_sheets()
    if name not in ready:
        hint = nearest(name, ready)
        raise SigsheetError("assign.unknown-sheet", name=name, known=", ".join(ready), hint=hint)
    return ready[name]


def read_sheet(
    document: YamlDocument, lang: str | None = None, rules: Rules | None = None
) -> Sheet:
    """Check a sheet's document and load its rule book. `lang` and `rules` override its own."""
    lang = lang or _language_in(document)
    with speaking(lang):
        fields = read_model(SheetFields, document)
        if sum(question.count for question in fields.questions) > limits.QUESTIONS:
            error = SigsheetError("assign.too-many-questions", limit=limits.QUESTIONS)
            raise document.place(error, "questions")
        book = load_rules(rules, lang) if rules else _load_rules_of_sheet(fields, document, lang)
        return Sheet(fields, lang, book, document)


def _language_in(document: YamlDocument) -> str:
    """Return a sheet's language before its fields are checked, so that errors can be in it."""
    if isinstance(document.data, dict) and document.data.get("lang") in LANGUAGES:
        return str(document.data["lang"])
    return "en"


def _load_rules_of_sheet(fields: SheetFields, document: YamlDocument, lang: str) -> RuleBook:
    """Load the rule book that the sheet names or spells out, or else the language's usual one."""
    rules = fields.rules if isinstance(fields.rules, dict | None) else str(fields.rules)
    with document.at("rules"):
        return load_rules(rules, lang, Path(document.file).parent)
