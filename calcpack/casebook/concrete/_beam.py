"""The bending capacity of a beam, as all the beam cases print it."""

from calcpack.core import Calculation

from . import _outline, _resistance
from ._resistance import Resistance
from ._section import Section, Shape, lay_out


def capacity(
    calc: Calculation, shape: Shape, text: str = "Bending capacity of the existing beam"
) -> tuple[Section, Resistance]:
    section = lay_out(calc, shape)
    resistance = _resistance.bending(calc, section, text=text)
    warn_if_brittle(calc, resistance)
    _outline.attach_stresses(calc, section, resistance.zone.x)
    return section, resistance


def warn_if_brittle(calc: Calculation, resistance: Resistance) -> None:
    if resistance.brittle:
        calc.warn("The section is over-reinforced: its concrete would crush without warning, before the bars yield.")
