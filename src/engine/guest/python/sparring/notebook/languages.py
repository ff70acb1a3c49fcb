"""Cells in SQL, which run on the Python program's own session."""

from sparring.contexts import session
from sparring.notebook import outputs


def run(language: str, file: str, code: str) -> None:
    outputs.display(session().sql(code))
