"""An enlarged beam as any beam is drawn, with its capacity before and after."""

from calcpack.core import Result
from calcpack.figures import Sheet, Style
from calcpack.figures.look import AFTER, BEFORE, LOAD

from . import beam


def draw(result: Result, style: Style) -> list[Sheet]:
    section, *shear = beam.draw(result, style)
    sheet = Sheet(result, style, "Bending capacity before and after the enlargement, and the design moment", height=1.5)
    names = ["M_ult_old", "M_ult", "M"]
    plot = sheet.plot(("`M`", "kN*m"), ("", ""))
    plot.bars([f"`{name}`" for name in names], list(map(sheet.si, names)), [BEFORE, AFTER, LOAD])
    return [section, sheet, *shear]
