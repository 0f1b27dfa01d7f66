"""The layers of a wall or slab, and the air on its two sides, as inputs."""

from dataclasses import dataclass
from types import ModuleType
from typing import Any

from pint import Quantity

from calcpack.codes.sn482 import compositions as compositions_1976
from calcpack.codes.sn482 import heat as heat_1976
from calcpack.codes.sp52_110 import compositions, heat, linings
from calcpack.core import InputError, Inputs, Text, choice, flag, override, quantity
from calcpack.core.values import Choice

HEAT = "Heating"
MOISTURE = {"dry": "dry materials", "natural": "natural moisture"}


@dataclass(frozen=True)
class Tables:
    """Where an edition keeps its thermal data."""

    heat: ModuleType
    mixes: ModuleType
    materials: dict[str, str]
    is_1976: bool


TABLES_2009 = Tables(heat, compositions, linings.LABELS, is_1976=False)
TABLES_1976 = Tables(heat_1976, compositions_1976, heat_1976.LABELS, is_1976=True)


class HeatingInputs(Inputs):
    t_i: Quantity = quantity("Temperature of the gas or air on the hot side", "degC", signed=True, group=HEAT)
    t_e: Quantity = quantity(
        "Temperature of the air on the cold side",
        "degC",
        default="20 degC",
        signed=True,
        group=HEAT,
        help="Outdoors, the summer air decides the limit temperatures and the winter air the restraint forces.",
    )
    wind: Quantity | None = quantity(
        "Wind speed on the cold face, if it is exposed",
        "m/s",
        default=None,
        at_least=0,
        symbol="v",
        group=HEAT,
        rare=True,
    )
    moisture: str = choice("Moisture of the layers", MOISTURE, default="dry", group=HEAT, rare=True)
    alpha_i: Quantity | None = override("Heat transfer coefficient of the hot surface", heat.TRANSFER)
    alpha_e: Quantity | None = override("Heat transfer coefficient of the cold surface", heat.TRANSFER)


def layer_model(tables: Tables, mark: str = "", under_load: bool = True) -> type[Inputs]:
    """The row of one layer. `mark` is a subscript that tells one list of layers from another."""

    class LayerInputs(Inputs):
        material: str | None = choice("Refractory or insulation", tables.materials, default=None)
        composition: str | None = choice("Concrete of the layer", tables.mixes.LABELS, default=None)
        thickness: Quantity = quantity("Thickness of the layer", "mm", symbol=f"delta{mark}")
        conductivity: Quantity | None = override("Constant conductivity", heat.CONDUCTIVITY, symbol=f"lambda{mark}")
        t_max: Quantity | None = override("Limit temperature of the layer", "degC", symbol=f"t_max{mark}")

    class LoadedLayerInputs(LayerInputs):
        loaded: bool = flag("Concrete compressed by more than 1 kgf/cm²", default=under_load, rare=True)

    return LoadedLayerInputs if tables.is_1976 else LayerInputs


@dataclass(frozen=True)
class Layer:
    number: int
    thickness: Quantity
    material: Choice | None = None
    composition: Choice | None = None
    conductivity: Quantity | None = None
    t_max: Quantity | None = None
    loaded: bool = True

    @property
    def label(self) -> Text:
        made_of = self.material or self.composition
        return Text(made_of.label) if made_of else Text("a material of given conductivity")

    @property
    def is_gap(self) -> bool:
        return self.material == linings.AIR_GAP


def read_layers(name: str, rows: Any, first: int = 1) -> list[Layer]:
    """The rows of the input `name`, numbered on from `first`."""
    layers = []
    for place, row in enumerate(rows):
        if row.material and row.composition:
            raise InputError(name, "Item {place}: give a material or a composition, not both.", place=place + 1)
        if not (row.material or row.composition) and row.conductivity is None:
            raise InputError(name, "Item {place}: give a material, a composition or a conductivity.", place=place + 1)
        loaded = getattr(row, "loaded", True) if row.composition else True
        layers.append(
            Layer(first + place, row.thickness, row.material, row.composition, row.conductivity, row.t_max, loaded)
        )
    return layers
