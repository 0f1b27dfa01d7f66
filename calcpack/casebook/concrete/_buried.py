"""A second opinion on old bars that a new layer has buried.

The method lets a row yield as soon as the stress block reaches it. By plane sections it is hardly strained there. That
matters little for bars near a face, but a buried row can lie at the edge of a deep zone.
"""

from dataclasses import replace

from pint import Quantity

from calcpack.core import Calculation
from calcpack.core.units import from_si, si

from ._eccentric import Plane
from ._section import Section

_NOTICEABLE = 0.98  # of the capacity by the method


def review_beam(calc: Calculation, section: Section, M_ult: Quantity) -> None:
    if section.buried:
        statics = replace(section, plane_sections=True).statics
        _warn(calc, "M_ult_strain", from_si(statics.bending(statics.depth(0)), "kN*m"), si(M_ult))


def review_column(calc: Calculation, plane: Plane, N_ult: Quantity) -> None:
    if plane.section.buried:
        faces = [plane, plane.opposite] if plane.opposite else [plane]
        force = min(replace(face, section=replace(face.section, plane_sections=True)).limit[0] for face in faces)
        _warn(calc, "N_ult_strain", from_si(force, "kN"), min(faces[-1].limit[0], si(N_ult)))


def _warn(calc: Calculation, name: str, capacity: Quantity, by_method: float) -> None:
    if si(capacity) < _NOTICEABLE * by_method:
        calc.publish(name, capacity)
        calc.warn(
            "Old bars under the new concrete lie near the edge of the compression zone, where this method overrates "
            "their stress. With that stress taken from plane sections the capacity is {capacity}: keep the load "
            "below it.",
            capacity=capacity,
        )
