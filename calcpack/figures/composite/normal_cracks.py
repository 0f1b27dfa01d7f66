"""The section, with the stresses of each stage through its depth."""

from calcpack.core import Result
from calcpack.figures import Sheet, Style

from ._stages import stages


def draw(result: Result, style: Style) -> list[Sheet]:
    return [stages(result, style)]
