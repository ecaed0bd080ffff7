"""How a given appears in a problem's text: `{{ a }}`, `{{ a.value }}` and the like."""

from decimal import Decimal

from sigsheet.errors import SigsheetError, not_one_of
from sigsheet.notation.maths import inline, upright
from sigsheet.numbers.rounding import round_to_place
from sigsheet.rules.book import RuleBook
from sigsheet.solving.board import Board
from sigsheet.solving.budget_steps import result_maths

VIEWS = ("value", "uncertainty", "concise", "equation", "symbol", "unit")


def show_given(name: str, view: str | None, board: Board, rules: RuleBook, standard: bool) -> str:
    given, writer = board.givens[name], board.writer
    standard = standard and not given.is_limit
    is_plain = given.uncertainty is None
    match view:
        case "symbol":
            return board.named(name)
        case "unit":
            return given.unit.printed
        case "value":
            return board.given(given)
        case None if is_plain:
            return board.given(given)
        case "equation" if is_plain:
            return inline(f"{board.symbol(name)} = {upright(board.given(given))}")
        case None | "uncertainty" | "concise" | "equation":
            pair = _written_pair(name, board, rules)
        case _:
            raise not_one_of(view, VIEWS)
    uncertainty = writer.quantity(pair[1], given.unit, "plain" if given.place == 0 else "auto")
    form = "concise" if view == "concise" else rules.form(standard)
    if view == "uncertainty":
        return uncertainty
    if view == "equation":
        return inline(result_maths(board, rules, pair, given.unit, board.symbol(name), standard))
    if form == "named":
        return f"{board.given(given)} {inline(f'(u = {upright(uncertainty)})')}"
    return writer.result(*pair, given.unit, form)


def _written_pair(name: str, board: Board, rules: RuleBook) -> tuple[Decimal, Decimal]:
    given = board.givens[name]
    if given.uncertainty is None:
        raise SigsheetError("spec.needs-uncertainty", name=name)
    if given.uncertainty_place is None:
        return given.digits, rules.round_uncertainty(given.uncertainty)
    return given.digits, round_to_place(given.uncertainty, given.uncertainty_place)
