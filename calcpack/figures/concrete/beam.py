"""A beam's section with the forces on it, and its inclined crack."""

from calcpack.core import Result
from calcpack.figures import Sheet, Style

from . import _section, _shear


def draw(result: Result, style: Style) -> list[Sheet]:
    caption = "The beam at its capacity; the compression zone is hatched, and `N_b` is its force"
    sheet = Sheet(result, style, caption, (1.4, 1), 2.9)
    _section.cross_section(sheet)
    _section.forces(sheet)
    return [sheet, *_shear.sheets(result, style)]
