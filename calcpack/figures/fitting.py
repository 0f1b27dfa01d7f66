"""Fits a panel, with all its labels, into its cell of the figure.

matplotlib's own layouts shrink a drawing to scale without its labels, which then run into the next panel.
"""

from typing import Any

from matplotlib.axes import Axes
from matplotlib.transforms import Bbox

_LEAST_SHARE = 0.2  # of the cell, however much room the labels ask for


def _place(axes: Axes, box: Bbox) -> None:
    axes.set_position(box.transformed(axes.figure.transFigure.inverted()))


def fit_plot(axes: Axes, cell: Bbox, renderer: Any) -> None:
    _place(axes, cell)
    for _ in range(2):  # the ticks change with the size
        frame, whole = axes.get_window_extent(renderer), axes.get_tightbbox(renderer)
        left, bottom = cell.x0 + frame.x0 - whole.x0, cell.y0 + frame.y0 - whole.y0
        width = max(cell.width - (whole.width - frame.width), _LEAST_SHARE * cell.width)
        height = max(cell.height - (whole.height - frame.height), _LEAST_SHARE * cell.height)
        _place(axes, Bbox.from_bounds(left, bottom, width, height))


def fit_drawing(axes: Axes, cell: Bbox, renderer: Any, to_scale: bool) -> float:
    """Choose the scale at which the drawing and its labels fill the cell, and return the height that they take."""
    _place(axes, cell)
    data = axes.dataLim
    artists = [*axes.patches, *axes.lines, *axes.texts, *axes.collections]
    if not artists:
        return 0
    longer = max(data.width, data.height) or 1
    spans = [data.width or 1e-3 * longer, data.height or 1e-3 * longer]
    centre = [data.x0 + data.width / 2, data.y0 + data.height / 2]
    labels = [0.25 * cell.width, 0.25 * cell.height]
    for attempt in range(4):
        scales = [
            max(size - taken, _LEAST_SHARE * size) / span
            for size, taken, span in zip(cell.size, labels, spans, strict=True)
        ]
        scales = [min(scales)] * 2 if to_scale else scales
        _show(axes, cell, centre, scales)
        boxes = [artist.get_window_extent(renderer) for artist in artists]
        whole = Bbox.union([box for box in boxes if box.width >= 0 and (box.width or box.height)] or [cell])
        centre = list(axes.transData.inverted().transform(whole.get_points().mean(axis=0)))
        labels = [size - span * scale for size, span, scale in zip(whole.size, spans, scales, strict=True)]
        if attempt and 0.97 < max(whole.size / cell.size) < 1.005:
            break
    _show(axes, cell, centre, scales)
    return whole.height


def crop_drawing(axes: Axes, cell: Bbox, share: float) -> None:
    """Put a fitted drawing into a cell that is that share as high, at the same scale."""
    low, high = axes.get_ylim()
    _place(axes, cell)
    axes.set_ylim((low + high) / 2 - share * (high - low) / 2, (low + high) / 2 + share * (high - low) / 2)


def _show(axes: Axes, cell: Bbox, centre: list[float], scales: list[float]) -> None:
    for set_limits, middle, size, scale in zip((axes.set_xlim, axes.set_ylim), centre, cell.size, scales, strict=True):
        set_limits(middle - size / scale / 2, middle + size / scale / 2)
