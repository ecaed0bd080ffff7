"""Build a part from its key: the answer as typed and as printed, and what later parts need."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from itertools import starmap

from sigsheet import limits
from sigsheet.errors import SigsheetError
from sigsheet.marking.expected import SPARE_FIGURES
from sigsheet.marking.keys import LETTERS, ChoiceKey, Mistake, QuantityKey, UnitKey
from sigsheet.marking.tolerance import allowed_range
from sigsheet.marking.weights import weights_for
from sigsheet.notation.blocks import Step
from sigsheet.notation.maths import inline
from sigsheet.notation.text import as_text
from sigsheet.numbers.rounding import (
    Exact,
    figures_of,
    is_tie,
    place_of,
    round_to_figures,
    round_to_place,
    to_decimal,
)
from sigsheet.problems.problem import Part
from sigsheet.problems.scenes.scene import Asked, Origin, Scene
from sigsheet.rules.book import RuleBook
from sigsheet.solving.formula.givens import Given
from sigsheet.solving.mistakes import tasks
from sigsheet.solving.mistakes.known import (
    KNOWN_MISTAKES,
    InvitedMistake,
    mistaken_results,
    told_apart,
)
from sigsheet.solving.uncertainty.result_steps import (
    result_maths,
    spread_symbol,
    uncertainty_rounding_step,
)
from sigsheet.units.quantities import QuantityWriter
from sigsheet.units.typed_units import read_unit
from sigsheet.units.unit import NO_UNIT, Unit

_UNCERTAINTY_FIGURES = 12  # so that it rounds rightly in any unit
_MISTAKE_FIGURES = 5  # more than a student keeps
_CONVERSION_FIGURES = 3  # that an unrounded value keeps beyond those that the marker compares
_LONGEST_TYPED_SYMBOL = 8  # characters; a longer one is typed as x
_ROUGH_FIGURES = 2  # the fewest that a student reads from a graph


def stored(unrounded: Exact, value: Decimal) -> Decimal | None:
    """Return the unrounded value as a key stores it, or None if it equals the rounded one.

    It keeps enough figures to be rounded again in any unit.
    """
    if unrounded == value:
        return None
    return to_decimal(unrounded, figures_of(value) + SPARE_FIGURES + _CONVERSION_FIGURES)


def stored_uncertainty(unrounded: Exact) -> Decimal:
    return to_decimal(unrounded, _UNCERTAINTY_FIGURES)


def uncertainty_mistakes(
    mistakes: Iterable[tuple[str, Fraction]], right: Fraction, rules: RuleBook
) -> tuple[Mistake, ...]:
    """Return the mistakes whose uncertainty differs from the right one at two figures.

    A general mistake is left out where it rounds to the same as a specific one.
    """
    if not right:
        return ()
    rounded_right = rules.round_uncertainty(right, 2)
    sizes = [(code, to_decimal(size, _MISTAKE_FIGURES)) for code, size in mistakes if size]
    distinct = [
        (code, size) for code, size in sizes if rules.round_uncertainty(size, 2) != rounded_right
    ]
    telling = set()
    for code, size in distinct:
        if not KNOWN_MISTAKES[code].is_general:
            telling.add(rules.round_uncertainty(size))
    return tuple(
        Mistake(code, uncertainty=size)
        for code, size in distinct
        if not KNOWN_MISTAKES[code].is_general or rules.round_uncertainty(size) not in telling
    )


def invited_uncertainties(
    mistakes: Iterable[tuple[str, Fraction]], rights: Sequence[Fraction], rules: RuleBook
) -> list[InvitedMistake]:
    """Return each mistake, and whether it would pass for one of `rights` to one figure or two."""
    if not rights[0]:
        return []

    def roundings(size: Fraction) -> set[Decimal]:
        return {rules.round_uncertainty(size, figures) for figures in (1, 2)}

    accepted = {rounded for right in rights if right for rounded in roundings(right)}
    return [
        InvitedMistake(code, bool(roundings(size) & accepted)) for code, size in mistakes if size
    ]


def with_wrong_values(asked: Asked, mistakes: Sequence[tuple[str, Fraction]]) -> Asked:
    """Return the part with these mistaken values in its key, to be known at any rounding.

    One that would be marked right, or whose cause is unclear, stays out of the key. All are noted
    as invited.
    """
    key = asked.part.key
    assert isinstance(key, QuantityKey)

    if not mistakes:
        return asked
    wrong = []
    invited = []
    for code, exact in mistakes:
        value = to_decimal(exact, _MISTAKE_FIGURES + 1)
        is_right = _is_right_value(exact, key)
        if not is_right:
            wrong.append((code, value))
        invited.append(InvitedMistake(code, is_right or _rounds_into_range(value, key)))
    distinct = told_apart(wrong)
    more = [Mistake(code, unrounded=value) for code, value in distinct if value]
    if key.digits == "exact":  # a zero is near nothing, so only the very number shows it
        more += [Mistake(code, value) for code, value in distinct if not value]
    return asked.with_key(mistakes=(*key.mistakes, *more)).adding(invited=invited)


def _is_right_value(value: Exact, key: QuantityKey) -> bool:
    """Tell whether a value is within the key's tolerance, or else rounds to the key."""
    if key.tolerance:
        low, high = allowed_range(key.tolerance, key.value)
        return low <= value <= high
    return round_to_place(value, place_of(key.value)) == key.value


def _rounds_into_range(value: Decimal, key: QuantityKey) -> bool:
    """Tell whether a student's own rounding makes a wrong value right, as on a graph it may."""
    if key.digits != "exact" or not key.tolerance or not value:
        return False
    return _is_right_value(round_to_figures(value, _ROUGH_FIGURES), key)


def with_wrong_roundings(asked: Asked, mistakes: Iterable[tuple[str, Fraction]]) -> Asked:
    """Return the part with these mistaken values in its key, rounded to the key's last place.

    Only that very number is known as the mistake. One that equals the key, or whose cause is
    unclear, stays out of the key. All are noted as invited.
    """
    key = asked.part.key
    assert isinstance(key, QuantityKey)
    written = [(code, round_to_place(value, place_of(key.value))) for code, value in mistakes]
    wrong = told_apart((code, value) for code, value in written if value != key.value)
    asked = asked.with_key(mistakes=(*key.mistakes, *starmap(Mistake, wrong)))
    invited = [InvitedMistake(code, value == key.value) for code, value in written]
    return asked.adding(invited=invited)


def _key_as_text(key: QuantityKey, scene: Scene, symbol: str, *, typed: bool) -> str:
    """Return the key's quantity as a student would type it, or else as it is printed."""
    writer = QuantityWriter(scene.lang, typed)
    unit = read_unit(key.unit)
    if key.uncertainty is not None:
        form = scene.rules.form(key.standard)
        return writer.result(key.value, key.uncertainty, unit, form, symbol)
    if key.digits == "exact" and not key.tolerance and not key.scientific:
        return writer.exact_quantity(key.value, unit, max(figures_of(key.value), 1))
    return writer.quantity(key.value, unit, "scientific" if key.scientific else "auto")


def _typed_symbol(symbol: str) -> str:
    """Return the symbol as a student can type it in `u(x) = …`, or x if it is hard to type."""
    text = as_text(inline(symbol))
    return text if text.isidentifier() and len(text) <= _LONGEST_TYPED_SYMBOL else "x"


def quantity_part(
    scene: Scene, prompt: str, key: QuantityKey, steps: Iterable[Step], symbol: str = "x"
) -> Asked:
    """Return a part for this key, with its answer as typed and as printed.

    Refuse an answer with too many figures, or with too large a power of ten.
    """
    if (
        figures_of(key.value) > limits.ROUNDING_DIGITS
        or abs(key.value.adjusted()) > limits.EXPONENT
    ):
        raise SigsheetError(
            "spec.answer-too-long", limit=limits.ROUNDING_DIGITS, power=limits.EXPONENT
        )
    letter = "x" if key.uncertainty is None else _typed_symbol(symbol)
    answer = _key_as_text(key, scene, letter, typed=True)
    shown = _key_as_text(key, scene, letter, typed=False)
    if key.uncertainty is not None and scene.rules.form(key.standard) == "named":
        pair = (key.value, key.uncertainty)
        unit = read_unit(key.unit)
        shown = inline(result_maths(scene.writer, scene.rules, pair, unit, symbol, key.standard))
    part = Part(prompt, key, answer, shown, tuple(steps), weights=weights_for(key, scene.rules))
    return Asked(part, conventions=tuple(_conventions(key, scene.rules)))


def _conventions(key: QuantityKey, rules: RuleBook) -> Iterator[str]:
    """Yield the name of each convention that a student must know to write this answer."""
    is_exact = key.digits == "exact"
    spread = key.uncertainty
    rounds_up = key.is_uncertainty and (key.rounds_up or rules.uncertainty_rounding == "up")
    is_rounded = key.unrounded is not None and not is_exact and not rounds_up
    if is_rounded and is_tie(key.unrounded or key.value, place_of(key.value)):
        yield "ties"
    if spread and is_tie(key.unrounded_uncertainty or spread, place_of(spread)):
        yield "ties"
    if not is_exact and spread is None and key.value and hides_zeros(key.value):
        yield "zeros"
    if (key.is_uncertainty and not is_exact) or (spread and not key.resolution):
        yield "uncertainty"
    if spread and key.resolution and place_of(rules.round_uncertainty(spread)) < place_of(spread):
        yield "resolution"
    if key.standard:
        yield "form"


def hides_zeros(value: Decimal) -> bool:
    """Tell whether plain digits would end in a zero that is significant but does not show it."""
    return place_of(value) >= 0 and value.as_tuple().digits[-1] == 0


def exact_part(
    scene: Scene,
    prompt: str,
    value: Exact | int,
    steps: Iterable[Step],
    unit: Unit = NO_UNIT,
    mistakes: Sequence[tuple[str, Exact | int]] = (),
    is_uncertainty: bool = False,
) -> Asked:
    """Return a part that asks for a count or a defined number, where only the value matters."""
    wrong = told_apart(
        (reason, to_decimal(Fraction(mistaken)))
        for reason, mistaken in mistakes
        if mistaken != value
    )
    key = QuantityKey(
        to_decimal(Fraction(value)),
        digits="exact",
        unit=unit.typed,
        is_uncertainty=is_uncertainty,
        mistakes=tuple(starmap(Mistake, wrong)),
    )
    invited = [InvitedMistake(reason, mistaken == value) for reason, mistaken in mistakes]
    return quantity_part(scene, prompt, key, steps).adding(invited=invited)


def uncertainty_part(
    scene: Scene,
    prompt: str,
    unrounded: Fraction,
    unit: Unit,
    steps: Iterable[Step],
    symbol: str,
    mistakes: Sequence[tuple[str, Fraction]] = (),
    also: Sequence[Fraction] = (),
    rounds_up: bool = False,
) -> Asked:
    """Return a part that asks for an uncertainty alone, rounded by the rule book.

    With `rounds_up` it is a bound, which is never rounded down. `also` are other right values.

    Redraw if a mistake that the question is about would be marked right.
    """
    invited = invited_uncertainties(mistakes, [unrounded, *also], scene.rules)
    scene.keep_the_trap(invited)
    rules = replace(scene.rules, uncertainty_rounding="up") if rounds_up else scene.rules
    value = rules.round_uncertainty(unrounded)
    others = (rules.round_uncertainty(each, figures) for each in also for figures in (1, 2))
    key = QuantityKey(
        value,
        stored(unrounded, value),
        also=tuple(dict.fromkeys(other for other in others if other != value)),
        is_uncertainty=True,
        rounds_up=rounds_up,
        unit=unit.typed,
        mistakes=uncertainty_mistakes(mistakes, unrounded, scene.rules),
    )
    if rounds_up:
        low = starmap(Mistake, mistaken_results(tasks.UpperBound(unrounded)))
        key = replace(key, mistakes=tuple(low))
    last = uncertainty_rounding_step(unrounded, value, unit, symbol, scene.writer, rules)
    return quantity_part(scene, prompt, key, (*steps, last)).adding(invited=invited)


def result_part(
    scene: Scene,
    prompt: str,
    result: Given,
    steps: Iterable[Step],
    mistakes: Sequence[tuple[str, Fraction]] = (),
    also: Sequence[Fraction] = (),
) -> Asked:
    """Return a part that asks for a value with its uncertainty, both unrounded in `result`.

    Avoid a value that is a tie, and redraw if a mistake that the question is about would be marked
    right.
    """
    assert result.uncertainty
    rules = scene.rules
    writer = scene.writer
    standard = not result.is_limit
    uncertainty = rules.round_uncertainty(result.uncertainty)
    value = round_to_place(result.value, place_of(uncertainty), rules.ties)
    scene.avoid(is_tie(result.value, place_of(value)))
    invited = invited_uncertainties(mistakes, [result.uncertainty, *also], rules)
    scene.keep_the_trap(invited)
    key = QuantityKey(
        value,
        stored(result.value, value),
        digits="places",
        uncertainty=uncertainty,
        unrounded_uncertainty=stored_uncertainty(result.uncertainty),
        also_uncertainties=tuple(map(stored_uncertainty, also)),
        standard=standard,
        unit=result.unit.typed,
        difference=bool(result.difference),
        mistakes=uncertainty_mistakes(mistakes, result.uncertainty, rules),
    )
    spread = spread_symbol(result.symbol, standard)
    written = result_maths(
        writer, rules, (value, uncertainty), result.unit, result.symbol, standard
    )
    ending = (
        uncertainty_rounding_step(
            result.uncertainty, uncertainty, result.unit, spread, writer, rules
        ),
        writer.step("same-place", written),
    )
    asked = quantity_part(scene, prompt, key, (*steps, *ending), result.symbol)
    return asked.adding(invited=invited)


def choice_part(
    scene: Scene,
    prompt: str,
    options: Sequence[str],
    right: int,
    steps: Iterable[Step],
    shuffle: bool = True,
) -> Asked:
    """Return a part with options. `right` is an index into `options`, before they are shuffled."""
    order = list(range(len(options)))
    if shuffle:
        order = scene.draws.shuffled(order)
    listed = tuple(options[index] for index in order)
    key = ChoiceKey(order.index(right), tuple(map(as_text, listed)))
    letter = LETTERS[key.right]
    shown = f"{letter}) {options[right]}"
    return Asked(Part(prompt, key, letter, shown, tuple(steps), listed))


def unit_part(prompt: str, key: UnitKey, steps: Iterable[Step]) -> Asked:
    """Return a part whose answer is a unit alone."""
    unit = read_unit(key.unit)
    return Asked(Part(prompt, key, unit.typed, unit.printed, tuple(steps)))


def named(
    asked: Asked, name: str | None, scene: Scene, result: Given, sources: Collection[str] = ()
) -> Asked:
    """Return the part with its result under `name`, for later parts to use and to follow.

    With no name, return it as it is. Refuse a name that is taken. The `place` of `result` is
    replaced with the key's, unless both are exact, so a caller may pass 0. `sources` names the
    measurements that the result rests on.
    """
    if not name:
        return asked
    if name in scene.givens and result is not scene.givens[name]:
        raise SigsheetError("spec.name-taken", name=name)
    key = asked.part.key
    assert isinstance(key, QuantityKey)
    is_exact = result.place is None and key.digits == "exact"
    has_spread = key.uncertainty is not None
    spread = ["uncertainty", scene.part] if has_spread else str(result.uncertainty or 0)
    origin = Origin(scene.part, ["value", scene.part], spread, frozenset(sources))
    return replace(
        asked,
        results={name: replace(result, place=None if is_exact else place_of(key.value))},
        origins={**asked.origins, name: origin},
    )
