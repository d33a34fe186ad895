"""Runs the command line as a user does."""

import io
import json
import subprocess
import sys
from contextlib import redirect_stderr, redirect_stdout
from dataclasses import dataclass
from unittest.mock import patch

from ruletrace.cli import main

COMMAND = [sys.executable, "-m", "ruletrace"]


@dataclass
class Done:
    code: int
    out: str
    err: str

    @property
    def json(self):
        assert self.code == 0, self.err
        return json.loads(self.out)

    @property
    def words(self):
        """Standard output, however it was wrapped."""
        return " ".join(self.out.split())


def run(*arguments):
    """In this process, which saves the imports."""
    out, err = (io.TextIOWrapper(io.BytesIO(), "utf-8", write_through=True) for _ in range(2))
    with redirect_stdout(out), redirect_stderr(err), patch.object(sys, "argv", ["ruletrace", *map(str, arguments)]):
        try:
            main()
        except SystemExit as stop:
            return Done(stop.code or 0, out.buffer.getvalue().decode(), err.buffer.getvalue().decode())
    raise AssertionError("the command did not exit")


def spawn(*arguments, **options):
    done = subprocess.run([*COMMAND, *map(str, arguments)], capture_output=True, encoding="utf-8", **options)
    return Done(done.returncode, done.stdout, done.stderr)
