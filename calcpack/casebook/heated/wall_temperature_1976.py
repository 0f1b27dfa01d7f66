"""Steady temperatures in a layered wall by SN 482-76."""

from calcpack.core import Calculation, case, rows

from . import _wall
from ._layers import TABLES_1976, layer_model
from ._materials_1976 import BORROWED_HEAT_FLOW, warn_superseded


class Wall1976Inputs(_wall.ShapeInputs):
    layers: tuple = rows("Layer, from the hot side", layer_model(TABLES_1976), least=1, group=_wall.WALL)


@case("heated-wall-temperature-1976", results=_wall.RESULTS)
def heated_wall_temperature_1976(calc: Calculation, given: Wall1976Inputs) -> None:
    """Steady temperatures in a layered wall, 1976 edition.

    Finds the temperatures of a flat wall or a duct with the tables of SN 482-76, and checks each layer against
    its limit temperature, which for concrete depends on whether it carries load.
    """
    warn_superseded(calc)
    calc.assume(BORROWED_HEAT_FLOW)
    _wall.calculate(calc, given, given.layers, TABLES_1976)
