"""What a lesson's template can call: examples, problems to try, and things to play with."""

import re
from dataclasses import dataclass, replace
from itertools import product
from typing import Any

from markupsafe import Markup

from sigsheet.language import say
from sigsheet.notation.mathml import as_html, maths_as_html
from sigsheet.notation.text import as_text
from sigsheet.numbers.rounding import figures_of, round_to_place
from sigsheet.problems.generating import generate
from sigsheet.problems.problem import Problem
from sigsheet.problems.scenes.draws import RandomStream
from sigsheet.problems.specs.bank import find_spec
from sigsheet.problems.topics import TOPICS
from sigsheet.rules.book import RuleBook
from sigsheet.shipped import SITE
from sigsheet.solving.calculation import Request
from sigsheet.solving.figures.counting import counting_steps, significant_places
from sigsheet.solving.formula.givens import Given, read_given
from sigsheet.solving.formula.parsing import parse_formula
from sigsheet.solving.formula.writing import StepWriter
from sigsheet.solving.methods.choosing import calculate
from sigsheet.solving.solution import result_markup
from sigsheet.web.browser_tables import script_data
from sigsheet.web.content import conventions_html, example_html, figures_html
from sigsheet.web.hints import with_hints
from sigsheet.web.pools import pool_draw

_ATTEMPT = Markup('<div class="ss-attempt" data-attempt="{}"><p class="ss-label">{}</p></div>')
_PLAYTHING = Markup('<div class="ss-attempt" data-plaything="{}" data-values="{}">{}</div>')


def exercises_taught(topic: str, lang: str) -> list[str]:
    """Those that its lesson works, in order."""
    text = (SITE / f"lessons/{lang}/{topic}.md").read_text("utf-8") if topic in TOPICS else ""
    return re.findall(r'example\("([^"]+)"', text)


@dataclass(frozen=True)
class Lesson:
    rules: RuleBook
    lang: str

    @property
    def writer(self) -> StepWriter:
        return StepWriter(self.lang, givens={}, units=self.rules.units)

    def functions(self) -> dict[str, Any]:
        own = (self.convention, self.example, self.attempt, self.digits, self.lines, self.budget)
        return {each.__name__: each for each in own}

    def convention(self, name: str) -> Markup:
        return Markup(conventions_html(self.rules, self.lang, [name]))

    def example(self, exercise: str, seed: int = 0) -> Markup:
        """A worked problem, and then one like it to try."""
        problem = self._problem(exercise, seed)
        worked = Markup(example_html(problem, self.lang))
        label = Markup('<p class="ss-label">{}</p>').format(say(self.lang, "site.worked-example"))
        own = Markup("") if problem.needs_python_to_mark else self.attempt(exercise)
        return Markup("\n\n").join((label, worked, own))

    def attempt(self, exercise: str) -> Markup:
        """The first problem of its pool."""
        problem = with_hints(pool_draw(find_spec(exercise), self.rules, self.lang, 0))
        data = script_data({"exercise": exercise, "problem": problem})
        return _ATTEMPT.format(data, say(self.lang, "site.your-turn"))

    def digits(self, *numbers: str) -> Markup:
        """Tap the significant digits of each."""
        writer, data = self.writer, []
        for given in (read_given(each, "groups") for each in numbers):
            text, figures = as_text(writer.given(given)), figures_of(given.digits)
            steps = counting_steps(given, figures, "least", writer)
            data.append(
                {
                    "signs": list(text),
                    "significant": significant_places(text, figures),
                    "why": " ".join(as_text(step.text) for step in steps),
                }
            )
        return _PLAYTHING.format("digits", script_data(data), "")

    def lines(self, exercise: str, seed: int = 0) -> Markup:
        """Two lines to drag through the exercise's error bars."""
        figures = [each for each in self._problem(exercise, seed).figures if each.only != "paper"]
        return _PLAYTHING.format("lines", "{}", Markup(figures_html(figures)))

    def budget(self, symbol: str, formula: str, **inputs: tuple[str, list[str]]) -> Markup:
        """Slide the uncertainty of two inputs, each given as a value and its uncertainties."""
        choices = {
            name: [read_given(f"({number} ± {each}) {unit}", "groups") for each in spreads]
            for name, (value, spreads) in inputs.items()
            for number, unit in [value.split()]
        }
        tree, writer = parse_formula(formula, "groups"), self.writer
        request = Request(self.rules, self.lang, symbol=symbol, standard=False)
        outcomes: list[list[dict[str, object]]] = []
        first, second = choices.values()
        for one, other in product(first, second):
            calculation = calculate(tree, dict(zip(choices, (one, other), strict=True)), request)
            assert calculation.budget
            amounts = [calculation.budget.contributions[name] for name in choices]
            result = as_html(rf"\({symbol}\) = {result_markup(calculation, request)}")
            if other is second[0]:
                outcomes.append([])
            outcomes[-1].append(
                {
                    "contributions": [
                        as_text(writer.roughly(each, calculation.unit, 2)) for each in amounts
                    ],
                    "shares": [round(float(each / sum(amounts)), 2) for each in amounts],
                    "text": result,
                }
            )
        sliders = [
            {"start": 1, "steps": [as_html(rf"\({name}\) = {self._written(each)}") for each in own]}
            for name, own in choices.items()
        ]
        writer = replace(writer, givens={name: own[0] for name, own in choices.items()})
        shown = maths_as_html(f"{symbol} = {writer.in_symbols(tree)}")
        data = {"formula": shown, "inputs": sliders, "outcomes": outcomes}
        return _PLAYTHING.format("budget", script_data(data), "")

    def _written(self, given: Given) -> str:
        assert given.uncertainty is not None
        spread = round_to_place(given.uncertainty, given.uncertainty_place or 0)
        return self.writer.result(given.digits, spread, given.unit, "plus-minus", "")

    def _problem(self, exercise: str, seed: int) -> Problem:
        return generate(
            find_spec(exercise), self.rules, self.lang, RandomStream("lesson", exercise, seed)
        )
