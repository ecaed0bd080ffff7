"""The platform of a browser: one core, and the typesetter that the worker has loaded."""

import json
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from sigsheet.jobs.platform import Platform
from sigsheet.paper.typesetter import PLACES, TEMPLATES


@dataclass(frozen=True)
class WorkersTypst:
    own: Any  # see site/desk/engine/typesetter.js
    name: str = "typst.ts 0.7"

    def pdf(self, template: str, data: str) -> bytes:
        return bytes(self.own.pdf(f"/{template}.typ", data).to_bytes())

    def places(self, template: str, data: str) -> list[Any]:
        return list(json.loads(self.own.query(f"/{template}.typ", data, PLACES)))

    def forget(self) -> None:
        self.own.forget()

    def lacks_a_glyph(self, text: str) -> bool:
        return bool(self.own.lacksAGlyph(text))


def browser_platform(typesetter: Any, progress: Callable[[str, int, int], None]) -> Platform:
    for file in TEMPLATES.iterdir() if typesetter else ():
        typesetter.add(f"/{file.name}", file.read_text("utf-8"))
    return Platform(progress=progress, typesetter=WorkersTypst(typesetter))
