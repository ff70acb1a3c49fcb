"""matplotlib's backend in a lab."""

from matplotlib.backends.backend_agg import FigureCanvasAgg

from sparring.notebook import outputs

FigureCanvas = FigureCanvasAgg


def show(block: bool | None = None) -> None:
    outputs.show_figures()
