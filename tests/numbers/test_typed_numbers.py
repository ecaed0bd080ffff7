from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from sigsheet import SigsheetError, count_figures
from sigsheet.numbers.typed_numbers import comma_in, read_number, read_stored_number
from sigsheet.numbers.writing import NumberWriter

decimals = st.builds(
    lambda digits, place: Decimal(f"{digits}E{place}"),
    st.integers(-(10**14), 10**14),
    st.integers(-30, 30),
)


@pytest.mark.parametrize(
    ("text", "lang", "least", "most"),
    [
        ("0.00420", "en", 3, 3),
        ("52000", "en", 2, 5),
        ("52,000", "en", 2, 5),
        ("52,000", "pl", 5, 5),
        ("300.", "en", 3, 3),
        ("3.0e2", "en", 2, 2),
        ("7,050·10⁻³", "pl", 4, 4),
        ("–.070", "en", 2, 2),
        ("6.022 140 76 × 10²³", "en", 9, 9),
        ("1.234.567,80", "pl", 9, 9),
        ("2.50 g", "en", 3, 3),
        ("96500 ± 10", "en", 4, 4),
        ("37.82 ± 0.04", "en", 4, 4),
        ("007", "en", 1, 1),
    ],
)
def test_figures_are_counted(text, lang, least, most):
    count = count_figures(text, lang=lang)
    assert (count.least, count.most) == (least, most)


@pytest.mark.parametrize(
    "text", ["0.00", "", "1 2", "1,2,3", "12 34.5", "inf", "1e1000", "1" * 101]
)
def test_what_has_no_count_is_refused(text):
    with pytest.raises(SigsheetError):
        count_figures(text)


@given(decimals, st.sampled_from(["en", "pl"]), st.booleans())
def test_reading_what_we_wrote_gives_the_same_digits(value, lang, typed):
    read = read_number(NumberWriter(lang, typed).number(value), comma_in(lang))
    assert read.value.as_tuple() == value.as_tuple()
    assert read.zeros == 0


@pytest.mark.parametrize(
    ("value", "lang", "text"),
    [
        ("4.00E3", "en", "4.00 × 10³"),
        ("4000", "en", "4.000 × 10³"),
        ("-0.0045", "pl", "−0,0045"),
        ("12345.67891", "en", "12 345.678 91"),
        ("1.8E-5", "pl", "1,8 · 10⁻⁵"),
        ("1234", "en", "1234"),
    ],
)
def test_numbers_are_written(value, lang, text):
    assert " ".join(NumberWriter(lang).number(Decimal(value)).split()) == text


def test_a_file_may_use_a_decimal_comma_unless_it_could_group_thousands():
    assert str(read_stored_number("2,50").value) == "2.50"
    with pytest.raises(SigsheetError, match="comma"):
        read_stored_number("2,500")
