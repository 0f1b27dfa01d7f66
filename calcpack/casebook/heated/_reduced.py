"""The uncracked section as parts of different stiffness, and its strain when each part expands by itself."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

from pint import Quantity

from calcpack.codes import common
from calcpack.codes.documents import SN482, SP52_110
from calcpack.codes.sn482 import section
from calcpack.codes.sp52_110 import compositions, cracking, deformation, heat
from calcpack.core import Text
from calcpack.core.units import degC

from ._materials import SHORT
from ._profile import Point, Profile


@dataclass(frozen=True)
class Reduced:
    """The concrete's parts from the cold face, then the layers of bars. A weight is a stiffness or a reduced area."""

    tags: list[str]
    depths: list[Quantity]
    edges: Callable[[], list[Point]]
    weights: list[Quantity]
    levels: list[Quantity]
    total: Quantity
    y: Quantity
    inertia: Quantity


def reduced_2009(profile: Profile, stage: str, brief_creep: bool = False, **inertia: Any) -> Reduced:
    """One part, or two that meet at 400 °C. `inertia` names the last step."""
    p, cut = profile, deformation.CUT_TEMPERATURE * degC
    edges, middles, depths, levels = _two_parts(p) if p.cold.t < cut < p.hot.t else _one_part(p)
    weights = []
    for middle, depth in zip(middles, depths, strict=True):
        E = _modulus(p, middle, stage, brief_creep)
        weights.append(p.step(deformation.part_stiffness, E, p.b, depth, at=(middle.tag, stage)))
    parts = list(weights)
    for bars in p.bars:
        weights.append(p.step(deformation.bar_stiffness, p.E_st(bars), bars.A, at=(bars.point.tag,)))
        levels.append(p.level(bars))
    EA = p.step(deformation.axial_stiffness, weights, at=(stage,))
    y = p.step(deformation.centroid, weights, levels, EA, at=(stage,))
    EI = p.step(deformation.bending_stiffness, parts, depths, weights, levels, y, at=(stage,), **inertia)
    return Reduced([middle.tag for middle in middles], depths, lambda: edges, weights, levels, EA, y, EI)


def _modulus(p: Profile, at: Point, stage: str, brief_creep: bool) -> Quantity:
    E = p.once("E_c", lambda calc: p.concrete.E_c(calc, at.t, stage), at.tag, stage)
    if stage == "long" or not brief_creep:
        return E
    phi_b1 = p.unheated.once("phi_b1", lambda calc: calc.step(compositions.brief_creep_factor, p.concrete.composition))
    return p.step(cracking.brief_modulus, phi_b1, E, at=(at.tag,))


def _one_part(p: Profile) -> tuple[list[Point], list[Point], list[Quantity], list[Quantity]]:
    z = p.unheated.step(common.half, p.h, name="z_m", text="Distance from the cold face to the centre of the concrete")
    return [p.cold, p.hot], [p.middle()], [p.h], [z]


def _two_parts(p: Profile) -> tuple[list[Point], list[Point], list[Quantity], list[Quantity]]:
    text, clause = "Temperature at which the section is cut in two", SP52_110.clause("6.17")
    cut = deformation.CUT_TEMPERATURE * degC
    t = p.once("t_cut", lambda calc: calc.state("t_cut", cut, text, symbol="t_p", clause=clause, unit="degC"))
    h_1 = p.step(deformation.cut_depth, t, p.cold.t, p.hot.t, p.h, name="h_p1")
    h_2 = p.step(common.difference, p.h, h_1, name="h_p2", text="Depth of the hotter part")
    z_1 = p.step(common.half, h_1, name="z_p1", text="Distance from the cold face to the centre of the cooler part")
    z_2 = p.step(deformation.outer_centre, p.h, h_2, name="z_p2")
    t_1 = p.step(heat.mean_temperature, p.cold.t, t, name="t_p1", text="Mean temperature of the cooler part")
    t_2 = p.step(heat.mean_temperature, t, p.hot.t, name="t_p2", text="Mean temperature of the hotter part")
    return [p.cold, Point("p", t), p.hot], [Point("p1", t_1), Point("p2", t_2)], [h_1, h_2], [z_1, z_2]


def reduced_1976(profile: Profile) -> Reduced:
    """Four equal strips, reduced to unheated concrete with the elasticity of first heating in both stages."""
    p, concrete = profile, profile.concrete
    text, clause = "Depth of each of four strips, numbered from the cold face", SN482.clause("1.16")
    h_j = p.unheated.step(common.quotient, p.h, section.STRIPS, name="h_p", text=text, clause=clause)
    k_p = brief_creep_1976(p)
    strips = [_strip(p, number, h_j, k_p) for number in range(1, section.STRIPS + 1)]
    tags, levels, areas = (list(column) for column in zip(*strips, strict=True))
    weights = list(areas)
    for bars in p.bars:
        weights.append(p.step(section.bar_area, bars.A, p.E_st(bars), concrete.E_b, at=(bars.point.tag,)))
        levels.append(p.level(bars))
    A_red = p.step(section.reduced_area, weights)
    y = p.step(section.centroid, weights, levels, A_red)
    I_red = p.step(section.reduced_inertia, areas, h_j, weights, levels, y)

    def edges() -> list[Point]:
        return [p.cold, *(_strip_edge(p, number, h_j) for number in range(1, section.STRIPS)), p.hot]

    return Reduced(tags, [h_j] * section.STRIPS, edges, weights, levels, A_red, y, I_red)


def brief_creep_1976(profile: Profile) -> float:
    return profile.unheated.once("k_p", profile.concrete.k_p)


def nu_bar(profile: Profile, at: Point, stage: str) -> float:
    return profile.once("nu_bar", lambda calc: profile.concrete.nu_bar(calc, at.t, stage), at.tag, stage)


def _strip(p: Profile, number: int, h_j: Quantity, k_p: float) -> tuple[str, Quantity, Quantity]:
    tag = f"p{number}"
    text = Text("Distance from the cold face to the centre of strip {n}", n=number)
    z = p.unheated.step(common.product, number - 0.5, h_j, name=f"z_{tag}", text=text)
    text = Text("Mean temperature of strip {n}", n=number)
    middle = Point(tag, p.step(heat.temperature_at, p.cold.t, p.hot.t, z, p.h, name=f"t_{tag}", text=text))
    return tag, z, p.step(section.strip_area, p.b, h_j, p.beta_b(middle), nu_bar(p, middle, SHORT), k_p, at=(tag,))


def _strip_edge(p: Profile, number: int, h_j: Quantity) -> Point:
    tag, text = f"p{number}{number + 1}", Text("Temperature between strips {n} and {next}", n=number, next=number + 1)
    return Point(
        tag, p.step(heat.temperature_at_share, p.cold.t, p.hot.t, number, h_j, p.h, name=f"t_{tag}", text=text)
    )


def by_parts(p: Profile, reduced: Reduced, stage: str, cooled: bool = False) -> tuple[float, Quantity]:
    """The strain and curvature of the axis when heated, or the shrinkage when `cooled`, which the bars lack."""
    strain, mark = (p.shrinkage_strain, "c") if cooled else (p.free_strain, "")
    edges = [strain(point, stage) for point in reduced.edges()]
    means, gradients = [], []
    for tag, depth, (cooler, hotter) in zip(reduced.tags, reduced.depths, pairwise(edges), strict=True):
        at = (mark, tag, stage)
        means.append(
            p.step(deformation.mean_strain, cooler, hotter, at=at, clause=p.clause(None, "27" if cooled else "19"))
        )
        clause = p.clause(SP52_110.formula("6.26"), "28" if cooled else "20")
        text = "Free curvature of the part"
        gradients.append(p.step(deformation.strain_gradient, hotter, cooler, depth, at=at, text=text, clause=clause))
    strains = means if cooled else means + [p.bar_strain(bars) for bars in p.bars]
    weights, levels = reduced.weights[: len(strains)], reduced.levels[: len(strains)]
    code, axis = section if p.is_1976 else deformation, (mark, stage)
    clause = p.clause(None, "25" if cooled else "17")
    eps = p.step(code.strain_by_parts, weights, strains, reduced.total, at=axis, name="eps", clause=clause)
    own = (reduced.weights[: len(means)], reduced.depths, gradients)
    clause = p.clause(None, "26" if cooled else "18")
    return eps, p.step(
        code.curvature_by_parts, weights, levels, reduced.y, strains, *own, reduced.inertia, at=axis, clause=clause
    )
