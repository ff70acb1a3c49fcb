"""Finds the learner's own line and a short message in an exception, wherever it was raised."""

import re
import traceback
from collections.abc import Iterable

from py4j.protocol import Py4JError, Py4JJavaError
from pyspark.errors.exceptions.captured import CapturedException

from sparring.contexts import lab

HOME = "/home/learner/"
WORKER_FRAME = re.compile(r'^\s*File "(.+)", line (\d+)', re.MULTILINE)
WORKER_MESSAGE = re.compile(r'^ *File ".+", line \d+.*\n(?: .*\n)*(\S.*(?:\n(?!\s+at )\S.*)*)', re.MULTILINE)

Place = tuple[str, int | None]

program_file = ""

# By the name that a cell was compiled under: the file to blame, and how many of its lines come before the cell.
cells: dict[str, tuple[str, int]] = {}


class Placed(Exception):
    """An error of a cell in another language, which has its place and its words already."""

    def __init__(self, file: str, line: int | None, message: str) -> None:
        self.error: dict[str, object] = {"file": file, "line": line, "message": message}


def describe(failure: BaseException) -> dict[str, object]:
    if isinstance(failure, Placed):
        return failure.error
    places = [(frame.filename, frame.lineno) for frame in traceback.extract_tb(failure.__traceback__)]
    if isinstance(failure, SyntaxError):
        places.append((failure.filename or "", failure.lineno))
        message = f"{type(failure).__name__}: {failure.msg}"
    elif from_worker := worker_traceback(failure):
        places += [(file, int(line)) for file, line in WORKER_FRAME.findall(from_worker)]
        message = WORKER_MESSAGE.findall(from_worker)[-1]
    else:
        message = message_of(failure)
    file, line = innermost(places)
    return {"file": file, "line": line, "message": message.strip()}


def own_places(places: Iterable[Place]) -> list[Place]:
    """Those that are in the learner's program or in a module beside it."""
    own: list[Place] = []
    for file, line in places:
        if file in cells:
            blamed, lines_before = cells[file]
            own.append((blamed, line and lines_before + line))
        elif file == program_file or file.startswith(HOME):
            own.append((file.removeprefix(HOME), line))
    return own


def innermost(places: Iterable[Place]) -> Place:
    own = own_places(places)
    return own[-1] if own else (program_file.removeprefix(HOME), None)


def worker_traceback(failure: BaseException) -> str | None:
    """A lambda or UDF fails in another process, and its traceback comes back as text in a JVM exception."""
    if not isinstance(failure, Py4JJavaError | CapturedException):
        return None
    text = str(failure).split("\nDriver stacktrace:")[0]
    return text if "Traceback (most recent call last)" in text and WORKER_MESSAGE.search(text) else None


def message_of(failure: BaseException) -> str:
    thrown = getattr(failure, "java_exception", None) or getattr(failure, "_origin", None)
    if thrown is not None:
        return str(lab().Failures.describe(thrown))
    message = "".join(traceback.format_exception_only(failure))
    if isinstance(failure, FileNotFoundError):
        return str(lab().habits.OtherDisk.explained(message))
    return message.split("\n\tat ")[0] if isinstance(failure, Py4JError) else message
