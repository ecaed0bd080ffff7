"""Run a command, and die with no warning just before its Nth change to the file system."""

import os
import sys

CHANGES = ("os.rename", "os.link", "os.remove", "os.rmdir", "os.mkdir")


def run_until(count, arguments):
    """In a child process. Gives whether the command got to its end."""
    from sigsheet.cli import sigsheet

    if child := os.fork():
        return os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]) != 9
    left = [count]

    def count_down(event, _):
        if event in CHANGES:
            left[0] -= 1
            if not left[0]:
                os._exit(9)

    sys.addaudithook(count_down)
    try:
        sigsheet([str(each) for each in arguments])
    finally:
        os._exit(0)
