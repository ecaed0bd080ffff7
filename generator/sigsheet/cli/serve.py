"""`sigsheet serve`: show the practice site on this computer, and rebuild it on every edit."""

import logging
import tempfile
from functools import partial
from pathlib import Path
from typing import Any

import click
from mkdocs.livereload import LiveReloadServer

from sigsheet.cli import parameters, terminal
from sigsheet.cli.site import build, site_options
from sigsheet.errors import SigsheetError
from sigsheet.files.decoding import cause_of
from sigsheet.jobs.site import SiteOptions

_HOST = "127.0.0.1"  # Only this computer can open the site.


@click.command("serve")
@click.option("--port", type=parameters.PORT, default=8000)
@site_options
def command(port: int, **option_values: Any) -> None:
    """Build the site in a temporary folder, and serve it until Ctrl+C is pressed."""
    options = SiteOptions(**option_values)
    with tempfile.TemporaryDirectory(prefix="sigsheet-") as folder:
        build(Path(folder), options)
        server = LiveReloadServer(partial(_rebuild, Path(folder), options), _HOST, port, folder)
        logging.getLogger("mkdocs.livereload").setLevel(logging.ERROR)
        for path in _paths_to_watch(options):
            server.watch(str(path.resolve()))
        try:
            terminal.tell(options.lang, "serving", address=server.url)
            server.serve()  # type: ignore[no-untyped-call]
        except OSError as error:
            raise SigsheetError("terminal.port-in-use", port=port, cause=cause_of(error)) from None
        except KeyboardInterrupt:
            server.shutdown()


def _rebuild(folder: Path, options: SiteOptions) -> None:
    """Build the site again after an edit. If the edit has a fault, the last good site stays up."""
    try:
        build(folder, options)
        terminal.tell(options.lang, "rebuilt")
    except SigsheetError as error:
        terminal.warn([error], options.lang)


def _paths_to_watch(options: SiteOptions) -> list[Path]:
    """Return the teacher's exercises, and their rule book if it is a file."""
    paths = list(options.exercises)
    if options.rules:
        paths.append(Path(options.rules))
    # The current folder has no name, and is not watched.
    return [path for path in paths if path.name and (path.is_file() or path.is_dir())]
