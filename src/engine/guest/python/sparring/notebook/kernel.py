"""Runs a cluster's cells one at a time, as one application that lasts until the notebook is restarted."""

import json
import linecache
import os
import queue
import signal
import threading
import traceback
from typing import Any

from pyspark.sql import DataFrame

from sparring import applications, driver, errors
from sparring.contexts import lab
from sparring.notebook import cells, get_ipython, languages, outputs
from sparring.notebook.wire import Wire

MOST_FRAMES = 5
MOST_CHARACTERS = 2_000_000


class CellScreen(outputs.Screen):
    def __init__(self, wire: Wire) -> None:
        self.wire = wire

    def show(self, bundle: outputs.Bundle, is_result: bool = False) -> None:
        if len(json.dumps(bundle, default=str, skipkeys=True)) > MOST_CHARACTERS:
            bundle = {"text/plain": f"{str(bundle.get('text/plain', ''))[:1000]}\n[… too large to show …]"}
        self.wire.send(type="display", data=bundle, isResult=is_result)

    def clear(self, wait: bool) -> None:
        self.wire.send(type="clear", wait=wait)

    def table(self, frame: DataFrame) -> outputs.Bundle:
        return outputs.table_of(frame)


class Kernel:
    def __init__(self) -> None:
        self.wire = Wire()
        self.requests: queue.SimpleQueue[dict[str, Any]] = queue.SimpleQueue()
        self.is_running = False
        self.is_interrupted = False
        outputs.screen = CellScreen(self.wire)

    def serve(self) -> int:
        signal.signal(signal.SIGINT, self.on_interrupt)
        threading.Thread(target=self.listen, daemon=True).start()
        applications.join("Notebook")
        driver.new_main("<notebook>", [""], "")
        get_ipython()
        while True:
            request = self.requests.get()
            languages.in_jvm().begin()
            error = self.run(request)
            self.wire.send(type="done", error=error, jobs=json.loads(languages.in_jvm().end()))

    def listen(self) -> None:
        # Or the signal might wake this thread in place of the one that runs the cell.
        signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
        for request in map(json.loads, self.wire.requests):
            self.is_interrupted = request["type"] == "interrupt"
            if not self.is_interrupted:
                self.requests.put(request)
            elif self.is_running:
                # The whole group, where it is ours, for the commands that the cell has started.
                os.kill(0 if os.getpgrp() == os.getpid() else os.getpid(), signal.SIGINT)

    def on_interrupt(self, *_: object) -> None:
        if self.is_running:
            raise KeyboardInterrupt

    def run(self, request: dict[str, Any]) -> dict[str, Any] | None:
        name = f"In[{request['count']}]"
        applications.record(request["cell"]["language"], request["typed"])
        try:
            try:
                self.is_running = True
                if self.is_interrupted:
                    raise KeyboardInterrupt
                run_cell(request["cell"], name, request["count"])
            finally:
                self.is_running = False
        except BaseException as failure:
            if self.is_interrupted:
                applications.cancel_jobs()
            return described(KeyboardInterrupt() if self.is_interrupted else failure, name)
        return None


def run_cell(cell: cells.Cell, name: str, count: int) -> None:
    applications.before_input()
    if "/public/" in cell["code"]:
        lab().habits.CourseData.notice(name, cell["code"])
    get_ipython().execution_count = count
    try:
        cells.run(cell, name, file=name)
    finally:
        outputs.show_figures()


def described(failure: BaseException, name: str) -> dict[str, Any]:
    """With only the learner's frames. The last may be in a worker, or in another language."""
    error: dict[str, Any] = errors.describe(failure)
    places = errors.own_places((frame.filename, frame.lineno) for frame in traceback.extract_tb(failure.__traceback__))
    if error["line"] and (error["file"], error["line"]) not in places[-1:]:
        places.append((error["file"], error["line"]))
    return {
        "message": error["message"],
        "line": next((line for file, line in reversed(places) if file == name), None),
        "frames": [frame_at(file, line) for file, line in places[-MOST_FRAMES:] if line],
    }


def frame_at(file: str, line: int) -> str:
    _, lines_before = errors.cells.get(file, (file, 0))
    code = linecache.getline(file, line - lines_before).strip()
    return f"{file}, line {line}" + (f"\n    {code}" if code and "get_ipython()" not in code else "")
