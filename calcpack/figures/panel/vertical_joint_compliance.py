"""A vertical joint, and the springs that stand for it."""

from calcpack.core import Result
from calcpack.figures import Drawing, Sheet, Style
from calcpack.figures.look import AFTER

from . import _keys


def draw(result: Result, style: Style) -> list[Sheet]:
    keyed = result["joint"] != "unkeyed"
    caption = "The joint, and its springs: those in line add their compliances, those side by side their stiffnesses"
    sheet = Sheet(result, style, caption, (1, 0.75, 1.6) if keyed else (1, 1.6), height=2.9)
    _keys.elevation(sheet, with_floor=result["slab_tie"])
    if keyed:
        _keys.plan(sheet)

    view = sheet.drawing("Springs of a storey", to_scale=False)
    for x in (-0.12, 1):
        view.rectangle((x, 0), 0.12, 1, "concrete")
    ties = ["`lambda_s`"] * int(result.get("n_faces", 2))
    cracked = result["joint"] == "keyed-reinforced" and result["cracked"]
    in_line = ["`lambda_b`", *(ties if cracked else []), "`lambda_b`"] if keyed else ties
    for place, label in enumerate(in_line):
        _spring(view, place / len(in_line), (place + 1) / len(in_line), 0.35)
        view.label(((place + 0.5) / len(in_line), 0.4), label, (0, 3))
    view.label((0.5, 0.28), sheet.named("lambda_j"), (0, -4))
    if result["slab_tie"]:
        _spring(view, 0, 1, 0.78)
        view.label((0.5, 0.83), sheet.named("lambda_p"), (0, 3))
    view.label((0.5, 0), sheet.named("K_tau"), (0, -5), AFTER)
    return [sheet]


def _spring(view: Drawing, start: float, end: float, y: float) -> None:
    middle, pitch = (start + end) / 2, min((end - start) / 12, 0.03)
    coil = [(middle + (n - 2.5) * pitch, y + 0.04 * (-1) ** n) for n in range(6)]
    view.line([(start, y), (middle - 3 * pitch, y), *coil, (middle + 3 * pitch, y), (end, y)], AFTER, 1.2)
    view.dots([(start, y), (end, y)], size=3)
