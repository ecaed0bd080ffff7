"""Build a part from its key: the answer as typed and as printed, and what later parts need."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction

from sigsheet import limits
from sigsheet.errors import SigsheetError
from sigsheet.marking.keys import LETTERS, ChoiceKey, Mistake, QuantityKey, UnitKey
from sigsheet.marking.target import SPARE_FIGURES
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
from sigsheet.problems.scene import Origin, Scene
from sigsheet.solving.budget_steps import result_maths, spread_symbol, uncertainty_rounding_step
from sigsheet.solving.givens import Given
from sigsheet.units.quantities import QuantityWriter
from sigsheet.units.reading import read_unit
from sigsheet.units.unit import NO_UNIT, Unit

_UNCERTAINTY_FIGURES = 12
_MISTAKE_FIGURES = 5


def stored(unrounded: Exact, value: Decimal) -> Decimal | None:
    """An unrounded value with enough figures to be rounded again in any unit."""
    return (
        None if unrounded == value else to_decimal(unrounded, figures_of(value) + SPARE_FIGURES + 3)
    )


def stored_uncertainty(unrounded: Exact) -> Decimal:
    return to_decimal(unrounded, _UNCERTAINTY_FIGURES)


def uncertainty_mistakes(
    mistakes: Iterable[tuple[str, Fraction]], rights: Sequence[Fraction], scene: Scene
) -> tuple[Mistake, ...]:
    """Those that differ from the key, which is the first of the `rights`."""
    rounded, found = scene.rules.round_uncertainty, []
    if not rights[0]:
        return ()
    accepted = {rounded(right, figures) for right in rights if right for figures in (1, 2)}
    for reason, value in mistakes:
        if value:
            scene.invite(reason, rounded(value, 1) in accepted or rounded(value, 2) in accepted)
        if value and rounded(value, 2) != rounded(rights[0], 2):
            found.append(Mistake(reason, uncertainty=to_decimal(value, _MISTAKE_FIGURES)))
    return tuple(found)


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
) -> Part:
    if (
        figures_of(key.value) > limits.ROUNDING_DIGITS
        or abs(key.value.adjusted()) > limits.EXPONENT
    ):
        raise SigsheetError(
            "spec.answer-too-long", limit=limits.ROUNDING_DIGITS, power=limits.EXPONENT
        )
    if key.unrounded is not None and key.digits != "exact":
        rounds_up = key.is_uncertainty and (
            key.rounds_up or scene.rules.uncertainty_rounding == "up"
        )
        if not rounds_up and is_tie(key.unrounded, place_of(key.value)):
            scene.conventions.add("ties")
    if key.uncertainty and is_tie(
        key.unrounded_uncertainty or key.uncertainty, place_of(key.uncertainty)
    ):
        scene.conventions.add("ties")
    if key.digits != "exact" and key.uncertainty is None and key.value and hides_zeros(key.value):
        scene.conventions.add("zeros")
    if (key.is_uncertainty and key.digits != "exact") or (key.uncertainty and not key.resolution):
        scene.conventions.add("uncertainty")
    if key.standard:
        scene.conventions.add("form")
    letter = as_text(inline(symbol)) if key.uncertainty is not None else "x"
    letter = letter if letter.isidentifier() and len(letter) < 9 else "x"
    answer = _written(key, scene, True, letter)
    shown = _written(key, scene, False, letter)
    if key.uncertainty is not None and scene.rules.form(key.standard) == "named":
        pair, unit = (key.value, key.uncertainty), read_unit(key.unit)
        shown = inline(result_maths(scene.board, scene.rules, pair, unit, symbol, key.standard))
    return Part(prompt, key, answer, shown, tuple(steps))


def hides_zeros(value: Decimal) -> bool:
    """Whether plain digits would end in a zero that is significant but does not show it."""
    return place_of(value) >= 0 and value.as_tuple().digits[-1] == 0


def exact_part(
    scene: Scene,
    prompt: str,
    value: Exact | int,
    steps: Iterable[Step],
    unit: Unit = NO_UNIT,
    mistakes: Iterable[tuple[str, Exact | int]] = (),
    is_uncertainty: bool = False,
) -> Part:
    """A count or a defined number, where only the value matters."""
    wrong = {}
    for reason, mistaken in reversed(list(mistakes)):
        scene.invite(reason, mistaken == value)
        if mistaken != value:
            wrong[to_decimal(Fraction(mistaken))] = reason
    key = QuantityKey(
        to_decimal(Fraction(value)),
        digits="exact",
        unit=unit.typed,
        is_uncertainty=is_uncertainty,
        mistakes=tuple(Mistake(reason, x) for x, reason in wrong.items()),
    )
    return quantity_part(scene, prompt, key, steps)


def uncertainty_part(
    scene: Scene,
    prompt: str,
    unrounded: Fraction,
    unit: Unit,
    steps: Iterable[Step],
    symbol: str,
    mistakes: Iterable[tuple[str, Fraction]] = (),
    also: Sequence[Fraction] = (),
    rounds_up: bool = False,
) -> Part:
    """An uncertainty asked for by itself, and rounded by the rule book. A bound is rounded up."""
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
        mistakes=uncertainty_mistakes(mistakes, [unrounded, *also], scene),
    )
    if rounds_up:
        cut = (round_to_figures(unrounded, figures, "down") for figures in (1, 2))
        low = (Mistake("bound-rounded-down", each) for each in cut if each != unrounded)
        key = replace(key, mistakes=tuple(low))
    last = uncertainty_rounding_step(unrounded, value, unit, symbol, scene.board, rules)
    return quantity_part(scene, prompt, key, (*steps, last))


def result_part(
    scene: Scene,
    prompt: str,
    result: Given,
    steps: Iterable[Step],
    mistakes: Iterable[tuple[str, Fraction]] = (),
    also: Sequence[Fraction] = (),
) -> Part:
    """A value with its uncertainty, both still unrounded in `result`."""
    assert result.uncertainty
    rules, board, standard = scene.rules, scene.board, not result.is_limit
    uncertainty = rules.round_uncertainty(result.uncertainty)
    value = round_to_place(result.value, place_of(uncertainty), rules.ties)
    scene.avoid(is_tie(result.value, place_of(value)))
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
        mistakes=uncertainty_mistakes(mistakes, [result.uncertainty, *also], scene),
    )
    spread = spread_symbol(result.symbol, standard)
    written = result_maths(board, rules, (value, uncertainty), result.unit, result.symbol, standard)
    ending = (
        uncertainty_rounding_step(
            result.uncertainty, uncertainty, result.unit, spread, board, rules
        ),
        board.step("same-place", written),
    )
    return quantity_part(scene, prompt, key, (*steps, *ending), result.symbol)


def in_named_unit(part: Part) -> Part:
    """The question names the key's unit, so another earns only part marks."""
    assert isinstance(part.key, QuantityKey)
    return replace(part, key=replace(part.key, unit_rule="named"))


def choice_part(
    scene: Scene,
    prompt: str,
    options: Sequence[str],
    right: int,
    steps: Iterable[Step],
    shuffle: bool = True,
) -> Part:
    order = list(range(len(options)))
    order = scene.draws.shuffled(order) if shuffle else order
    listed, at = tuple(options[index] for index in order), order.index(right)
    key = ChoiceKey(at, tuple(map(as_text, listed)))
    return Part(prompt, key, LETTERS[at], f"{LETTERS[at]}) {listed[at]}", tuple(steps), listed)


def unit_part(prompt: str, key: UnitKey, steps: Iterable[Step]) -> Part:
    unit = read_unit(key.unit)
    return Part(prompt, key, unit.typed, unit.printed, tuple(steps))


def remember(
    scene: Scene, name: str | None, part: Part, result: Given, sources: Collection[str] = ()
) -> Part:
    """Let later parts use this result, and follow the student's own answer to it."""
    if name:
        if name in scene.givens and result is not scene.givens[name]:
            raise SigsheetError("spec.name-taken", name=name)
        assert isinstance(part.key, QuantityKey)
        place = (
            None
            if result.place is None and part.key.digits == "exact"
            else place_of(part.key.value)
        )
        scene.givens[name] = replace(result, place=place)
        has_spread = part.key.uncertainty is not None
        spread = ["uncertainty", scene.part] if has_spread else str(result.uncertainty or 0)
        scene.origins[name] = Origin(scene.part, ["value", scene.part], spread, frozenset(sources))
        scene.shown.add(name)
    return part
