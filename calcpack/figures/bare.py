"""A case's drawings with nothing computed left in them, for a student's sheet.

The figure is traced twice, each time from a result whose computed values are falsified differently. What moves between
the two depends on them, and is left out. So is every graph, and every label with a number that the user did not give.
"""

import math
import zlib
from collections.abc import Callable, Collection, Iterator
from dataclasses import fields, is_dataclass, replace
from functools import cache, partial
from inspect import signature
from typing import Any, NamedTuple

import numpy as np

from calcpack.core import Result, Text
from calcpack.core.formatting import Style
from calcpack.core.inputs import Inputs
from calcpack.core.record import Check
from calcpack.core.units import Unit
from calcpack.core.values import Choice, Operand, settle

from . import drawn_sheets
from .drawing import Drawing
from .look import INK
from .sheet import DRAWING, LOCK, Sheet

_STROKES = ("polygon", "circle", "line", "dots", "label", "dimension", "force", "uniform_load", "support", "diagram")
_LOADS = ("force", "uniform_load")
_SHAPES = ("outline", "profile", "added")  # attachments that hold only the shape of the member


class _Stroke(NamedTuple):
    kind: str
    arguments: dict[str, Any]
    shape: str  # all that it says apart from its text


class _Tracing(Drawing):
    """Notes what it is asked to draw, and draws nothing."""

    def __init__(self, *arguments: Any) -> None:
        super().__init__(*arguments)
        self.strokes: list[_Stroke] = []
        for kind in _STROKES:
            setattr(self, kind, partial(self._note, kind))

    def _note(self, kind: str, *arguments: Any, **options: Any) -> None:
        bound = signature(getattr(Drawing, kind)).bind(self, *arguments, **options).arguments
        named = {name: list(value) if isinstance(value, Iterator) else value for name, value in bound.items()}
        named |= named.pop("options", {})
        del named["self"]
        self.strokes.append(_Stroke(kind, named, repr([kind, *(item for item in named.items() if item[0] != "text")])))


def draw_bare(result: Result, style: Style, hidden: Collection[str] = ()) -> list[Sheet]:
    """Sizes that follow from the given ones are drawn, though not labelled, unless they are named in `hidden`."""
    true_sizes = _sizes(result) - {getattr(result.outcomes.get(name), "name", None) for name in hidden}
    result = replace(result, attachments={name: cache(data) for name, data in result.attachments.items()})
    with LOCK:
        traced, other = (_trace(_falsified(result, true_sizes, passed), style) for passed in (True, False))
        panels = (panel for sheet in other for _, _, panel in sheet.panels() if isinstance(panel, _Tracing))
        steady = {stroke.shape for panel in panels for stroke in panel.strokes}
        sheets = (_redrawn(sheet, result, steady) for sheet in traced)
        return [sheet.finish() for sheet in sheets if sheet]


def _trace(result: Result, style: Style) -> list[Sheet]:
    token = DRAWING.set(_Tracing)
    try:
        return drawn_sheets(result, style)
    finally:
        DRAWING.reset(token)


def _is_size(operand: Operand) -> bool:
    return set(operand.unit.dimension) <= {"[length]"}


def _sizes(result: Result) -> set[str]:
    """The steps that are geometry alone: no load, strength or temperature, and no iteration, comes into them."""
    sizes, others = set[str](), set[str | None]()
    for step in result.steps:
        arguments = [argument for line in step.lines for argument in line.arguments] + list(step.keys)
        operands = [step.outcome, *(item for a in arguments for item in (a if type(a) is tuple else [a]))]
        numbers = [operand for operand in operands if isinstance(operand, Operand)]
        pure = step.kind != "solved" and all(_is_size(n) and n.name not in others for n in numbers)
        (sizes if pure else others).add(step.name)
    return sizes - others


def _falsified(result: Result, true_sizes: Collection[str | None], passed: bool) -> Result:
    """The result with this verdict, and with every other computed number lessened by a share of its own."""
    given = set(_given(result.inputs))
    true = [value for value in result.outcomes.values() if getattr(value, "name", "") in true_sizes]
    known = {settle(value.si) for value in (*given, *true) if isinstance(value, Operand) and _is_size(value)}

    def share(name: str) -> float:
        return 0.8 + 0.15 * zlib.crc32(f"{passed}{name}".encode()) / 2**32

    def false(name: str, value: Any) -> Any:
        is_known = not isinstance(value, Operand) or value.name in true_sizes or value in given
        return value if is_known else value._replace(magnitude=value.magnitude * share(name))

    def scaled(name: str, data: Callable[[], Any]) -> Any:
        return data() if name in _SHAPES else _scaled(data(), share(name) if passed else -share(name), known)

    sections = tuple(
        replace(part, entries=tuple(replace(e, passed=passed) if isinstance(e, Check) else e for e in part.entries))
        for part in result.sections
    )
    outcomes = {name: false(name, value) for name, value in result.outcomes.items()}
    attachments = {name: partial(scaled, name, data) for name, data in result.attachments.items()}
    return replace(result, sections=sections, outcomes=outcomes, attachments=attachments)


def _scaled(data: Any, share: float, known: Collection[float]) -> Any:
    """Attached data with all its numbers scaled, apart from the sizes that are `known`."""
    inner = partial(_scaled, share=share, known=known)
    if isinstance(data, np.ndarray) or (isinstance(data, float) and settle(data) not in known):
        return data * share
    if isinstance(data, dict):
        return {key: inner(value) for key, value in data.items()}
    if isinstance(data, list | tuple) and not isinstance(data, Operand):
        return getattr(data, "_make", type(data))(map(inner, data))
    if is_dataclass(data) and not isinstance(data, type):
        return replace(data, **{field.name: inner(getattr(data, field.name)) for field in fields(data)})
    return data


def _given(values: Any) -> Iterator[Any]:
    if isinstance(values, Inputs):
        values = tuple(values.values.values())
    if type(values) is tuple:
        for item in values:
            yield from _given(item)
    elif values is not None:
        yield values


def _values(text: Any) -> Iterator[Any]:
    if isinstance(text, Text | list) or type(text) is tuple:
        for value in text.values.values() if isinstance(text, Text) else text:
            yield from _values(value)
    elif not isinstance(text, Unit):
        yield getattr(text, "operand", text)


def _is_given(value: Any, given: list[Any]) -> bool:
    if isinstance(value, Operand):
        return any(isinstance(g, Operand) and g.name == value.name and math.isclose(g.si, value.si) for g in given)
    return (
        value in given
        if isinstance(value, Choice)
        else isinstance(value, str) and (value in given or not any(map(str.isdigit, value)))
    )


def _kept(stroke: _Stroke, given: list[Any], steady: Collection[str]) -> dict[str, Any] | None:
    """The arguments to draw a stroke with, or None to leave it out."""
    arguments, text = stroke.arguments, stroke.arguments.get("text")
    if stroke.kind == "diagram" or arguments.get("material") == "compressed":
        return None
    if stroke.kind == "label":  # its colour may tell a verdict
        arguments = arguments | {"colour": INK}
    values = list(_values(text)) if isinstance(text, Text) else []
    is_load = stroke.kind in _LOADS and bool(text)
    if all(_is_given(value, given) for value in values):
        return arguments if stroke.shape in steady or values or is_load or stroke.kind == "support" else None
    symbol = getattr(values[0], "symbol", None)
    is_size = symbol and stroke.shape in steady and _is_size(values[0]) and values[0].unit.dimension
    return arguments | {"text": f"`{symbol}`" if symbol else ""} if is_load or is_size else None


def _strokes(panel: _Tracing, given: list[Any], steady: Collection[str]) -> list[tuple[str, dict[str, Any]]]:
    kept = [(stroke.kind, arguments) for stroke in panel.strokes if (arguments := _kept(stroke, given, steady))]
    labelled = [tuple(arguments["at"]) for kind, arguments in kept if kind == "label"]
    arrows = [stroke for stroke in panel.strokes if stroke.kind == "force" and stroke.shape not in steady]
    kept += [("force", a.arguments) for a in arrows if not a.arguments["text"] and tuple(a.arguments["at"]) in labelled]
    return kept if any(kind in ("polygon", "circle", "dimension") for kind, _ in kept) else []  # else it was a diagram


def _redrawn(traced: Sheet, result: Result, steady: Collection[str]) -> Sheet | None:
    given, views = list(_given(result.inputs)), []
    for title, width, panel in traced.panels():
        if isinstance(panel, _Tracing) and (strokes := _strokes(panel, given, steady)):
            is_plain = not isinstance(title, Text) or all(_is_given(value, given) for value in _values(title))
            views.append((title if is_plain else None, width, panel.to_scale, strokes))
    if not views:
        return None
    widths, height = [width for _, width, _, _ in views], traced.figure.get_figheight()
    sheet = Sheet(result, traced.style, "The member as given; do not measure from the drawing", widths, height)
    for title, _, to_scale, strokes in views:
        view = sheet.drawing(title, to_scale)
        for kind, arguments in strokes:
            getattr(view, kind)(**arguments)
    return sheet
