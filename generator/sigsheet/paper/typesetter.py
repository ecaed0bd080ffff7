"""What sets a template. A computer has Typst's Python package; the desk brings its own."""

import json
from pathlib import Path
from typing import Any, Protocol

TEMPLATES = Path(__file__).parent / "templates"
PLACES = "<place>"  # the label of what a template reports

_CACHE_AGE = 10  # Typst keeps a document in memory until it has set so many more
_PROBE = b'#set text(font: ("New Computer Modern", "Libertinus Serif"))\n#sys.inputs.text'


class Typesetter(Protocol):
    """A program that sets a template, given its data as JSON."""

    @property
    def name(self) -> str:
        """Return its name with its version. Two of one name lay a document out alike."""

    def pdf(self, template: str, data: str) -> bytes: ...

    def places(self, template: str, data: str) -> list[Any]:
        """Return the values that the template labels as `PLACES`."""

    def forget(self) -> None:
        """Free what is remembered of earlier documents."""

    def lacks_a_glyph(self, text: str) -> bool: ...


class InstalledTypst:
    """Typst's package, with only its own fonts. It is slow to load, so each method imports it."""

    @property
    def name(self) -> str:
        import typst

        return f"typst {typst.__version__}"  # type: ignore[attr-defined]

    def compiler(self, template: str, data: str) -> Any:
        import typst

        file = TEMPLATES / f"{template}.typ"
        return typst.Compiler(file, TEMPLATES, ignore_system_fonts=True, sys_inputs={"data": data})

    def pdf(self, template: str, data: str) -> bytes:
        return bytes(self.compiler(template, data).compile(pdf_tags=False))

    def places(self, template: str, data: str) -> list[Any]:
        return list(json.loads(self.compiler(template, data).query(PLACES, field="value")))

    def forget(self) -> None:
        import typst

        compiler = typst.Compiler(ignore_system_fonts=True)
        for _ in range(_CACHE_AGE):
            compiler.compile(b"")

    def lacks_a_glyph(self, text: str) -> bool:
        """Tell whether the fonts lack any character of the text.

        Typst prints a missing glyph silently, but refuses to put one into an archival PDF.
        """
        import typst

        try:
            typst.compile(
                _PROBE,
                sys_inputs={"text": text},
                ignore_system_fonts=True,
                pdf_standards="a-2b",
                timestamp=0,
            )
        except typst.TypstError:
            return True
        return False
