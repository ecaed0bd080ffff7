import logging
import tempfile
from pathlib import Path
from typing import Any

import click
from mkdocs.livereload import LiveReloadServer

from sigsheet.cli import terminal
from sigsheet.cli.site import build, site_options
from sigsheet.errors import SigsheetError
from sigsheet.files.decoding import cause_of
from sigsheet.jobs.site import SiteOptions

_HOST = "127.0.0.1"


@click.command("serve")
@click.option("--port", type=click.IntRange(1, 65535), default=8000)
@site_options
def command(port: int, **options: Any) -> None:
    lang = options["lang"]
    with tempfile.TemporaryDirectory(prefix="sigsheet-") as folder:

        def rebuild() -> None:
            try:
                build(Path(folder), SiteOptions(**options))
                terminal.tell(lang, "rebuilt")
            except SigsheetError as error:  # the last good site stays up
                terminal.warn([error], lang)

        build(Path(folder), SiteOptions(**options))
        server = LiveReloadServer(rebuild, _HOST, port, folder)
        logging.getLogger("mkdocs.livereload").setLevel(logging.ERROR)
        for path in (*options["exercises"], Path(options["rules"] or "")):
            if path.is_file() or (path.name and path.is_dir()):
                server.watch(str(path.resolve()))
        try:
            terminal.tell(lang, "serving", address=server.url)
            server.serve()  # type: ignore[no-untyped-call]
        except OSError as error:
            raise SigsheetError("terminal.port-in-use", port=port, cause=cause_of(error)) from None
        except KeyboardInterrupt:
            server.shutdown()
