"""Go through the site and the desk in any browser, with no driver. It stands outside `make test`.

sigsheet site --desk --out build/site
python -m tests.web.smoke build/site firefox --headless
"""

import functools
import http.server
import os
import queue
import shutil
import signal
import subprocess
import sys
import tempfile
import threading
from pathlib import Path

from tests.browsing import Quiet

outcomes = queue.Queue()


class Reporting(Quiet):
    def do_POST(self):
        outcomes.put(self.rfile.read(int(self.headers["Content-Length"])).decode())
        self.send_response(204)
        self.end_headers()


def outcome(site, command, home):
    (home / "site").symlink_to(Path(site).resolve())
    shutil.copy(Path(__file__).with_suffix(".html"), home)
    handler = functools.partial(Reporting, directory=home)
    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        browser = subprocess.Popen(
            [*command, f"http://127.0.0.1:{server.server_port}/smoke.html"],
            env=os.environ | {"HOME": str(home)},
            start_new_session=True,
        )
        try:
            return outcomes.get(timeout=400)
        finally:
            os.killpg(browser.pid, signal.SIGKILL)
            server.shutdown()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        said = outcome(sys.argv[1], sys.argv[2:], Path(scratch))
    print(said)
    sys.exit(said != "passed")
