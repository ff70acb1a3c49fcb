"""Cells in Scala and SQL. The JVM runs them on this program's session, so all three languages see the same views."""

import atexit
import functools
import json
import os
import sys
from typing import Any

from sparring import errors
from sparring.contexts import lab, session
from sparring.notebook import outputs


@functools.cache
def in_jvm() -> Any:
    cells = lab().Cells(errors.program_file, os.getpid())
    atexit.register(cells.close)
    return cells


def run(language: str, file: str, code: str) -> None:
    # A session that the JVM had built would be replaced by Python's, and its views lost.
    session()
    sys.stdout.flush()
    result = json.loads(in_jvm().run(language, code))
    for bundle in result["tables"]:
        outputs.screen.show(bundle)
    if result["error"]:
        raise errors.Placed(file, result["error"]["line"], result["error"]["message"])
    if result["exitCode"] is not None:
        sys.exit(result["exitCode"])
