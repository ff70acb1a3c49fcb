"""`pyspark` at a terminal, in a fork of the zygote."""

import ast
import builtins
import keyword
import os
import platform
import re
import signal
import sys
import traceback
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from sparring import applications, driver, errors
from sparring.contexts import READY_MADE, lab
from sparring.habits import keyword_rows
from sparring.prompts import statements
from sparring.prompts.lines import Lines
from sparring.prompts.remote import HAS_STOPPED

FILE = "<stdin>"
MOST_FRAMES = 3
MOST_LINES = 15
DOTTED = re.compile(r"(?:([A-Za-z_][\w.]*)\.|(?<![.\w]))(\w*)$")


def run(launcher: int) -> int:
    namespace = driver.new_main(FILE, [""], "")
    lines = Lines("pyspark", lambda before: completions(before, namespace))
    wait_while_suspended(lines, launcher)
    print(f"Using Python version {platform.python_version()}")
    print("Spark context available as 'sc'. SparkSession available as 'spark'.")
    while True:
        try:
            for source in read_statements(lines):
                with lines.while_running():
                    evaluate(source, namespace)
            print()
            return 0
        except KeyboardInterrupt:
            # A second Ctrl-C must not end the shell.
            signal.signal(signal.SIGINT, signal.SIG_IGN)
            print("\nKeyboardInterrupt", file=sys.stderr)
            applications.cancel_jobs()
            signal.signal(signal.SIGINT, signal.default_int_handler)


def wait_while_suspended(lines: Lines, launcher: int) -> None:
    """Only this thread stops at Ctrl-Z. The scheduler that all shells share waits for the accumulators' thread."""

    def is_in_front() -> bool:
        fields = Path(f"/proc/{launcher}/stat").read_text().rpartition(")")[2].split()
        return fields[2] == fields[5]  # Its process group is the terminal's.

    def wait(*_: object) -> None:
        os.kill(launcher, HAS_STOPPED)
        # A lab that was paused has all its processes continued, whatever Bash has in front.
        while signal.sigwait({signal.SIGCONT}) and not is_in_front():
            pass
        lines.redraw()

    signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGCONT})
    signal.signal(signal.SIGTSTP, wait)


def read_statements(lines: Lines) -> Iterator[str]:
    source = ""
    while True:
        try:
            line = lines.read("... " if source else ">>> ")
        except EOFError:
            if not source:
                return
            print()
            yield source
            source = ""
            continue
        if statements.is_ended_by(source, line):
            yield source
            source = ""
        source = f"{source}\n{line}" if source else line
        if statements.is_ready(source, line, lines.has_more):
            yield source
            source = ""


def evaluate(source: str, namespace: dict[str, Any]) -> None:
    if not source.strip():
        return
    applications.record("pyspark", source)
    try:
        tree = ast.parse(statements.without_margin(source), FILE)
        applications.before_input()
        if "/public/" in source:
            lab().habits.CourseData.notice(FILE, source)
        for line, message in keyword_rows.unsorted_rows(tree):
            lab().Notices.add(FILE, line, message)
        for statement in tree.body:
            exec(compile(ast.Interactive([statement]), FILE, "single", dont_inherit=True), namespace)
    except Exception as failure:
        print(report(failure), file=sys.stderr)


def report(failure: Exception) -> str:
    """Python's own form, with only the learner's frames and the gist of Spark's message."""
    stack = traceback.extract_tb(failure.__traceback__)
    frames = [frame for frame in stack if frame.filename == FILE or frame.filename.startswith(errors.HOME)]
    if isinstance(failure, SyntaxError) and not frames:
        return "".join(traceback.format_exception_only(failure)).rstrip()
    message = str(errors.describe(failure)["message"]).splitlines()[:MOST_LINES]
    places = "".join(traceback.format_list(frames[-MOST_FRAMES:]))
    return f"Traceback (most recent call last):\n{places}" + "\n".join(message)


def completions(before: str, namespace: dict[str, Any]) -> list[str]:
    """Only names and their attributes, since a call would have to be run."""
    found = DOTTED.search(before)
    if not found:
        return []
    owner, start = found.groups()
    names = dir(eval(owner, namespace)) if owner else [*namespace, *READY_MADE, *vars(builtins), *keyword.kwlist]
    return sorted({name for name in names if name.startswith(start) and (start or not name.startswith("_"))})
