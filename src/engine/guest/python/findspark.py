"""Notebooks import this to find Spark, which a lab has on its path already."""

from collections.abc import Callable


def find() -> str:
    return "/opt/spark"


def __getattr__(name: str) -> Callable[..., None]:
    if name.startswith("__"):
        raise AttributeError(name)
    return lambda *args, **named: None
