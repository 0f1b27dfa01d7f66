"""The plot of a sweep. A line is a value of the second input or a result; a marker's shape is the governing check."""

import math
import textwrap
from collections.abc import Sequence
from itertools import cycle
from typing import TYPE_CHECKING, Any

from matplotlib.lines import Line2D

from calcpack.core import InputError, Text
from calcpack.core.fields import NumberField
from calcpack.core.formatting import Style
from calcpack.core.values import Operand
from calcpack.figures import LOCK, Plot, Sheet
from calcpack.figures.look import FAINT, FONT_SIZE, INK, LIMIT, SERIES, lettering
from calcpack.report.equations import worded

from . import outcomes
from .markup import given_text

if TYPE_CHECKING:
    from .sweeps import Point, Sweep

_SHAPES = "osD^vP<>hp"
_DASHES = ("-", "--", ":", "-.")
_HIGHEST_UTILIZATION = 3.0  # beyond this the part of the curve that matters would be flattened
_LEGEND_LINE = 0.17  # inches
_LEGEND_WIDTH = 84  # Cyrillic letters, which are the wider


def draw(sweep: "Sweep", names: Sequence[str]) -> Sheet:
    """The named results, or with no name the utilisation."""
    with LOCK:
        return _Chart(sweep, names).sheet.finish()


def wrapped(text: Text, style: Style, width: int) -> str:
    return textwrap.fill(lettering(text, style), width, break_long_words=False, break_on_hyphens=False)


class _Chart:
    def __init__(self, sweep: "Sweep", names: Sequence[str]) -> None:
        self.sweep, self.style, self.names = sweep, sweep.style, names
        self.along = sweep.places[0]
        self.categories = list(dict.fromkeys(point.values[0] for point in sweep.points))
        self.legend: list[tuple[Line2D, str]] = []
        self.shapes: dict[str, str] = {}
        subject = [outcomes.full_label(sweep.calculated, name) for name in names] or [Text("Utilisation")]
        self.sheet = Sheet(sweep.calculated[0], self.style, worded(subject), height=3.0)
        x_unit = self.along.field.unit.text if isinstance(self.along.field, NumberField) else ""
        self.plot: Plot = self.sheet.plot((self.along.label, x_unit), self._vertical_axis())
        self._lines()
        self._frame()

    def _vertical_axis(self) -> tuple[Text, str]:
        if not self.names:
            return Text("Utilisation"), ""
        runs = self.sweep.calculated
        found = [next(v for r in runs if isinstance(v := r.stored.get(name), Operand)) for name in self.names]
        for name, operand in zip(self.names, found, strict=True):
            if operand.unit.dimension != found[0].unit.dimension:
                raise InputError(name, "Results on one plot must be in the same units.")
        return worded([Text(f"`{o.symbol or n}`") for n, o in zip(self.names, found, strict=True)]), found[0].unit.text

    def _x(self, point: "Point") -> float:
        value = point.values[0]
        return self.plot.x(value.si).item() if isinstance(value, Operand) else self.categories.index(value)

    def _y(self, point: "Point", name: str) -> float:
        if not name:
            return math.nan if point.trial.utilization is None else point.trial.utilization
        stored = outcomes.value_in(point.trial.result, name)
        return self.plot.y(stored.si).item() if isinstance(stored, Operand) else math.nan

    def _list(self, label: Text, **look: Any) -> None:
        if (text := wrapped(label, self.style, _LEGEND_WIDTH)) not in (listed for _, listed in self.legend):
            self.legend.append((Line2D([], [], **{"linestyle": "", "markersize": 5} | look), text))

    def _lines(self) -> None:
        groups: dict[tuple, list[Point]] = {}
        for point in self.sweep.points:
            groups.setdefault(point.values[1:], []).append(point)
        looks = cycle({"color": colour, "linestyle": dashes} for dashes in _DASHES for colour in SERIES)
        drawn = []
        for second, points in groups.items():
            points.sort(key=self._x)
            for name in self.names or [""]:
                look = next(looks)
                ys = [y if math.isfinite(y := self._y(point, name)) else math.nan for point in points]
                self.plot.axes.plot(list(map(self._x, points)), ys, linewidth=1.4, **look)
                if label := self._line_label(name, second):
                    self._list(worded(label), **look)
                drawn += [(point, name, look["color"]) for point in points]
        if not self.names:
            self._limit([self._y(point, "") for point in self.sweep.points])
        self.plot.axes.set_ylim(self.plot.axes.get_ylim())
        for point, name, colour in drawn:
            self._mark(point, self._y(point, name), colour)

    def _line_label(self, name: str, second: tuple) -> list[Text]:
        label = [outcomes.full_label(self.sweep.calculated, name)] if len(self.names) > 1 else []
        for place, value in zip(self.sweep.places[1:], second, strict=True):
            pattern = f"`{place.symbol}` = {{value}}" if place.symbol else "{meaning}: {value}"
            label.append(Text(pattern, meaning=place.meaning, value=given_text(value, self.style)))
        return label

    def _limit(self, ratios: list[float]) -> None:
        finite = [ratio for ratio in ratios if math.isfinite(ratio)] or [1.0]
        top = max(1.05, min(max(finite), max(_HIGHEST_UTILIZATION, 2 * min(finite))))
        self.plot.axes.set_ylim(max(0, min(*finite, 0.95) - 0.1 * top), 1.06 * top)
        self.plot.axes.axhline(1, color=LIMIT, linestyle="--", linewidth=1)
        self._list(Text("Limit of the utilisation"), color=LIMIT, linestyle="--", linewidth=1)

    def _mark(self, point: "Point", y: float, colour: str) -> None:
        axes, result = self.plot.axes, point.trial.result
        bottom, top = axes.get_ylim()
        look: dict[str, Any] = {"markersize": 5, "clip_on": False, "zorder": 4}
        if result is None:
            axes.plot(self._x(point), bottom, marker="x", color=FAINT, **look)
            self._list(Text("Refused: outside the method"), marker="x", color=FAINT)
            return
        shape = "o"
        if result.governing:
            template = result.governing.text.template
            if template not in self.shapes:
                self.shapes[template] = _SHAPES[len(self.shapes) % len(_SHAPES)]
                label = Text("Governs: {check}", check=result.governing.text)
                self._list(label, marker=self.shapes[template], color=INK)
            shape = self.shapes[template]
        if not result.passed:
            look |= {"markerfacecolor": "white", "markeredgecolor": LIMIT}
            self._list(Text("Hollow: a check fails"), marker=shape, color=LIMIT, markerfacecolor="white")
        if math.isnan(y) or y > top:
            y = top
            self._list(Text("On the top edge: off the scale, or no value"))
        axes.plot(self._x(point), y, marker=shape, color=colour, **look)

    def _frame(self) -> None:
        axes = self.plot.axes
        if not isinstance(self.along.field, NumberField):
            labels = [wrapped(worded(value), self.style, 22) for value in self.categories]
            crowded = max(len(line) for label in labels for line in label.splitlines()) * len(labels) > 85
            axes.set_xticks(range(len(labels)), labels, rotation=90 if crowded else 0)
        elif self.along.field.whole:
            axes.locator_params(axis="x", integer=True)
        if not self.legend:
            return
        self.legend.sort(key=lambda entry: entry[0].get_linestyle() not in _DASHES)
        handles, labels = map(list, zip(*self.legend, strict=True))
        columns = 2 if max(map(len, labels)) <= _LEGEND_WIDTH / 2 - 4 else 1
        lines = math.ceil(sum(label.count("\n") + 1 for label in labels) / columns)
        self.sheet.figure.set_figheight(3.0 + _LEGEND_LINE * lines)
        above = {"loc": "lower left", "bbox_to_anchor": (0, 1.02), "borderaxespad": 0}
        axes.legend(handles, labels, ncols=columns, fontsize=FONT_SIZE, frameon=False, **above)
