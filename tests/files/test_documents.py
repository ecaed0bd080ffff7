import pytest
from tests.classroom import write

from sigsheet import SigsheetError
from sigsheet.files.documents import parse_document, read_document

BOMB = "a: &a [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"{new}: &{new} [{', '.join([f'*{old}'] * 9)}]\n"
    for old, new in zip("abcdefgh", "bcdefghi", strict=True)
)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1250"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_scalars_stay_as_typed_however_the_file_is_saved(tmp_path, encoding, line_end):
    text = "a: 2.50\nb: [010, no]\nc:\n\u00a0\u00a0d: żółć\n".replace("\n", line_end)
    document = read_document(write(tmp_path / "f.yml", text, encoding))
    assert document.data == {"a": "2.50", "b": ["010", "no"], "c": {"d": "żółć"}}
    assert document.line_of(("c", "d")) == 4


def test_one_stray_byte_does_not_spoil_the_other_letters(tmp_path):
    (tmp_path / "f.yml").write_bytes("a:\u00a0żółć\nb: x".encode() + b"\xe9")
    assert read_document(tmp_path / "f.yml").data == {"a": "żółć", "b": "x\ufffd"}


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("x: 1\na: {from: 2,5, to: 3}", "f:2: Between brackets a comma.*Write 2.5"),
        ("a: [1,5, 2]", "f:1: Between brackets a comma"),
        ("a: 1\na: 2", "f:2: “a” is given twice"),
        ("a:\n\tb: 1", "f:2: .*tab"),
        ("a: 1\ntext: Find: it", "f:2: .*quotes"),
        ("a: 1\ntext: {{ a }} is long", "f:2: .*quotes"),
        ("a: [1\nb: 2", "f:1: "),
        ("a: !!python/object/apply:os.getcwd []", "f:1: YAML tags"),
        ("a: &a [*a]", "limit of 20 levels"),
        ("[" * 5000, "limit of 20 levels"),
        (BOMB, "limit of 20000 values"),
        ("# nothing", "empty"),
    ],
    ids=lambda each: each[:20],
)
def test_a_bad_file_names_its_line_and_cure(text, message):
    with pytest.raises(SigsheetError, match=message):
        parse_document(text, "f")
