"""The question that has the student write down what they measured."""

from collections.abc import Sequence
from fractions import Fraction

from sigsheet.errors import SigsheetError
from sigsheet.marking.keys import Measurand, ReadingsKey
from sigsheet.marking.lab_readings import Columns, LabReading, plain_symbol
from sigsheet.notation.blocks import Step, Table
from sigsheet.notation.maths import inline
from sigsheet.numbers.rounding import Exact, round_to_place
from sigsheet.problems.fields.types import ReferenceField
from sigsheet.problems.kinds.base import QuestionKind
from sigsheet.problems.kinds.graphs import Graph
from sigsheet.problems.kinds.tables import heading
from sigsheet.problems.problem import Part
from sigsheet.problems.scenes.scene import Asked, DrawnGiven, Scene, unknown_name
from sigsheet.units.quantities import QuantityWriter
from sigsheet.units.typed_units import read_unit


class Recording(QuestionKind):
    """Ask the student to write down their readings of a measured given."""

    known_by = "record"

    record: ReferenceField
    """A given that the student measures."""

    def ask(self, scene: Scene) -> Asked:
        """Ask for the readings, and say to which step each quantity is read."""
        if self.record not in scene.drawn:
            raise unknown_name(self.record, scene.drawn)
        record = scene.drawn[self.record].record
        if not record:
            raise SigsheetError("spec.other-kind", name=self.record, field="measured")
        key, columns = record
        part = Part(
            prompt=_prompt(key, scene),
            key=key,
            answer=_as_list(key, columns, QuantityWriter(scene.lang, typed=True)),
            shown=_as_list(key, columns, QuantityWriter(scene.lang, typed=False)),
            steps=(_table_step(key, columns, scene),),
        )
        reminder = " ".join(
            _say_size("lab.step", measurand, measurand.resolution, scene)
            for measurand in key.columns
        )
        return Asked(part, reminder=reminder, shows=(self.record,))


def limits_to_take(drawn: DrawnGiven, scene: Scene) -> list[str]:
    """Return a sentence on the maximum uncertainty of each measured quantity that has one."""
    assert drawn.record
    key = drawn.record.key
    sizes: list[Fraction | None] = [None]  # a series takes its uncertainty from its scatter
    if isinstance(drawn.data, Graph):
        sizes = [drawn.data.x.bars[0], drawn.data.y.bars[0]]
    elif drawn.given:
        sizes = [drawn.given.uncertainty]
    return [
        _say_size("lab.limit", measurand, size, scene)
        for measurand, size in zip(key.columns, sizes, strict=True)
        if size
    ]


def _prompt(key: ReadingsKey, scene: Scene) -> str:
    """Return the request for one reading, for a series or for a table of points."""
    symbols = [inline(measurand.symbol) for measurand in key.columns]
    if len(symbols) > 1:
        return scene.say("lab.record-points", count=key.count, x=symbols[0], y=symbols[1])
    if key.count > 1:
        return scene.say("lab.record-series", count=key.count, x=symbols[0])
    return scene.say("lab.record-one", count=key.count, x=symbols[0])


def _table_step(key: ReadingsKey, columns: Columns, scene: Scene) -> Step:
    """Return the step that shows the readings, with a row for each quantity."""
    rows = []
    for measurand, column in zip(key.columns, columns, strict=True):
        title = heading(measurand.symbol, read_unit(measurand.unit))
        rows.append((title, *_written_numbers(column, scene.writer)))
    return Step(scene.say("lab.recorded"), table=Table((), tuple(rows), across=True))


def _as_list(key: ReadingsKey, columns: Columns, writer: QuantityWriter) -> str:
    """Write the readings on one line, in the form that `marking.lab_readings_text` reads."""
    lists = []
    for measurand, column in zip(key.columns, columns, strict=True):
        numbers = "; ".join(_written_numbers(column, writer))
        text = writer.with_unit(numbers, read_unit(measurand.unit))
        if len(key.columns) > 1:
            text = f"{plain_symbol(measurand)}: {text}"
        lists.append(text)
    return " | ".join(lists)


def _written_numbers(column: Sequence[LabReading], writer: QuantityWriter) -> list[str]:
    """Write each reading to its own last place, with no power of ten."""
    numbers = [round_to_place(reading.value, min(reading.place, 0)) for reading in column]
    return [writer.number(number, "plain") for number in numbers]


def _say_size(sentence_key: str, measurand: Measurand, size: Exact, scene: Scene) -> str:
    """Fill in a sentence that names a quantity and a size in its unit, such as its step."""
    written_size = scene.writer.exact_quantity(size, read_unit(measurand.unit))
    return scene.say(sentence_key, symbol=inline(measurand.symbol), size=written_size)
