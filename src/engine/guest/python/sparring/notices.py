"""Things that worked but are worth knowing."""

import traceback
import warnings
from typing import Any

from py4j.protocol import ENTRY_POINT_OBJECT_ID
from pyspark.core import context

from sparring import errors
from sparring.contexts import lab, replace


class PythonStack:
    """Tells the JVM which of the learner's lines is running. `LearnerLine.scala` asks."""

    def file(self) -> str:
        return self._place()[0]

    def line(self) -> int:
        return self._place()[1] or 0

    @staticmethod
    def _place() -> tuple[str, int | None]:
        frames = [(frame.f_code.co_filename, line) for frame, line in traceback.walk_stack(None)]
        return errors.innermost(reversed(frames))


def notice(message: str) -> None:
    """Adds a notice to the run, at the learner's line that is running."""
    lab().Notices.add(message)


def install() -> None:
    launch = context.launch_gateway

    def launch_with_stack(*args: Any, **named: Any) -> Any:
        gateway = launch(*args, **named)
        gateway.gateway_property.pool.put(PythonStack(), ENTRY_POINT_OBJECT_ID)
        return gateway

    replace(context, "launch_gateway", launch_with_stack)


def report_deprecations() -> None:
    """PySpark's warnings point at its own source. Those about an old idiom become notices at the learner's line."""
    show = warnings.showwarning

    def show_or_notice(message: Warning | str, category: type[Warning], filename: str, *rest: Any) -> None:
        if category is FutureWarning and "/pyspark/" in filename:
            notice(str(message))
        else:
            show(message, category, filename, *rest)

    warnings.filterwarnings("ignore", "The return type of DataFrame.toJSON will be changed")
    vars(warnings).update(showwarning=show_or_notice)
