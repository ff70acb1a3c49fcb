"""Things that worked but are worth knowing."""

import traceback

from sparring import errors
from sparring.contexts import lab


def notice(message: str) -> None:
    """Adds a notice to the run, at the learner's line that is running."""
    file, line = errors.innermost((frame.filename, frame.lineno) for frame in traceback.extract_stack())
    lab().Notices.add(file, line or 0, message)
