"""A beam's section with the forces on it, and its inclined crack."""

from calcpack.core import Result
from calcpack.figures import Sheet, Style

from . import _section, _shear


def draw(result: Result, style: Style) -> list[Sheet]:
    sheet = Sheet(result, style, "The beam at its capacity; the compression zone is hatched", (1.6, 1), 2.9)
    _section.cross_section(sheet)
    _section.forces(sheet)
    return [sheet, *_shear.sheets(result, style)]
