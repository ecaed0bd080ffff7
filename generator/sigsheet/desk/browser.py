"""The platform of a browser: one core, and the typesetter that the worker has loaded."""

import json
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Protocol

from sigsheet.jobs.platform import Platform
from sigsheet.paper.typesetter import PLACES, TEMPLATES


class ScriptBytes(Protocol):
    """A script's Uint8Array, as Pyodide hands it to Python."""

    def to_bytes(self) -> bytes: ...


class TypstInWorker(Protocol):
    """The object that site/desk/engine/typesetter.js makes."""

    def add(self, file: str, source: str) -> bool: ...
    def pdf(self, file: str, data: str) -> ScriptBytes: ...
    def query(self, file: str, data: str, label: str) -> str: ...
    def forget(self) -> None: ...
    def lacksAGlyph(self, text: str) -> bool: ...


@dataclass(frozen=True)
class WorkersTypst:
    """The `Typesetter` of a browser. That protocol says what each method is for."""

    compiler: TypstInWorker
    name: str = "typst.ts 0.7"

    def pdf(self, template: str, data: str) -> bytes:
        return self.compiler.pdf(f"/{template}.typ", data).to_bytes()

    def places(self, template: str, data: str) -> list[Any]:
        return list(json.loads(self.compiler.query(f"/{template}.typ", data, PLACES)))

    def forget(self) -> None:
        self.compiler.forget()

    def lacks_a_glyph(self, text: str) -> bool:
        return self.compiler.lacksAGlyph(text)


def browser_platform(
    compiler: TypstInWorker | None, progress: Callable[[str, int, int], None]
) -> Platform:
    """Return the worker's platform. The site's calculator prints nothing, and has no compiler."""
    if compiler is None:
        return Platform(progress=progress)
    for template in TEMPLATES.iterdir():
        compiler.add(f"/{template.name}", template.read_text("utf-8"))
    return Platform(progress=progress, typesetter=WorkersTypst(compiler))
