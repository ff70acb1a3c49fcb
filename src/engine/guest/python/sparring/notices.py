"""Things that worked but are worth knowing."""

import traceback
import warnings
from typing import Any

from sparring import errors
from sparring.contexts import lab


def notice(message: str) -> None:
    """Adds a notice to the run, at the learner's line that is running."""
    file, line = errors.innermost((frame.filename, frame.lineno) for frame in traceback.extract_stack())
    lab().Notices.add(file, line or 0, message)


def report_deprecations() -> None:
    """PySpark's warnings point at its own source. Those about an old idiom become notices at the learner's line."""
    show = warnings.showwarning

    def show_or_notice(message: Warning | str, category: type[Warning], filename: str, *rest: Any) -> None:
        if category is FutureWarning and "/pyspark/" in filename:
            notice(str(message))
        else:
            show(message, category, filename, *rest)

    vars(warnings).update(showwarning=show_or_notice)
