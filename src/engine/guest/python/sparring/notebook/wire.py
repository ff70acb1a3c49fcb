"""A kernel's messages to the host, a line of JSON each. `src/engine/cluster/kernel.ts` is the other end."""

import codecs
import contextlib
import json
import os
import queue
import select
import sys
import threading
from typing import Any

HEAD, TAIL = 48_000, 16_000
PIPE_BYTES = 1 << 16


class Wire:
    """Takes over descriptors 0 to 2, so that what commands and the JVM print is caught as well as Python's."""

    def __init__(self) -> None:
        self.requests = os.fdopen(os.dup(0), "rb")
        self._host = os.fdopen(os.dup(1), "wb")
        with open(os.devnull, "rb") as nothing:
            os.dup2(nothing.fileno(), 0)
        self._streams = {_catch(1): "stdout", _catch(2): "stderr"}
        self._decoders = {pipe: codecs.getincrementaldecoder("utf-8")("replace") for pipe in self._streams}
        self._woken, self._wake = os.pipe()
        self._waiting: queue.SimpleQueue[tuple[dict[str, Any], threading.Event]] = queue.SimpleQueue()
        self._printed = 0
        self._tail = ""
        threading.Thread(target=self._pump, daemon=True).start()

    def send(self, **message: Any) -> None:
        """After all that has been printed. Another thread writes it, so that an interrupt cannot cut it short."""
        for stream in (sys.stdout, sys.stderr):
            with contextlib.suppress(Exception):
                stream.flush()
        sent = threading.Event()
        self._waiting.put((message, sent))
        os.write(self._wake, b".")
        sent.wait()

    def _pump(self) -> None:
        while True:
            if self._woken in select.select([self._woken, *self._streams], [], [])[0]:
                os.read(self._woken, PIPE_BYTES)
            due = [self._waiting.get() for _ in range(self._waiting.qsize())]
            for pipe in select.select(list(self._streams), [], [], 0)[0]:
                self._print(self._streams[pipe], self._decoders[pipe].decode(os.read(pipe, PIPE_BYTES)))
            for message, sent in due:
                if message["type"] in ("done", "clear"):
                    self._finish_printing()
                self._write(message)
                sent.set()

    def _print(self, name: str, text: str) -> None:
        """The start goes out as it comes. Of the rest only the end is kept, as in a run."""
        room = max(0, HEAD - self._printed)
        self._printed += len(text)
        self._tail = (self._tail + text[room:])[-TAIL:]
        if text[:room]:
            self._write({"type": "stream", "name": name, "text": text[:room]})

    def _finish_printing(self) -> None:
        left_out = self._printed - HEAD - TAIL
        gap = f"\n[… {left_out:,} characters left out …]\n" if left_out > 0 else ""
        if self._tail:
            self._write({"type": "stream", "name": "stdout", "text": gap + self._tail})
        self._printed, self._tail = 0, ""

    def _write(self, message: dict[str, Any]) -> None:
        self._host.write(json.dumps(message, default=str, skipkeys=True).encode() + b"\n")
        self._host.flush()


def _catch(descriptor: int) -> int:
    """Gives the end to read from. The other stays open here too, whatever the learner's code closes."""
    reading, writing = os.pipe()
    os.dup2(writing, descriptor)
    return reading
