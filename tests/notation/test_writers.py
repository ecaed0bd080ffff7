import pytest

from sigsheet import SigsheetError
from sigsheet.notation.mathml import as_html
from sigsheet.notation.text import as_text


@pytest.mark.parametrize(
    ("markup", "text"),
    [
        (r"\(\frac{4\,m}{π\,d^2}\)", "4 m/(π d²)"),
        (r"\(\sqrt{3\,n} - \abs{-x_1}\)", "√(3 n) − |−x_1|"),
        (r"\(s = \frac{1}{2}a\)", "s = (1/2)a"),
        (r"costs $5, \alpha and {braces}", r"costs $5, \alpha and {braces}"),
    ],
)
def test_plain_text_is_unambiguous(markup, text):
    assert as_text(markup) == text


def test_html_is_escaped_inside_and_outside_maths():
    assert as_html(r"<b> \(\text{<i>} < x\)") == (
        "&lt;b&gt; <math><mtext>&lt;i&gt;</mtext><mo>&lt;</mo><mi>x</mi></math>"
    )


@pytest.mark.parametrize(
    "markup", [r"\(x", r"\(\input{f}\)", r"\({x\)", r"\(x^\)", "\\(" + "{" * 999 + "\\)"]
)
def test_bad_maths_is_refused(markup):
    with pytest.raises(SigsheetError):
        as_text(markup)
