"""The built-up section of a column with its welds, and the pattern of the welds along it."""

import numpy as np

from calcpack.core import Result, Text
from calcpack.figures import Sheet, Style
from calcpack.figures.look import AFTER, BEFORE, LOAD

from . import _members, _sections

_FACES = {"both": (1, -1), "positive": (1,), "negative": (-1,)}
_PITCHES = 3


def draw(result: Result, style: Style) -> list[Sheet]:
    compared = "N_ult" in result
    widths = (1.1, 0.9, 1.15) if compared else (1, 1)
    sheet = Sheet(result, style, "The enlarged column and its welds", widths, height=3.2)
    _section(sheet)
    _welds(sheet)
    if compared:
        bars = [("before the works", sheet.si("N_ult0"), BEFORE), ("after the works", sheet.si("N_ult"), AFTER)]
        _members.forces(sheet, bars, "Capacity of the column")
    return [sheet]


def _section(sheet: Sheet) -> None:
    old, part, faces = sheet.result.data("profile"), sheet.result.data("added"), _FACES[sheet.result["faces"]]
    view = _sections.old_section(sheet, bare=True)
    h, b, *_ = _sections.sizes(old)
    width = part.b if part.shape == "plate" else part.h
    half, reach = max(b, width) / 2, h / 2 + sheet.si("d")
    for s in faces:
        _sections.section(view, part, "new-steel", (0, s * sheet.si("y_1")), 0 if part.shape == "plate" else s)
        view.dots([(side * min(b, width) / 2, s * h / 2) for side in (-1, 1)], LOAD)
    _sections.axes(view, -half, -reach if -1 in faces else -h / 2, half, reach if 1 in faces else h / 2)
    view.dimension((-half, -h / 2), (-half, h / 2), _sections.named("h", h), "left", 22)
    size = Text("{width} × {thickness}", width=sheet.result.get("b_ad", 0), thickness=sheet.result.get("t_ad", 0))
    name = Text("{value}", value=part.name) if part.name else size
    view.label((width / 2, faces[0] * reach), name, (6, 10 * faces[0]), AFTER, leader=True)


def _welds(sheet: Sheet) -> None:
    """A few pitches from the end of an added part, seen from the side."""
    result, h, d = sheet.result, sheet.si("h"), sheet.si("d")
    view, stitched = sheet.drawing("Welds near an end"), result["weld"] == "intermittent"
    pitch = sheet.si("a_w") if stitched else 2 * h
    end = next((sheet.si(name) for name in ("l_wend", "l_wendreq") if name in result), 0)
    length = end + (_PITCHES - 0.6) * pitch
    view.rectangle((-h / 2, 0), h, length, "steel", facecolor="#c9cfd6")
    stitch = sheet.si("l_w") if stitched else pitch
    runs = [
        (0, end),
        *((top - stitch, min(top, length)) for top in end + pitch * np.arange(1, _PITCHES + (not stitched))),
    ]
    for s in (1, -1) if result["faces"] == "both" else (1,):  # a single part is seen on the side of the labels
        view.rectangle((s * h / 2, 0), s * d, length, "new-steel")
        for start, stop in runs:
            view.line([(s * h / 2, start), (s * h / 2, stop)], LOAD, 3)
    edge = h / 2 + d
    if end:
        view.label((edge, end / 2), sheet.named("l_wend" if "l_wend" in result else "l_wendreq"), (8, -8), LOAD, True)
    view.label((edge, end + 2 * pitch - stitch / 2), sheet.named("k_f"), (8, 8), LOAD, leader=True)
    if stitched:
        view.label((edge, end + pitch - stitch / 2), sheet.named("l_w"), (8, 0), LOAD, leader=True)
        view.dimension((-edge, end + pitch), (-edge, end + 2 * pitch), sheet.named("a_w"), "left")
