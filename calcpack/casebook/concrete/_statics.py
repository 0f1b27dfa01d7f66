"""The forces in a section on SI floats, for iteration. Depths run down from the compressed face."""

from dataclasses import dataclass
from typing import NamedTuple

from calcpack.codes.sp63 import section as limit
from calcpack.core import root


class Block(NamedTuple):
    """A rectangle of one concrete."""

    y: float
    t: float
    w: float
    R_b: float


class Tier(NamedTuple):
    """A row of bars."""

    A: float
    d: float
    xi_R: float
    R_s: float
    R_sc: float
    far: bool
    E_s: float | None  # only where plane sections are to limit its compression

    def least_stress(self, x: float) -> float:
        if self.E_s is None:
            return -self.R_sc
        return min(max(limit.plane_section_stress.si(x, self.d, self.E_s), -self.R_sc), 0) if x > 0 else 0


@dataclass(frozen=True)
class Statics:
    blocks: tuple[Block, ...]
    rows: tuple[Tier, ...]
    h_0: float
    xi_R: float
    h_tot: float
    column: bool

    def stresses(self, x: float) -> list[float]:
        """Bars near the compressed face count in tension only in a column, where an enlargement can bury them deep."""
        return [
            max(
                min(limit.bar_stress.si(x, row.d, row.xi_R, row.R_s), row.R_s if row.far or self.column else 0),
                row.least_stress(x),
            )
            for row in self.rows
        ]

    def _compressed(self, x: float) -> list[tuple[float, ...]]:
        """The strengths, widths, compressed depths and tops of the blocks that the zone reaches."""
        blocks = [(R_b, w, limit.layer_depth.si(x, y, t), y) for y, t, w, R_b in self.blocks if y <= x]
        return list(zip(*blocks, strict=True))

    def resultant(self, x: float) -> tuple[float, float]:
        """The force in the compressed concrete, and its depth."""
        R_b, w, x_j, y = self._compressed(x)
        N_b = limit.concrete_force.si(R_b, w, x_j)
        return N_b, self.h_0 - limit.concrete_moment.si(R_b, w, x_j, y, self.h_0) / N_b if N_b else 0

    def force(self, x: float) -> float:
        """The compression that balances a zone of this depth. It rises with the depth."""
        R_b, w, x_j, _ = self._compressed(x)
        return limit.concrete_force.si(R_b, w, x_j) - limit.bar_force.si(self.stresses(x), [row.A for row in self.rows])

    def moment(self, x: float, far_rows: bool = True) -> float:
        """The moment of the inner forces about the level `h_0`."""
        M_c = limit.concrete_moment.si(*self._compressed(x), self.h_0)
        A = [row.A if far_rows or not row.far else 0 for row in self.rows]
        return limit.section_moment.si(M_c, self.stresses(x), A, [row.d for row in self.rows], self.h_0)

    def bending(self, x: float) -> float:
        """The moment of a beam or tie, whose zone counts only as deep as lets the bars yield."""
        x_R = self.xi_R * self.h_0
        return self.moment(x) if x <= x_R else self.moment(x_R, far_rows=False)

    def depth(self, N: float) -> float:
        """The zone that balances this compression, or the nearer face if none does."""
        if self.force(self.h_tot) <= N:
            return self.h_tot
        if N < 0 and self.force(0) >= N:
            return 0.0
        return root(lambda x: self.force(x) - N, 0, self.h_tot)
