"""Verification in a process of its own, which can be stopped: a report brings its own calculation."""

from __future__ import annotations

import contextlib
import json
import os
import pickle
import subprocess
import sys
from dataclasses import asdict

from ...core import limits
from .examination import Event, Request, events
from .findings import Finding, Signature

_FINISHED = "finished"


def bounded(request: Request, seconds: float) -> tuple[list[Event], str | None]:
    """Examine a report in another process, for at most so many seconds.

    Give what was found, and why the work stopped short if it did.
    """
    # -P keeps the current folder, which may be a stranger's extracted project, off the import path.
    command = [sys.executable, "-P", "-c", f"from {__name__} import serve; serve()"]
    variables = {**os.environ, "PYTHONPATH": os.pathsep.join(filter(None, sys.path))}
    try:
        done = subprocess.run(
            command, input=pickle.dumps(request), capture_output=True, timeout=seconds, env=variables
        )
        output, last_words = done.stdout, done.stderr.decode(errors="replace").strip().rpartition("\n")[2]
        stopped = f"the work stopped ({last_words[:200] or f'status {done.returncode}'})"
    except subprocess.TimeoutExpired as expired:
        output, stopped = expired.stdout or b"", f"it took over {seconds:g} s; allow more with --time-limit"
    found: list[Event] = []
    for line in output.split(b"\n")[:-1]:  # JSON, since this process has been exposed to the report
        kind, content = json.loads(line)
        if kind == _FINISHED:
            return found, None
        found.append(
            {"Finding": Finding, "Signature": Signature}[kind](**content) if kind != "str" else content
        )
    # Every subject may have had a good word before the work stopped.
    return [*found, Finding("pages", "unproved", f"not checked: {stopped}")], stopped


def serve() -> None:
    """Examine the request on standard input, with limited memory, and print each event as JSON.

    This is the process that `bounded` starts.
    """
    if sys.platform != "win32":
        import resource

        with contextlib.suppress(ValueError, OSError):  # a lower limit is set already
            resource.setrlimit(resource.RLIMIT_DATA, (limits.VERIFY_MEMORY_BYTES,) * 2)
    request, answers = pickle.load(sys.stdin.buffer), sys.stdout
    with contextlib.redirect_stdout(sys.stderr):
        for event in events(request):
            content = event if isinstance(event, str) else asdict(event)
            print(json.dumps([type(event).__name__, content]), file=answers, flush=True)
    print(json.dumps([_FINISHED, None]), file=answers, flush=True)
