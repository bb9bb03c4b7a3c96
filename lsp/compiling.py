"""Holds each document that has a format's header to that format's rules, without slowing the typing.

A short document is compiled along with its other checks. A long one waits for a pause, and is compiled in a
process of its own: a thread would share the interpreter with the next keystroke, and could not be stopped.
"""

import asyncio
import os
import pickle
import sys
from collections.abc import Callable
from contextlib import suppress

from leag.base.diagnostics import Diagnostic
from leag.ide import compiled
from leag.ide.compiled import Compiled, Job, may_have_header

from .documents import Document

_SHORT = 5_000
"""A source of up to this many characters compiles in a few milliseconds."""
_PAUSE = 0.5


class Compiler:
    """`publish` is called when a document's findings have changed, and `fail` for a fault in leag."""

    def __init__(self, publish: Callable[[Document], None], fail: Callable[[Document], None]) -> None:
        self._publish = publish
        self._fail = fail
        self._tasks: dict[str, asyncio.Task[None]] = {}
        self._pauses: dict[str, asyncio.Event] = {}
        # When a whole project is opened, its documents take turns.
        self._turn = asyncio.Lock()

    def start(self, document: Document, *, at_once: bool) -> None:
        """Renew `document.compiled`, now or later. Until then its findings stay."""
        self.stop(document.uri)
        source = document.source
        if document.is_schema:
            return
        if not may_have_header(source.text, document.without_header):
            document.compiled, document.without_header = Compiled(), source.text
            return
        job = Job(source, document.setting.config, document.setting.schema)
        is_short = len(source.text) <= _SHORT
        if is_short and (findings := job.run()) is not None:
            document.compiled = Compiled(source.text, findings)
            return
        # A short document gets here with errors in its markup, as while a tag is half typed.
        pause = self._pauses[document.uri] = asyncio.Event()
        if at_once:
            pause.set()
        self._tasks[document.uri] = asyncio.create_task(self._later(document, job, pause, is_short=is_short))

    def hurry(self, uri: str) -> None:
        """Stop waiting for a pause."""
        if pause := self._pauses.get(uri):
            pause.set()

    def stop(self, uri: str) -> None:
        self._pauses.pop(uri, None)
        if task := self._tasks.pop(uri, None):
            task.cancel()

    async def _later(self, document: Document, job: Job, pause: asyncio.Event, *, is_short: bool) -> None:
        with suppress(TimeoutError):
            async with asyncio.timeout(_PAUSE):
                await pause.wait()
        findings = None
        if not is_short:
            try:
                async with self._turn:
                    findings = await _in_a_process(job)
            except OSError:
                self._fail(document)
        earlier = document.compiled.findings
        document.compiled = Compiled(job.source.text, findings or [])
        if document.compiled.findings != earlier:
            self._publish(document)


async def _in_a_process(job: Job) -> list[Diagnostic] | None:
    """The process is ended if the task is cancelled."""
    pipe = asyncio.subprocess.PIPE
    # It imports the same leag as this process, and nothing from the working folder.
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join(filter(None, sys.path))}
    process = await asyncio.create_subprocess_exec(
        sys.executable, "-P", "-m", compiled.__name__, stdin=pipe, stdout=pipe, stderr=pipe, env=environment
    )
    try:
        result, complaint = await process.communicate(pickle.dumps(job))
    finally:
        if process.returncode is None:
            with suppress(ProcessLookupError):
                process.kill()
            await process.wait()
    if process.returncode:
        last_line = complaint.decode(errors="replace").strip().rpartition("\n")[2]
        raise ChildProcessError(last_line or f"compiling ended with the status {process.returncode}")
    findings: list[Diagnostic] | None = pickle.loads(result)
    return findings
