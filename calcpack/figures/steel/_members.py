"""Elevations of beams and struts, and the diagrams of their moments and forces."""

from collections.abc import Sequence

import numpy as np

from calcpack.figures import Drawing, Sheet
from calcpack.figures.look import AFTER, BEFORE, INK


def loaded_beam(sheet: Sheet, view: Drawing, depth: float, fixed_ends: int = 0) -> None:
    """The beam about the line y = 0, with its load and its supports."""
    l = sheet.si("l")
    view.rectangle((0, -depth / 2), l, depth, "steel")
    view.uniform_load((0, depth / 2), (l, depth / 2), sheet.named("q"))
    if fixed_ends:
        view.support((0, 0), "fixed", "left")
    else:
        view.support((0, -depth / 2), "pin")
    if fixed_ends == 2:
        view.support((l, 0), "fixed", "right")
    else:
        view.support((l, -depth / 2), "roller")


def moments(sheet: Sheet) -> None:
    """A panel with the moments under the full load, drawn on the stretched side."""
    x, before, after = sheet.result.data("moments")
    plot = sheet.plot(("`x`", "m"), ("`M`", "kN*m"), "Moments under the full load")
    plot.curve(x, before, "without strengthening", BEFORE, "--")
    plot.curve(x, after, "with strengthening", AFTER)
    plot.axes.fill_between(plot.x(x), plot.y(after), color=AFTER, alpha=0.15, linewidth=0)
    plot.axes.axhline(0, color=INK, linewidth=0.8)
    plot.axes.invert_yaxis()


def forces(sheet: Sheet, bars: Sequence[tuple[str, float, str]], title: str | None = None) -> None:
    """A panel that compares forces; each bar is its label, its value and its colour."""
    plot = sheet.plot(("`N`", "kN"), ("", ""), title)
    plot.bars(*zip(*bars, strict=True))
    plot.axes.locator_params(axis="x", nbins=2)


def half_wave(start: float, end: float, rise: float) -> tuple[np.ndarray, np.ndarray]:
    """Positions along a member and its offsets, for a bow between two points."""
    share = np.linspace(0, 1, 41)
    return start + share * (end - start), rise * np.sin(np.pi * share)
