import pytest
from tests.classroom import write

from sigsheet import SigsheetError, solve


@pytest.mark.parametrize(
    ("book", "tie", "cube", "result", "joules"),
    [
        ("textbook", "2.5", "11.4", "4.00 ± 0.05", "4184.0"),
        ("gum", "2.4", "11.4", "4.000(50)", "4184.0"),
        ("ptf", "2.5", "11.4", "4.000 ± 0.050", "4186.8"),
        ("chemistry", "2.4", "11.4", "4.00 ± 0.07", "4186.8"),
        ("classical", "2.5", "11", "4.000 ± 0.070", "4186.8"),
        ("a-level", "2.5", "11.4", "4.00 ± 0.07", "4184.0"),
        ("us-chemistry", "2.5", "11.4", "4.00 ± 0.05", "4184.0"),
    ],
)
def test_each_book_has_its_conventions(book, tie, cube, result, joules):
    assert solve("2.45", figures=2, rules=book).text == tie
    assert solve("2.25^3", rules=book).text == cube
    assert solve("a+b", {"a": "1.00 ± 0.03", "b": "3.00 ± 0.04"}, rules=book).text == result
    assert str(solve("1.0000 kcal", unit="J", rules=book).value) == joules


def test_ptf_names_the_uncertainty_only_where_a_standard_one_was_typed():
    given = {"a": "1.00(3)", "b": "3.00(4)"}
    assert solve("a+b", given, rules="ptf").text == "y = 4.000, u(y) = 0.050"


def test_a_teachers_book_overrides_its_base(tmp_path):
    book = write(tmp_path / "ours.yml", "base: classical\nties: half-even\n", "utf-16")
    for rules in (book, str(book), {"base": "classical", "ties": "half-even"}):
        assert solve("2.45", figures=2, rules=rules).text == "2.4"
        assert solve("2.25^3", rules=rules).text == "11"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("base: gum\ntie: half-up", r"ours.yml:2: .*Did you mean “ties”"),
        ("base: gum\n\nties: halfup", r"ours.yml:3: .*Did you mean “half-up”"),
        ("base: gun", r"ours.yml:1: .*Did you mean “gum”"),
        ("calorie: -4", r"ours.yml:1: .*positive"),
        ("format: 2", "Upgrade"),
    ],
)
def test_a_bad_book_names_its_line(tmp_path, text, message):
    with pytest.raises(SigsheetError, match=message):
        solve("1.0", rules=write(tmp_path / "ours.yml", text))
