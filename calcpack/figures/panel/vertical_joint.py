"""A vertical joint in elevation and plan, and the force at which it fails in each way."""

from calcpack.core import Result
from calcpack.figures import Sheet, Style
from calcpack.figures.look import AFTER, HOLDS, LOAD

from . import _keys

_MODES = {
    "keyed": ("V_shb", "V_cb", "V_crcb"),
    "keyed-reinforced": ("V_crc", "V_sh_s", "V_c_s", "V_crcs"),
    "unkeyed": ("V_sl", "V_crc"),
}


def draw(result: Result, style: Style) -> list[Sheet]:
    caption = "The joint, with at most three of its keys, and the forces at which it fails"
    sheet = Sheet(result, style, caption, (1.45, 0.95, 1.15), height=3.5)
    view, half, height = _keys.elevation(sheet, with_floor=result["slab"] != "none")
    view.force((0.75 * half, 0.42 * height), "`V`")
    view.force((-0.75 * half, 0.58 * height), None, "below")
    _keys.plan(sheet)

    modes = _MODES[result["joint"]]
    names = (*modes, "V_ult", "V_j")
    labels = [f"`{result.stored[name].symbol}`" for name in names]
    title = "One key, and the joint" if result["joint"] == "keyed" else "Forces in the joint"
    plot = sheet.plot(("`V`", "kN"), ("", ""), title)
    plot.bars(labels, list(map(sheet.si, names)), [*[AFTER] * len(modes), HOLDS, LOAD])
    plot.axes.locator_params(axis="x", nbins=3)
    return [sheet]
