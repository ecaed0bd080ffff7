"""Read a drawn instrument, and state the uncertainty of that one reading."""

from dataclasses import replace
from fractions import Fraction
from typing import Literal

from sigsheet.errors import SigsheetError
from sigsheet.marking.keys import Carry, Expression, Mistake, QuantityKey, Tolerance, Weights
from sigsheet.notation.maths import upright
from sigsheet.numbers.rounding import magnitude, one_in, place_of, round_to_place, to_decimal
from sigsheet.problems.fields.types import ReferenceField
from sigsheet.problems.kinds.base import Naming
from sigsheet.problems.kinds.instrument_steps import (
    limit_step,
    method_in_words,
    reading_steps,
    result_steps,
)
from sigsheet.problems.kinds.instruments import ScaleReading, estimated_place
from sigsheet.problems.parts.building import (
    named,
    quantity_part,
    uncertainty_mistakes,
    uncertainty_part,
    with_wrong_roundings,
    with_wrong_values,
)
from sigsheet.problems.parts.carrying import constant
from sigsheet.problems.scenes.scene import Asked, Origin, Scene
from sigsheet.rules.book import RuleBook
from sigsheet.solving.formula.givens import Given
from sigsheet.solving.mistakes import tasks
from sigsheet.solving.mistakes.known import mistaken_results
from sigsheet.solving.uncertainty.propagation import root_three
from sigsheet.solving.uncertainty.result_steps import spread_symbol

# A student would not assume these ways of taking an uncertainty, so the question states them.
_STATED_METHODS = ("half", "length", "digit")
_MAKER_LIMIT_FIGURES = 3  # a maker's limit that is no longer than this is right unrounded


class Read(Naming):
    """Ask the student to read an instrument, or to give the uncertainty of that reading."""

    known_by = "read"

    read: ReferenceField
    """The instrument."""
    want: Literal["result", "value", "limit", "standard"] = "result"
    """result is the reading ± the resolution; limit and standard are its uncertainties."""

    def ask(self, scene: Scene) -> Asked:
        """Ask for what `want` names."""
        reading = scene.data(self.read, ScaleReading, "instrument")
        given = scene.given(self.read)
        symbol = self.symbol or scene.writer.symbol(self.read)
        if self.want in ("result", "value"):
            asked = self._ask_reading(reading, given, symbol, scene)
            # The uncertainty is asked apart, so later parts follow only the reading.
            return named(asked, self.name or self.read, scene, given, sources=[self.read])
        if self.want == "limit":
            asked = self._ask_limit(reading, given, symbol, scene)
            uncertainty = reading.limit
        else:
            asked = self._ask_standard_uncertainty(reading, given, symbol, scene)
            uncertainty = reading.limit / root_three()
        if reading.method in _STATED_METHODS:
            asked = replace(asked, reminder=scene.say(f"instruments.take-{reading.method}"))
        result = Given(uncertainty, place=0, unit=given.unit, difference=True)
        return named(asked, self.name, scene, result)

    def _prompt(self, scene: Scene) -> str:
        return scene.say(f"instruments.want-{self.want}")

    @property
    def _limit_name(self) -> str:
        """Return the name under which later parts find the student's own answer for the limit."""
        return f"{self.read}.limit"

    def _ask_reading(self, reading: ScaleReading, given: Given, symbol: str, scene: Scene) -> Asked:
        """Ask for the reading, with its uncertainty or alone."""
        key = QuantityKey(given.digits, digits="places", unit=given.unit.typed)
        steps = reading_steps(reading, given, symbol, scene)
        if reading.is_estimated:
            key = _allowing_fair_estimates(key, reading, given)
        if self.want == "result":
            key = _with_uncertainty(key, reading, given, scene.rules)
            steps += result_steps(reading, given, key, symbol, scene)
        elif not reading.is_estimated:
            key = _read_to_the_marks(key, reading)
        asked = quantity_part(scene, self._prompt(scene), key, steps, symbol)
        # The task is to read the scale, so even a rounded uncertainty does not outweigh the value.
        asked = asked.with_part(weights=Weights())
        asked = _with_misreadings(asked, reading, given)
        return replace(asked, reminder=self._how_to_read(reading, given, scene))

    def _how_to_read(self, reading: ScaleReading, given: Given, scene: Scene) -> str:
        """Return the sentences on what to estimate and which uncertainty to take.

        Return "" if the part before has the very same ones.
        """
        sentences = []
        if reading.is_estimated:
            sentences.append(_instruction_to_estimate(reading, given, scene))
        if self.want == "result":
            sentences.append(scene.say(f"instruments.take-{method_in_words(reading)}"))
        reminder = " ".join(sentences)
        if scene.earlier and scene.earlier[-1].reminder == reminder:
            return ""
        return reminder

    def _ask_limit(self, reading: ScaleReading, given: Given, symbol: str, scene: Scene) -> Asked:
        """Ask for the reading's maximum uncertainty."""
        limit_symbol = spread_symbol(symbol, standard=False)
        asked = uncertainty_part(
            scene,
            self._prompt(scene),
            reading.limit,
            given.unit,
            steps=[limit_step(reading, given, limit_symbol, scene)],
            symbol=limit_symbol,
            mistakes=_limit_mistakes(reading, given),
        )
        assert isinstance(asked.part.key, QuantityKey)
        # The maker's figure, such as 0.375 V, is right as it stands.
        unrounded = to_decimal(reading.limit, _MAKER_LIMIT_FIGURES)
        is_also_right = unrounded == reading.limit and unrounded != asked.part.key.value
        carried_limit = self._limit_from_students_reading(reading, scene)
        asked = asked.with_key(
            also=(unrounded,) if is_also_right else (),
            carry=Carry(carried_limit) if carried_limit else None,
        )
        origin = Origin(scene.part, value=["value", scene.part], uncertainty="0")
        return replace(asked, origins={self._limit_name: origin})

    def _ask_standard_uncertainty(
        self, reading: ScaleReading, given: Given, symbol: str, scene: Scene
    ) -> Asked:
        """Ask for the reading's standard uncertainty, which is the maximum one over √3."""
        if not scene.is_advanced:
            raise SigsheetError("spec.needs-advanced")
        writer = scene.writer
        standard = reading.limit / root_three()
        limit = upright(writer.roughly(reading.limit, given.unit, figures=4))
        maths = rf"u({symbol}) = \frac{{{limit}}}{{\sqrt{{3}}}}"
        maths += writer.equals(standard, given.unit)
        steps = [
            limit_step(reading, given, spread_symbol(symbol, standard=False), scene),
            writer.step("limit-to-standard", maths),
        ]
        mistakes = [(code, value / root_three()) for code, value in _limit_mistakes(reading, given)]
        mistakes += mistaken_results(tasks.StandardFromLimit(reading.limit))
        asked = uncertainty_part(
            scene, self._prompt(scene), standard, given.unit, steps, f"u({symbol})", mistakes
        )
        carried_limit = self._limit_from_students_reading(reading, scene)
        if self._limit_name in scene.origins:
            carried_limit = scene.origins[self._limit_name].value
        if not carried_limit:
            return asked
        return asked.with_key(carry=Carry(["/", carried_limit, ["sqrt", "3"]]))

    def _limit_from_students_reading(
        self, reading: ScaleReading, scene: Scene
    ) -> Expression | None:
        """Return how a display's limit follows from the student's earlier reading, if it does."""
        origin = scene.origins.get(self.read)
        instrument = reading.instrument
        if not (origin and instrument.per_cent and reading.maker_per_cent):
            return None
        share_of_reading = ["*", constant(reading.maker_per_cent / 100), ["abs", origin.value]]
        return ["+", share_of_reading, constant(instrument.counts * reading.resolution)]


def _instruction_to_estimate(reading: ScaleReading, given: Given, scene: Scene) -> str:
    """Return the sentence that tells the student to estimate a digit.

    Between marks of 2 or 5 it also names the place to estimate to, which is the marks' own.
    """
    place = estimated_place(reading.resolution)
    if place < magnitude(reading.resolution):
        return scene.say("instruments.estimate")
    digit = scene.writer.exact_quantity(one_in(place), given.unit)
    return scene.say("instruments.estimate-to", digit=digit)


def _allowing_fair_estimates(key: QuantityKey, reading: ScaleReading, given: Given) -> QuantityKey:
    """Return the key with room for a fair estimate, and with the mistake of making none."""
    unestimated = mistaken_results(tasks.Estimating(given.value, reading.resolution))
    mistakes = tuple(Mistake(code, value) for code, value in unestimated if value != key.value)
    tolerance = Tolerance(to_decimal(given.leeway), "absolute")
    return replace(key, tolerance=tolerance, mistakes=mistakes)


def _read_to_the_marks(key: QuantityKey, reading: ScaleReading) -> QuantityKey:
    """Return the key of a reading alone, which needs no digit finer than the marks."""
    on_mark = round_to_place(key.value, magnitude(reading.resolution))
    if place_of(on_mark) >= 0:  # 40 mL is how a whole reading is written
        return replace(key, value=on_mark, digits="exact")
    if on_mark.as_tuple() == key.value.as_tuple():
        return key
    return replace(key, value=on_mark, also=(key.value,))  # 2.1 mL is as good as 2.10 mL


def _with_uncertainty(
    key: QuantityKey, reading: ScaleReading, given: Given, rules: RuleBook
) -> QuantityKey:
    """Return the key with the uncertainty of one reading, and with the mistakes in finding it.

    An uncertainty that needs no rounding ends at the reading's place, with no zero added to give it
    two figures. One with more figures than the rule book keeps, such as 0.25, is rounded, and the
    value with it. Refuse a limit that must be worked out from the maker's accuracy.
    """
    limit = reading.limit
    if reading.method == "maker" and limit != reading.resolution:
        raise SigsheetError("spec.result-with-accuracy")
    mistakes = uncertainty_mistakes(_limit_mistakes(reading, given), limit, rules)
    key = replace(key, mistakes=key.mistakes + mistakes)
    rounded = rules.round_uncertainty(limit)
    if rounded == limit:
        return replace(key, uncertainty=round_to_place(limit, place_of(key.value)), resolution=True)
    return replace(
        key,
        value=round_to_place(key.value, place_of(rounded), rules.ties),
        uncertainty=rounded,
        unrounded_uncertainty=to_decimal(limit),
    )


def _limit_mistakes(reading: ScaleReading, given: Given) -> list[tuple[str, Fraction]]:
    """Return the maximum uncertainty that each known mistake would give."""
    task = tasks.UncertaintyOfReading(
        value=given.value,
        division=reading.resolution,
        limit=reading.limit,
        per_cent=reading.maker_per_cent,
        has_class=bool(reading.instrument.accuracy_class),
    )
    return mistaken_results(task)


def _with_misreadings(asked: Asked, reading: ScaleReading, given: Given) -> Asked:
    """Add to the key the known ways of misreading the scale.

    An estimate misses by a little either way, but a reading on a mark is one exact number.
    """
    task = tasks.ReadingAScale(
        instrument=reading.instrument.instrument,
        value=given.value,
        division=reading.resolution,
        major=reading.major,
        is_estimated=reading.is_estimated,
    )
    if reading.is_estimated:
        return with_wrong_values(asked, mistaken_results(task))
    return with_wrong_roundings(asked, mistaken_results(task))
