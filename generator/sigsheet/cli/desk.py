"""`sigsheet desk`: open the teacher's desk in a browser, or write it for a static host."""

import tempfile
import webbrowser
from contextlib import suppress
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any, ClassVar

import click

from sigsheet.cli import parameters, terminal
from sigsheet.cli.running import command_platform
from sigsheet.errors import SigsheetError
from sigsheet.files.decoding import cause_of
from sigsheet.jobs.site import write_desk

_HOST = "127.0.0.1"  # Only this computer can open the desk.
_USUAL_PORT = 8642  # A browser keeps work under its address, so the port is always the same.


class _DeskRequestHandler(SimpleHTTPRequestHandler):
    """Serves the desk's files, each with its right media type."""

    # Windows takes these from its registry, where they are often wrong.
    extensions_map: ClassVar[dict[str, str]] = {  # type: ignore[misc]
        ".js": "text/javascript",
        ".mjs": "text/javascript",
        ".css": "text/css",
        ".wasm": "application/wasm",
    }

    def log_message(self, format: str, *args: Any) -> None:
        """Print nothing, where the base class prints a line for each request."""


@click.command("desk")
@click.option("--out", type=parameters.PATH, metavar="DIR")
@click.option("--port", type=parameters.PORT, default=_USUAL_PORT)
@parameters.lang_option()
def command(out: Path | None, port: int, lang: str) -> None:
    """Write the desk into `out`, or with no `out` serve it from a temporary folder."""
    if out:
        _build(out, lang)
        terminal.tell(lang, "desk-done", folder=out)
        return
    with tempfile.TemporaryDirectory(prefix="sigsheet-") as folder:
        _build(Path(folder), lang)
        _serve(folder, port, lang)


def _serve(folder: str, port: int, lang: str) -> None:
    """Open the desk in the user's browser, and serve it until Ctrl+C is pressed."""
    try:
        server = ThreadingHTTPServer((_HOST, port), partial(_DeskRequestHandler, directory=folder))
    except OSError as error:
        raise SigsheetError("terminal.port-in-use", port=port, cause=cause_of(error)) from None
    address = f"http://{_HOST}:{port}/"
    terminal.tell(lang, "serving", address=address)
    with server, suppress(KeyboardInterrupt):
        webbrowser.open(address)
        server.serve_forever()


def _build(out: Path, lang: str) -> None:
    """Write the desk's files, and print any notes."""
    with command_platform(lang) as platform:
        notes = write_desk(out, lang, platform)
    terminal.warn(notes, lang)
