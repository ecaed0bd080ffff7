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
from sigsheet.solving.mistakes.known import KNOWN_MISTAKES, mistaken_results, told_apart
from sigsheet.solving.uncertainty.result_steps import (
    result_maths,
    spread_symbol,
    uncertainty_rounding_step,
)
from sigsheet.units.quantities import QuantityWriter
from sigsheet.units.typed_units import read_unit
from sigsheet.units.unit import NO_UNIT, Unit

_UNCERTAINTY_FIGURES = 12
_MISTAKE_FIGURES = 5
_ROUGH_FIGURES = 2  # the fewest that a student reads from a graph


def stored(unrounded: Exact, value: Decimal) -> Decimal | None:
    """An unrounded value with enough figures to be rounded again in any unit."""
    return (
        None if unrounded == value else to_decimal(unrounded, figures_of(value) + SPARE_FIGURES + 3)
    )


def stored_uncertainty(unrounded: Exact) -> Decimal:
    return to_decimal(unrounded, _UNCERTAINTY_FIGURES)


def uncertainty_mistakes(
    mistakes: Iterable[tuple[str, Fraction]], right: Fraction, rules: RuleBook
) -> tuple[Mistake, ...]:
    """Return those that can be told from the right uncertainty.

    A general one is left out where it rounds as a more telling one does.
    """
    if not right:
        return ()
    rounded_right = rules.round_uncertainty(right, 2)
    sizes = [(code, to_decimal(x, _MISTAKE_FIGURES)) for code, x in mistakes if x]
    sizes = [(code, x) for code, x in sizes if rules.round_uncertainty(x, 2) != rounded_right]
    telling = {
        rules.round_uncertainty(x) for code, x in sizes if not KNOWN_MISTAKES[code].is_general
    }
    return tuple(
        Mistake(code, uncertainty=x)
        for code, x in sizes
        if not KNOWN_MISTAKES[code].is_general or rules.round_uncertainty(x) not in telling
    )


def invited_uncertainties(
    mistakes: Iterable[tuple[str, Fraction]], rights: Sequence[Fraction], rules: RuleBook
) -> list[tuple[str, bool]]:
    """Each mistake, and whether it would pass for one of the `rights` to one figure or two."""

    def roundings(*values: Fraction) -> set[Decimal]:
        return {rules.round_uncertainty(x, figures) for x in values if x for figures in (1, 2)}

    accepted = roundings(*rights)
    return [(code, bool(roundings(x) & accepted)) for code, x in mistakes if x and rights[0]]


def with_wrong_values(asked: Asked, mistakes: Sequence[tuple[str, Fraction]]) -> Asked:
    """Add mistakes that give a wrong value to any digits, if they can be told from the key."""
    key = asked.part.key
    assert isinstance(key, QuantityKey)

    if not mistakes:
        return asked
    sizes = [(code, to_decimal(x, _MISTAKE_FIGURES + 1)) for code, x in mistakes]
    are_right = [_is_right_value(x, key) for _, x in mistakes]
    wrong = told_apart(
        each for each, is_right in zip(sizes, are_right, strict=True) if not is_right
    )
    more = [Mistake(code, unrounded=value) for code, value in wrong if value]
    if key.digits == "exact":  # a zero is near nothing, so only the very number shows it
        more += [Mistake(code, value) for code, value in wrong if not value]
    invited = [
        (code, is_right or _rounds_into_range(value, key))
        for (code, value), is_right in zip(sizes, are_right, strict=True)
    ]
    return asked.with_key(mistakes=(*key.mistakes, *more)).adding(invited=invited)


def _is_right_value(value: Exact, key: QuantityKey) -> bool:
    if key.tolerance:
        low, high = allowed_range(key.tolerance, key.value)
        return low <= value <= high
    return round_to_place(value, place_of(key.value)) == key.value


def _rounds_into_range(value: Decimal, key: QuantityKey) -> bool:
    """From a graph any digits serve, so a student's own rounding may make a mistake right."""
    if key.digits != "exact" or not key.tolerance or not value:
        return False
    return _is_right_value(round_to_figures(value, _ROUGH_FIGURES), key)


def with_wrong_roundings(asked: Asked, mistakes: Iterable[tuple[str, Fraction]]) -> Asked:
    """Add mistakes that show only as one exact number, at the key's last place."""
    key = asked.part.key
    assert isinstance(key, QuantityKey)
    written = [(code, round_to_place(x, place_of(key.value))) for code, x in mistakes]
    wrong = told_apart(each for each in written if each[1] != key.value)
    asked = asked.with_key(mistakes=(*key.mistakes, *starmap(Mistake, wrong)))
    return asked.adding(invited=[(code, value == key.value) for code, value in written])


def _written(key: QuantityKey, scene: Scene, typed: bool, symbol: str) -> str:
    writer, unit = QuantityWriter(scene.lang, typed), read_unit(key.unit)
    if key.uncertainty is not None:
        form = scene.rules.form(key.standard)
        return writer.result(key.value, key.uncertainty, unit, form, symbol)
    if key.digits == "exact" and not key.tolerance and not key.scientific:
        return writer.exact_quantity(key.value, unit, max(figures_of(key.value), 1))
    return writer.quantity(key.value, unit, "scientific" if key.scientific else "auto")


def quantity_part(
    scene: Scene, prompt: str, key: QuantityKey, steps: Iterable[Step], symbol: str = "x"
) -> Asked:
    """A part for this key, with its answer as typed and as printed."""
    if (
        figures_of(key.value) > limits.ROUNDING_DIGITS
        or abs(key.value.adjusted()) > limits.EXPONENT
    ):
        raise SigsheetError(
            "spec.answer-too-long", limit=limits.ROUNDING_DIGITS, power=limits.EXPONENT
        )
    letter = as_text(inline(symbol)) if key.uncertainty is not None else "x"
    letter = letter if letter.isidentifier() and len(letter) < 9 else "x"
    answer = _written(key, scene, True, letter)
    shown = _written(key, scene, False, letter)
    if key.uncertainty is not None and scene.rules.form(key.standard) == "named":
        pair, unit = (key.value, key.uncertainty), read_unit(key.unit)
        shown = inline(result_maths(scene.writer, scene.rules, pair, unit, symbol, key.standard))
    part = Part(prompt, key, answer, shown, tuple(steps), weights=weights_for(key, scene.rules))
    return Asked(part, conventions=tuple(_conventions(key, scene.rules)))


def _conventions(key: QuantityKey, rules: RuleBook) -> Iterator[str]:
    """Those that a student must know to write this answer."""
    is_exact, spread = key.digits == "exact", key.uncertainty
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
    """Whether plain digits would end in a zero that is significant but does not show it."""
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
    """A count or a defined number, where only the value matters."""
    wrong = told_apart((reason, to_decimal(Fraction(x))) for reason, x in mistakes if x != value)
    key = QuantityKey(
        to_decimal(Fraction(value)),
        digits="exact",
        unit=unit.typed,
        is_uncertainty=is_uncertainty,
        mistakes=tuple(Mistake(reason, x) for reason, x in wrong),
    )
    invited = [(reason, mistaken == value) for reason, mistaken in mistakes]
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
    """An uncertainty asked for by itself, and rounded by the rule book. A bound is rounded up."""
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
    """A value with its uncertainty, both still unrounded in `result`."""
    assert result.uncertainty
    rules, writer, standard = scene.rules, scene.writer, not result.is_limit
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
    return quantity_part(scene, prompt, key, (*steps, *ending), result.symbol).adding(
        invited=invited
    )


def choice_part(
    scene: Scene,
    prompt: str,
    options: Sequence[str],
    right: int,
    steps: Iterable[Step],
    shuffle: bool = True,
) -> Asked:
    """`right` is an index into `options`, before they are shuffled."""
    order = list(range(len(options)))
    order = scene.draws.shuffled(order) if shuffle else order
    listed, at = tuple(options[index] for index in order), order.index(right)
    key = ChoiceKey(at, tuple(map(as_text, listed)))
    return Asked(
        Part(prompt, key, LETTERS[at], f"{LETTERS[at]}) {listed[at]}", tuple(steps), listed)
    )


def unit_part(prompt: str, key: UnitKey, steps: Iterable[Step]) -> Asked:
    unit = read_unit(key.unit)
    return Asked(Part(prompt, key, unit.typed, unit.printed, tuple(steps)))


def named(
    asked: Asked, name: str | None, scene: Scene, result: Given, sources: Collection[str] = ()
) -> Asked:
    """Let later parts use this result, and follow the student's own answer to it."""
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
