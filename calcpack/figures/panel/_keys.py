"""A length of a vertical joint in elevation, with the joint's axis at x = 0."""

from calcpack.core import Text
from calcpack.figures import Drawing, Sheet
from calcpack.figures.look import AFTER

from ._section import size

_MOST_KEYS = 3  # more would be too small to dimension
_USUAL_GAP, _USUAL_PITCH = 0.08, 0.3


def elevation(sheet: Sheet, with_floor: bool) -> tuple[Drawing, float, float]:
    """Draw the joint, and return the view with its half-width and height."""
    result, view = sheet.result, sheet.drawing("Elevation of the joint")
    keyed = result["joint"] != "unkeyed"
    pitch = size(sheet, "s_k", _USUAL_PITCH) if keyed else _USUAL_PITCH
    keys = min(result["n_k"], _MOST_KEYS) if keyed else _MOST_KEYS
    edge, depth = size(sheet, "t_j", _USUAL_GAP) / 2, sheet.si("t_k") if keyed else 0
    root, height, half = size(sheet, "h_k", pitch / 2), keys * pitch, edge + depth + 0.5 * pitch
    slope = min(0.58 * depth, root / 3)

    face = [(edge, 0.0)]
    for low in ((n + 0.5) * pitch - root / 2 for n in range(keys)):
        face += [(edge, low), (edge + depth, low + slope), (edge + depth, low + root - slope), (edge, low + root)]
    face.append((edge, height))
    view.rectangle((-half, 0), 2 * half, height, "concrete")
    view.polygon([*face, *((-x, y) for x, y in reversed(face))], "new-concrete")
    if with_floor:
        view.rectangle((-1.15 * half, height), 2.3 * half, 0.3 * pitch, "concrete")
    _ties(sheet, view, half, height)

    if keyed:
        low = (pitch - root) / 2
        view.dimension((edge, 0), (edge + depth, 0), "", "below", 8)
        view.label((edge + depth, 0), sheet.named("t_k"), (5, -8))
        view.label((0, height + 0.3 * pitch * with_floor), sheet.named("n_k"), (0, 4))
        if "h_k" in result:
            view.dimension((-half, height - low - root), (-half, height - low), sheet.named("h_k"), "left", 8)
        if "s_k" in result and keys > 1:
            view.dimension((-half, low), (-half, low + pitch), sheet.named("s_k"), "left", 26)
    elif "H" in result:
        view.dimension((-half, 0), (-half, height), sheet.named("H"), "left", 8)
    if "t_j" in result:
        view.dimension((-edge, 0), (edge, 0), sheet.named("t_j"), "below", 18)
    return view, half, height


def _ties(sheet: Sheet, view: Drawing, half: float, height: float) -> None:
    result = sheet.result
    if "n_s" not in result or "d_s" not in result:
        return
    spread = result.get("ties") == "distributed"
    for share in (0.04, 1 / 3, 2 / 3, 0.96) if spread else (0.04, 0.96):
        view.line([(-0.85 * half, share * height), (0.85 * half, share * height)], AFTER, 1.6)
    bars = Text("{n_s} ⌀ {d_s}", n_s=result.stored["n_s"], d_s=result.stored["d_s"])
    view.label((0.85 * half, 0.04 * height), bars, (10, 8), AFTER, leader=True)


def plan(sheet: Sheet) -> None:
    """The joint cut through a key."""
    view, keyed = sheet.drawing("Plan of the joint"), sheet.result["joint"] != "unkeyed"
    b_k, depth = (sheet.si("b_k"), sheet.si("t_k")) if keyed else (0, 0)
    cavity = size(sheet, "b_mon", 1.2 * b_k)
    edge, wall = size(sheet, "t_j", _USUAL_GAP) / 2, max(size(sheet, "t", 0), 1.3 * cavity)
    half = edge + depth + 0.25 * wall
    view.rectangle((-half, -wall / 2), 2 * half, wall, "concrete")
    view.rectangle((-edge, -cavity / 2), 2 * edge, cavity, "new-concrete")
    for side in (-1, 1):
        view.line([(0, side * cavity / 2), (0, side * wall / 2)])
        view.rectangle((side * edge, -b_k / 2), side * depth, b_k, "new-concrete")
    if keyed:
        view.dimension((-half, -b_k / 2), (-half, b_k / 2), sheet.named("b_k"), "left", 8)
    if "b_mon" in sheet.result:
        view.dimension((half, -cavity / 2), (half, cavity / 2), sheet.named("b_mon"), "right", 8)
