"""For each of the SI's writing rules, a proper form and one that breaks only that rule."""

from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

from sigsheet.language import catalogue, language
from sigsheet.notation.maths import inline, upright
from sigsheet.numbers.rounding import EXACT
from sigsheet.numbers.writing import SPACE, THIN_SPACE
from sigsheet.problems.scenes.draws import RandomStream
from sigsheet.units.quantities import QuantityWriter
from sigsheet.units.typed_units import read_unit


class Forms(NamedTuple):
    """A proper and a faulty form, as markup. One that can be typed has its numbers too."""

    proper: str
    faulty: str
    value: Decimal | None = None
    unit: str = ""
    uncertainty: Decimal | None = None


@dataclass(frozen=True)
class _Maker:
    """The source of numbers and units for each rule. A rule's method bears the rule's name."""

    draws: RandomStream
    lang: str

    @property
    def writer(self) -> QuantityWriter:
        return QuantityWriter(self.lang)

    @property
    def foreign_mark(self) -> str:
        """Return the decimal mark that this language does not use."""
        return "," if language(self.lang).decimal_mark == "." else "."

    def with_last_digit(self, lowest: int, highest: int) -> int:
        """Draw a whole number in this range, and put a further digit from 1 to 9 after it."""
        return 10 * self.draws.between(lowest, highest) + self.draws.between(1, 9)

    def value(self) -> Decimal:
        """Draw a number with one or two decimals that does not end in zero."""
        digits = self.with_last_digit(1, 98)
        return Decimal(digits).scaleb(-self.draws.between(1, 2), EXACT)

    def miswritten(self, pairs: str, value: Decimal | None = None) -> Forms:
        """Draw a quantity whose unit is miswritten.

        `pairs` lists proper=faulty units, such as `kg=Kg km=k_m V=~V`. In a faulty one _ stands for
        a space, and ~ removes the space after the number.
        """
        proper, faulty = self.draws.choice(pairs.split()).split("=")
        value = self.value() if value is None else value
        number = self.writer.number(value)
        written = f"{number}{SPACE}{faulty}".replace(f"{SPACE}~", "").replace("_", SPACE)
        return Forms(self.writer.quantity(value, read_unit(proper)), written, value, proper)

    def with_words(self, entry: str) -> Forms:
        """Draw one of a catalogue's `proper | faulty` phrases, which suit a number from 5 to 19."""
        number = self.draws.between(5, 19)
        proper, faulty = self.draws.choice(catalogue(self.lang, "writing")[entry]).split(" | ")
        return Forms(f"{number}{SPACE}{proper}", f"{number}{SPACE}{faulty}")

    def unit(self) -> str:
        return self.draws.choice(("m", "kg", "s", "N", "V", "cm", "g", "J"))

    def italic_unit(self) -> Forms:
        symbol, unit = self.draws.choice(
            (("l", "m"), ("t", "s"), ("F", "N"), ("U", "V"), ("E", "J"))
        )
        start = f"{symbol} = {upright(self.writer.number(self.value()) + SPACE)}"
        return Forms(inline(start + upright(unit)), inline(start + unit))

    def upright_symbol(self) -> Forms:
        symbol, unit = self.draws.choice(
            (("m", "kg"), ("t", "s"), ("F", "N"), ("R", "Ω"), ("p", "kPa"))
        )
        end = f" = {upright(self.writer.quantity(self.value(), read_unit(unit)))}"
        return Forms(inline(symbol + end), inline(upright(symbol) + end))

    def every_value(self) -> Forms:
        unit = self.draws.choice(("cm", "mm", "m"))
        first = self.with_last_digit(1, 9)
        second = self.with_last_digit(1, 9)
        end = f"{SPACE}×{SPACE}{second}{SPACE}{unit}"
        return Forms(f"{first}{SPACE}{unit}{end}", f"{first}{end}")

    def result_brackets(self) -> Forms:
        value = self.value()
        unit = self.unit()
        spread = Decimal(self.draws.between(2, 6)).scaleb(int(value.as_tuple().exponent), EXACT)
        value = EXACT.add(value, 10)
        proper = self.writer.result(value, spread, read_unit(unit))
        return Forms(proper, proper.replace("(", "").replace(")", ""), value, unit, spread)

    def decimal_mark(self) -> Forms:
        forms = self.result_brackets()
        proper_mark = language(self.lang).decimal_mark
        return forms._replace(faulty=forms.proper.replace(proper_mark, self.foreign_mark, 1))

    def digit_grouping(self) -> Forms:
        digits = self.with_last_digit(10_000, 99_999)
        value = Decimal(digits).scaleb(-1, EXACT)
        unit = self.unit()
        proper = self.writer.quantity(value, read_unit(unit))
        return Forms(proper, proper.replace(THIN_SPACE, self.foreign_mark), value, unit)

    def concise_form(self) -> Forms:
        value = Decimal(self.with_last_digit(1000, 9999)).scaleb(-3, EXACT)
        digits = self.draws.between(11, 79)
        unit = self.unit()
        number = self.writer.number(value)
        return Forms(f"{number}({digits}){SPACE}{unit}", f"{number}{SPACE}{unit}({digits})")

    def odd_prefix(self) -> Forms:
        proper, faulty, shift = self.draws.choice(
            (("V", "daV", -1), ("A", "dA", 1), ("ms", "cs", -1), ("kW", "hW", 1), ("mN", "cN", -1))
        )
        value = self.value()
        other = self.writer.number(value.scaleb(shift, EXACT), "plain")
        return Forms(self.writer.quantity(value, read_unit(proper)), f"{other}{SPACE}{faulty}")


def _units(pairs: str, typeable: bool = True) -> Callable[[_Maker], Forms]:
    """Return a rule that miswrites one of these units. See `_Maker.miswritten`."""

    def rule(maker: _Maker) -> Forms:
        forms = maker.miswritten(pairs)
        return forms if typeable else Forms(forms.proper, forms.faulty)

    return rule


RULES: dict[str, Callable[[_Maker], Forms]] = {
    "italic-unit": _Maker.italic_unit,
    "upright-symbol": _Maker.upright_symbol,
    "unit-case": _units("kg=Kg km=Km Hz=hz Pa=pa kW=KW kHz=KHz kJ=Kj mol=MOL"),
    "unit-plural": _units("kg=kgs cm=cms km=kms mg=mgs"),
    "unit-full-stop": _units("kg=kg. cm=cm. s=s. min=min. N=N. h=h."),
    "unit-abbreviation": lambda maker: maker.miswritten(
        catalogue(maker.lang, "writing")["abbreviations"]
    ),
    "name-case": lambda maker: maker.with_words("capital-names"),
    "names-and-symbols": lambda maker: maker.with_words("mixed-names"),
    "names-with-signs": lambda maker: maker.with_words("signed-names"),
    "unit-spacing": _units("kg=~kg °C=~°C %=~% m=~m V=~V mm=~mm"),
    "angle-spacing": _units("°=°"),
    "unit-product": _units("N·m=Nm Pa·s=Pas N·s=Ns V·s=Vs J·s=Js"),
    "two-slashes": _units("m/s²=m/s/s J/(kg·K)=J/kg/K W/(m·K)=W/m/K J/(mol·K)=J/mol/K"),
    "denominator-brackets": _units(
        "J/(kg·K)=J/kg·K W/(m·K)=W/m·K J/(mol·K)=J/mol·K kg/(m·s)=kg/m·s"
    ),
    "double-prefix": _units("nm=mµm pF=µµF GW=kMW ns=mµs GHz=kMHz"),
    "prefix-on-kilogram": _units("mg=µkg µg=nkg"),
    "prefix-apart": _units("km=k_m kW=k_W MHz=M_Hz µs=µ_s kJ=k_J"),
    "prefix-alone": _units("kΩ=k µm=µ MΩ=M", typeable=False),
    "prefix-below": _units("kV/m=V/mm kN/m=N/mm km/s=m/ms MJ/kg=J/mg", typeable=False),
    "odd-prefix": _Maker.odd_prefix,
    "every-value": _Maker.every_value,
    "result-brackets": _Maker.result_brackets,
    "decimal-mark": _Maker.decimal_mark,
    "digit-grouping": _Maker.digit_grouping,
    "concise-form": _Maker.concise_form,
}


def forms_for(rule: str, draws: RandomStream, lang: str) -> Forms:
    """Draw a proper form, and one that breaks only the named rule."""
    return RULES[rule](_Maker(draws, lang))
