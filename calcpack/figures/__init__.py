"""Figures drawn from a result. A case's are in the module of its name, as `draw(result, style) -> list[Sheet]`."""

import importlib
from pathlib import Path

from calcpack.casebook import built_in
from calcpack.core import Result
from calcpack.core.formatting import Style

from .drawing import Drawing
from .plot import Plot
from .sheet import LOCK, Sheet

__all__ = ["Drawing", "Plot", "Sheet", "Style", "draw"]


def draw(result: Result, style: Style) -> list[Sheet]:
    with LOCK:
        return [sheet.finish() for sheet in drawn_sheets(result, style)]


def drawn_sheets(result: Result, style: Style) -> list[Sheet]:
    """The case's sheets before their panels are fitted."""
    function, module = result.definition.figures, built_in().get(result.case, "")
    if function is None and module and (Path(__file__).parent / f"{module.replace('.', '/')}.py").exists():
        function = importlib.import_module(f"{__name__}.{module}").draw
    return function(result, style) if function else []
