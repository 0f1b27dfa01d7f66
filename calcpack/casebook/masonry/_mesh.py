"""Meshes in the bed joints of a pier: whether they count, and what strength they give."""

from dataclasses import dataclass

from pint import Quantity

from calcpack.codes import common
from calcpack.codes.documents import SP15
from calcpack.codes.sp15 import materials, mesh
from calcpack.core import Calculation, Text, choice, flag, override, quantity
from calcpack.core.units import mm

from ._capacity import Slenderness
from ._inputs import MasonryInputs
from ._member import Load, Masonry, grade

MESH = "Mesh reinforcement"
_MESHED = {"mesh": [True]}


class MeshInputs(MasonryInputs):
    mesh: bool = flag("Square meshes in the bed joints", group=MESH)
    rebar: str = choice(
        "Steel of the meshes", materials.MESH_STEEL.keys("rebar"), default="B500", group=MESH, when=_MESHED
    )
    d: Quantity = quantity("Bar diameter", "mm", default="4 mm", group=MESH, when=_MESHED)
    c: Quantity = quantity("Cell size", "mm", default="50 mm", group=MESH, when=_MESHED)
    s: Quantity = quantity(
        "Vertical spacing of the meshes", "mm", default="231 mm", group=MESH, when=_MESHED, help="One course is 77 mm."
    )
    R_s: Quantity | None = override("Design strength of the mesh steel, with its working factor", "MPa", when=_MESHED)
    R_sn: Quantity | None = override(
        "Characteristic strength of the mesh steel, with its working factor", "MPa", when=_MESHED
    )


@dataclass(frozen=True)
class Reinforced:
    """The design and the mean strengths, each under central and under eccentric load."""

    alpha_sk: float
    design: tuple[Quantity, Quantity]
    mean: tuple[Quantity, Quantity]


def may_count(calc: Calculation, given: MeshInputs, load: Load, slender: Slenderness) -> float | None:
    """The reinforcement ratio if the meshes meet every condition of the code; else None, with a warning for each."""
    calc.section("Conditions for counting the meshes")
    mu = calc.step(mesh.mesh_ratio, calc.step(common.bar_area, given.d, name="A_st"), given.c, given.s)
    text = "Greatest eccentricity at which meshes count"
    e_lim = calc.step(common.product, 0.17, given.h, name="e_lim", text=text, clause=SP15.clause("7.32"))
    stone = given.brick_type == "ceramic-stone"
    recalled = "The figure 15 is recalled, not read: compare it with a printed copy of the code."
    limits = [
        ("Least reinforcement, %", mu, ">=", 0.1, "7.31", None),
        ("Greatest spacing of the meshes", given.s, "<=", (450 if stone else 400) * mm, "9.82", None),
        ("Least bar diameter", given.d, ">=", 3 * mm, "9.83", None),
        ("Greatest bar diameter", given.d, "<=", 8 * mm, "9.83", None),
        ("Least cell size", given.c, ">=", 30 * mm, "9.83", None),
        ("Greatest cell size", given.c, "<=", 120 * mm, "9.83", None),
        ("Least grade of the mortar", grade(given.mortar), ">=", 50, "9.81", None),
        ("Least grade of the brick", grade(given.brick), ">=", 35 if stone else 75, "9.81", None),
        ("Design eccentricity", load.e_tot, "<=", e_lim, "7.32", None),
        ("Slenderness in the plane of the moment", slender.lambda_h, "<=", 15, "7.32", recalled),
    ]
    if slender.lambda_b is not None:
        limits.append(("Slenderness in the other plane", slender.lambda_b, "<=", 15, "7.32", recalled))
    counts = True
    for what, value, relation, limit, clause, note in limits:
        unmet = Text("{condition}: not met", condition=Text(what))
        if not calc.decide(value, relation, limit, yes=what, no=unmet, clause=SP15.clause(clause), note=note):
            calc.warn("The meshes are not counted. {unmet} (SP 15, cl. {clause}).", unmet=unmet, clause=clause)
            counts = False
    if given.d > 6 * mm:
        calc.warn("Bars over 6 mm may not cross in a joint: lay the two directions in neighbouring joints.")
    return mu if counts else None


def strengths(calc: Calculation, given: MeshInputs, masonry: Masonry, load: Load, mu: float, y: Quantity) -> Reinforced:
    calc.section("Strength of the reinforced masonry")
    R_d = masonry.R_d
    R_s = calc.step(materials.mesh_strength, given.rebar, given=given.R_s)
    R_sn = calc.step(materials.mesh_characteristic_strength, given.rebar, given=given.R_sn)
    by_voids = 2 if given.voids <= 20 else 1.5 if given.voids <= 30 else 1
    p = calc.state("p", by_voids, Text("Factor for voids of {voids} %", voids=given.voids), clause=SP15.clause("7.31"))
    k_e = calc.step(mesh.eccentricity_factor, load.e_tot, y)
    mu_max = calc.step(mesh.greatest_ratio, R_d, k_e, R_s)
    mu_ef = calc.step(
        common.least, [mu, mu_max], name="mu_ef", text="Reinforcement that counts under eccentric load, %"
    )
    if mu > mu_max:
        calc.warn("Reinforcement over {limit} % adds nothing: the excess steel is wasted.", limit=mu_max)
    mu_cen = calc.step(mesh.central_ratio, mu, R_d, R_s)
    R_sk = calc.step(mesh.central_strength, R_d, p, mu_cen, R_s)
    R_skb = calc.step(mesh.eccentric_strength, R_d, p, mu_ef, R_s, k_e)
    R_u = calc.step(materials.mean_strength, R_d)
    R_sku = calc.step(mesh.mean_strength, R_u, R_sn, mu_ef)
    alpha_sk = calc.step(mesh.elastic_characteristic, masonry.alpha, R_u, R_sku)
    text = "Mean strength under central load, for the failure load"
    R_sk_u = calc.step(mesh.central_strength, R_u, p, mu_cen, R_sn, name="R_sk_u", text=text)
    text = "Mean strength under eccentric load, for the failure load"
    R_skb_u = calc.step(mesh.eccentric_strength, R_u, p, mu_ef, R_sn, k_e, name="R_skb_u", text=text)
    return Reinforced(alpha_sk, (R_sk, R_skb), (R_sk_u, R_skb_u))
