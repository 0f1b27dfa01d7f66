"""The parts of a dimensioned drawing.

Positions are SI floats. Offsets are in points, so that dimensions and labels stand clear at any scale.
"""

import math
from collections.abc import Iterable, Sequence
from typing import Any, Literal

import numpy as np
from matplotlib.axes import Axes
from matplotlib.lines import Line2D
from matplotlib.patches import Circle, Polygon
from matplotlib.transforms import ScaledTranslation, Transform

from calcpack.core.formatting import Style
from calcpack.core.text import Phrase

from .look import AFTER, FAINT, FONT_SIZE, INK, LOAD, MATERIALS, lettering

Point = tuple[float, float]
Side = Literal["left", "right", "above", "below"]

_TOWARDS: dict[str, Point] = {"left": (-1, 0), "right": (1, 0), "above": (0, 1), "below": (0, -1)}
_SUPPORTS = {
    "pin": [[(0, 0), (-6, -10), (6, -10), (0, 0)], [(-9, -10), (9, -10)]],
    "roller": [[(0, 0), (-6, -9), (6, -9), (0, 0)], [(-9, -12), (9, -12)]],
    "fixed": [[(-12, 0), (12, 0)], *([(x, 0), (x - 4, -5)] for x in range(-8, 13, 4))],
}


class Drawing:
    def __init__(self, axes: Axes, style: Style, to_scale: bool) -> None:
        self.axes, self.style, self.to_scale = axes, style, to_scale
        axes.set_axis_off()

    def polygon(self, points: Sequence[Point], material: str, **options: Any) -> None:
        look = {"edgecolor": INK, "linewidth": 0.9, "clip_on": False} | MATERIALS[material] | options
        self.axes.add_patch(Polygon(points, **look))

    def rectangle(self, corner: Point, width: float, height: float, material: str, **options: Any) -> None:
        x, y = corner
        self.polygon([(x, y), (x + width, y), (x + width, y + height), (x, y + height)], material, **options)

    def circle(self, centre: Point, diameter: float, material: str) -> None:
        self.axes.add_patch(Circle(centre, diameter / 2, **{"edgecolor": INK, "linewidth": 0.9} | MATERIALS[material]))

    def line(self, points: Iterable[Point], colour: str = INK, width: float = 0.9, dashes: str = "-") -> None:
        self.axes.plot(*zip(*points, strict=True), color=colour, linewidth=width, linestyle=dashes, clip_on=False)

    def centre_line(self, start: Point, end: Point) -> None:
        self.line([start, end], FAINT, 0.5, "-.")

    def dots(self, points: Iterable[Point], colour: str = INK, size: float = 4.5) -> None:
        """Bars seen end on, or the point where a force acts."""
        for x, y in points:
            self.axes.plot(x, y, "o", color=colour, markersize=size, clip_on=False, zorder=4)

    def label(self, at: Point, text: Phrase, offset: Point = (0, 0), colour: str = INK, leader: bool = False) -> None:
        """Text that runs away from the point in the direction of the offset, with a thin line to it if asked."""
        across, up = offset
        anchor = (0.5 - np.sign(across) / 2, 0.5 if across else 0.5 - np.sign(up) / 2)
        pointer = {"arrowstyle": "-", "color": FAINT, "linewidth": 0.5, "relpos": anchor, "shrinkA": 1, "shrinkB": 0}
        self.axes.annotate(
            lettering(text, self.style),
            at,
            xytext=offset,
            textcoords="offset points",
            ha="left" if across > 0 else "right" if across < 0 else "center",
            va="center" if across or not up else "bottom" if up > 0 else "top",
            fontsize=FONT_SIZE,
            color=colour,
            arrowprops=pointer if leader else None,
            bbox={"facecolor": "white", "alpha": 0.75, "linewidth": 0, "pad": 0.5},
            zorder=6,
            annotation_clip=False,
        )

    def dimension(
        self, start: Point, end: Point, text: Phrase, side: Side, offset: float = 14, slide: float = 0
    ) -> None:
        """A horizontal dimension above or below two points, or a vertical one to their left or right.

        A second tier on the same side takes an offset some 18 points greater. `slide` moves the text along the line,
        off a dimension that is too short for it.
        """
        across, up = _TOWARDS[side]
        outer = max if across + up > 0 else min
        level = outer(start[0], end[0]) if across else outer(start[1], end[1])
        feet = [(level, y) if across else (x, level) for x, y in (start, end)]
        shift = self._shifted(across * offset, up * offset)
        ticks = {"marker": [(-1, -1), (1, 1)], "markersize": 4.5, "markeredgewidth": 0.9}
        self._mark(feet, shift, linewidth=0.6, **ticks)
        for point, foot in zip((start, end), feet, strict=True):
            witness = {"arrowstyle": "-", "color": FAINT, "linewidth": 0.4, "shrinkA": 0, "shrinkB": 2}
            beyond = self._shifted(across * (offset + 3), up * (offset + 3))
            self.axes.annotate("", point, xytext=foot, textcoords=beyond, arrowprops=witness, annotation_clip=False)
        self.axes.annotate(
            lettering(text, self.style),
            ((feet[0][0] + feet[1][0]) / 2, (feet[0][1] + feet[1][1]) / 2),
            xytext=(across * (offset + 2), slide) if across else (slide, up * (offset + 2)),
            textcoords="offset points",
            ha={"left": "right", "right": "left"}.get(side, "center"),
            va={"above": "bottom", "below": "top"}.get(side, "center"),
            rotation=90 if across else 0,
            fontsize=FONT_SIZE,
            color=INK,
            annotation_clip=False,
        )

    def force(
        self, at: Point, text: Phrase | None, side: Side = "above", length: float = 24, pulls: bool = False
    ) -> None:
        """An arrow that comes to the point from that side, or leaves it if it `pulls`."""
        across, up = _TOWARDS[side]
        self._arrow(at, (across * length, up * length), 1.4, pulls)
        if text:
            self.label(at, text, (across * (length + 2), up * (length + 2)), LOAD)

    def uniform_load(self, start: Point, end: Point, text: Phrase, height: float = 14) -> None:
        for x, y in np.linspace(start, end, 15):
            self._arrow((x, y), (0, height), 0.6)
        self._mark([start, end], self._shifted(0, height), color=LOAD, linewidth=0.8)
        self.label(((start[0] + end[0]) / 2, (start[1] + end[1]) / 2), text, (0, height + 2), LOAD)

    def support(self, at: Point, kind: Literal["pin", "roller", "fixed"], side: Side = "below") -> None:
        """A support whose ground lies to that side of the point."""
        turn = math.atan2(*reversed(_TOWARDS[side])) + math.pi / 2
        rotation = np.array([[math.cos(turn), math.sin(turn)], [-math.sin(turn), math.cos(turn)]])
        placed = self.axes.figure.dpi_scale_trans + ScaledTranslation(*at, self.axes.transData)
        for stroke in _SUPPORTS[kind]:
            self._mark([(x, y) for x, y in np.array(stroke) @ rotation / 72], placed, linewidth=0.9)

    def diagram(self, xs: Sequence[float], ys: Sequence[float], base: float = 0, colour: str = AFTER) -> None:
        """A filled diagram, such as of moments, whose ordinates are already scaled and stand on a level base."""
        tops = base + np.asarray(ys)
        self.axes.fill_between(xs, base, tops, color=colour, alpha=0.18, linewidth=0)
        self.line(zip(xs, tops, strict=True), colour, 1.2)
        self.line([(xs[0], base), (xs[-1], base)], INK, 0.7)

    def _arrow(self, at: Point, tail: Point, width: float, reverse: bool = False) -> None:
        look = {
            "arrowstyle": "<|-" if reverse else "-|>",
            "color": LOAD,
            "linewidth": width,
            "shrinkA": 0,
            "shrinkB": 0,
        }
        look["mutation_scale"] = 4 + 4 * width
        self.axes.annotate("", at, xytext=tail, textcoords="offset points", arrowprops=look, annotation_clip=False)

    def _shifted(self, across: float, up: float) -> Transform:
        return self.axes.transData + ScaledTranslation(across / 72, up / 72, self.axes.figure.dpi_scale_trans)

    def _mark(self, points: Sequence[Point], transform: Transform, **options: Any) -> None:
        """A line that takes no part in setting the scale."""
        xs, ys = zip(*points, strict=True)
        self.axes.add_artist(Line2D(xs, ys, transform=transform, **{"color": INK, "clip_on": False} | options))
