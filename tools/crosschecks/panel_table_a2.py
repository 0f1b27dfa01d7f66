"""Table А.2 of SP 335.1325800 against the compliance that the case finds by formulas (А.4) and (А.5)."""

from functools import cache
from typing import NamedTuple

import calcpack
from calcpack.codes.sp335.compliance import MORTAR_BEDS

CASES = ("panel-joint-compliance",)
_STRESS_LEVELS = {1: 1.0, 2: 1.6}  # times R_m^(2/3): inside each stage


class Cell(NamedTuple):
    """The strength is in MPa, and the compliances in mm³/N."""

    stage: int
    R_m: float
    printed: float
    found: float

    @property
    def difference(self) -> float:
        return 100 * (self.found / self.printed - 1)

    @property
    def last_digit(self) -> float:
        """The unit of the last figure that the table prints."""
        return 10.0 ** -len(f"{self.printed:g}".partition(".")[2])

    @property
    def rounds_to_printed(self) -> bool:
        return abs(self.found - self.printed) <= self.last_digit / 2


def _found(stage: int, R_m: float) -> float:
    stress = _STRESS_LEVELS[stage] * R_m ** (2 / 3)
    joint = dict(joint="contact", t="100 mm", d="1000 mm", t_sup="20 mm", duration="short")
    return calcpack.run(CASES[0], **joint, R_m=f"{R_m} MPa", N=f"{100 * stress} kN")["lambda_m"].m_as("mm**3/N")


@cache
def cells() -> tuple[Cell, ...]:
    keys = [(int(row["stage"]), row["R_m_MPa"], row["lambda_m_mm3_per_N"]) for row in MORTAR_BEDS.rows]
    return tuple(Cell(stage, R_m, printed, _found(stage, R_m)) for stage, R_m, printed in keys)


def section() -> str:
    rows = [
        f"| {cell.stage} | {cell.R_m:g} | {cell.printed:g} | {cell.found:.3g} | {cell.difference:+.1f} "
        f"| {'yes' if cell.rounds_to_printed else 'no'} |"
        for cell in cells()
    ]
    rounded = sum(cell.rounds_to_printed for cell in cells())
    return "\n".join(
        [
            "## Compliance of a mortar bed against table А.2 of SP 335.1325800",
            "",
            "The code has no worked example, but its table А.2 prints the short-term compliance of a 20 mm bed for "
            "five strengths of mortar and both stages of loading. Each cell is set beside `lambda_m` of "
            "`panel-joint-compliance`, run as a contact joint at a stress inside that stage. The case uses formulas "
            "(А.4) and (А.5) and never reads the table, so this confirms their coefficients and their power of 2/3. It "
            "says nothing of the rest of the case.",
            "",
            "| Stage | Mortar, MPa | Printed, mm³/N | calcpack, mm³/N | Difference, % | Rounds to the printed value |",
            "| --- | --- | --- | --- | --- | --- |",
            *rows,
            "",
            f"The greatest difference is {max(abs(cell.difference) for cell in cells()):.1f} %. In {rounded} of the "
            f"{len(rows)} cells our value rounds to the printed one. In the others the table drops the further figures "
            "where rounding would raise the last.",
            "",
        ]
    )
