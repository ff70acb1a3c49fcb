"""Shows values. Each becomes a bundle, as in Jupyter: its renderings by media type."""

import base64
import io
import json
import sys
from typing import Any

from pyspark.sql import DataFrame

from sparring import errors
from sparring.contexts import lab
from sparring.notices import notice

Bundle = dict[str, Any]

RICH_METHODS = ("_repr_html_", "_repr_markdown_", "_repr_png_", "_repr_jpeg_", "_repr_svg_")


class Screen:
    """Where a run shows things: text among what it prints, and the rest in its report."""

    def show(self, bundle: Bundle, is_result: bool = False) -> None:
        is_rich = bundle.keys() != {"text/plain"}
        if not is_rich or "<table" in bundle.get("text/html", ""):
            print(bundle.get("text/plain", ""))
        if is_rich:
            lab().Displays.add(json.dumps(bundle))

    def clear(self, wait: bool) -> None:
        """What a run has shown stays."""

    def table(self, frame: DataFrame) -> Bundle:
        """Rows that are only looked at must not fail an answer whose files are right."""
        try:
            return table_of(frame)
        except Exception as failure:
            notice(f"The rows could not be shown. {errors.describe(failure)['message']}")
            return {"text/plain": repr(frame)}


screen = Screen()


def table_of(frame: DataFrame) -> Bundle:
    return dict(json.loads(lab().Displays.table(frame._jdf)))


def picture_of(figure: Any) -> Bundle:
    picture = io.BytesIO()
    figure.savefig(picture, format="png", bbox_inches="tight", dpi="figure")
    titles = [figure.get_suptitle(), *(axes.get_title() for axes in figure.axes)]
    described = "; ".join(filter(None, titles)) or repr(figure)
    return {"text/plain": described, "image/png": base64.b64encode(picture.getvalue()).decode()}


def own_bundle(value: object) -> Bundle | None:
    """For the values that IPython does not know how to show."""
    if isinstance(value, DataFrame):
        return screen.table(value)
    if (figures := sys.modules.get("matplotlib.figure")) and isinstance(value, figures.Figure):
        if pyplot := sys.modules.get("matplotlib.pyplot"):
            # Or it would be shown again when the cell ends.
            pyplot.close(value)
        return picture_of(value)
    return None


def display(*values: object, **options: Any) -> None:
    for value in values:
        if bundle := own_bundle(value):
            screen.show(bundle)
        elif any(hasattr(type(value), method) for method in RICH_METHODS):
            from sparring.notebook.shell import Shell

            screen.show(Shell.current().bundle_of(value))
        else:
            print(value)


def show_figures() -> None:
    """Shows and closes each open figure."""
    if pyplot := sys.modules.get("matplotlib.pyplot"):
        try:
            display(*filter(lambda figure: figure.axes, map(pyplot.figure, pyplot.get_fignums())))
        finally:
            pyplot.close("all")
