import tempfile
import webbrowser
from contextlib import suppress
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any, ClassVar

import click

from sigsheet.cli import terminal
from sigsheet.computer.cores import this_computer
from sigsheet.errors import SigsheetError
from sigsheet.files.decoding import cause_of
from sigsheet.jobs.site import write_desk

HOST = "127.0.0.1"


class _Files(SimpleHTTPRequestHandler):
    # Windows takes these from its registry, where they are often wrong.
    extensions_map: ClassVar[dict[str, str]] = {  # type: ignore[misc]
        ".js": "text/javascript",
        ".mjs": "text/javascript",
        ".css": "text/css",
        ".wasm": "application/wasm",
    }

    def log_message(self, format: str, *args: Any) -> None:
        pass


@click.command("desk")
@click.option("--out", type=terminal.PATH, metavar="DIR")
# A browser keeps work under its address, so the port is always the same.
@click.option("--port", type=click.IntRange(1, 65535), default=8642)
@terminal.lang_option()
def command(out: Path | None, port: int, lang: str) -> None:
    if out:
        _build(out, lang)
        return terminal.tell(lang, "desk-done", folder=out)
    with tempfile.TemporaryDirectory(prefix="sigsheet-") as folder:
        _build(Path(folder), lang)
        try:
            server = ThreadingHTTPServer((HOST, port), partial(_Files, directory=folder))
        except OSError as error:
            raise SigsheetError("terminal.port-in-use", port=port, cause=cause_of(error)) from None
        address = f"http://{HOST}:{port}/"
        terminal.tell(lang, "serving", address=address)
        with server, suppress(KeyboardInterrupt):
            webbrowser.open(address)
            server.serve_forever()
    return None


def _build(out: Path, lang: str) -> None:
    with this_computer(lang) as platform:
        notes = write_desk(out, lang, platform)
    terminal.warn(notes, lang)
