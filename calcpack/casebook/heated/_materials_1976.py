"""The materials of a heated member by SN 482-76: what differs from the 2009 edition."""

from dataclasses import dataclass
from types import ModuleType
from typing import Any, ClassVar

from pint import Quantity

from calcpack.codes.sn482 import compositions, concrete, steel
from calcpack.codes.sp52_110 import concrete as concrete_2009
from calcpack.core import Calculation, InputError, choice, flag
from calcpack.core.fields import ChoiceField
from calcpack.core.typed import designation

from ._materials import MATERIALS, SHORT, Concrete, Steel

BORROWED_HEAT_FLOW = "SN 482-76 prints no formulas of heat flow (cl. 1.35), so those of SP 52-110-2009 are cited."
_CLASSES = {designation(name) for name in concrete_2009.CLASSES}


@dataclass(eq=False, kw_only=True)
class _GradeField(ChoiceField):
    def read(self, value: Any) -> Any:
        if isinstance(value, str) and designation(value[:20]) in _CLASSES:
            raise InputError(
                self.name, "The 1976 edition uses grades, not classes: M200 is about B15, and M400 about B30."
            )
        return super().read(value)


def grade_input(grades: list[str], **options: Any) -> Any:
    return _GradeField(meaning="Grade of the concrete", options={g: g for g in grades}, group=MATERIALS, **options)


def composition_input() -> Any:
    return choice(
        "Composition of the concrete",
        compositions.LABELS,
        group=MATERIALS,
        help="The numbers are those of SN 482-76, table 9. Numbers 4, 5, 12, 15, 20 and 25 to 31 are other "
        "concretes in SP 52-110-2009.",
    )


def cyclic_input() -> Any:
    reach = "The temperature swings by more than 30 %, with a period of 3 hours to 15 days."
    return flag("Cyclic heating", group=MATERIALS, rare=True, help=reach)


def dry_air_input() -> Any:
    return flag("Air humidity of at most 40 %", group=MATERIALS, rare=True)


def warn_superseded(calc: Calculation) -> None:
    calc.assume("SN 482-76 is superseded. It serves to review a structure designed to it, not for a new design.")


class Concrete1976(Concrete):
    code: ClassVar[ModuleType] = concrete
    mixes: ClassVar[ModuleType] = compositions

    @property
    def heavy(self) -> bool:
        return self.row["kind"] == "heavy"

    @property
    def air(self) -> str:
        return concrete.DRY if self.given.dry_air else concrete.HUMID

    def vet(self, calc: Calculation) -> None:
        if self.row["k_p"] is None:
            raise InputError(
                "composition",
                "The 1976 edition gives no stiffness for “{mix}”. The structural compositions are 1 "
                "to 21, 23, 24 and 29.",
                mix=self.composition,
            )
        highest = self.row["grade_max"]
        if int(self.given.concrete[1:]) > int(highest[1:]):
            raise InputError("concrete", "“{mix}” is made up to {highest}.", mix=self.composition, highest=highest)
        if self.given.E_b is None:  # the look-up refuses a grade that has no modulus
            concrete.modulus.read(self.composition, self.given.concrete, self.given.curing)

    def _unheated_source(self, name: str) -> tuple:
        source = super()._unheated_source(name)
        return (*source, concrete.KINDS[self.row["kind"]]) if name.startswith("R_bt") else source

    def _strain_keys(self, t: Quantity, stage: str) -> tuple:
        return self.composition, t, stage, self.air

    def k_p(self, calc: Calculation) -> float:
        return calc.step(compositions.brief_creep_factor, self.composition)

    def nu_bar(self, calc: Calculation, t: Quantity, stage: str) -> float:
        return calc.step(concrete.section_elasticity, self.composition, t, stage, self._air_in(stage))

    def nu(self, calc: Calculation, t: Quantity, stage: str) -> float:
        return calc.step(concrete.cracked_elasticity, self.composition, t, stage, self._air_in(stage))

    def _air_in(self, stage: str) -> str | None:
        return self.air if stage == "long" else None


class Steel1976(Steel):
    code: ClassVar[ModuleType] = steel

    def R_sc(self, calc: Calculation, stage: str = SHORT) -> Quantity:
        return calc.step(steel.compressive_strength, self.rebar, given=self.given.R_sc)

    def gamma_st(self, calc: Calculation, t: Quantity, stage: str, name: str = "gamma_st", **step: Any) -> float:
        if stage == "short" or not self.given.short_life:
            return super().gamma_st(calc, t, stage, name, **step)
        long = super().gamma_st(calc, t, stage, f"{name}_tab", **step)
        return calc.step(steel.short_life_factor, long, super().gamma_st(calc, t, SHORT, f"{name}_max"), name=name)
