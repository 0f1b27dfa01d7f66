"""A section as horizontal strips, which can be cut at any level."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from calcpack.core.units import si

TOUCHING = 1e-9  # metres: levels closer than this are one level


class Strip(NamedTuple):
    """Its members are quantities, or SI floats for iteration."""

    n: Any  # the modular ratio to the precast concrete
    b: Any
    low: Any
    high: Any


def above(strips: Iterable[Strip], level: Any) -> list[Strip]:
    at = si(level)
    return [s if si(s.low) > at - TOUCHING else s._replace(low=level) for s in strips if si(s.high) > at + TOUCHING]


def below(strips: Iterable[Strip], level: Any) -> list[Strip]:
    at = si(level)
    return [s if si(s.high) < at + TOUCHING else s._replace(high=level) for s in strips if si(s.low) < at - TOUCHING]


def at_level(strips: Iterable[Strip], level: Any) -> Strip | None:
    """The strip at this level; on a boundary, the lower one."""
    return next((s for s in strips if si(s.low) + TOUCHING < si(level) <= si(s.high) + TOUCHING), None)


def on_floats(strips: Iterable[Strip]) -> list[Strip]:
    return [Strip(*map(si, strip)) for strip in strips]


def columns(strips: Sequence[Strip]) -> list[list]:
    """The ratios, widths, bottoms and tops, as the formulas take them."""
    return [list(column) for column in zip(*strips, strict=True)]


def outlines(strips: Sequence[Strip]) -> list[list]:
    """The same without the ratios, for strips of one concrete."""
    return columns(strips)[1:]
