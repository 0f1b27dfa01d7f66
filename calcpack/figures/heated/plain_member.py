"""The section of a heated plain member, its temperatures and its bowed axis."""

from calcpack.core import Result
from calcpack.figures import Sheet, Style

from ._member_parts import compression_member


def draw(result: Result, style: Style) -> list[Sheet]:
    caption = (
        "The heated member: its compressed zone, its temperatures, and its axis bowed by heat and then by the force"
    )
    sheet = Sheet(result, style, caption, (1.15, 1.25, 0.8), height=3.4)
    compression_member(sheet)
    return [sheet]
