"""A column's N-M curves for its figure, in SI floats. Moments are about the centre of the old section."""

from typing import NamedTuple

from calcpack.codes.sp63 import compression
from calcpack.core import Calculation
from calcpack.core.units import si

from ._eccentric import Plane
from ._section import Shape, lay_out

_POINTS = 60


class Curve(NamedTuple):
    M: list[float]
    N: list[float]


class LoadPath(NamedTuple):
    growth: Curve  # the moment that the deflection adds to, as the force grows until the weaker face crushes
    moment: float | None  # on that path under the design force, unless the column buckles
    eccentricity: float  # of the design force, towards the top face


def interaction(shape: Shape) -> Curve:
    """The closed curve of the forces and moments that the section resists, from sagging round to hogging."""
    M: list[float] = []
    N: list[float] = []
    for turned in (False, True):
        statics, cover = lay_out(Calculation(), shape, turned).statics, shape.covers(turned)[0]
        arm = statics.h_0 - si(shape.h) / 2 - (0 if cover is None else si(cover))
        start = statics.depth(0)
        depths = [start + (statics.h_tot - start) * n / _POINTS for n in range(_POINTS + 1)]
        for x in reversed(depths) if turned else depths:
            N.append(statics.force(x))
            M.append((statics.moment(x) - N[-1] * arm) * (-1 if turned else 1))
    return Curve(M, N)


def load_path(near: Plane, N: float) -> LoadPath:
    plane = near.opposite or near
    forces = [plane.limit[0] * n / _POINTS for n in range(_POINTS + 1)]
    growth = Curve([force * _eccentricity(plane, force) for force in forces], forces)
    return LoadPath(growth, None if _buckles(plane, N) else N * _eccentricity(plane, N), _eccentricity(near, N))


def _buckles(plane: Plane, N: float) -> bool:
    return plane.eta is None and si(plane.N_cr) <= N


def _eccentricity(plane: Plane, N: float) -> float:
    from_centroid = compression.lever_arm.si(si(plane.e_0), 1 if _buckles(plane, N) else plane.eta_si(N), 0)
    return from_centroid * (-1 if plane.section.turned else 1) - si(plane.shift)
