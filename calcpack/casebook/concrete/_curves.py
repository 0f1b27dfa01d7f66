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
    growth: Curve  # the moment that the deflection adds to, as the force grows to the section's limit
    point: tuple[float, float]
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


def load_path(plane: Plane, N: float) -> LoadPath:
    def eccentricity(force: float) -> float:
        eta = plane.eta_si(force) if plane.eta is not None or force < si(plane.N_cr) else 1
        from_centroid = compression.lever_arm.si(si(plane.e_0), eta, 0)
        return from_centroid * (-1 if plane.section.turned else 1) - si(plane.shift)

    forces = [plane.limit[0] * n / _POINTS for n in range(_POINTS + 1)]
    growth = Curve([force * eccentricity(force) for force in forces], forces)
    return LoadPath(growth, (N * eccentricity(N), N), eccentricity(N))
