"""Thermal deformation of a free member by SN 482-76."""

from typing import Any

from calcpack.codes.sn482 import concrete, section, steel
from calcpack.core import Calculation, case, choice, flag, number

from . import _deformation, _materials_1976
from ._deformation import BARS, LIMITS, DeformationInputs
from ._layers import TABLES_1976
from ._materials import MATERIALS
from ._materials_1976 import Concrete1976, Steel1976

_CRACKS = {kind: label for kind, label in _deformation.CRACKS.items() if kind != "through"}


class Deformation1976Inputs(DeformationInputs):
    composition: str = _materials_1976.composition_input()
    concrete: Any = _materials_1976.grade_input(concrete.GRADES, default=None)
    rebar: Any = choice("Class or grade of the bars", steel.REBARS, default=None, group=MATERIALS)
    cyclic: bool = _materials_1976.cyclic_input()
    dry_air: bool = _materials_1976.dry_air_input()
    loaded: bool = flag("Concrete compressed by more than 1 kgf/cm²", default=True, group=MATERIALS, rare=True)
    cracks: str = choice("Cracks normal to the axis", _CRACKS, default="none", group=BARS)
    moment_ratio: float = number(
        "Ratio of the service moment to the design moment",
        default=1,
        at_least=0.2,
        at_most=1,
        symbol="k_M",
        group=BARS,
        rare=True,
        when={"cracks": ["partial"]},
    )
    joint_filled: bool = flag("The expansion joint is filled", default=True, group=LIMITS, rare=True)


@case("heated-deformation-1976", results=(*_deformation.RESULTS, "joint_width"))
def heated_deformation_1976(calc: Calculation, given: Deformation1976Inputs) -> None:
    """Thermal elongation, shrinkage and curvature, 1976 edition.

    Finds by SN 482-76 how far a free rectangular member lengthens and bows when heated from one side, what is left
    after it cools, and how wide its expansion joints must be.
    """
    _materials_1976.warn_superseded(calc)
    materials = Concrete1976(given), Steel1976(given)
    delta_t = _deformation.calculate(calc, given, TABLES_1976, *materials, moment_ratio=lambda: given.moment_ratio)
    calc.section("Expansion joint")
    calc.step(section.expansion_joint, 1.3 if given.joint_filled else 1, delta_t)
