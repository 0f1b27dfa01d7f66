"""Elastic stresses through the depth, in SI floats, for the figures."""

from collections.abc import Callable
from typing import NamedTuple

from pint import Quantity

from calcpack.codes.composite import section
from calcpack.core.units import si

from ._member import Member
from ._section import Prestress, Shape
from ._strips import Strip, on_floats


class Diagram(NamedTuple):
    levels: list[float]
    stresses: list[float]


class Stage(NamedTuple):
    precast: Diagram
    added: Diagram | None


def normal_stresses(
    member: Member, working: list[Strip], first: Shape, whole: Shape, pre: Prestress, M_1: Quantity, M: Quantity
) -> list[Stage]:
    """Stage 1, stage 2 and their sum, positive in compression. `working` is the added concrete that counts."""

    def stage_1(y: float) -> float:
        return section.stage_1_stress.si(*map(si, (pre.N_p, first.A, M_1, pre.e_p, y, first.y, first.I)))

    def stage_2(y: float) -> float:
        return section.stage_2_stress.si(*map(si, (M, y, whole.y, whole.I)))

    def over(strips: list[Strip], stress: Callable[[float], float]) -> Diagram:
        ends = [si(strips[0].low), si(strips[-1].high)]
        return Diagram(ends, list(map(stress, ends)))

    added = over(working, lambda y: member.n_ad * stage_2(y)) if working else None
    return [
        Stage(over(member.precast, stage_1), None),
        Stage(over(member.precast, stage_2), added),
        Stage(over(member.precast, lambda y: stage_1(y) + stage_2(y)), added),
    ]


def outline(member: Member) -> tuple[list[Strip], list[Strip]]:
    return on_floats(member.precast), on_floats(member.added)
