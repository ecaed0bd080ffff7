"""What a lesson's template can call: examples, problems to try, and things to play with."""

import re
from dataclasses import dataclass, replace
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
from sigsheet.solving.formula.tree import Node
from sigsheet.solving.formula.writing import StepWriter
from sigsheet.solving.methods.choosing import calculate
from sigsheet.solving.solution import result_markup
from sigsheet.web.browser_tables import script_data
from sigsheet.web.content import conventions_html, example_html, figures_html
from sigsheet.web.hints import with_hints
from sigsheet.web.pools import pool_draw

_ATTEMPT = Markup('<div class="ss-attempt" data-attempt="{}"><p class="ss-label">{}</p></div>')
_PLAYTHING = Markup('<div class="ss-attempt" data-plaything="{}" data-values="{}">{}</div>')
_LABEL = Markup('<p class="ss-label">{}</p>')
_EXAMPLE_CALL = re.compile(r'example\("([^"]+)"')

_SLIDER_START = 1  # A slider starts at its second step, so that it can be moved either way.
_CONTRIBUTION_FIGURES = 2  # enough to compare one contribution with the other
_SHARE_PLACES = 2  # A share only sets the length of a bar.


def exercises_taught(topic: str, lang: str) -> list[str]:
    """Return the exercises that a topic's lesson works as examples, in order."""
    if topic not in TOPICS:
        return []  # A teacher's own topic has no lesson.
    text = (SITE / f"lessons/{lang}/{topic}.md").read_text("utf-8")
    return _EXAMPLE_CALL.findall(text)


@dataclass(frozen=True)
class Lesson:
    """The functions that a lesson's template calls, for one rule book and language."""

    rules: RuleBook
    lang: str

    @property
    def writer(self) -> StepWriter:
        return StepWriter(self.lang, givens={}, units=self.rules.units)

    def functions(self) -> dict[str, Any]:
        """Return the functions by the names that a template calls them."""
        return {
            "convention": self.convention,
            "example": self.example,
            "attempt": self.attempt,
            "digits": self.digits,
            "lines": self.lines,
            "budget": self.budget,
        }

    def convention(self, name: str) -> Markup:
        """Return the rule book's statement of one convention."""
        return Markup(conventions_html(self.rules, self.lang, [name]))

    def example(self, exercise: str, seed: int = 0) -> Markup:
        """Return a worked problem, and then one like it to try if a page can mark that."""
        problem = self._problem(exercise, seed)
        label = _LABEL.format(say(self.lang, "site.worked-example"))
        worked = Markup(example_html(problem, self.lang))
        attempt = Markup("") if problem.needs_python_to_mark else self.attempt(exercise)
        return Markup("\n\n").join((label, worked, attempt))

    def attempt(self, exercise: str) -> Markup:
        """Return a problem to try, which is the first in the exercise's pool."""
        problem = with_hints(pool_draw(find_spec(exercise), self.rules, self.lang, 0))
        data = script_data({"exercise": exercise, "problem": problem})
        return _ATTEMPT.format(data, say(self.lang, "site.your-turn"))

    def digits(self, *numbers: str) -> Markup:
        """Return a plaything in which the student taps the significant digits of each number."""
        data = [self._digits_to_tap(read_given(number, "groups")) for number in numbers]
        return _PLAYTHING.format("digits", script_data(data), "")

    def _digits_to_tap(self, given: Given) -> dict[str, object]:
        """Return a number's characters, which of them are significant, and why."""
        writer = self.writer
        text = as_text(writer.given(given))
        figures = figures_of(given.digits)
        steps = counting_steps(given, figures, "least", writer)
        return {
            "signs": list(text),
            "significant": significant_places(text, figures),
            "why": " ".join(as_text(step.text) for step in steps),
        }

    def lines(self, exercise: str, seed: int = 0) -> Markup:
        """Return a plaything with two lines to drag through the exercise's error bars."""
        problem = self._problem(exercise, seed)
        figures = [figure for figure in problem.figures if figure.only != "paper"]
        return _PLAYTHING.format("lines", "{}", Markup(figures_html(figures)))

    def budget(self, symbol: str, formula: str, **inputs: tuple[str, list[str]]) -> Markup:
        """Return a plaything with a slider for the uncertainty of each of a formula's two inputs.

        Each input is given as a value with its unit, and the uncertainties that its slider offers.
        """
        steps_by_name = {}
        for name, (value, uncertainties) in inputs.items():
            steps_by_name[name] = _with_each_uncertainty(value, uncertainties)
        tree = parse_formula(formula, "groups")
        first_name, second_name = steps_by_name
        outcomes = []
        for first_given in steps_by_name[first_name]:
            row = []
            for second_given in steps_by_name[second_name]:
                givens = {first_name: first_given, second_name: second_given}
                row.append(self._budget_outcome(symbol, tree, givens))
            outcomes.append(row)
        first_steps = {name: steps[0] for name, steps in steps_by_name.items()}
        writer = replace(self.writer, givens=first_steps)
        data = {
            "formula": maths_as_html(f"{symbol} = {writer.in_symbols(tree)}"),
            "inputs": [self._slider(name, steps) for name, steps in steps_by_name.items()],
            "outcomes": outcomes,
        }
        return _PLAYTHING.format("budget", script_data(data), "")

    def _budget_outcome(
        self, symbol: str, tree: Node, givens: dict[str, Given]
    ) -> dict[str, object]:
        """Return the result for one setting of the sliders, and what each input contributes."""
        request = Request(self.rules, self.lang, symbol=symbol, standard=False)
        calculation = calculate(tree, givens, request)
        assert calculation.budget
        amounts = [calculation.budget.contributions[name] for name in givens]
        contributions = [
            as_text(self.writer.roughly(amount, calculation.unit, _CONTRIBUTION_FIGURES))
            for amount in amounts
        ]
        total = sum(amounts)
        return {
            "contributions": contributions,
            "shares": [round(float(amount / total), _SHARE_PLACES) for amount in amounts],
            "text": as_html(rf"\({symbol}\) = {result_markup(calculation, request)}"),
        }

    def _slider(self, name: str, steps: list[Given]) -> dict[str, object]:
        """Return where an input's slider starts, and the label of each of its steps."""
        labels = [as_html(rf"\({name}\) = {self._plus_minus_markup(given)}") for given in steps]
        return {"start": _SLIDER_START, "steps": labels}

    def _plus_minus_markup(self, given: Given) -> str:
        assert given.uncertainty is not None
        uncertainty = round_to_place(given.uncertainty, given.uncertainty_place or 0)
        return self.writer.result(given.digits, uncertainty, given.unit, "plus-minus", "")

    def _problem(self, exercise: str, seed: int) -> Problem:
        draws = RandomStream("lesson", exercise, seed)
        return generate(find_spec(exercise), self.rules, self.lang, draws)


def _with_each_uncertainty(value: str, uncertainties: list[str]) -> list[Given]:
    """Return a value such as "2.50 m" once with each of the uncertainties."""
    number, unit = value.split()
    return [
        read_given(f"({number} ± {uncertainty}) {unit}", "groups") for uncertainty in uncertainties
    ]
