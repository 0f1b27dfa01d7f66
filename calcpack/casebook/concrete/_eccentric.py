"""A column in one plane: its eccentricity, its stiffness, and the force at which a face crushes."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

from pint import Quantity

from calcpack.codes import common
from calcpack.codes.documents import SP63
from calcpack.codes.sp63 import compression
from calcpack.codes.strengthening import concrete_enlargement as enlargement
from calcpack.core import Calculation, root
from calcpack.core.units import from_si, si

from . import _resistance
from ._member import at_most
from ._section import Section, Shape, lay_out


class Load(NamedTuple):
    """Moments are about the centre of the old section."""

    N: Quantity
    M: Quantity
    N_l: Quantity
    M_l: Quantity


class Column(NamedTuple):
    shape: Shape
    areas: list[Quantity]  # of the old concrete, and of any new
    l_0: Quantity
    l: Quantity
    determinate: bool
    eta: float | None  # the user's, if given


class Centroid(NamedTuple):
    section: Section
    y_c: Quantity
    y_b: Quantity | None  # the centre of the old section, unless it is the centroid
    shift: Any
    e_st: Quantity


@dataclass(frozen=True)
class Plane:
    """All that stays fixed while the force grows."""

    column: Column
    section: Section
    y_c: Quantity
    shift: Any
    e_st: Quantity
    e_a: Quantity
    e_0: Quantity
    z: Quantity
    phi_l: float
    D_b: Quantity
    D_s: Quantity
    N_cr: Quantity
    eta: float | None  # None where it depends on the force

    def eta_si(self, N: float) -> float:
        return compression.deflection_factor.si(N, si(self.N_cr)) if self.eta is None else self.eta

    @cached_property
    def limit(self) -> tuple[float, float]:
        """The greatest force that the section carries, and the depth of its compression zone."""
        statics, e_0, z, N_cr = self.section.statics, si(self.e_0), si(self.z), si(self.N_cr)

        def reserve(x: float) -> float:
            # Divided by eta, the reserve of moment has no pole at the critical force.
            N = max(statics.force(x), 0)
            if self.eta is None and N_cr <= N:
                return -N * e_0
            eta = self.eta_si(N)
            spare = (statics.moment(x) - N * compression.lever_arm.si(e_0, eta, z)) / eta
            return spare if N else abs(spare) + 1

        x = statics.h_tot if reserve(statics.h_tot) >= 0 else root(reserve, 0, statics.h_tot)
        return statics.force(x), x

    @cached_property
    def opposite(self) -> "Plane | None":
        """The plane of the other face, where the section is unsymmetrical and that face crushes first."""
        if self.column.shape.symmetrical:
            return None
        far = far_face(Calculation(), self)
        return None if at_most(self.limit[0], far.limit[0]) else far


def plane(calc: Calculation, column: Column, load: Load, titled: bool) -> Plane:
    """Print the eccentricity and the critical force, from whichever face the force compresses more."""
    sheet = calc.aside()
    centroid = _centroid(sheet, column, load, turned=False)
    if centroid.e_st < 0:
        calc.remark("The force lies below the centroid, so from here on depths are measured up from the bottom face.")
        centroid = _centroid(calc, column, load, turned=True)
    else:
        calc.adopt(sheet)
    return _plane(calc, column, centroid, load, titled)


def central_plane(calc: Calculation, column: Column, section: Section, load: Load) -> Plane:
    """The same for a symmetrical section with no moment."""
    y_c = _middle(calc, column.shape)
    no_moment = from_si(0, "kN*m")
    centroid = Centroid(section, y_c, None, 0, from_si(0, "mm"))
    return _plane(calc, column, centroid, load._replace(M=no_moment, M_l=no_moment), titled=False)


def _plane(calc: Calculation, column: Column, centroid: Centroid, load: Load, titled: bool) -> Plane:
    section, y_c, e_st = centroid.section, centroid.y_c, centroid.e_st
    e_a = calc.step(compression.accidental_eccentricity, column.l, column.shape.h_tot)
    e_0 = calc.step(initial_eccentricity(column), e_st, e_a)
    z = _bars_from_centroid(calc, section, y_c)

    if titled:
        calc.section("Stiffness and critical force")
    phi_l = _sustained_load_factor(calc, load, centroid, z)
    D_b, D_s = _elastic_stiffness(calc, centroid)
    N_cr = _critical_force(calc, column, e_0, phi_l, D_b, D_s)
    return Plane(
        column, section, y_c, centroid.shift, e_st, e_a, e_0, z, phi_l, D_b, D_s, N_cr, _fixed_eta(calc, column)
    )


def far_face(calc: Calculation, near: Plane) -> Plane:
    """The same column with its accidental eccentricity towards the other face."""
    column = near.column
    section = lay_out(calc, column.shape, not near.section.turned)
    text = "Depth of the centroid below that face"
    y_c = calc.step(common.difference, column.shape.h_tot, near.y_c, name="y_c", text=text)
    e_0 = calc.step(common.difference, near.e_a, near.e_st, name="e_0", text="Eccentricity towards that face")
    z = _bars_from_centroid(calc, section, y_c)
    if e_0 <= 0:
        eta = calc.state("eta", 1, "No deflection is counted, as it would relieve that face")
        return replace(near, section=section, y_c=y_c, e_0=e_0, z=z, eta=eta)
    N_cr = _critical_force(calc, column, e_0, near.phi_l, near.D_b, near.D_s)
    return replace(near, section=section, y_c=y_c, e_0=e_0, z=z, N_cr=N_cr)


def initial_eccentricity(column: Column) -> Any:
    return compression.determinate_eccentricity if column.determinate else compression.indeterminate_eccentricity


def at_force(
    calc: Calculation, plane: Plane, N: Quantity, x: float | None = None
) -> tuple[Quantity, _resistance.Resistance]:
    """Print the moment of this force about the far bars, and the moment that the section resists under it."""
    eta = calc.step(compression.deflection_factor, N, plane.N_cr) if plane.eta is None else plane.eta
    e = calc.step(compression.lever_arm, plane.e_0, eta, plane.z)
    Ne = calc.step(compression.force_moment, N, e)
    return Ne, _resistance.compression(calc, plane.section, N, x)


def capacity(calc: Calculation, plane: Plane) -> Quantity:
    """Print the greatest force, with the pass that shows the section to be used up by it."""
    force, x = plane.limit
    if x < plane.section.statics.h_tot:
        text = "Force at which its moment reaches the moment that the section resists"
    else:
        text = "Force that crushes the whole section"
    note = "Found by iteration at a constant eccentricity. The steps below prove it."
    N_u = calc.solved("N_u", force, text, unit="kN", note=note)
    with calc.suffix("u"):
        at_force(calc, plane, N_u, x)
    return N_u


def _centroid(calc: Calculation, column: Column, load: Load, turned: bool) -> Centroid:
    shape = column.shape
    section = lay_out(calc, shape, turned)
    if shape.symmetrical:
        y_c = _middle(calc, shape)
        words = compression.static_eccentricity.text
        source = common.eccentricity if turned else common.quotient
        return Centroid(section, y_c, None, 0, calc.step(source, load.M, load.N, name="e_st", text=words, unit="mm"))
    cover = shape.covers(turned)[0]
    if cover is None:
        y_b = calc.step(common.half, shape.h, name="y_b", text=enlargement.old_centre.text)
    else:
        y_b = calc.step(enlargement.old_centre, cover, shape.h)
    E, y = [shape.concrete.E_b], [y_b]
    if shape.added:
        A_b, A_bad = column.areas
        E.append(shape.added.concrete.E_b)
        y.append(calc.step(enlargement.added_centre, shape.b_tot, shape.h_tot, A_b, y_b, A_bad))
    E_s, A, d = _bar_lists(section)
    y_c = calc.step(compression.centroid, E + E_s, column.areas + A, y + d)
    text = "Shift of the centroid from the old centre towards the bottom face"
    pair = (y_b, y_c) if turned else (y_c, y_b)
    shift = calc.step(common.difference, *pair, name="shift", symbol="Delta_y", text=text)
    source = compression.reversed_eccentricity if turned else compression.static_eccentricity
    return Centroid(section, y_c, y_b, shift, calc.step(source, load.M, load.N, shift))


def _middle(calc: Calculation, shape: Shape) -> Quantity:
    return calc.step(common.half, shape.h_tot, name="y_c", text="Depth of the centroid of the symmetrical section")


def _bar_lists(section: Section) -> tuple[list[Quantity], list[Quantity], list[Quantity]]:
    rows = section.rows
    return [row.steel.E_s for row in rows], [row.bars.A for row in rows], [row.d for row in rows]


def _bars_from_centroid(calc: Calculation, section: Section, y_c: Quantity) -> Quantity:
    return calc.step(common.difference, section.h_0, y_c, name="z", text="From the centroid to the far bars")


def _sustained_load_factor(calc: Calculation, load: Load, centroid: Centroid, z: Quantity) -> float:
    clause = SP63.clause("8.1.15")
    if load.N_l is load.N and load.M_l is load.M:
        return calc.state("phi_l", 2, "Factor for sustained load, when all of the load is sustained", clause=clause)
    if abs(si(centroid.e_st) + si(z)) < 1e-9:
        return calc.state(
            "phi_l", 2, "Factor for sustained load, at its greatest for a force on the far bars", clause=clause
        )
    M_lc = load.M_l
    if centroid.section.turned:
        M_lc = calc.step(compression.reversed_sustained_moment, load.M_l, load.N_l, centroid.shift)
    elif centroid.y_b is not None:
        M_lc = calc.step(compression.sustained_moment, load.M_l, load.N_l, centroid.shift)
    return calc.step(compression.sustained_load_factor, M_lc, load.N_l, load.N, centroid.e_st, z)


def _elastic_stiffness(calc: Calculation, centroid: Centroid) -> tuple[Quantity, Quantity]:
    shape, y_c = centroid.section.shape, centroid.y_c

    def inertia(name: str, text: str, b: Quantity, h: Quantity, y: Quantity | None) -> Quantity:
        if y is None:
            return calc.step(compression.central_inertia, b, h, name=name, text=text)
        return calc.step(compression.offset_inertia, b, h, y, y_c, name=name, text=text)

    E, I = (
        [shape.concrete.E_b],
        [inertia("I_b", "Second moment of the existing concrete", shape.b, shape.h, centroid.y_b)],
    )
    if shape.added:
        middle = None
        if centroid.y_b is not None:
            middle = calc.step(
                common.half, shape.h_tot, name="y_tot", text="Depth of the centre of the enlarged section"
            )
        I_tot = inertia("I_tot", "Second moment of all the concrete", shape.b_tot, shape.h_tot, middle)
        text = "Second moment of the new concrete"
        E.append(shape.added.concrete.E_b)
        I.append(calc.step(common.difference, I_tot, I[0], name="I_bad", symbol="I_b_ad", text=text))
    D_b = calc.step(compression.concrete_stiffness, E, I)
    return D_b, calc.step(compression.bar_stiffness, *_bar_lists(centroid.section), y_c)


def _critical_force(
    calc: Calculation, column: Column, e_0: Quantity, phi_l: float, D_b: Quantity, D_s: Quantity
) -> Quantity:
    delta_e = calc.step(compression.relative_eccentricity, e_0, column.shape.h_tot)
    return calc.step(compression.critical_force, calc.step(compression.stiffness, phi_l, delta_e, D_b, D_s), column.l_0)


def _fixed_eta(calc: Calculation, column: Column) -> float | None:
    text = compression.deflection_factor.text
    if column.eta is not None:
        return calc.given("eta", column.eta, text)
    slenderness = calc.step(compression.slenderness, column.l_0, column.shape.h_tot)
    stocky, slender = "The column is stocky, so its deflection is ignored", "The deflection of the column counts"
    if calc.decide(slenderness, "<=", compression.STOCKY, yes=stocky, no=slender, clause=SP63.clause("8.1.2")):
        return calc.state("eta", 1, text)
    return None
