"""Each exercise's pool of different problems, as a script that a page loads when it needs it."""

import re
from collections.abc import Sequence
from typing import Any, NamedTuple

from sigsheet.files.documents import YamlDocument
from sigsheet.mapping import Map
from sigsheet.problems.generating import DrawnProblem, draw_problem
from sigsheet.problems.problem import Problem, appearance, pictures_in
from sigsheet.problems.scenes.draws import RandomStream
from sigsheet.problems.specs.spec import Spec
from sigsheet.problems.specs.spec_files import read_spec
from sigsheet.rules.book import RuleBook
from sigsheet.web.browser_tables import pictures_script, script_data
from sigsheet.web.hints import with_hints

SIZE = 100
SIZE_WITH_DRAWINGS = 25  # since each drawing makes the script heavy

_PATIENCE = 6  # repeats in a row for each problem found, after which no more are taken to exist
_WORTH_PACKING = 40  # characters
_NUMBER = re.compile("([0-9][0-9.,\u202f]*)")
_GAP = "\x7f"  # no spec can hold it


class Pool(NamedTuple):
    """One exercise's problems in one language, as a script and as the site lists them."""

    script: str
    size: int
    parts: int  # the most that a problem has
    effort: int  # the length of a typical solution, by which easy exercises come first


class _Order(NamedTuple):
    """All that another process needs to draw one pool."""

    document: YamlDocument
    rules: RuleBook
    lang: str
    pictures: tuple[str, ...]  # their names, which change with their files

    @property
    def identity(self) -> tuple[str, RuleBook, str]:
        return script_data([self.document.data, self.pictures]), self.rules, self.lang


_made: dict[tuple[str, RuleBook, str], Pool] = {}  # so that `serve` draws only what has changed


def pool_draw(spec: Spec, rules: RuleBook, lang: str, number: int) -> DrawnProblem:
    """Draw the numbered problem. The seeds are fixed, so a link to it outlives a rebuild."""
    return draw_problem(spec, rules, lang, RandomStream("site", spec.id, number))


def pool_draws(spec: Spec, rules: RuleBook, lang: str) -> list[DrawnProblem]:
    """Draw different problems until the pool is full, or no new ones come."""
    by_appearance: dict[object, DrawnProblem] = {}
    size = SIZE
    number = 0
    repeats = 0
    while len(by_appearance) < size and repeats < _PATIENCE * (len(by_appearance) + 1):
        draw = pool_draw(spec, rules, lang, number)
        number += 1
        seen = appearance(draw.problem)
        if seen in by_appearance:
            repeats += 1
        else:
            by_appearance[seen] = draw
            repeats = 0
        if draw.problem.figures:
            size = SIZE_WITH_DRAWINGS
    return list(by_appearance.values())


def _packed(data: object, shapes: dict[str, int]) -> object:
    """Return the data with each long text as the index of its shape, and then its numbers.

    A shape is a text without its numbers. A pool's texts share few shapes, so each is sent only
    once. New ones are added to `shapes`.
    """
    if isinstance(data, list):
        return [_packed(item, shapes) for item in data]
    if isinstance(data, dict):
        return {
            name: value if name == "key" else _packed(value, shapes) for name, value in data.items()
        }
    if not isinstance(data, str) or len(data) < _WORTH_PACKING:
        return data
    pieces = _NUMBER.split(data)
    shape = _GAP.join(pieces[::2])
    numbers = pieces[1::2]
    index = shapes.setdefault(shape, len(shapes))
    return _GAP.join(("", str(index), *numbers))


def pool_script(name: str, problems: Sequence[Problem], data: list[dict[str, Any]]) -> str:
    """Return the script that adds a pool to the page. `data` is each problem as a page reads it."""
    shapes: dict[str, int] = {}
    packed = _packed(data, shapes)
    arguments = script_data([name, list(shapes), packed]).removeprefix("[").removesuffix("]")
    script = f"sigsheet.addPool({arguments});\n"
    return script + pictures_script(pictures_in(problems))


def _make(order: _Order) -> Pool:
    """Draw one pool, and measure it."""
    spec = read_spec(order.document)
    draws = pool_draws(spec, order.rules, order.lang)
    problems = [draw.problem for draw in draws]
    script = pool_script(spec.id, problems, [with_hints(draw) for draw in draws])
    most_parts = max(len(problem.parts) for problem in problems)
    all_parts = [part for problem in problems for part in problem.parts]
    steps = [step for part in all_parts for step in part.steps]
    effort = sum(len(step.text) + len(step.maths) for step in steps) // len(problems)
    return Pool(script, len(problems), most_parts, effort)


def pools_of(
    specs: Sequence[Spec], books: dict[str, RuleBook], map: Map = map
) -> dict[tuple[str, str], Pool]:
    """Return each pool by its language and exercise. Only those that have changed are drawn."""
    orders = {
        (lang, spec.id): _Order(spec.document, rules, lang, spec.picture_names)
        for spec in specs
        for lang, rules in books.items()
    }
    fresh = [order for order in orders.values() if order.identity not in _made]
    for order, pool in zip(fresh, map(_make, fresh), strict=True):
        _made[order.identity] = pool
    return {name: _made[order.identity] for name, order in orders.items()}
